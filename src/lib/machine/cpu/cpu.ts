import type { Observer } from '../types.ts';
import type { InterruptLines } from './interrupt-lines.ts';

const VECTOR = { nmi: 0xfffa, reset: 0xfffc, irq: 0xfffe } as const;
export const BREAK_FLAG = 0x10;

/** What a processor is plugged into. Each read or write is one cycle. */
export interface CpuBus {
	readonly cycle: number;
	instructionPc: number;
	readonly observer?: Observer;
	read(address: number): number;
	write(address: number, value: number): void;
	/** A write through the pointer that BASIC uses for POKE. */
	writeAsPoke(address: number, value: number): void;
	peek(address: number): number;
}

/**
 * The 6510's registers, addressing modes and control flow. Every call of `bus.read` or `bus.write`
 * is one cycle, so the dummy accesses of the real chip are all written out.
 */
export class Cpu {
	a = 0;
	x = 0;
	y = 0;
	sp = 0;
	pc = 0;
	/** The last result: Z is set when its low byte is 0, and N when bit 7 or bit 8 is 1. */
	nz = 1;
	carry = 0;
	overflow = 0;
	decimal = 0;
	interruptMask = 1;
	jammed = false;

	/** An instruction that ends in cycle `oddPollEnd` looked for interrupts in its own way. */
	private oddPollEnd = -1;
	private oddNmiPoll = 0;
	private oddIrqPoll = 0;
	private oddPollMask = 0;

	constructor(
		readonly bus: CpuBus,
		readonly lines: InterruptLines
	) {}

	get status(): number {
		const negative = this.nz & 0x180 ? 0x80 : 0;
		const zero = this.nz & 0xff ? 0 : 0x02;
		const modes = (this.decimal << 3) | (this.interruptMask << 2);
		return negative | (this.overflow << 6) | 0x20 | modes | zero | this.carry;
	}

	set status(value: number) {
		this.nz = ((value & 0x80) << 1) | (~value & 0x02);
		this.overflow = (value >> 6) & 1;
		this.decimal = (value >> 3) & 1;
		this.interruptMask = (value >> 2) & 1;
		this.carry = value & 1;
	}

	reset(): void {
		this.jammed = false;
		this.interruptMask = 1;
		this.sp = (this.sp - 3) & 0xff;
		this.pc = this.bus.peek(VECTOR.reset) | (this.bus.peek(VECTOR.reset + 1) << 8);
	}

	// ---- Addressing modes. Each returns the operand's address.

	fetch(): number {
		const pc = this.pc;
		this.pc = (pc + 1) & 0xffff;
		return this.bus.read(pc);
	}

	idle(): void {
		this.bus.read(this.pc);
	}

	zeroPageIndexed(index: number): number {
		const base = this.fetch();
		this.bus.read(base);
		return (base + index) & 0xff;
	}

	absolute(): number {
		return this.fetch() | (this.fetch() << 8);
	}

	pointerAt(zeroPage: number): number {
		return this.bus.read(zeroPage) | (this.bus.read((zeroPage + 1) & 0xff) << 8);
	}

	indirectX(): number {
		return this.pointerAt(this.zeroPageIndexed(this.x));
	}

	/** A read pays for the carry into the high byte only when there is one. */
	indexForRead(base: number, index: number): number {
		const address = (base + index) & 0xffff;
		if ((address ^ base) & 0x100) this.bus.read((base & 0xff00) | (address & 0xff));
		return address;
	}

	indexForWrite(base: number, index: number): number {
		const address = (base + index) & 0xffff;
		this.bus.read((base & 0xff00) | (address & 0xff));
		return address;
	}

	/** The first two accesses of a read-modify-write instruction: it writes the old value back. */
	readToModify(address: number): number {
		const value = this.bus.read(address);
		this.bus.write(address, value);
		return value;
	}

	// ---- Stack and control flow

	push(value: number): void {
		this.bus.write(0x100 | this.sp, value);
		this.sp = (this.sp - 1) & 0xff;
	}

	prepareToPull(): void {
		this.idle();
		this.bus.read(0x100 | this.sp);
	}

	pull(): number {
		this.sp = (this.sp + 1) & 0xff;
		return this.bus.read(0x100 | this.sp);
	}

	branch(taken: boolean): void {
		const offset = (this.fetch() << 24) >> 24;
		if (!taken) return;
		const polled = this.bus.cycle - 1;
		this.idle();
		const target = (this.pc + offset) & 0xffff;
		if ((target ^ this.pc) & 0x100) this.bus.read((this.pc & 0xff00) | (target & 0xff));
		else this.polledAt(polled, this.interruptMask);
		this.pc = target;
	}

	call(): void {
		const low = this.fetch();
		this.bus.read(0x100 | this.sp);
		this.push(this.pc >> 8);
		this.push(this.pc & 0xff);
		this.pc = low | (this.bus.read(this.pc) << 8);
	}

	jumpIndirect(): void {
		const pointer = this.absolute();
		const low = this.bus.read(pointer);
		this.pc = low | (this.bus.read((pointer & 0xff00) | ((pointer + 1) & 0xff)) << 8);
	}

	/** SEI and CLI change the flag after the poll, unless the VIC holds them up in their last cycle. */
	setInterruptMask(mask: number): void {
		const start = this.bus.cycle;
		this.idle();
		const held = this.bus.cycle > start + 1;
		if (!held || mask) this.polledAt(start, this.interruptMask);
		this.oddNmiPoll = this.bus.cycle - 1;
		this.interruptMask = mask;
	}

	pullStatus(): void {
		this.prepareToPull();
		const status = this.pull();
		this.polledAt(this.bus.cycle - 1, this.interruptMask);
		this.status = status;
	}

	break(): void {
		this.fetch();
		this.enterHandler(VECTOR.irq, BREAK_FLAG);
	}

	jam(): void {
		this.pc = (this.pc - 1) & 0xffff;
		this.jammed = true;
	}

	/** Between instructions: starts a handler if the last instruction saw a reason to. */
	serveInterrupt(): boolean {
		const odd = this.oddPollEnd === this.bus.cycle;
		const polled = this.bus.cycle - 1;
		let vector: number = VECTOR.nmi;
		if (!this.lines.takeNmi(odd ? this.oddNmiPoll : polled)) {
			const masked = odd ? this.oddPollMask : this.interruptMask;
			if (masked || !this.lines.irqAt(odd ? this.oddIrqPoll : polled)) return false;
			vector = VECTOR.irq;
		}
		this.idle();
		this.idle();
		this.enterHandler(vector, 0);
		return true;
	}

	private enterHandler(wanted: number, breakFlag: number): void {
		this.push(this.pc >> 8);
		this.push(this.pc & 0xff);
		this.push(this.status | breakFlag);
		// An NMI that arrives this early takes over the sequence of an IRQ or a BRK.
		const vector = this.lines.takeNmi(this.bus.cycle - 1) ? VECTOR.nmi : wanted;
		this.interruptMask = 1;
		this.pc = this.bus.read(vector) | (this.bus.read(vector + 1) << 8);
		// A handler's first instruction always runs.
		this.polledAt(-1, 1);
		this.bus.observer?.interrupt?.(vector === VECTOR.nmi ? 'nmi' : breakFlag ? 'brk' : 'irq');
	}

	private polledAt(cycle: number, mask: number): void {
		this.oddPollEnd = this.bus.cycle;
		this.oddNmiPoll = this.oddIrqPoll = cycle;
		this.oddPollMask = mask;
	}
}
