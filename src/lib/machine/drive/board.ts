import type { CpuBus } from '../cpu/cpu.ts';
import { OUT } from './lines.ts';

const RAM_SIZE = 0x800;
/** The VIA on the serial bus, and the one on the head and motors. Each repeats through 1K. */
const SERIAL_VIA = 0x1800;
const END_OF_CHIPS = 0x2000;
const VIA = { portB: 0, directionB: 2 } as const;

/** In place of the DOS's interrupt handler stands an RTI, so a BRK comes back as it does in a 1541. */
export const INTERRUPT_HANDLER = 0xff00;
const ROM_BYTES: Partial<Record<number, number>> = {
	[INTERRUPT_HANDLER]: 0x40,
	0xfffe: INTERRUPT_HANDLER & 0xff,
	0xffff: INTERRUPT_HANDLER >> 8
};

/** The serial VIA's port B. All its lines are inverted, so a set bit means low. */
const PORT = {
	dataIn: 0x01,
	dataOut: 0x02,
	clockIn: 0x04,
	clockOut: 0x08,
	acknowledge: 0x10,
	attentionIn: 0x80
} as const;
const OUTPUTS = PORT.dataOut | PORT.clockOut | PORT.acknowledge;

/**
 * What a program inside a 1541 can reach: 2K of RAM and the serial lines. The VIAs' other registers
 * only remember what is written, and where the DOS would be, bytes read as 255.
 */
export class Board implements CpuBus {
	cycle = 0;
	instructionPc = 0;
	readonly ram = new Uint8Array(RAM_SIZE);
	/** The lines that the computer pulls, as `OUT` bits. */
	computer = 0;
	private readonly vias = new Uint8Array(32);

	/** The lines that the drive pulls, as `OUT` bits. */
	get pulled(): number {
		const output = this.vias[VIA.portB] | ~this.vias[VIA.directionB];
		// A gate pulls DATA while ATTENTION and its acknowledgement differ.
		const unanswered = !(this.computer & OUT.attention) !== !(output & PORT.acknowledge);
		return (
			(output & PORT.dataOut || unanswered ? OUT.data : 0) |
			(output & PORT.clockOut ? OUT.clock : 0)
		);
	}

	/** Leaves the port as the DOS does between commands. */
	releaseLines(): void {
		this.vias[VIA.portB] = 0;
		this.vias[VIA.directionB] = OUTPUTS;
	}

	read(address: number): number {
		this.cycle++;
		return this.peek(address);
	}

	write(address: number, value: number): void {
		this.cycle++;
		this.store(address, value);
	}

	writeAsPoke(address: number, value: number): void {
		this.write(address, value);
	}

	peek(address: number): number {
		if (address < RAM_SIZE) return this.ram[address];
		if (!isVia(address)) return ROM_BYTES[address] ?? 0xff;
		return viaRegister(address) === VIA.portB ? this.readPort() : this.vias[viaRegister(address)];
	}

	store(address: number, value: number): void {
		if (address < RAM_SIZE) this.ram[address] = value;
		else if (isVia(address)) this.vias[viaRegister(address)] = value;
	}

	private readPort(): number {
		const low = this.computer | this.pulled;
		const pins =
			OUTPUTS |
			(low & OUT.data ? PORT.dataIn : 0) |
			(low & OUT.clock ? PORT.clockIn : 0) |
			(low & OUT.attention ? PORT.attentionIn : 0);
		const direction = this.vias[VIA.directionB];
		return (this.vias[VIA.portB] & direction) | (pins & ~direction);
	}
}

const isVia = (address: number): boolean => address >= SERIAL_VIA && address < END_OF_CHIPS;
const viaRegister = (address: number): number => ((address >> 6) & 0x10) | (address & 0x0f);
