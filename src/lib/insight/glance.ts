import {
	bitmapBase,
	type C64,
	characterBase,
	CIA_2_AT,
	COLOUR_RAM_AT,
	type GraphicsMode,
	modeBits,
	type ModelName,
	modeNamed,
	REG,
	screenBase,
	SCROLL,
	spritePointerAddress,
	VIC_AT
} from '../machine/index.ts';
import { range } from './numbers.ts';

export const VIC = VIC_AT;
export const COLOUR_RAM = COLOUR_RAM_AT;
export const TIMER_CONTROL = 0xdc0e;
export const BANK_PORT = CIA_2_AT;
export const BANK_DIRECTION = 0xdd02;
export const PROCESSOR_PORT = 1;
export const BANK_SIZE = 0x4000;
export const COLUMNS = 40;
export const ROWS = 25;
export const CELLS = COLUMNS * ROWS;
export const CHARSET_BYTES = 2048;
export const BITMAP_BYTES = 8000;
export const SHAPE_BYTES = 63;
/** The raster line on which the first row of cells starts, with a Y scroll of 0. */
export const FIRST_ROW_LINE = 48;

export interface Layout {
	mode: GraphicsMode;
	bank: number;
	screen: number;
	charset: number;
	bitmap: number;
	spritePointers: number;
	/** The eight sprites' shape addresses. */
	sprites: number[];
}

/** The registers that decide what the cells show, and where. */
export interface Controls {
	control1: number;
	control2: number;
	memory: number;
	bank: number;
}

export const CONTROL_ADDRESSES: readonly number[] = [
	VIC + REG.control1,
	VIC + REG.control2,
	VIC + REG.memory,
	BANK_PORT
];

/** Rows of cells that lie together and are drawn alike. Only a split screen has more than one strip. */
export interface Strip {
	firstRow: number;
	rows: number;
	/** The raster line on which it starts. */
	line: number;
	controls: Controls;
	layout: Layout;
}

/** What the views need to know of a machine, as plain data. Taking it disturbs nothing. */
export interface Glance {
	model: ModelName;
	ram: Uint8Array;
	colourRam: Uint8Array;
	chargen: Uint8Array;
	/** The VIC's registers as PEEK would give them. */
	vic: Uint8Array;
	rasterCompare: number;
	/** The other registers that matter to graphics, by address. */
	ports: Record<number, number>;
	layout: Layout;
	/** The picture from the top down. */
	strips: Strip[];
	/** Whether a program changes the controls within every frame, even where the strips happen to come out alike. */
	splitsScreen: boolean;
	/** Whether it moves sprites down, to be shown again within the frame. */
	reusesSprites: boolean;
}

export function controlsOf({ vic: { registers, video } }: C64): Controls {
	return {
		control1: registers[REG.control1],
		control2: registers[REG.control2],
		memory: registers[REG.memory],
		bank: video.bank
	};
}

export function layoutWith(
	{ ram, roms }: C64,
	{ control1, control2, memory, bank }: Controls
): Layout {
	const base = bank * BANK_SIZE;
	const screen = base + screenBase(memory);
	const spritePointers = base + spritePointerAddress(memory, 0);
	return {
		mode: modeNamed(modeBits(control1, control2)),
		bank,
		screen,
		charset: base + characterBase(memory),
		bitmap: base + bitmapBase(memory),
		spritePointers,
		sprites: range(8, spritePointers).map(
			(pointer) => base + 64 * vicByte({ ram, chargen: roms.chargen }, pointer)
		)
	};
}

export const layoutOf = (machine: C64): Layout => layoutWith(machine, controlsOf(machine));

/** Goes by the registers as they stand. The arrays of memory are the machine's own, not copies. */
export function glanceAt(machine: C64): Glance {
	const controls = controlsOf(machine);
	const layout = layoutWith(machine, controls);
	const line = FIRST_ROW_LINE + (controls.control1 & SCROLL);
	const ports = Object.fromEntries(
		[TIMER_CONTROL, BANK_PORT, BANK_DIRECTION].map((address) => [address, machine.peekIo(address)])
	);
	return {
		model: machine.model.name,
		ram: machine.ram,
		colourRam: machine.colourRam,
		chargen: machine.roms.chargen,
		vic: Uint8Array.from(range(REG.last + 1, VIC), (address) => machine.peekIo(address)),
		rasterCompare: machine.vic.rasterCompare,
		ports: { ...ports, [PROCESSOR_PORT]: machine.peek(PROCESSOR_PORT) },
		layout,
		strips: [{ firstRow: 0, rows: ROWS, line, controls, layout }],
		splitsScreen: false,
		reusesSprites: false
	};
}

export const isColourRam = (address: number): boolean => address >> 10 === COLOUR_RAM >> 10;

/** Whether the VIC finds the character ROM at an address, instead of RAM. */
export const isRomImage = (address: number): boolean => (address & 0x7000) === 0x1000;

export const isTextMode = (mode: GraphicsMode): boolean =>
	mode !== 'invalid' && !isBitmapMode(mode);
export const isBitmapMode = (mode: GraphicsMode): boolean =>
	mode === 'bitmap' || mode === 'multicolour-bitmap';

/** The byte that the VIC finds at an address. */
export function vicByte(
	{ ram, chargen }: Pick<Glance, 'ram' | 'chargen'>,
	address: number
): number {
	return isRomImage(address) ? chargen[address & 0xfff] : ram[address];
}

export function vicBytes(glance: Glance, address: number, length: number): number[] {
	return range(length, address).map((at) => vicByte(glance, at));
}

/** A register or a byte of RAM, as PEEK gives it while the chips are visible. */
export function valueAt(glance: Glance, address: number): number {
	if (address >= VIC && address <= VIC + REG.last) return glance.vic[address - VIC];
	if (isColourRam(address)) return glance.colourRam[address - COLOUR_RAM];
	return glance.ports[address] ?? glance.ram[address];
}

export interface Sprite {
	number: number;
	enabled: boolean;
	x: number;
	y: number;
	width: number;
	height: number;
	colour: number;
	multicolour: boolean;
	behind: boolean;
	pointerAddress: number;
	shape: number;
}

export const isSpriteY = (address: number): boolean =>
	address >> 4 === VIC >> 4 && address % 2 === 1;

export function spritesOf({ vic, layout }: Glance): Sprite[] {
	return range(8).map((number) => {
		const flag = (register: number): boolean => (vic[register] & (1 << number)) !== 0;
		return {
			number,
			enabled: flag(REG.spriteEnable),
			x: vic[2 * number] + (flag(REG.spriteXHigh) ? 256 : 0),
			y: vic[2 * number + 1],
			width: flag(REG.spriteExpandX) ? 48 : 24,
			height: flag(REG.spriteExpandY) ? 42 : 21,
			colour: vic[REG.spriteColour + number] & 15,
			multicolour: flag(REG.spriteMulticolour),
			behind: flag(REG.spritePriority),
			pointerAddress: layout.spritePointers + number,
			shape: layout.sprites[number]
		};
	});
}

/** Extended background has only 64 glyphs. */
export const charsetBytes = (mode: GraphicsMode): number =>
	mode === 'extended-background' ? CHARSET_BYTES / 4 : CHARSET_BYTES;

/** The glyph that a screen code selects. With extended background its top two bits choose a colour instead. */
export function glyphAddress({ mode, charset }: Layout, code: number): number {
	return charset + 8 * (mode === 'extended-background' ? code & 63 : code);
}

/** Whether an address among the chips keeps only four bits: a colour register, or colour RAM. */
export const holdsColour = (address: number): boolean =>
	(address >= VIC + REG.border && address <= VIC + REG.last) || isColourRam(address);

/** $D000-$DFFF, where the chips and colour RAM stand in front of RAM. */
export const isChipAddress = (address: number): boolean => address >> 12 === 0xd;

/** Whether the characters are the ROM's second set. */
export const hasSmallLetters = ({ charset }: Layout): boolean =>
	isRomImage(charset) && charset % (2 * CHARSET_BYTES) !== 0;
