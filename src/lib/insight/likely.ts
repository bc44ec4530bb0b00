/** Which glyph, sprite or cell a reader most likely came to see, until they choose one. */
import { CELLS, CHARSET_BYTES, type Glance, glyphAddress, spritesOf, vicBytes } from './glance.ts';
import { range } from './numbers.ts';

const LETTER_A = 1;
const MIDDLE_CELL = 500;
/** The cursor blinks between a code and its reverse. */
const REVERSE = 128;

/** More than a blank, a block or a plain line. */
const isPicture = (bytes: number[]): boolean => new Set(bytes).size > 2;

/** The commonest picture on the screen that is not the ROM's, or else the commonest of all. */
export function likelyGlyph(glance: Glance, cells: number[][]): number {
	const { layout, chargen } = glance;
	const glyphOf = (code: number): number[] => vicBytes(glance, glyphAddress(layout, code), 8);
	const isRedrawn = (code: number): boolean =>
		[0, CHARSET_BYTES].every((set) => {
			const inRom = set + glyphAddress(layout, code) - layout.charset;
			return glyphOf(code).some((byte, row) => byte !== chargen[inRom + row]);
		});
	const shown = range(256)
		.filter((code) => cells[code].length > (code < REVERSE ? 0 : 1) && isPicture(glyphOf(code)))
		.sort((a, b) => cells[b].length - cells[a].length);
	return shown.find(isRedrawn) ?? shown[0] ?? LETTER_A;
}

export const likelySprite = (glance: Glance): number =>
	spritesOf(glance).find(({ enabled }) => enabled)?.number ?? 0;

export const likelyCell = (glance: Glance): number =>
	range(CELLS).find((cell) => isPicture(vicBytes(glance, glance.layout.bitmap + 8 * cell, 8))) ??
	MIDDLE_CELL;
