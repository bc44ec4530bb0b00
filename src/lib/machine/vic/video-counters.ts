import type { Memory } from '../memory.ts';
import { bitmapBase, characterBase, EXTENDED_MASK, IDLE_ADDRESS, screenBase } from './addresses.ts';
import { BITMAP, EXTENDED, REG } from './registers.ts';
import type { VideoMemory } from './video-memory.ts';

/** The counters that walk through the screen, and the fetches of text and bitmap that they address. */
export class VideoCounters {
	idle = true;
	/** The cell being fetched, 0-1023 (VC), and the first cell of its row (VCBASE). */
	cell = 0;
	rowStart = 0;
	/** The raster line within the row, 0-7 (RC). */
	row = 0;
	/** The place in `lineBuffer` (VMLI). */
	column = 0;
	/** The screen byte times 2^8 plus the colour times 2^16, for the row's 40 cells. */
	readonly lineBuffer = new Int32Array(41);

	constructor(
		private readonly registers: Uint8Array,
		private readonly video: VideoMemory,
		private readonly memory: Memory
	) {}

	get screenAddress(): number {
		return screenBase(this.registers[REG.memory]) | this.cell;
	}

	startLine(badLine: boolean): void {
		this.cell = this.rowStart;
		this.column = 0;
		if (badLine) this.row = 0;
	}

	endLine(badLine: boolean): void {
		if (this.row === 7) {
			this.idle = !badLine;
			this.rowStart = this.cell;
		}
		if (!this.idle) this.row = (this.row + 1) & 7;
	}

	/** Fetches the screen byte and colour of the cell that is `ahead` places after the present one. */
	fetchScreen(ahead: number): void {
		const cell = (this.cell + ahead) & 0x3ff;
		const screen = this.video.read(screenBase(this.registers[REG.memory]) | cell);
		this.lineBuffer[this.column + ahead] = (screen << 8) | (this.memory.colourRam[cell] << 16);
	}

	/** While the CPU still has the bus, the VIC reads 255, and the CPU's byte as the colour. */
	missScreen(cpuByte: number): void {
		this.lineBuffer[this.column] = 0xff00 | ((cpuByte & 15) << 16);
	}

	patternAddress(control1: number): number {
		const pointers = this.registers[REG.memory];
		let address = IDLE_ADDRESS;
		if (!this.idle) {
			address =
				control1 & BITMAP
					? bitmapBase(pointers) | (this.cell << 3) | this.row
					: characterBase(pointers) | ((this.lineBuffer[this.column] & 0xff00) >> 5) | this.row;
		}
		return control1 & EXTENDED ? address & EXTENDED_MASK : address;
	}

	/** The address in the cycle after control register 1 has changed. The bitmap bit falls late. */
	changingPatternAddress(before: number, now: number, ramLatchesEarly: boolean): number {
		const address = this.patternAddress(now | (before & BITMAP));
		if (!((before ^ now) & BITMAP)) return address;
		const [from, to] = [this.patternAddress(before), this.patternAddress(now)];
		// A fetch that starts out for RAM latches its low byte early. The character ROM always sees that.
		const torn = !this.video.isRom(from) && (ramLatchesEarly || this.video.isRom(to));
		return torn ? (from & 0xff) | (to & 0x3f00) : address;
	}

	/** Returns a cell for the sequencer, and moves on. */
	fetchPattern(address: number): number {
		const cell = this.video.read(address) | (this.idle ? 0 : this.lineBuffer[this.column]);
		this.advance(1);
		return cell;
	}

	/** Does what `fetchPattern` does, for each of `cells` from `from` to `to`. */
	fetchPatterns(cells: Int32Array, from: number, to: number): void {
		const { video, lineBuffer, row } = this;
		const control1 = this.registers[REG.control1];
		const mask = control1 & EXTENDED ? EXTENDED_MASK : IDLE_ADDRESS;
		const pointers = this.registers[REG.memory];
		const shift = this.column - from;
		if (this.idle) {
			const pattern = video.read(mask);
			for (let at = from; at <= to; at++) cells[at] = pattern;
		} else if (control1 & BITMAP) {
			const base = bitmapBase(pointers) | row;
			for (let at = from, cell = this.cell; at <= to; at++, cell++)
				cells[at] = lineBuffer[at + shift] | video.read((base | ((cell & 0x3ff) << 3)) & mask);
		} else {
			const { bytes } = video;
			const base = video.locate(characterBase(pointers) | row);
			for (let at = from; at <= to; at++) {
				const cell = lineBuffer[at + shift];
				cells[at] = cell | bytes[base + ((cell >> 5) & 0x7f8 & mask)];
			}
		}
		this.advance(to + 1 - from);
	}

	advance(fetches: number): void {
		if (this.idle) return;
		this.cell = (this.cell + fetches) & 0x3ff;
		this.column += fetches;
	}
}
