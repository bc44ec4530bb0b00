import { adc, asl, bit, compare, dec, inc, lsr, rol, ror, sbc } from './alu.ts';
import { BREAK_FLAG, type Cpu } from './cpu.ts';
import { executeUndocumented } from './undocumented.ts';

/** BASIC keeps the address of a POKE here, and stores through it. */
const POKE_POINTER = 0x14;

function storeIndirectY(cpu: Cpu): void {
	const pointer = cpu.fetch();
	const address = cpu.indexForWrite(cpu.pointerAt(pointer), cpu.y);
	if (pointer === POKE_POINTER) cpu.bus.writeAsPoke(address, cpu.a);
	else cpu.bus.write(address, cpu.a);
}

/** Runs one instruction. */
// prettier-ignore
export function execute(cpu: Cpu): void {
	const bus = cpu.bus;
	bus.instructionPc = cpu.pc;
	const opcode = cpu.fetch();
	let at: number;
	switch (opcode) {
		// ORA
		case 0x01: cpu.nz = cpu.a |= bus.read(cpu.indirectX()); break;
		case 0x05: cpu.nz = cpu.a |= bus.read(cpu.fetch()); break;
		case 0x09: cpu.nz = cpu.a |= cpu.fetch(); break;
		case 0x0d: cpu.nz = cpu.a |= bus.read(cpu.absolute()); break;
		case 0x11: cpu.nz = cpu.a |= bus.read(cpu.indexForRead(cpu.pointerAt(cpu.fetch()), cpu.y)); break;
		case 0x15: cpu.nz = cpu.a |= bus.read(cpu.zeroPageIndexed(cpu.x)); break;
		case 0x19: cpu.nz = cpu.a |= bus.read(cpu.indexForRead(cpu.absolute(), cpu.y)); break;
		case 0x1d: cpu.nz = cpu.a |= bus.read(cpu.indexForRead(cpu.absolute(), cpu.x)); break;

		// AND
		case 0x21: cpu.nz = cpu.a &= bus.read(cpu.indirectX()); break;
		case 0x25: cpu.nz = cpu.a &= bus.read(cpu.fetch()); break;
		case 0x29: cpu.nz = cpu.a &= cpu.fetch(); break;
		case 0x2d: cpu.nz = cpu.a &= bus.read(cpu.absolute()); break;
		case 0x31: cpu.nz = cpu.a &= bus.read(cpu.indexForRead(cpu.pointerAt(cpu.fetch()), cpu.y)); break;
		case 0x35: cpu.nz = cpu.a &= bus.read(cpu.zeroPageIndexed(cpu.x)); break;
		case 0x39: cpu.nz = cpu.a &= bus.read(cpu.indexForRead(cpu.absolute(), cpu.y)); break;
		case 0x3d: cpu.nz = cpu.a &= bus.read(cpu.indexForRead(cpu.absolute(), cpu.x)); break;

		// EOR
		case 0x41: cpu.nz = cpu.a ^= bus.read(cpu.indirectX()); break;
		case 0x45: cpu.nz = cpu.a ^= bus.read(cpu.fetch()); break;
		case 0x49: cpu.nz = cpu.a ^= cpu.fetch(); break;
		case 0x4d: cpu.nz = cpu.a ^= bus.read(cpu.absolute()); break;
		case 0x51: cpu.nz = cpu.a ^= bus.read(cpu.indexForRead(cpu.pointerAt(cpu.fetch()), cpu.y)); break;
		case 0x55: cpu.nz = cpu.a ^= bus.read(cpu.zeroPageIndexed(cpu.x)); break;
		case 0x59: cpu.nz = cpu.a ^= bus.read(cpu.indexForRead(cpu.absolute(), cpu.y)); break;
		case 0x5d: cpu.nz = cpu.a ^= bus.read(cpu.indexForRead(cpu.absolute(), cpu.x)); break;

		// ADC
		case 0x61: adc(cpu, bus.read(cpu.indirectX())); break;
		case 0x65: adc(cpu, bus.read(cpu.fetch())); break;
		case 0x69: adc(cpu, cpu.fetch()); break;
		case 0x6d: adc(cpu, bus.read(cpu.absolute())); break;
		case 0x71: adc(cpu, bus.read(cpu.indexForRead(cpu.pointerAt(cpu.fetch()), cpu.y))); break;
		case 0x75: adc(cpu, bus.read(cpu.zeroPageIndexed(cpu.x))); break;
		case 0x79: adc(cpu, bus.read(cpu.indexForRead(cpu.absolute(), cpu.y))); break;
		case 0x7d: adc(cpu, bus.read(cpu.indexForRead(cpu.absolute(), cpu.x))); break;

		// STA
		case 0x81: bus.write(cpu.indirectX(), cpu.a); break;
		case 0x85: bus.write(cpu.fetch(), cpu.a); break;
		case 0x8d: bus.write(cpu.absolute(), cpu.a); break;
		case 0x91: storeIndirectY(cpu); break;
		case 0x95: bus.write(cpu.zeroPageIndexed(cpu.x), cpu.a); break;
		case 0x99: bus.write(cpu.indexForWrite(cpu.absolute(), cpu.y), cpu.a); break;
		case 0x9d: bus.write(cpu.indexForWrite(cpu.absolute(), cpu.x), cpu.a); break;

		// LDA
		case 0xa1: cpu.nz = cpu.a = bus.read(cpu.indirectX()); break;
		case 0xa5: cpu.nz = cpu.a = bus.read(cpu.fetch()); break;
		case 0xa9: cpu.nz = cpu.a = cpu.fetch(); break;
		case 0xad: cpu.nz = cpu.a = bus.read(cpu.absolute()); break;
		case 0xb1: cpu.nz = cpu.a = bus.read(cpu.indexForRead(cpu.pointerAt(cpu.fetch()), cpu.y)); break;
		case 0xb5: cpu.nz = cpu.a = bus.read(cpu.zeroPageIndexed(cpu.x)); break;
		case 0xb9: cpu.nz = cpu.a = bus.read(cpu.indexForRead(cpu.absolute(), cpu.y)); break;
		case 0xbd: cpu.nz = cpu.a = bus.read(cpu.indexForRead(cpu.absolute(), cpu.x)); break;

		// CMP
		case 0xc1: compare(cpu, cpu.a, bus.read(cpu.indirectX())); break;
		case 0xc5: compare(cpu, cpu.a, bus.read(cpu.fetch())); break;
		case 0xc9: compare(cpu, cpu.a, cpu.fetch()); break;
		case 0xcd: compare(cpu, cpu.a, bus.read(cpu.absolute())); break;
		case 0xd1: compare(cpu, cpu.a, bus.read(cpu.indexForRead(cpu.pointerAt(cpu.fetch()), cpu.y))); break;
		case 0xd5: compare(cpu, cpu.a, bus.read(cpu.zeroPageIndexed(cpu.x))); break;
		case 0xd9: compare(cpu, cpu.a, bus.read(cpu.indexForRead(cpu.absolute(), cpu.y))); break;
		case 0xdd: compare(cpu, cpu.a, bus.read(cpu.indexForRead(cpu.absolute(), cpu.x))); break;

		// SBC
		case 0xe1: sbc(cpu, bus.read(cpu.indirectX())); break;
		case 0xe5: sbc(cpu, bus.read(cpu.fetch())); break;
		case 0xe9: sbc(cpu, cpu.fetch()); break;
		case 0xed: sbc(cpu, bus.read(cpu.absolute())); break;
		case 0xf1: sbc(cpu, bus.read(cpu.indexForRead(cpu.pointerAt(cpu.fetch()), cpu.y))); break;
		case 0xf5: sbc(cpu, bus.read(cpu.zeroPageIndexed(cpu.x))); break;
		case 0xf9: sbc(cpu, bus.read(cpu.indexForRead(cpu.absolute(), cpu.y))); break;
		case 0xfd: sbc(cpu, bus.read(cpu.indexForRead(cpu.absolute(), cpu.x))); break;

		// LDX
		case 0xa2: cpu.nz = cpu.x = cpu.fetch(); break;
		case 0xa6: cpu.nz = cpu.x = bus.read(cpu.fetch()); break;
		case 0xae: cpu.nz = cpu.x = bus.read(cpu.absolute()); break;
		case 0xb6: cpu.nz = cpu.x = bus.read(cpu.zeroPageIndexed(cpu.y)); break;
		case 0xbe: cpu.nz = cpu.x = bus.read(cpu.indexForRead(cpu.absolute(), cpu.y)); break;

		// LDY
		case 0xa0: cpu.nz = cpu.y = cpu.fetch(); break;
		case 0xa4: cpu.nz = cpu.y = bus.read(cpu.fetch()); break;
		case 0xac: cpu.nz = cpu.y = bus.read(cpu.absolute()); break;
		case 0xb4: cpu.nz = cpu.y = bus.read(cpu.zeroPageIndexed(cpu.x)); break;
		case 0xbc: cpu.nz = cpu.y = bus.read(cpu.indexForRead(cpu.absolute(), cpu.x)); break;

		// CPX
		case 0xe0: compare(cpu, cpu.x, cpu.fetch()); break;
		case 0xe4: compare(cpu, cpu.x, bus.read(cpu.fetch())); break;
		case 0xec: compare(cpu, cpu.x, bus.read(cpu.absolute())); break;

		// CPY
		case 0xc0: compare(cpu, cpu.y, cpu.fetch()); break;
		case 0xc4: compare(cpu, cpu.y, bus.read(cpu.fetch())); break;
		case 0xcc: compare(cpu, cpu.y, bus.read(cpu.absolute())); break;

		// BIT
		case 0x24: bit(cpu, bus.read(cpu.fetch())); break;
		case 0x2c: bit(cpu, bus.read(cpu.absolute())); break;

		// STX, STY
		case 0x86: bus.write(cpu.fetch(), cpu.x); break;
		case 0x8e: bus.write(cpu.absolute(), cpu.x); break;
		case 0x96: bus.write(cpu.zeroPageIndexed(cpu.y), cpu.x); break;
		case 0x84: bus.write(cpu.fetch(), cpu.y); break;
		case 0x8c: bus.write(cpu.absolute(), cpu.y); break;
		case 0x94: bus.write(cpu.zeroPageIndexed(cpu.x), cpu.y); break;

		// ASL
		case 0x0a: cpu.idle(); cpu.a = asl(cpu, cpu.a); break;
		case 0x06: at = cpu.fetch(); bus.write(at, asl(cpu, cpu.readToModify(at))); break;
		case 0x0e: at = cpu.absolute(); bus.write(at, asl(cpu, cpu.readToModify(at))); break;
		case 0x16: at = cpu.zeroPageIndexed(cpu.x); bus.write(at, asl(cpu, cpu.readToModify(at))); break;
		case 0x1e: at = cpu.indexForWrite(cpu.absolute(), cpu.x); bus.write(at, asl(cpu, cpu.readToModify(at))); break;

		// ROL
		case 0x2a: cpu.idle(); cpu.a = rol(cpu, cpu.a); break;
		case 0x26: at = cpu.fetch(); bus.write(at, rol(cpu, cpu.readToModify(at))); break;
		case 0x2e: at = cpu.absolute(); bus.write(at, rol(cpu, cpu.readToModify(at))); break;
		case 0x36: at = cpu.zeroPageIndexed(cpu.x); bus.write(at, rol(cpu, cpu.readToModify(at))); break;
		case 0x3e: at = cpu.indexForWrite(cpu.absolute(), cpu.x); bus.write(at, rol(cpu, cpu.readToModify(at))); break;

		// LSR
		case 0x4a: cpu.idle(); cpu.a = lsr(cpu, cpu.a); break;
		case 0x46: at = cpu.fetch(); bus.write(at, lsr(cpu, cpu.readToModify(at))); break;
		case 0x4e: at = cpu.absolute(); bus.write(at, lsr(cpu, cpu.readToModify(at))); break;
		case 0x56: at = cpu.zeroPageIndexed(cpu.x); bus.write(at, lsr(cpu, cpu.readToModify(at))); break;
		case 0x5e: at = cpu.indexForWrite(cpu.absolute(), cpu.x); bus.write(at, lsr(cpu, cpu.readToModify(at))); break;

		// ROR
		case 0x6a: cpu.idle(); cpu.a = ror(cpu, cpu.a); break;
		case 0x66: at = cpu.fetch(); bus.write(at, ror(cpu, cpu.readToModify(at))); break;
		case 0x6e: at = cpu.absolute(); bus.write(at, ror(cpu, cpu.readToModify(at))); break;
		case 0x76: at = cpu.zeroPageIndexed(cpu.x); bus.write(at, ror(cpu, cpu.readToModify(at))); break;
		case 0x7e: at = cpu.indexForWrite(cpu.absolute(), cpu.x); bus.write(at, ror(cpu, cpu.readToModify(at))); break;

		// DEC
		case 0xc6: at = cpu.fetch(); bus.write(at, dec(cpu, cpu.readToModify(at))); break;
		case 0xce: at = cpu.absolute(); bus.write(at, dec(cpu, cpu.readToModify(at))); break;
		case 0xd6: at = cpu.zeroPageIndexed(cpu.x); bus.write(at, dec(cpu, cpu.readToModify(at))); break;
		case 0xde: at = cpu.indexForWrite(cpu.absolute(), cpu.x); bus.write(at, dec(cpu, cpu.readToModify(at))); break;

		// INC
		case 0xe6: at = cpu.fetch(); bus.write(at, inc(cpu, cpu.readToModify(at))); break;
		case 0xee: at = cpu.absolute(); bus.write(at, inc(cpu, cpu.readToModify(at))); break;
		case 0xf6: at = cpu.zeroPageIndexed(cpu.x); bus.write(at, inc(cpu, cpu.readToModify(at))); break;
		case 0xfe: at = cpu.indexForWrite(cpu.absolute(), cpu.x); bus.write(at, inc(cpu, cpu.readToModify(at))); break;

		// INX, INY, DEX, DEY
		case 0xe8: cpu.idle(); cpu.x = inc(cpu, cpu.x); break;
		case 0xc8: cpu.idle(); cpu.y = inc(cpu, cpu.y); break;
		case 0xca: cpu.idle(); cpu.x = dec(cpu, cpu.x); break;
		case 0x88: cpu.idle(); cpu.y = dec(cpu, cpu.y); break;

		// TAX, TAY, TXA, TYA, TSX, TXS, NOP
		case 0xaa: cpu.idle(); cpu.nz = cpu.x = cpu.a; break;
		case 0xa8: cpu.idle(); cpu.nz = cpu.y = cpu.a; break;
		case 0x8a: cpu.idle(); cpu.nz = cpu.a = cpu.x; break;
		case 0x98: cpu.idle(); cpu.nz = cpu.a = cpu.y; break;
		case 0xba: cpu.idle(); cpu.nz = cpu.x = cpu.sp; break;
		case 0x9a: cpu.idle(); cpu.sp = cpu.x; break;
		case 0xea: cpu.idle(); break;

		// CLC, SEC, CLV, CLD, SED, CLI, SEI
		case 0x18: cpu.idle(); cpu.carry = 0; break;
		case 0x38: cpu.idle(); cpu.carry = 1; break;
		case 0xb8: cpu.idle(); cpu.overflow = 0; break;
		case 0xd8: cpu.idle(); cpu.decimal = 0; break;
		case 0xf8: cpu.idle(); cpu.decimal = 1; break;
		case 0x58: cpu.setInterruptMask(0); break;
		case 0x78: cpu.setInterruptMask(1); break;

		// PHA, PHP, PLA, PLP
		case 0x48: cpu.idle(); cpu.push(cpu.a); break;
		case 0x08: cpu.idle(); cpu.push(cpu.status | BREAK_FLAG); break;
		case 0x68: cpu.prepareToPull(); cpu.nz = cpu.a = cpu.pull(); break;
		case 0x28: cpu.pullStatus(); break;

		// BPL, BMI, BVC, BVS, BCC, BCS, BNE, BEQ
		case 0x10: cpu.branch((cpu.nz & 0x180) === 0); break;
		case 0x30: cpu.branch((cpu.nz & 0x180) !== 0); break;
		case 0x50: cpu.branch(cpu.overflow === 0); break;
		case 0x70: cpu.branch(cpu.overflow !== 0); break;
		case 0x90: cpu.branch(cpu.carry === 0); break;
		case 0xb0: cpu.branch(cpu.carry !== 0); break;
		case 0xd0: cpu.branch((cpu.nz & 0xff) !== 0); break;
		case 0xf0: cpu.branch((cpu.nz & 0xff) === 0); break;

		// JMP, JSR, RTS, RTI, BRK
		case 0x4c: cpu.pc = cpu.absolute(); break;
		case 0x6c: cpu.jumpIndirect(); break;
		case 0x20: cpu.call(); break;
		case 0x60: cpu.prepareToPull(); cpu.pc = cpu.pull() | (cpu.pull() << 8); cpu.fetch(); break;
		case 0x40: cpu.prepareToPull(); cpu.status = cpu.pull(); cpu.pc = cpu.pull() | (cpu.pull() << 8); break;
		case 0x00: cpu.break(); break;

		default: executeUndocumented(cpu, opcode);
	}
}
