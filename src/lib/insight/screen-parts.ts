/** Which bytes belong to which part of the picture, going by the registers as they stand. */
import {
	type Frame,
	type FrameTrace,
	MODELS,
	REG,
	type SpriteAppearance
} from '../machine/index.ts';
import { graphicsBands, spanOf } from './bands.ts';
import {
	BANK_SIZE,
	COLOUR_RAM,
	COLUMNS,
	type Glance,
	glyphAddress,
	isBitmapMode,
	ROWS,
	SHAPE_BYTES,
	type Sprite,
	spritesOf,
	VIC,
	vicByte
} from './glance.ts';
import type { Span } from './places.ts';
import { type Field, fieldMask } from './registers.ts';
import type { Dot } from './trace.ts';

export interface Box extends Dot {
	width: number;
	height: number;
}

/** The sprite position of the window's top left dot. */
const SPRITE_ORIGIN = { x: 24, y: 50 };
const USUAL_Y_SCROLL = 3;

/** The frame dot at which the first cell starts, fine scroll included. */
export function cellOrigin({ model, vic }: Glance): Dot {
	const { windowX, windowY } = MODELS[model];
	return {
		x: windowX + (vic[REG.control2] & 7),
		y: windowY + (vic[REG.control1] & 7) - USUAL_Y_SCROLL
	};
}

export function cellBox(glance: Glance, cell: number): Box {
	const { x, y } = cellOrigin(glance);
	return {
		x: x + 8 * (cell % COLUMNS),
		y: y + 8 * Math.floor(cell / COLUMNS),
		width: 8,
		height: 8
	};
}

/** The cell, 0-999, at a dot of the frame. */
export function cellAt(glance: Glance, { x, y }: Dot): number | undefined {
	const origin = cellOrigin(glance);
	const [column, row] = [(x - origin.x) >> 3, (y - origin.y) >> 3];
	return column >= 0 && column < COLUMNS && row >= 0 && row < ROWS
		? row * COLUMNS + column
		: undefined;
}

export function cellBytes(
	glance: Glance,
	cell: number
): [screen: Span, colour: Span, pattern: Span] {
	const { layout } = glance;
	const pattern = isBitmapMode(layout.mode)
		? layout.bitmap + 8 * cell
		: glyphAddress(layout, vicByte(glance, layout.screen + cell));
	return [
		{ address: layout.screen + cell, space: 'ram' },
		{ address: COLOUR_RAM + cell },
		{ address: pattern, length: 8, space: 'ram' }
	];
}

export function spriteBox({ model }: Glance, { x, y, width, height }: Sprite): Box {
	const { windowX, windowY } = MODELS[model];
	return { x: x - SPRITE_ORIGIN.x + windowX, y: y - SPRITE_ORIGIN.y + windowY, width, height };
}

export function spriteAt(glance: Glance, dot: Dot): Sprite | undefined {
	return spritesOf(glance).find((sprite) => {
		const { x, y, width, height } = spriteBox(glance, sprite);
		return sprite.enabled && dot.x >= x && dot.x < x + width && dot.y >= y && dot.y < y + height;
	});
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
