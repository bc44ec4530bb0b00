import { NEVER } from '../cpu/interrupt-lines.ts';
import { IN, OUT } from './lines.ts';
import type { Processor } from './processor.ts';

/** Sent while ATTENTION is low. The first two add a device number and the others a channel. */
const COMMAND = { listen: 0x20, talk: 0x40, data: 0x60, close: 0xe0, open: 0xf0 } as const;
const NOBODY = 31;

/** A talker that waits this many cycles before a byte marks it as the last (EOI). */
const LAST_BYTE_PAUSE = 250;
/** Long enough for the computer to see a level even through a bad line with eight sprites. */
const HOLD = 150;
/**
 * A real drive sends its bits by the clock, and the computer misses some when sprites hold it up.
 * This one goes on as soon as the computer has read the port this often, which is safe and faster.
 */
const READS_PER_LEVEL = 4;

/** What the port serves. */
export interface Device {
	readonly number: number;
	/** While it runs a program, the lines are that program's. */
	readonly processor: Processor;
	/** The name of a file follows, up to `unlisten`. */
	open(channel: number): void;
	close(channel: number): void;
	select(channel: number): void;
	receive(byte: number): void;
	unlisten(): void;
	/** The byte to send next, if there is one. */
	readonly next: number | undefined;
	readonly nextIsLast: boolean;
	sent(): void;
}

type Step =
	| 'idle'
	| 'called'
	| 'dismissed'
	| 'not-ready'
	| 'ready'
	| 'noticing-pause'
	| 'awaiting-bit'
	| 'received-bit'
	| 'turning'
	| 'preparing'
	| 'offering'
	| 'pausing'
	| 'pause-noticed'
	| 'setting-bit'
	| 'showing-bit'
	| 'awaiting-receipt';

/** A device's side of the serial bus. It acts only when the computer touches the lines. */
export class SerialPort {
	/** Without power it leaves the lines alone. */
	powered = false;
	private step: Step = 'idle';
	private role: 'none' | 'listener' | 'talker' = 'none';
	/** The lines that the computer pulls, and those that the device pulls, as `OUT` bits. */
	private computer = 0;
	private pulled = 0;
	private deadline = NEVER;
	private reads = 0;
	private byte = 0;
	private bits = 0;

	constructor(private readonly device: Device) {}

	/** Whether a transfer is going on. */
	get busy(): boolean {
		return this.step !== 'idle';
	}

	reset(): void {
		this.role = 'none';
		this.enter('idle', 0);
	}

	/** Port A as the computer reads it, given what it puts out. */
	levels(output: number, cycle: number): number {
		this.runTo(cycle);
		const low = output | this.pulled;
		return output & ~(low & OUT.clock ? IN.clock : 0) & ~(low & OUT.data ? IN.data : 0);
	}

	/** The CPU has read port A. */
	wasRead(cycle: number): void {
		if (this.step !== 'setting-bit' && this.step !== 'showing-bit') return;
		if (++this.reads === READS_PER_LEVEL) this.deadline = cycle + 1;
	}

	setOutput(output: number, cycle: number): void {
		this.runTo(cycle);
		const changed = this.computer ^ output;
		this.computer = output;
		if (!this.powered) return;
		if (this.device.processor.state === 'running') return this.noteCall();
		if (changed & OUT.attention) this.attentionChanged(cycle);
		this.settle(cycle);
	}

	runTo(cycle: number): void {
		if (this.device.processor.state === 'running') this.followProgram(cycle);
		while (this.deadline <= cycle) {
			const now = this.deadline;
			this.timeIsUp(now);
			this.settle(now);
		}
	}

	private enter(step: Step, pulled: number, deadline = NEVER): void {
		this.step = step;
		this.pulled = pulled;
		this.deadline = deadline;
		this.reads = 0;
	}

	private followProgram(cycle: number): void {
		const { processor } = this.device;
		this.pulled = processor.runTo(cycle, this.computer);
		if (processor.state === 'running') return;
		this.enter(this.step, this.step === 'idle' ? 0 : OUT.data);
		this.settle(processor.computerCycle);
	}

	/** A call that comes while a program runs is answered when that ends. */
	private noteCall(): void {
		if (!(this.computer & OUT.attention)) this.step = 'idle';
		else if (this.computer & OUT.clock) this.step = 'not-ready';
		else if (this.step === 'idle') this.step = 'called';
	}

	private attentionChanged(now: number): void {
		if (this.computer & OUT.attention) this.enter('called', OUT.data);
		else if (this.role === 'listener') this.enter('called', OUT.data);
		else if (this.role === 'talker') this.enter('turning', OUT.data);
		else {
			this.enter('idle', 0);
			if (this.device.processor.state === 'due') this.device.processor.start(now);
		}
	}

	private settle(now: number): void {
		let before: Step;
		do {
			before = this.step;
			this.followLines(now);
		} while (this.step !== before);
	}

	private followLines(now: number): void {
		const clockIsLow = (this.computer & OUT.clock) !== 0;
		const dataIsLow = (this.computer & OUT.data) !== 0;
		switch (this.step) {
			case 'called':
				if (clockIsLow) this.enter('not-ready', OUT.data);
				break;
			case 'not-ready':
				if (!clockIsLow) this.enter('ready', 0, now + LAST_BYTE_PAUSE);
				break;
			case 'ready':
			case 'noticing-pause':
				this.bits = 0;
				if (clockIsLow) this.enter('awaiting-bit', 0);
				break;
			case 'awaiting-bit':
				if (clockIsLow) break;
				this.byte = (this.byte >> 1) | (dataIsLow ? 0 : 0x80);
				this.enter('received-bit', 0);
				break;
			case 'received-bit':
				if (!clockIsLow) break;
				if (++this.bits < 8) this.enter('awaiting-bit', 0);
				else this.accept(now);
				break;
			case 'turning':
				if (!clockIsLow) this.enter('preparing', OUT.clock, now + HOLD);
				break;
			case 'offering':
				if (dataIsLow) break;
				if (this.device.nextIsLast) this.enter('pausing', 0);
				else this.setBit(now);
				break;
			case 'pausing':
				if (dataIsLow) this.enter('pause-noticed', 0);
				break;
			case 'pause-noticed':
				if (!dataIsLow) this.setBit(now);
				break;
			case 'awaiting-receipt':
				if (dataIsLow) this.finishSending();
		}
	}

	private timeIsUp(now: number): void {
		switch (this.step) {
			case 'ready':
				return this.enter('noticing-pause', OUT.data, now + HOLD);
			case 'noticing-pause':
				return this.enter('ready', 0);
			case 'preparing':
				return this.offer();
			case 'setting-bit':
				return this.enter('showing-bit', this.pulled & OUT.data, now + HOLD);
			case 'showing-bit':
				return ++this.bits < 8 ? this.setBit(now) : this.enter('awaiting-receipt', OUT.clock);
			default:
				return this.enter('idle', 0);
		}
	}

	private accept(now: number): void {
		this.enter('not-ready', OUT.data);
		if (this.computer & OUT.attention) this.obey(this.byte, now);
		else this.device.receive(this.byte);
	}

	private obey(command: number, now: number): void {
		const { device } = this;
		const group = command & 0xe0;
		if (group === COMMAND.listen || group === COMMAND.talk) {
			if (this.role === 'listener') device.unlisten();
			this.role = 'none';
			const number = command & NOBODY;
			if (number === device.number) {
				this.role = group === COMMAND.listen ? 'listener' : 'talker';
				device.select(0);
			} else if (number !== NOBODY) this.enter('dismissed', OUT.data, now + HOLD);
		} else if (this.role === 'none') return;
		else if (group === COMMAND.data) device.select(command & 15);
		else if ((command & 0xf0) === COMMAND.open) device.open(command & 15);
		else if ((command & 0xf0) === COMMAND.close) device.close(command & 15);
	}

	/** With nothing to send it lets go of the lines, and the computer gives up waiting. */
	private offer(): void {
		const { next } = this.device;
		this.byte = next ?? 0;
		this.bits = 0;
		this.enter(next === undefined ? 'idle' : 'offering', 0);
	}

	private setBit(now: number): void {
		const data = (this.byte >> this.bits) & 1 ? 0 : OUT.data;
		this.enter('setting-bit', OUT.clock | data, now + HOLD);
	}

	private finishSending(): void {
		const wasLast = this.device.nextIsLast;
		this.device.sent();
		if (wasLast) this.enter('idle', 0);
		else this.offer();
	}
}
