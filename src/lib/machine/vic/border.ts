import { COLUMNS_40, DISPLAY_ON, REG, ROWS_25 } from './registers.ts';
import { CYCLE } from './schedule.ts';

/** The window's first raster line, and the first below it. With 24 rows each moves in by four. */
const TOP_LINE = 51;
const BOTTOM_LINE = 251;

/** The two flip-flops that draw the border. They act only when the beam is exactly at an edge. */
export class Border {
	/** Covers the picture. */
	main = true;
	/** Keeps `main` from opening, and blanks text and bitmap. */
	vertical = true;
	/** `main` as it was a cycle ago. */
	private shown = true;
	private verticalDue = true;
	#opensAt = 0;
	#closesAt = 0;

	constructor(private readonly registers: Uint8Array) {}

	/** No change of `vertical` is on its way. */
	get steady(): boolean {
		return this.vertical === this.verticalDue;
	}

	/** The gap in the border during the last `pass`, in dots: eight times the cycle, plus the dot. */
	get opensAt(): number {
		return this.#opensAt;
	}

	get closesAt(): number {
		return this.#closesAt;
	}

	/** Does the work of `compareCycle` and `nextDots` for some cycles of a line. It must be `steady`. */
	pass(first: number, last: number): void {
		const inset = this.registers[REG.control2] & COLUMNS_40 ? 0 : 1;
		const left = CYCLE.leftEdge + inset;
		const right = CYCLE.rightEdge - inset;
		const end = 8 * (last + 1);
		this.#opensAt = this.main ? end : 8 * first;
		this.#closesAt = end;
		if (this.main && !this.vertical && first <= left && left <= last) {
			this.#opensAt = 8 * (left + 1) - inset;
			this.main = false;
		}
		if (!this.main && first <= right && right <= last) {
			this.#closesAt = 8 * (right + 1) - inset;
			this.main = true;
		}
		this.shown = this.main;
	}

	compareLine(line: number): void {
		const control = this.registers[REG.control1];
		const inset = control & ROWS_25 ? 0 : 4;
		if (line === TOP_LINE + inset && control & DISPLAY_ON) this.vertical = this.verticalDue = false;
		if (line === BOTTOM_LINE - inset) this.verticalDue = true;
	}

	startLine(): void {
		this.vertical = this.verticalDue;
	}

	compareCycle(cycle: number, line: number): void {
		const inset = this.registers[REG.control2] & COLUMNS_40 ? 0 : 1;
		if (cycle === CYCLE.rightEdge - inset) this.main = true;
		if (cycle !== CYCLE.leftEdge + inset) return;
		if (line === BOTTOM_LINE - (this.registers[REG.control1] & ROWS_25 ? 0 : 4))
			this.verticalDue = true;
		this.vertical = this.verticalDue;
		if (!this.vertical) this.main = false;
	}

	/** Which of this cycle's dots are border, the leftmost in bit 7. */
	nextDots(): number {
		const before = this.shown ? 0xff : 0;
		this.shown = this.main;
		if (this.registers[REG.control2] & COLUMNS_40) return before;
		return (before & 0xfe) | (this.main ? 1 : 0);
	}
}
