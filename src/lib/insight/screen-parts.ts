/** Which bytes belong to which part of the picture. */
import {
	COLUMNS_40,
	type Frame,
	frameRow,
	type FrameTrace,
	MODELS,
	REG,
	ROWS_25,
	SCROLL,
	type SpriteAppearance
} from '../machine/index.ts';
import { graphicsBands, spanOf } from './bands.ts';
import {
	BANK_SIZE,
	BITMAP_BYTES,
	CELLS,
	CHARSET_BYTES,
	COLOUR_RAM,
	COLUMNS,
	type Glance,
	glyphAddress,
	isBitmapMode,
	ROWS,
	SHAPE_BYTES,
	type Sprite,
	spritesOf,
	type Strip,
	VIC,
	vicByte
} from './glance.ts';
import { range } from './numbers.ts';
import { inRam, type Span } from './places.ts';
import { type Field, fieldMask } from './registers.ts';
import type { Dot } from './trace.ts';

export interface Box extends Dot {
	width: number;
	height: number;
}

/** The sprite position of the window's top left dot. */
const SPRITE_ORIGIN = { x: 24, y: 50 };

/** Fine scroll included. */
export function stripBox({ model }: Glance, { line, rows, controls }: Strip): Box {
	return {
		x: MODELS[model].windowX + (controls.control2 & SCROLL),
		y: frameRow(MODELS[model], line),
		width: 8 * COLUMNS,
		height: 8 * rows
	};
}

export const stripOf = ({ strips }: Glance, cell: number): Strip =>
	strips.findLast(({ firstRow }) => firstRow * COLUMNS <= cell)!;

export function cellBox(glance: Glance, cell: number): Box {
	const strip = stripOf(glance, cell);
	const { x, y } = stripBox(glance, strip);
	return {
		x: x + 8 * (cell % COLUMNS),
		y: y + 8 * (Math.floor(cell / COLUMNS) - strip.firstRow),
		width: 8,
		height: 8
	};
}

const contains = ({ x, y, width, height }: Box, dot: Dot): boolean =>
	dot.x >= x && dot.x < x + width && dot.y >= y && dot.y < y + height;

/** The cell, 0-999, at a dot of the frame. */
export function cellAt(glance: Glance, dot: Dot): number | undefined {
	const strip = glance.strips.find((it) => contains(stripBox(glance, it), dot));
	if (!strip) return undefined;
	const { x, y } = stripBox(glance, strip);
	return (strip.firstRow + ((dot.y - y) >> 3)) * COLUMNS + ((dot.x - x) >> 3);
}

export function cellBytes(
	glance: Glance,
	cell: number
): [screen: Span, colour: Span, pattern: Span] {
	const { layout } = stripOf(glance, cell);
	const pattern = isBitmapMode(layout.mode)
		? layout.bitmap + 8 * cell
		: glyphAddress(layout, vicByte(glance, layout.screen + cell));
	return [
		{ address: layout.screen + cell, space: 'ram' },
		{ address: COLOUR_RAM + cell },
		{ address: pattern, length: 8, space: 'ram' }
	];
}

/** The cells that some bytes make. A cell's own bytes come with its glyph, which then does not count for others. */
export function cellsMadeOf(glance: Glance, isAmong: (span: Span) => boolean): number[] {
	const wholes = glance.strips.map(({ layout: { screen, mode, bitmap, charset } }) => ({
		screen: { ...inRam(screen), length: CELLS },
		patterns: isBitmapMode(mode)
			? { ...inRam(bitmap), length: BITMAP_BYTES }
			: { ...inRam(charset), length: CHARSET_BYTES }
	}));
	const hasCells = [
		{ address: COLOUR_RAM, length: CELLS },
		...wholes.map(({ screen }) => screen)
	].some(isAmong);
	if (!hasCells && !wholes.some(({ patterns }) => isAmong(patterns))) return [];
	const { firstRow, rows } = glance.strips.at(-1)!;
	return range((firstRow + rows) * COLUMNS).filter((cell) => {
		const [code, colour, pattern] = cellBytes(glance, cell);
		return hasCells ? isAmong(code) || isAmong(colour) : isAmong(pattern);
	});
}

/** What the border leaves open, strip by strip. */
export function openings(glance: Glance): Box[] {
	const { windowX, windowY } = MODELS[glance.model];
	const inset = glance.strips[0].controls.control1 & ROWS_25 ? 0 : 4;
	const edges = [
		windowY + inset,
		...glance.strips.slice(1).map((strip) => stripBox(glance, strip).y),
		windowY + 8 * ROWS - inset
	];
	return glance.strips.map(({ controls }, index) => ({
		...(controls.control2 & COLUMNS_40
			? { x: windowX, width: 320 }
			: { x: windowX + 7, width: 304 }),
		y: edges[index],
		height: edges[index + 1] - edges[index]
	}));
}

export function spriteBox({ model }: Glance, { x, y, width, height }: Sprite): Box {
	const { windowX, windowY } = MODELS[model];
	return { x: x - SPRITE_ORIGIN.x + windowX, y: y - SPRITE_ORIGIN.y + windowY, width, height };
}

export function spriteAt(glance: Glance, dot: Dot): Sprite | undefined {
	return spritesOf(glance).find(
		(sprite) => sprite.enabled && contains(spriteBox(glance, sprite), dot)
	);
}

export function spriteBytes({ number, pointerAddress, shape }: Sprite): Span[] {
	const flags = [
		REG.spriteXHigh,
		REG.spriteEnable,
		REG.spriteExpandX,
		REG.spriteExpandY,
		REG.spriteMulticolour,
		REG.spritePriority
	];
	return [
		{ address: pointerAddress, space: 'ram' },
		{ address: shape, length: SHAPE_BYTES, space: 'ram' },
		{ address: VIC + 2 * number, length: 2 },
		{ address: VIC + REG.spriteColour + number },
		...flags.map((register) => ({ address: VIC + register, mask: 1 << number }))
	];
}

/** A register's field, and the memory that it points at. */
export function fieldSpans(glance: Glance, address: number, field: Field): Span[] {
	const bank = { start: glance.layout.bank * BANK_SIZE, end: (glance.layout.bank + 1) * BANK_SIZE };
	const bands =
		field.role === 'bank'
			? [bank]
			: address === VIC + REG.memory
				? graphicsBands(glance).filter(({ role }) => role === field.role)
				: [];
	return [{ address, mask: fieldMask(field) }, ...bands.map(spanOf)];
}

export const isInFrame = ({ x, y, width, height }: Box, frame: Frame): boolean =>
	x < frame.width && x + width > 0 && y < frame.height && y + height > 0;

/** A sprite with a small Y is shown again 256 lines later, out of sight. Those showings are left out. */
export function spriteShowings({ sprites, underBorder }: FrameTrace): SpriteAppearance[] {
	const seen = sprites.filter((shown) => isInFrame(shown, underBorder));
	const unseen = sprites.filter(
		({ sprite }, index) =>
			!seen.some((other) => other.sprite === sprite) &&
			sprites.findIndex((other) => other.sprite === sprite) === index
	);
	return [...seen, ...unseen];
}
