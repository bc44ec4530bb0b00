import type { C64, Observer } from '../machine/index.ts';

const watchers = new WeakMap<C64, Observer[]>();

function combine(observers: Observer[]): Observer {
	const all = <Arguments extends unknown[]>(
		hooks: (((...values: Arguments) => void) | undefined)[]
	): ((...values: Arguments) => void) | undefined => {
		const present = hooks.filter((hook) => hook !== undefined);
		return present.length > 1
			? (...values) => present.forEach((hook) => hook(...values))
			: present[0];
	};
	return {
		ioRead: all(observers.map((observer) => observer.ioRead)),
		ioWrite: all(observers.map((observer) => observer.ioWrite)),
		ramWrite: all(observers.map((observer) => observer.ramWrite)),
		poke: all(observers.map((observer) => observer.poke)),
		interrupt: all(observers.map((observer) => observer.interrupt))
	};
}

/** Adds an observer to those that a machine has. Returns a function that takes it away. */
export function watch(machine: C64, observer: Observer): () => void {
	const set = (observers: Observer[]): void => {
		watchers.set(machine, observers);
		machine.observer = combine(observers);
	};
	set([...(watchers.get(machine) ?? []), observer]);
	return () => set(watchers.get(machine)!.filter((other) => other !== observer));
}

/** Whether the instruction being run is at an address of BASIC or the KERNAL. */
export const isInRom = ({ instructionPc }: C64): boolean =>
	instructionPc >= 0xe000 || instructionPc >> 13 === 0xa000 >> 13;
