/** A glyph, a sprite or a cell of the bitmap: its bytes, and the colours that the VIC gives them now. */
import { brightnessOf, type Frame, MULTICOLOUR_ON, NO_COLOUR, REG } from '../machine/index.ts';
import { describeCell } from './addresses.ts';
import {
	CELLS,
	COLOUR_RAM,
	type Glance,
	glyphAddress,
	SHAPE_BYTES,
	spritesOf,
	vicByte,
	vicBytes
} from './glance.ts';
import { capitalised, range } from './numbers.ts';
import { fieldAt, inChip, inRam, inVic, type Place } from './places.ts';
import type { Role } from './roles.ts';
import type { Dot } from './trace.ts';

/** What one value of a bit, or of a pair of bits, shows. */
export interface Ink {
	name: string;
	colour: number;
	/** Where its colour is kept. A glyph's own is in every cell that shows the glyph. */
	places: Place[];
	seeThrough?: boolean;
}

export interface Shape {
	name: string;
	role: Role;
	address: number;
	bytesPerRow: number;
	bytes: number[];
	/** By the value of the bits: two inks, or four in multicolour. */
	inks: Ink[];
}

export const PRINT_COLOUR = 646;
export const MULTICOLOUR = inVic(REG.control2, MULTICOLOUR_ON);
/** The bit of colour RAM that makes a character multicolour. */
export const MULTICOLOUR_CELL = 8;
const [BLACK, WHITE] = [0, 1];

/** Black or white, whichever shows up on a colour. */
export function contrasting(colour: number): number {
	return brightnessOf(colour) > 116 ? BLACK : WHITE;
}

function ink(glance: Glance, name: string, place: Place): Ink {
	return { name, colour: fieldAt(glance, place), places: [place] };
}

function background(glance: Glance, number = 0): Ink {
	const name = number ? `Background ${number}` : 'Background';
	return ink(glance, name, inVic(REG.background + number, 15));
}

/** For each screen code, the cells that hold it. */
export function cellsByCode(glance: Glance): number[][] {
	const cells = range(256).map((): number[] => []);
	for (let cell = 0; cell < CELLS; cell++)
		cells[vicByte(glance, glance.layout.screen + cell)].push(cell);
	return cells;
}

/** In the colour of the first of `cells` in which it can be seen, or else as PRINT would show it. */
export function glyphShape(glance: Glance, code: number, cells: number[]): Shape {
	const { mode } = glance.layout;
	const address = glyphAddress(glance.layout, code);
	const paper = background(glance, mode === 'extended-background' ? code >> 6 : 0);
	const mask = mode === 'multicolour-text' ? 7 : 15;
	const colours = [...cells.map((cell) => glance.colourRam[cell]), glance.ram[PRINT_COLOUR]];
	const isInPairs = (colour: number): boolean => mask === 7 && (colour & MULTICOLOUR_CELL) !== 0;
	const colour =
		colours.find((it) => isInPairs(it) || (it & mask) !== paper.colour) ??
		contrasting(paper.colour);
	const places = cells.map((cell) => inChip(COLOUR_RAM + cell, mask));
	const own = { name: 'Cell’s colour', colour: colour & mask, places };
	return {
		name: `Screen code ${code}`,
		role: 'characters',
		address,
		bytesPerRow: 1,
		bytes: vicBytes(glance, address, 8),
		inks: isInPairs(colour)
			? [paper, background(glance, 1), background(glance, 2), own]
			: [paper, own]
	};
}

export function spriteShape(glance: Glance, number: number): Shape {
	const { shape, multicolour } = spritesOf(glance)[number];
	const none = { ...background(glance), name: 'See-through', places: [], seeThrough: true };
	const own = ink(glance, 'Own colour', inVic(REG.spriteColour + number, 15));
	const shared = (which: number): Ink =>
		ink(glance, `Shared ${which}`, inVic(REG.spriteShared1 + which, 15));
	return {
		name: `Sprite ${number}`,
		role: 'shapes',
		address: shape,
		bytesPerRow: 3,
		bytes: vicBytes(glance, shape, SHAPE_BYTES),
		inks: multicolour ? [none, shared(0), own, shared(1)] : [none, own]
	};
}

export function cellShape(glance: Glance, cell: number): Shape {
	const { bitmap, screen } = glance.layout;
	const byte = vicByte(glance, screen + cell);
	const high = { name: 'Screen bits 7–4', colour: byte >> 4, places: [inRam(screen + cell, 0xf0)] };
	const low = { name: 'Screen bits 3–0', colour: byte & 15, places: [inRam(screen + cell, 15)] };
	return {
		name: capitalised(describeCell(cell)),
		role: 'bitmap',
		address: bitmap + 8 * cell,
		bytesPerRow: 1,
		bytes: vicBytes(glance, bitmap + 8 * cell, 8),
		inks: fieldAt(glance, MULTICOLOUR)
			? [background(glance), high, low, ink(glance, 'Colour RAM', inChip(COLOUR_RAM + cell, 15))]
			: [low, high]
	};
}

export const bitsPerDot = ({ inks }: Shape): number => inks.length / 2;

/** In dots, of which a multicolour shape has half as many across. */
export function sizeOf(shape: Shape): { columns: number; rows: number } {
	const { bytes, bytesPerRow } = shape;
	return { columns: (8 * bytesPerRow) / bitsPerDot(shape), rows: bytes.length / bytesPerRow };
}

/** The bits that make a dot. */
export function placeOfDot(shape: Shape, { x, y }: Dot): Place {
	const bits = bitsPerDot(shape);
	const mask = (shape.inks.length - 1) << (8 - bits - ((x * bits) & 7));
	return inRam(shape.address + y * shape.bytesPerRow + ((x * bits) >> 3), mask);
}

/** Which of the inks a dot has. */
export function inkAt(shape: Shape, dot: Dot): number {
	const { address, mask } = placeOfDot(shape, dot);
	return (shape.bytes[address - shape.address] & mask) / (mask & -mask);
}

/** "128 + 64 + 1 = 193", or in pairs "3×64 + 1×1 = 193". */
export function sumOf(byte: number, bits: number): string {
	const terms = range(8 / bits)
		.map((dot) => 8 - bits * (dot + 1))
		.map((shift) => [(byte >> shift) & (2 * bits - 1), 1 << shift])
		.filter(([value]) => value)
		.map(([value, weight]) => (bits === 1 ? `${weight}` : `${value}×${weight}`));
	return terms.length > 2 - bits ? `${terms.join(' + ')} = ${byte}` : `${byte}`;
}

/** Shapes of one size laid out in rows, with `gap` clear dots round each. */
export function pictureOf(shapes: Shape[], columns = 1, gap = 0): Frame {
	const [across, down] = [8 * shapes[0].bytesPerRow + gap, sizeOf(shapes[0]).rows + gap];
	const [width, height] = [columns * across + gap, (shapes.length / columns) * down + gap];
	const pixels = new Uint8Array(width * height).fill(NO_COLOUR);
	shapes.forEach(({ bytes, bytesPerRow, inks }, index) => {
		const corner = (Math.floor(index / columns) * down + gap) * width + (index % columns) * across;
		const pairs = inks.length === 4 ? 6 : 7;
		bytes.forEach((byte, offset) => {
			const at =
				corner + gap + Math.floor(offset / bytesPerRow) * width + 8 * (offset % bytesPerRow);
			for (let bit = 7; bit >= 0; bit--)
				pixels[at + 7 - bit] = inks[(byte >> (bit & pairs)) & (inks.length - 1)].colour;
		});
	});
	return { width, height, pixels };
}
