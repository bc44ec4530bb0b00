/** Which parts of memory have been written lately, whether or not their values changed. */
import { type AddressSpace, type C64, CIA_1_AT } from '../machine/index.ts';
import type { Stretch } from './bands.ts';
import { watch } from './watch.ts';

/** The first addresses of the blocks that have been written. */
export type WrittenBlocks = Record<AddressSpace, number[]>;

export interface Spot extends Stretch {
	/** From 1 down to 0. */
	heat: number;
}

const BLOCK_BITS = 7;
const BLOCK = 1 << BLOCK_BITS;
const BLOCKS = 0x10000 / BLOCK;
const FADE_MS = 900;
/** The KERNAL scans the keys through this chip all the time, which would outshine colour RAM next door. */
const KEYBOARD_PAGE = CIA_1_AT >> 8;

/** Gives a function that tells what has been written since it was last called. */
export function watchWrites(machine: C64): () => WrittenBlocks {
	const [ram, io] = [new Uint8Array(BLOCKS), new Uint8Array(BLOCKS)];
	watch(machine, {
		ramWrite: (address) => void (ram[address >> BLOCK_BITS] = 1),
		ioWrite(address) {
			if (address >> 8 !== KEYBOARD_PAGE) io[address >> BLOCK_BITS] = 1;
		}
	});
	function take(blocks: Uint8Array): number[] {
		const starts: number[] = [];
		blocks.forEach((isWritten, block) => isWritten && starts.push(block * BLOCK));
		blocks.fill(0);
		return starts;
	}
	return () => ({ ram: take(ram), io: take(io) });
}

export class WriteGlow {
	private readonly writtenAt = new Float64Array(BLOCKS).fill(-Infinity);
	private last: number[] | undefined;

	/** Giving the same list again changes nothing. */
	update(starts: number[], nowMs: number): this {
		if (starts !== this.last) for (const start of starts) this.writtenAt[start / BLOCK] = nowMs;
		this.last = starts;
		return this;
	}

	/** The stretches that still glow, with a heat that falls in `steps`. */
	spots(nowMs: number, steps: number): Spot[] {
		const spots: Spot[] = [];
		this.writtenAt.forEach((time, block) => {
			const heat = Math.ceil(steps * (1 - (nowMs - time) / FADE_MS)) / steps;
			const [start, last] = [block * BLOCK, spots.at(-1)];
			if (heat <= 0) return;
			if (last?.end === start && last.heat === heat) last.end += BLOCK;
			else spots.push({ start, end: start + BLOCK, heat });
		});
		return spots;
	}
}
