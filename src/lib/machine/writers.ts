import type { AddressSpace, Writer, WriterKind } from './types.ts';

const KINDS: readonly (WriterKind | null)[] = [null, 'machine-code', 'rom', 'poke', 'outside'];
export const WRITTEN_BY = { machineCode: 1, rom: 2, poke: 3, outside: 4 } as const;

/** The I/O area's 4K are recorded after the RAM's 64K. */
export const IO_RECORDS = 0x10000 - 0xd000;
const DIRECT_MODE = 0xff;

/** Who last wrote each byte. */
export class Writers {
	readonly kinds = new Uint8Array(0x11000);
	/** The instruction's address, plus BASIC's current line times 2^16. */
	readonly places = new Int32Array(0x11000);

	of(address: number, space: AddressSpace): Writer | null {
		const record = space === 'io' ? address + IO_RECORDS : address;
		const kind = KINDS[this.kinds[record]];
		if (!kind) return null;
		const line = this.places[record] >>> 16;
		// The current line reads as 0 while the ROMs start the machine.
		const startingUp = kind === 'rom' && line === 0;
		const inProgram = kind !== 'outside' && !startingUp && line >> 8 !== DIRECT_MODE;
		return { kind, line: inProgram ? line : null, pc: this.places[record] & 0xffff };
	}
}
