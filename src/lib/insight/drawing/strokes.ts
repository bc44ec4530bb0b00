/** The writes that a pen makes. */
import { BITMAP_BYTES, COLOUR_RAM, COLUMNS, type Glance, ROWS } from '../glance.ts';
import { range } from '../numbers.ts';
import { inChip, inRam, put, type Write } from '../places.ts';
import {
	bitsPerDot,
	cellShape,
	inkAt,
	MULTICOLOUR,
	MULTICOLOUR_CELL,
	placeOfDot,
	type Shape,
	sizeOf
} from '../shapes.ts';
import type { Dot } from '../trace.ts';

/** Every dot from one to another, so that a quick hand leaves no gaps. */
export function dotsBetween(from: Dot, to: Dot): Dot[] {
	const steps = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y));
	const along = (start: number, end: number, step: number): number =>
		Math.round(start + ((end - start) * step) / (steps || 1));
	return range(steps + 1).map((step) => ({
		x: along(from.x, to.x, step),
		y: along(from.y, to.y, step)
	}));
}

export const paintDots = (shape: Shape, dots: Dot[], ink: number): Write[] =>
	dots.map((dot) => put(placeOfDot(shape, dot), ink));

export const recolour = (shape: Shape, ink: number, colour: number): Write[] =>
	shape.inks[ink].places.map((place) => put(place, colour));

export const cleared = (address: number, length: number, value = 0): Write[] =>
	range(length, address).map((at) => put(inRam(at), value));

export const clearedBitmap = ({ layout }: Glance): Write[] => cleared(layout.bitmap, BITMAP_BYTES);

/** Copies the left half of a shape onto the right, as a mirror would. */
export function mirrored(shape: Shape): Write[] {
	const { columns, rows } = sizeOf(shape);
	return range(rows).flatMap((y) =>
		range(columns / 2).map((x) =>
			put(placeOfDot(shape, { x: columns - 1 - x, y }), inkAt(shape, { x, y }))
		)
	);
}

/** A character is multicolour only if the whole screen is, and its cell's colour is 8 or more. */
export function glyphMulticolour(cells: number[], on: boolean): Write[] {
	const inCells = cells.map((cell) => put(inChip(COLOUR_RAM + cell, MULTICOLOUR_CELL), 1));
	return on ? [put(MULTICOLOUR, 1), ...inCells] : [put(MULTICOLOUR, 0)];
}

export const cellOfDot = ({ x, y }: Dot): number => (y >> 3) * COLUMNS + (x >> 3);

export interface Pen {
	ink: number;
	/** Every cell that the pen touches takes this colour for the ink, unless the ink is the background. */
	colour: number;
	/** In dots of the 320 x 200. */
	width: number;
}

export function paintBitmap(glance: Glance, path: Dot[], { ink, colour, width }: Pen): Write[] {
	const nib = range(width, -(width >> 1));
	const shapes = new Map<number, Shape>();
	const dots = path
		.flatMap(({ x, y }) => nib.flatMap((dy) => nib.map((dx) => ({ x: x + dx, y: y + dy }))))
		.filter(({ x, y }) => x >= 0 && x < 8 * COLUMNS && y >= 0 && y < 8 * ROWS)
		.map((dot) => {
			const cell = cellOfDot(dot);
			if (!shapes.has(cell)) shapes.set(cell, cellShape(glance, cell));
			const shape = shapes.get(cell)!;
			const x = Math.floor((dot.x & 7) / bitsPerDot(shape));
			return put(placeOfDot(shape, { x, y: dot.y & 7 }), ink);
		});
	return ink ? [...dots, ...[...shapes.values()].flatMap((it) => recolour(it, ink, colour))] : dots;
}
