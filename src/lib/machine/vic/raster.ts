import { DISPLAY_ON, RASTER_BIT_8, REG, SCROLL } from './registers.ts';

export const FIRST_BAD_LINE = 0x30;
export const LAST_BAD_LINE = 0xf7;

/** The raster counter, and what is decided by comparing it with the registers. */
export class Raster {
	private matched = false;
	private badLinesAllowed = false;

	/** `value` is what $D012 reads. It follows the line being scanned, but reaches 0 a cycle late. */
	constructor(
		private readonly registers: Uint8Array,
		public value: number
	) {}

	/** The line that a program has asked to be interrupted on. */
	get wanted(): number {
		return this.registers[REG.raster] | ((this.registers[REG.control1] & RASTER_BIT_8) << 1);
	}

	get isBadLine(): boolean {
		return this.badLinesAllowed && (this.value & 7) === (this.registers[REG.control1] & SCROLL);
	}

	startLine(line: number): void {
		// A write in the last cycle of a line still counts for that line.
		this.allowBadLines();
		if (line === LAST_BAD_LINE + 1) this.badLinesAllowed = false;
		if (line) this.value = line;
	}

	/** Returns whether the counter has just come to match the wanted line. */
	compare(): boolean {
		const before = this.matched;
		this.matched = this.value === this.wanted;
		this.allowBadLines();
		return this.matched && !before;
	}

	private allowBadLines(): void {
		if (this.value === FIRST_BAD_LINE && this.registers[REG.control1] & DISPLAY_ON)
			this.badLinesAllowed = true;
	}
}
