import type { TimelineInput } from '../insight/timeline.ts';
import type { AddressSpace, KeyName, Writer } from '../machine/index.ts';
import { pace, worker } from './pacer.ts';
import { speaker } from './speaker.svelte.ts';
import type { Answer, Speed, Start, Step, View, Wants } from './view.ts';
import type { Host } from './worker/host.ts';

let nextId = 0;

/** The page's handle on one machine in the worker. */
export class Session {
	/** Null until the machine has first been in view. */
	view: View | null = $state.raw(null);
	/** Counts the fresh machines that `start` has made. */
	starts = $state(0);
	/** The program as it was last changed at BASIC's prompt. It outlasts the machine, so that it can be saved. */
	typed: Uint8Array | null = $state.raw(null);
	/** Hears of each change that the drive makes to its disk. */
	onDisk: ((image: Uint8Array) => void) | undefined;
	private readonly id = nextId++;
	private sampleRate: number | null = null;

	/** A fresh machine at READY, which is then given `inputs`. Fails if its ROMs do not get there. */
	async start(start: Start): Promise<void> {
		this.starts++;
		await worker().start(this.id, start);
	}

	/** Runs the machine until the returned function is called. */
	show(): () => void {
		return pace(this.id, (view) => {
			this.view = view;
			if (view.disk) this.onDisk?.(view.disk);
			if (view.typed) this.typed = view.typed;
			this.sound(view);
		});
	}

	close(): void {
		if (this.starts) void worker().close(this.id);
		if (speaker.owner === this) speaker.owner = null;
	}

	/** Makes this the machine that is heard. */
	claimSpeaker(): void {
		speaker.owner = this;
	}

	input(...inputs: TimelineInput[]): Promise<void> {
		return this.call('input', ...inputs);
	}

	/** The POKE line. */
	command(text: string): Promise<Answer> {
		return this.call('command', text);
	}

	/** POKEs bytes from an address up. They are logged under `statement`. */
	poke(
		address: number,
		values: number[],
		statement = `poke ${address},${values[0]}`
	): Promise<void> {
		return this.call('poke', address, values, statement);
	}

	/** Queues a chord of keys, which stays down until `release` or the next one. */
	press(keys: KeyName[]): void {
		void this.call('press', keys);
	}

	release(): void {
		void this.call('release');
	}

	tap(keys: KeyName[]): void {
		this.press(keys);
		this.release();
	}

	/** RUN/STOP, and RESTORE with it if asked for or if the program will not stop otherwise. */
	stop(withRestore = false): Promise<void> {
		return this.call('stop', withRestore);
	}

	pause(paused: boolean): Promise<void> {
		return this.call('pause', paused);
	}

	setSpeed(speed: Speed): Promise<void> {
		return this.call('setSpeed', speed);
	}

	hurry(hurrying: boolean): Promise<void> {
		return this.call('hurry', hurrying);
	}

	step(step: Step): Promise<void> {
		return this.call('step', step);
	}

	seek(cycle: number, afterWrite = false): Promise<void> {
		return this.call('seek', cycle, afterWrite);
	}

	breakOnWrite(address: number | null): Promise<void> {
		return this.call('breakOnWrite', address);
	}

	want(wants: Wants): Promise<void> {
		return this.call('want', wants);
	}

	lastWriter(address: number, space: AddressSpace = 'ram'): Promise<Writer | null> {
		return this.call('lastWriter', address, space);
	}

	/** The BASIC program in the machine's memory, as a PRG file. */
	program(): Promise<Uint8Array> {
		return this.call('program');
	}

	private call<Method extends keyof Host>(
		method: Method,
		...values: Parameters<Host[Method]>
	): Promise<ReturnType<Host[Method]>> {
		return worker().call(this.id, method, values) as Promise<ReturnType<Host[Method]>>;
	}

	/** Making samples costs time, so it waits until the program has turned the volume up. */
	private sound({ samples, audible }: View): void {
		const isHeard = speaker.owner === this && !speaker.muted;
		if (isHeard && audible && !speaker.sampleRate) void speaker.open();
		const sampleRate = isHeard && audible ? speaker.sampleRate : null;
		if (sampleRate !== this.sampleRate) void this.call('listen', (this.sampleRate = sampleRate));
		if (isHeard && samples.length) speaker.play(samples);
	}
}
