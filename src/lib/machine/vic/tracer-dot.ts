import type { C64 } from '../c64.ts';
import { COLOUR_RAM_AT, VIC_AT } from '../io-area.ts';
import { colourOf } from './mixer.ts';
import { REG } from './registers.ts';
import { DOT_LOG } from './sequencer.ts';
import { colourRegister } from './sprite-shifters.ts';
import type {
	ColourOrigin,
	DotTrace,
	Fetch,
	GraphicsDot,
	GraphicsMode,
	SpriteDot,
	TracedCell
} from './trace-types.ts';

const MODES: readonly GraphicsMode[] = [
	'text',
	'multicolour-text',
	'bitmap',
	'multicolour-bitmap',
	'extended-background'
];

/** The mode that the three mode bits choose. */
export function modeNamed(bits: number): GraphicsMode {
	return MODES[bits] ?? 'invalid';
}

type FetchedCell = Omit<TracedCell, 'bit'>;

/** Follows the VIC's fetches through its pipelines, so as to say which bytes made a dot. */
export class DotTracer {
	/** For `SpriteShifters.positions`. */
	readonly spritePositions = new Uint8Array(64);
	private readonly lineBuffer: Pick<TracedCell, 'screen' | 'colour'>[] = [];
	private readonly spriteRows: { pointer: Fetch; shape: Fetch[] }[] = [];
	private fetched: FetchedCell | null = null;
	private queued: FetchedCell | null = null;
	private next: FetchedCell | null = null;
	private current: FetchedCell | null = null;
	/** The dot of the previous cycle at which `current` was loaded. */
	private loadedAt = 0;
	/** `Sequencer.current` as the previous cycle left it. */
	private shownBefore = 0;

	constructor(private readonly machine: C64) {}

	screenFetched(fromMemory: boolean): void {
		const { counters } = this.machine.vic;
		const both = counters.lineBuffer[counters.column];
		const address = COLOUR_RAM_AT + counters.cell;
		const screen = this.memoryByte(counters.screenAddress);
		const colour: Fetch = {
			address,
			value: both >> 16,
			writer: this.machine.lastWriter(address, 'io'),
			from: 'colour-ram'
		};
		const missed = (fetch: Fetch, value: number): Fetch => ({
			...fetch,
			value,
			writer: null,
			from: 'open-bus'
		});
		this.lineBuffer[counters.column] = fromMemory
			? { screen, colour }
			: { screen: missed(screen, 0xff), colour: missed(colour, colour.value) };
	}

	patternFetched(offset: number): void {
		const { idle, column, row } = this.machine.vic.counters;
		const { screen = null, colour = null } = (!idle && this.lineBuffer[column]) || {};
		this.fetched = { column, row, idle, screen, colour, pattern: this.memoryByte(offset) };
	}

	/** Call just after the first of a row's three bytes is fetched. */
	spriteRowFetched(sprite: number): void {
		const { dma } = this.machine.vic;
		const shape = [-1, 0, 1].map((byte) =>
			this.memoryByte((dma.pointers[sprite] << 6) | ((dma.offsets[sprite] + byte) & 63))
		);
		this.spriteRows[sprite] = { pointer: this.memoryByte(dma.pointerAddress(sprite)), shape };
	}

	/** Call when a cycle's dots have been looked at. */
	advance(): void {
		const { sequencer, border } = this.machine.vic;
		this.loadedAt = sequencer.scroll;
		this.shownBefore = sequencer.current;
		this.current = this.next;
		this.next = this.queued;
		this.queued = border.vertical ? null : this.fetched;
		this.fetched = null;
	}

	/** Explains one of the eight dots just drawn. */
	explain(dot: number, visibleSprites: number, isBorder: boolean): Omit<DotTrace, 'x' | 'y'> {
		const { vic } = this.machine;
		const graphics = this.graphicsAt(dot);
		const sprites = [0, 1, 2, 3, 4, 5, 6, 7].flatMap((sprite) =>
			visibleSprites & (1 << sprite) ? this.spriteAt(sprite, dot) : []
		);
		const spriteSeen = sprites.length > 0 && !(sprites[0].behindForeground && graphics.foreground);
		const borderColour = this.register(REG.border, dot);
		return {
			line: vic.line,
			rasterX: vic.schedule.dotX[vic.lineCycle] + dot,
			colour: isBorder ? borderColour.value : spriteSeen ? sprites[0].colour : graphics.colour,
			layer: isBorder ? 'border' : spriteSeen ? 'sprite' : 'graphics',
			borderColour,
			graphics,
			sprites,
			control1: this.register(REG.control1, dot),
			control2: this.register(REG.control2, dot),
			memory: this.register(REG.memory, dot),
			bank: vic.video.bank
		};
	}

	private graphicsAt(dot: number): GraphicsDot {
		const { sequencer } = this.machine.vic;
		const log = sequencer.dotLog[dot];
		const mode = modeNamed((log >> DOT_LOG.modeShift) & 7);
		const [paired, value] = [(log & DOT_LOG.paired) !== 0, log & 3];
		const loaded = dot >= sequencer.scroll;
		const source = loaded ? this.next : this.current;
		const shifts =
			(loaded ? dot - sequencer.scroll : dot + 8 - this.loadedAt) -
			(log & DOT_LOG.secondOfPair ? 1 : 0);
		const both = loaded ? sequencer.current : this.shownBefore;
		const { colour, origin } = this.inkOf(mode, value, both, dot);
		return {
			mode,
			cell: source && shifts < 8 ? { ...source, bit: 7 - shifts } : null,
			bits: paired ? value : value >> 1,
			bitCount: paired ? 2 : 1,
			foreground: value > 1,
			colour,
			origin
		};
	}

	private inkOf(
		mode: GraphicsMode,
		value: number,
		cell: number,
		dot: number
	): { colour: number; origin: ColourOrigin } {
		const background = (index: number): { colour: number; origin: ColourOrigin } => {
			const register = this.register(REG.background + index, dot);
			return { colour: register.value, origin: { kind: 'register', register } };
		};
		const colourRam = {
			colour: (cell >> 16) & (mode === 'multicolour-text' ? 7 : 15),
			origin: { kind: 'colour-ram' }
		} as const;
		const high = { colour: (cell >> 12) & 15, origin: { kind: 'screen-high-nibble' } } as const;
		const low = { colour: (cell >> 8) & 15, origin: { kind: 'screen-low-nibble' } } as const;
		switch (mode) {
			case 'text':
				return value > 1 ? colourRam : background(0);
			case 'multicolour-text':
				return value === 3 ? colourRam : background(value);
			case 'extended-background':
				return value > 1 ? colourRam : background((cell >> 14) & 3);
			case 'bitmap':
				return value > 1 ? high : low;
			case 'multicolour-bitmap':
				return [background(0), high, low, colourRam][value];
			case 'invalid':
				return { colour: 0, origin: { kind: 'black' } };
		}
	}

	private spriteAt(sprite: number, dot: number): SpriteDot[] {
		const { shifters, registers } = this.machine.vic;
		const value = (shifters.dots[sprite] >> (14 - 2 * dot)) & 3;
		const row = this.spriteRows[sprite];
		if (!value || !row) return [];
		const paired = (shifters.multicolour >> sprite) & 1;
		const position = Math.min(23, this.spritePositions[8 * sprite + dot]) & ~paired;
		const register = this.register(colourRegister(sprite, value), dot);
		const behind = dot < 6 ? shifters.behind : registers[REG.spritePriority];
		return [
			{
				sprite,
				pointer: row.pointer,
				shape: row.shape[position >> 3],
				bit: 7 - (position & 7),
				bits: paired ? value : 1,
				bitCount: paired ? 2 : 1,
				behindForeground: (behind & (1 << sprite)) !== 0,
				colour: register.value,
				colourRegister: register
			}
		];
	}

	private register(register: number, dot: number): Fetch {
		const { vic } = this.machine;
		const address = VIC_AT + register;
		const value = register >= REG.border ? colourOf(vic, register, dot) : vic.registers[register];
		return { address, value, writer: this.machine.lastWriter(address, 'io'), from: 'register' };
	}

	private memoryByte(offset: number): Fetch {
		const { video } = this.machine.vic;
		const address = (video.bank << 14) | offset;
		const rom = video.isRom(offset);
		return {
			address,
			value: video.read(offset),
			writer: rom ? null : this.machine.lastWriter(address),
			from: rom ? 'character-rom' : 'ram'
		};
	}
}
