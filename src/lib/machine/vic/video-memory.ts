import { CHARGEN_AT, type Memory } from '../memory.ts';
import { CHARACTER_ROM_IMAGE } from './addresses.ts';

/** Memory as the VIC sees it: one 16K bank, with the character ROM's image in banks 0 and 2. */
export class VideoMemory {
	bank = 0;
	/** For each 4K of the bank, what to add to an address to find it in `Memory.bytes`. */
	private readonly offsets = new Int32Array(4);
	readonly bytes: Uint8Array;

	constructor(memory: Memory) {
		this.bytes = memory.bytes;
		this.select(0);
	}

	select(bank: number): void {
		this.bank = bank;
		this.offsets.fill(bank << 14);
		if (this.isRom(CHARACTER_ROM_IMAGE)) this.offsets[1] = CHARGEN_AT - CHARACTER_ROM_IMAGE;
	}

	isRom(address: number): boolean {
		return (this.bank & 1) === 0 && address >> 12 === 1;
	}

	/** Where an address is in `bytes`. */
	locate(address: number): number {
		return this.offsets[address >> 12] + address;
	}

	read(address: number): number {
		return this.bytes[this.locate(address)];
	}
}
