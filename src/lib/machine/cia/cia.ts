import type { InterruptLines } from '../cpu/interrupt-lines.ts';
import type { Model } from '../model.ts';
import { type CiaBatch, ShiftRegister } from './shift-register.ts';
import { TimeOfDay } from './time-of-day.ts';
import { CONTROL, Timer } from './timer.ts';

const REG = {
	portA: 0,
	portB: 1,
	directionA: 2,
	directionB: 3,
	timerALow: 4,
	timerAHigh: 5,
	timerBLow: 6,
	timerBHigh: 7,
	/** The first of four. */
	timeOfDay: 8,
	serial: 12,
	interrupts: 13,
	controlA: 14,
	controlB: 15
} as const;

const FLAG = { timerA: 0x01, timerB: 0x02, alarm: 0x04, serial: 0x08, interrupt: 0x80 } as const;
/** In control register A. */
const SENDING = 0x40;
const MAINS_50_HZ = 0x80;
/** In control register B. */
const COUNTS_TIMER_A = 0x40;
const SETS_ALARM = 0x80;

/** What is connected to a CIA's ports. */
export interface Wiring {
	/** The levels of port A (low byte) and port B (high byte). */
	levels(outputA: number, outputB: number): number;
	outputsChanged(): void;
}

/** A 6526. It runs only when it is touched or has something to report. */
export class Cia {
	/** The next cycle in which it may pull its interrupt line. */
	nextEvent = 0;
	private cycle = 0;
	/** The first four registers. */
	private readonly ports = new Uint8Array(4);
	private readonly timerA = new Timer(0x20);
	private readonly timerB = new Timer(0x60);
	private readonly clock = new TimeOfDay();
	private readonly serial: ShiftRegister;
	private mainsTicks = 0;
	private nextMainsTick = 1;
	private flags = 0;
	private mask = 0;
	/** The line follows the flags one cycle late. */
	private interruptDue = false;
	private maskOpened = false;
	private flagsReadAt = -9;
	private losesTimerB = false;
	private lingering = 0;

	constructor(
		private readonly model: Model,
		private readonly lines: InterruptLines,
		private readonly source: number,
		private readonly wiring: Wiring,
		batch: CiaBatch
	) {
		this.serial = new ShiftRegister(batch);
	}

	/** Inputs float high. */
	get outputA(): number {
		return (this.ports[REG.portA] | ~this.ports[REG.directionA]) & 0xff;
	}

	get outputB(): number {
		return this.withTimerOutputs((this.ports[REG.portB] | ~this.ports[REG.directionB]) & 0xff);
	}

	reset(): void {
		this.ports.fill(0);
		for (const part of [this.timerA, this.timerB, this.clock, this.serial]) part.reset();
		this.flags = this.mask = 0;
		this.interruptDue = false;
		this.lines.release(this.source, this.cycle);
		this.wiring.outputsChanged();
	}

	runTo(cycle: number): void {
		while (this.cycle < cycle) {
			const quiet = Math.min(this.quietCycles(), cycle - this.cycle);
			if (quiet === 0) this.step();
			this.timerA.skip(quiet);
			this.timerB.skip(quiet);
			this.cycle += quiet;
		}
		this.nextEvent = this.cycle + this.quietCycles() + 1;
	}

	peek(register: number): number {
		switch (register) {
			case REG.portA:
				return this.wiring.levels(this.outputA, this.outputB) & 0xff;
			case REG.portB:
				return this.withTimerOutputs(this.wiring.levels(this.outputA, this.outputB) >> 8);
			case REG.directionA:
			case REG.directionB:
				return this.ports[register];
			case REG.timerALow:
				return this.timerA.counter & 0xff;
			case REG.timerAHigh:
				return this.timerA.counter >> 8;
			case REG.timerBLow:
				return this.timerB.counter & 0xff;
			case REG.timerBHigh:
				return this.timerB.counter >> 8;
			case REG.serial:
				return this.serial.data;
			case REG.interrupts:
				return this.visibleFlags();
			case REG.controlA:
				return this.timerA.control;
			case REG.controlB:
				return this.timerB.control;
			default:
				return this.clock.peek(register - REG.timeOfDay);
		}
	}

	read(register: number): number {
		if (register >= REG.timeOfDay && register < REG.serial)
			return this.clock.read(register - REG.timeOfDay);
		const value = this.peek(register);
		if (register === REG.interrupts) this.acknowledge();
		return value;
	}

	write(register: number, value: number): void {
		switch (register) {
			case REG.portA:
			case REG.portB:
			case REG.directionA:
			case REG.directionB:
				this.ports[register] = value;
				this.wiring.outputsChanged();
				break;
			case REG.timerALow:
				this.timerA.writeLow(value);
				break;
			case REG.timerAHigh:
				this.timerA.writeHigh(value);
				break;
			case REG.timerBLow:
				this.timerB.writeLow(value);
				break;
			case REG.timerBHigh:
				this.timerB.writeHigh(value);
				break;
			case REG.serial:
				this.serial.write(value, (this.timerA.control & SENDING) !== 0);
				break;
			case REG.interrupts:
				this.writeMask(value);
				break;
			case REG.controlA:
				if ((value ^ this.timerA.control) & SENDING)
					this.serial.setSending((value & SENDING) !== 0);
				this.timerA.writeControl(value);
				break;
			case REG.controlB:
				this.timerB.writeControl(value);
				break;
			default:
				if (
					this.clock.write(
						register - REG.timeOfDay,
						value,
						(this.timerB.control & SETS_ALARM) !== 0
					)
				)
					this.raise(FLAG.alarm);
		}
		this.nextEvent = this.cycle + 1;
	}

	private quietCycles(): number {
		if (this.interruptDue || this.maskOpened || this.serial.busy) return 0;
		const untilMains = this.nextMainsTick - this.cycle - 1;
		return Math.min(this.timerA.quietCycles(), this.timerB.quietCycles(), untilMains);
	}

	private step(): void {
		this.cycle++;
		if (this.interruptDue) {
			this.interruptDue = false;
			this.flags |= FLAG.interrupt;
			this.lines.pull(this.source, this.cycle);
		}
		if (this.maskOpened && this.flags & this.mask) this.interruptDue = true;
		this.maskOpened = false;
		const underflowA = this.timerA.clock();
		if (underflowA) this.raise(FLAG.timerA);
		if (this.timerB.clock()) {
			this.raise(FLAG.timerB);
			// A flaw of the 6526: a read in the cycle before still clears this flag.
			this.losesTimerB = this.flagsReadAt === this.cycle - 1;
		}
		if (underflowA && this.timerB.control & COUNTS_TIMER_A) this.timerB.pulse();
		if (this.serial.clock(underflowA)) this.raise(FLAG.serial);
		if (this.cycle === this.nextMainsTick) this.mainsTick();
	}

	private mainsTick(): void {
		const { clockHz, mainsHz } = this.model;
		this.nextMainsTick = Math.floor((++this.mainsTicks * clockHz) / mainsHz);
		if (this.clock.tick((this.timerA.control & MAINS_50_HZ) !== 0)) this.raise(FLAG.alarm);
	}

	private raise(flag: number): void {
		this.flags |= flag;
		if (this.mask & flag) this.interruptDue = true;
	}

	private visibleFlags(): number {
		const flags = this.losesTimerB ? this.flags & ~FLAG.timerB : this.flags;
		return this.flagsReadAt === this.cycle - 1 ? flags | this.lingering : flags;
	}

	private acknowledge(): void {
		// Bit 7 takes a cycle longer to clear than the flags, and is set even if the line never fell.
		this.lingering = this.interruptDue ? FLAG.interrupt : this.flags & FLAG.interrupt;
		this.flags = 0;
		this.interruptDue = this.losesTimerB = false;
		this.flagsReadAt = this.cycle;
		this.lines.release(this.source, this.cycle);
	}

	private writeMask(value: number): void {
		if (value & 0x80) this.mask |= value & 0x1f;
		else this.mask &= ~value;
		if (this.flags & this.mask) this.maskOpened = true;
		else if (this.flagsReadAt === this.cycle - 2) this.interruptDue = false;
	}

	private withTimerOutputs(port: number): number {
		if (this.timerA.control & CONTROL.onPort)
			port = (port & ~0x40) | (this.timerA.output ? 0x40 : 0);
		if (this.timerB.control & CONTROL.onPort)
			port = (port & ~0x80) | (this.timerB.output ? 0x80 : 0);
		return port;
	}
}
