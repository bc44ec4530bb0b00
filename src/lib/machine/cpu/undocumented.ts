/** The opcodes that the data sheet leaves out. They are rare, so they are decoded from their bits. */
import { adc, asl, compare, dec, inc, lsr, rol, ror, sbc } from './alu.ts';
import type { Cpu } from './cpu.ts';

/** Bits 2-4 of an opcode. */
const MODE = {
	indirectX: 0,
	zeroPage: 1,
	immediate: 2,
	absolute: 3,
	indirectY: 4,
	zeroPageX: 5,
	absoluteY: 6
};

/** What the accumulator contributes to ANE and LAX #, on most chips. */
const ANE_MAGIC = 0xef;
const LAX_MAGIC = 0xee;

function addressOf(cpu: Cpu, opcode: number, index: number, writes: boolean): number {
	const indexed = (base: number, by: number): number =>
		writes ? cpu.indexForWrite(base, by) : cpu.indexForRead(base, by);
	switch ((opcode >> 2) & 7) {
		case MODE.indirectX:
			return cpu.indirectX();
		case MODE.zeroPage:
			return cpu.fetch();
		case MODE.absolute:
			return cpu.absolute();
		case MODE.indirectY:
			return indexed(cpu.pointerAt(cpu.fetch()), cpu.y);
		case MODE.zeroPageX:
			return cpu.zeroPageIndexed(index);
		case MODE.absoluteY:
			return indexed(cpu.absolute(), cpu.y);
		default:
			return indexed(cpu.absolute(), index);
	}
}

/** SHA, SHX, SHY and TAS: the value and the address's high byte fight over one internal bus. */
function storeAndHigh(cpu: Cpu, base: number, index: number, value: number): void {
	const start = cpu.bus.cycle;
	let address = cpu.indexForWrite(base, index);
	const mixed = value & ((base >> 8) + 1);
	if ((address ^ base) & 0x100) address = (mixed << 8) | (address & 0xff);
	cpu.bus.write(address, cpu.bus.cycle > start + 1 ? value : mixed);
}

function arr(cpu: Cpu, value: number): void {
	const masked = cpu.a & value;
	let result = ror(cpu, masked);
	cpu.overflow = ((result >> 6) ^ (result >> 5)) & 1;
	cpu.carry = (result >> 6) & 1;
	if (cpu.decimal) {
		if ((masked & 0x0f) + (masked & 0x01) > 5) result = (result & 0xf0) | ((result + 6) & 0x0f);
		cpu.carry = (masked & 0xf0) + (masked & 0x10) > 0x50 ? 1 : 0;
		if (cpu.carry) result = (result + 0x60) & 0xff;
	}
	cpu.a = result;
}

function immediate(cpu: Cpu, opcode: number): void {
	const start = cpu.bus.cycle;
	const value = cpu.fetch();
	const held = cpu.bus.cycle > start + 1;
	switch (opcode) {
		case 0x4b: // ALR
			cpu.a = lsr(cpu, cpu.a & value);
			return;
		case 0x6b: // ARR
			return arr(cpu, value);
		case 0x8b: // ANE
			cpu.nz = cpu.a = (cpu.a | (held ? LAX_MAGIC : ANE_MAGIC)) & cpu.x & value;
			return;
		case 0xab: // LAX
			cpu.nz = cpu.a = cpu.x = (cpu.a | LAX_MAGIC) & value;
			return;
		case 0xcb: // SBX
			compare(cpu, cpu.a & cpu.x, value);
			cpu.x = cpu.nz;
			return;
		case 0xeb: // SBC
			return sbc(cpu, value);
		default: // ANC
			cpu.nz = cpu.a &= value;
			cpu.carry = cpu.a >> 7;
	}
}

/** SLO, RLA, SRE, RRA, DCP and ISC: a change to memory, then an operation on the accumulator. */
function modifyAndCombine(cpu: Cpu, opcode: number): void {
	const address = addressOf(cpu, opcode, cpu.x, true);
	let value = cpu.readToModify(address);
	switch (opcode >> 5) {
		case 0:
			value = asl(cpu, value);
			cpu.nz = cpu.a |= value;
			break;
		case 1:
			value = rol(cpu, value);
			cpu.nz = cpu.a &= value;
			break;
		case 2:
			value = lsr(cpu, value);
			cpu.nz = cpu.a ^= value;
			break;
		case 3:
			value = ror(cpu, value);
			adc(cpu, value);
			break;
		case 6:
			value = dec(cpu, value);
			compare(cpu, cpu.a, value);
			break;
		default:
			value = inc(cpu, value);
			sbc(cpu, value);
	}
	cpu.bus.write(address, value);
}

function doNothing(cpu: Cpu, opcode: number): void {
	if ((opcode & 0x1f) === 0x1a) cpu.idle();
	else if ((opcode & 0x04) !== 0) cpu.bus.read(addressOf(cpu, opcode, cpu.x, false));
	else if ((opcode & 0x90) === 0x80) cpu.fetch();
	else cpu.jam();
}

export function executeUndocumented(cpu: Cpu, opcode: number): void {
	const { a, x, y, bus } = cpu;
	switch (opcode) {
		case 0x93: // SHA
			return storeAndHigh(cpu, cpu.pointerAt(cpu.fetch()), y, a & x);
		case 0x9b: // TAS
			return storeAndHigh(cpu, cpu.absolute(), y, (cpu.sp = a & x));
		case 0x9c: // SHY
			return storeAndHigh(cpu, cpu.absolute(), x, y);
		case 0x9e: // SHX
			return storeAndHigh(cpu, cpu.absolute(), y, x);
		case 0x9f: // SHA
			return storeAndHigh(cpu, cpu.absolute(), y, a & x);
		case 0xbb: // LAS
			cpu.nz = cpu.a = cpu.x = cpu.sp &= bus.read(addressOf(cpu, opcode, y, false));
			return;
	}
	if ((opcode & 3) !== 3) doNothing(cpu, opcode);
	else if (((opcode >> 2) & 7) === MODE.immediate) immediate(cpu, opcode);
	else if (opcode >> 5 === 4) bus.write(addressOf(cpu, opcode, y, true), a & x);
	else if (opcode >> 5 === 5) cpu.nz = cpu.a = cpu.x = bus.read(addressOf(cpu, opcode, y, false));
	else modifyAndCombine(cpu, opcode);
}
