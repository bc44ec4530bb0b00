import { IDLE_ADDRESS, spritePointerAddress } from './addresses.ts';
import { REG } from './registers.ts';
import type { VideoMemory } from './video-memory.ts';

const SHAPE_END = 63;
/** What the data bus holds when nothing drives it. */
const FLOATING = 0xff;

/** The number of the first sprite in a mask that is not empty. */
export function lowestSprite(mask: number): number {
	return 31 - Math.clz32(mask & -mask);
}

/** Decides when each sprite is fetched and shown, and fetches it. Masks have one bit per sprite. */
export class SpriteDma {
	fetching = 0;
	displayed = 0;
	readonly pointers = new Uint8Array(8);
	/** The three bytes of each sprite's row, the leftmost highest. */
	readonly rows = new Int32Array(8);
	/** The offset of the next byte within the shape (MC). */
	readonly offsets = new Uint8Array(8);
	/** The offset at which its row starts (MCBASE). */
	private readonly rowOffsets = new Uint8Array(8);
	/** Sprites that move on to their next row; a Y-expanded one does so on every other line. */
	private advancing = 0xff;
	/** For each value of Y, the sprites that have it. */
	private readonly byY = new Uint8Array(256).fill(0xff, 0, 1);

	constructor(
		private readonly registers: Uint8Array,
		private readonly memory: VideoMemory
	) {}

	/** The enabled sprites whose Y is this raster line. */
	startingAt(line: number): number {
		return this.byY[line & 0xff] & this.registers[REG.spriteEnable];
	}

	/** Call before the register changes. */
	setY(sprite: number, y: number): void {
		this.byY[this.registers[2 * sprite + 1]] &= ~(1 << sprite);
		this.byY[y] |= 1 << sprite;
	}

	start(line: number): void {
		const starting = this.startingAt(line) & ~this.fetching;
		if (!starting) return;
		for (let sprite = 0; sprite < 8; sprite++)
			if (starting & (1 << sprite)) this.rowOffsets[sprite] = 0;
		this.fetching |= starting;
		this.advancing |= starting;
	}

	toggleExpansion(): void {
		this.advancing ^= this.fetching & this.registers[REG.spriteExpandY];
	}

	prepareRow(line: number): void {
		for (let rest = this.fetching; rest; rest &= rest - 1) {
			const sprite = lowestSprite(rest);
			this.offsets[sprite] = this.rowOffsets[sprite];
		}
		this.displayed = (this.displayed | this.startingAt(line)) & this.fetching;
	}

	finishRow(): void {
		for (let rest = this.fetching & this.advancing; rest; rest &= rest - 1) {
			const sprite = lowestSprite(rest);
			this.rowOffsets[sprite] = this.offsets[sprite];
			if (this.offsets[sprite] === SHAPE_END) this.fetching &= ~(1 << sprite);
		}
	}

	/** Ending the expansion just before `finishRow` blends the two offsets: the "sprite crunch". */
	setExpansion(expanded: number, crunches: boolean): void {
		const released = ~expanded & ~this.advancing;
		for (let sprite = 0; crunches && sprite < 8; sprite++) {
			if (!(released & (1 << sprite))) continue;
			const [row, next] = [this.rowOffsets[sprite], this.offsets[sprite]];
			this.offsets[sprite] = (0x2a & row & next) | (0x15 & (row | next));
		}
		this.advancing |= ~expanded & 0xff;
	}

	/** One cycle of a sprite's slot. In the cycle's second half the bus may still be the CPU's. */
	fetch(slot: number, ownsBus: boolean): void {
		const sprite = slot >> 1;
		if (!(this.fetching & (1 << sprite))) this.fetchNothing(slot);
		else if (slot & 1) {
			const middle = this.nextByte(sprite, true);
			this.endRow(sprite, middle, this.nextByte(sprite, ownsBus));
		} else {
			this.pointers[sprite] = this.memory.read(this.pointerAddress(sprite));
			this.rows[sprite] = this.nextByte(sprite, ownsBus) << 16;
		}
	}

	/** One cycle of the slot of a sprite that is not being fetched. */
	fetchNothing(slot: number): void {
		if (slot & 1) this.endRow(slot >> 1, this.memory.read(IDLE_ADDRESS), FLOATING);
		else this.rows[slot >> 1] = FLOATING << 16;
	}

	/** A slot that fetches nothing takes whatever the CPU exchanges with the VIC in that cycle. */
	overhear(slot: number, value: number): void {
		const shift = slot & 1 ? 0 : 16;
		this.rows[slot >> 1] = (this.rows[slot >> 1] & ~(0xff << shift)) | (value << shift);
	}

	pointerAddress(sprite: number): number {
		return spritePointerAddress(this.registers[REG.memory], sprite);
	}

	private endRow(sprite: number, middle: number, last: number): void {
		this.rows[sprite] = (this.rows[sprite] & 0xff0000) | (middle << 8) | last;
	}

	private nextByte(sprite: number, ownsBus: boolean): number {
		const offset = this.offsets[sprite];
		this.offsets[sprite] = (offset + 1) & 63;
		return ownsBus ? this.memory.read((this.pointers[sprite] << 6) | offset) : FLOATING;
	}
}
