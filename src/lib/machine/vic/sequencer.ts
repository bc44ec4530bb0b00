import { notState } from '../state.ts';
import { type Canvas, EVERY_BYTE } from './canvas.ts';
import { MODE, REG } from './registers.ts';

const TEXT = 0;
const { multicolour: MULTICOLOUR, bitmap: BITMAP, extended: EXTENDED } = MODE;
/** A cell is its pattern byte, plus its screen byte times 2^8, plus its colour times 2^16. */
const CELL_IS_MULTICOLOUR = 8 << 16;

/** For four bits, the four dots that they select. The leftmost dot is the lowest byte. */
const DOT_MASKS = Int32Array.from({ length: 16 }, (_, bits) =>
	[8, 4, 2, 1].reduce((mask, bit, dot) => (bits & bit ? mask | (0xff << (8 * dot)) : mask), 0)
);

/** How `Sequencer.dotLog` describes a dot, above the two bits of its value. */
export const DOT_LOG = { modeShift: 2, paired: 0x20, loaded: 0x40, secondOfPair: 0x80 } as const;

/** Turns the cells that the VIC has fetched into dots of text or bitmap. */
export class Sequencer {
	/** A cell waits two cycles, as `queued` and `next`, before it is `current`. */
	queued = 0;
	next = 0;
	current = 0;
	scroll = 0;
	readonly dotLog = notState(new Uint8Array(8));
	private mode = 0;
	/** The shifter hears of multicolour three dots after the colour logic does. */
	private pairing = 0;
	private shifter = 0;
	private pairStarts = 0;
	private value = 0;

	constructor(private readonly canvas: Canvas) {}

	advance(cell: number): void {
		this.next = this.queued;
		this.queued = cell;
	}

	/**
	 * Draws eight dots one by one, as is needed while a register change works through the chip.
	 * Returns the foreground dots as bits, the leftmost in bit 7.
	 */
	drawDots(at: number, inks: Uint8Array, newMode: number): number {
		let foreground = 0;
		for (let dot = 0; dot < 8; dot++) {
			// The extended and bitmap bits rise at dot 4. One falls at dot 6, and both together at dot 5.
			if (dot === 4) this.mode = (this.mode & ~MULTICOLOUR) | newMode;
			if (dot === 6 || (dot === 5 && (this.mode & ~newMode) === (EXTENDED | BITMAP)))
				this.mode = newMode;
			if (dot === 7) {
				if (newMode & MULTICOLOUR && !this.pairing) this.pairStarts = 0;
				this.pairing = newMode & MULTICOLOUR;
			}
			if (dot === this.scroll) {
				this.current = this.next;
				this.shifter = this.current & 0xff;
				this.pairStarts = 1;
			}
			const pairable = this.mode & BITMAP || this.current & CELL_IS_MULTICOLOUR;
			const paired = pairable && this.pairing;
			if (!paired) this.value = this.shifter & 0x80 ? (pairable ? 2 : 3) : 0;
			else if (this.pairStarts) this.value = this.shifter >> 6;

			this.dotLog[dot] =
				this.value |
				(this.mode << DOT_LOG.modeShift) |
				(paired ? DOT_LOG.paired : 0) |
				(dot === this.scroll ? DOT_LOG.loaded : 0) |
				(paired && !this.pairStarts ? DOT_LOG.secondOfPair : 0);
			this.canvas.dots[at + dot] = inkOf(this.mode, this.value, this.current, inks);
			foreground = (foreground << 1) | (this.value >> 1);
			this.shifter = (this.shifter << 1) & 0xff;
			this.pairStarts ^= 1;
		}
		return foreground;
	}

	/** The foreground that `drawDots` finds, when no register has changed lately, between two cells. */
	foregroundOf(left: number, right: number): number {
		return (((this.solidDots(left) << 8) | this.solidDots(right)) >> this.scroll) & 0xff;
	}

	/** Leaves the shifter as it is at the end of a cycle that has loaded `cell`. */
	load(cell: number): void {
		const scroll = this.scroll;
		this.current = cell;
		this.shifter = (cell << (8 - scroll)) & 0xff;
		this.pairStarts = ~scroll & 1;
		if (this.isPaired(cell)) this.value = (cell >> (scroll & 6)) & 3;
		else if (!((cell >> scroll) & 1)) this.value = 0;
		else this.value = this.mode & BITMAP || cell & CELL_IS_MULTICOLOUR ? 2 : 3;
	}

	/** Paints what `drawDots` would in the cycles that load `cells[from]` to `cells[to]`. */
	paint(at: number, cells: Int32Array, from: number, to: number, inks: Uint8Array): void {
		const { scroll } = this;
		if (!scroll) return this.paintWhole(at, cells, from, to, inks);
		this.paintWhole(at + scroll, cells, from, to - 1, inks);
		this.paintSeam(at, cells, from, inks);
		if (to > from) this.paintSeam(at + 8 * (to - from), cells, to, inks);
	}

	/** Paints one cycle: the end of the cell before, and the start of `cells[index]`. */
	private paintSeam(at: number, cells: Int32Array, index: number, inks: Uint8Array): void {
		const { view, spare } = this.canvas;
		this.paintWhole(spare, cells, index - 1, index, inks);
		view.setInt32(at, view.getInt32(spare + 8 - this.scroll, true), true);
		view.setInt32(at + 4, view.getInt32(spare + 12 - this.scroll, true), true);
	}

	private paintWhole(
		at: number,
		cells: Int32Array,
		from: number,
		to: number,
		inks: Uint8Array
	): void {
		const { mode } = this;
		const { view } = this.canvas;
		const background = inks[REG.background];
		for (let index = from; index <= to; index++, at += 8) {
			const cell = cells[index];
			if (mode !== TEXT && this.isPaired(cell)) {
				view.setInt32(at, twoPairs(mode, cell >> 4, cell, inks), true);
				view.setInt32(at + 4, twoPairs(mode, cell, cell, inks), true);
				continue;
			}
			const paper = mode === TEXT ? background : inkOf(mode, 0, cell, inks);
			const ink = mode === TEXT ? cell >> 16 : inkOf(mode, 3, cell, inks);
			const blank = Math.imul(paper, EVERY_BYTE);
			const change = Math.imul(paper ^ ink, EVERY_BYTE);
			view.setInt32(at, blank ^ (change & DOT_MASKS[(cell >> 4) & 15]), true);
			view.setInt32(at + 4, blank ^ (change & DOT_MASKS[cell & 15]), true);
		}
	}

	private isPaired(cell: number): boolean {
		return this.pairing !== 0 && ((this.mode & BITMAP) | (cell & CELL_IS_MULTICOLOUR)) !== 0;
	}

	private solidDots(cell: number): number {
		return this.isPaired(cell) ? (cell & 0xaa) | ((cell & 0xaa) >> 1) : cell & 0xff;
	}
}

/** The four dots that the lowest four of some multicolour bits make. */
function twoPairs(mode: number, bits: number, cell: number, inks: Uint8Array): number {
	const left = inkOf(mode, (bits >> 2) & 3, cell, inks);
	return Math.imul(left | (inkOf(mode, bits & 3, cell, inks) << 16), 0x0101);
}

function inkOf(mode: number, value: number, cell: number, inks: Uint8Array): number {
	switch (mode) {
		case TEXT:
			return value & 2 ? cell >> 16 : inks[REG.background];
		case MULTICOLOUR:
			return value === 3 ? (cell >> 16) & 7 : inks[REG.background + value];
		case BITMAP:
			return (cell >> (value & 2 ? 12 : 8)) & 15;
		case BITMAP | MULTICOLOUR:
			return value === 0
				? inks[REG.background]
				: (cell >> (value === 3 ? 16 : value === 2 ? 8 : 12)) & 15;
		case EXTENDED:
			return value & 2 ? cell >> 16 : inks[REG.background + ((cell >> 14) & 3)];
		default:
			return 0;
	}
}
