/** Makes a machine ready to be drawn on, in memory that nothing else is using. */
import {
	ARRAYS_END,
	BASIC_END,
	BITMAP,
	EXTENDED,
	REG,
	STRINGS_START,
	wordAt
} from '../../machine/index.ts';
import { basicBands, graphicsBands, overlap, type Stretch, VIC_REGIONS } from '../bands.ts';
import {
	BANK_PORT,
	BANK_SIZE,
	BITMAP_BYTES,
	CELLS,
	CHARSET_BYTES,
	type Glance,
	isBitmapMode,
	isRomImage,
	isTextMode,
	SHAPE_BYTES,
	spritesOf,
	vicBytes
} from '../glance.ts';
import { range } from '../numbers.ts';
import { fieldAt, inChip, inRam, inVic, put, type Write } from '../places.ts';
import type { Role } from '../roles.ts';
import { contrasting, MULTICOLOUR } from '../shapes.ts';
import { cleared } from './strokes.ts';

/** Why a machine cannot be drawn on as it is, and what can be done about it. */
export interface Obstacle {
	problem: string;
	/** Missing if there is no safe way. */
	remedy?: { label: string; explanation: string; writes: Write[] };
}

export const BANK = inChip(BANK_PORT, 3);
export const SCREEN_FIELD = inVic(REG.memory, 0xf0);
export const CHARSET_FIELD = inVic(REG.memory, 0x0e);
export const BITMAP_FIELD = inVic(REG.memory, 0x08);
export const MODE_FIELD = inVic(REG.control1, EXTENDED | BITMAP);

/** The tape buffer's three shapes and the spare one below it. */
const LOW_POINTERS = [13, 14, 15, 11];
const RESERVED: (Stretch & { label: string })[] = [
	{ start: 0, end: 704, label: 'the system’s own workspace' },
	{ start: 768, end: 828, label: 'the system’s vectors' },
	...VIC_REGIONS.map((region) => ({ ...region, label: 'the character ROM' }))
];
const CHIPS = { start: 0xd000, end: 0xe000 };
const BASIC_START = 2048;
/** Left free between BASIC's variables and a fence, for the program to grow into. */
const BASIC_ROOM = 2048;
/** Under the KERNAL and above BASIC, so that neither a long listing nor PRINT can spoil the picture. */
const SPARE_BITMAP = { bank: 3, bitmap: 0xe000, screen: 0xcc00 };
const WHITE_ON_BLACK = 0x10;
const MID_SCREEN = { x: 124, y: 160 };
const NO_ROOM = ' There is no free memory for it in this bank. Press Reset to start afresh.';

/** What else lies in some memory, if painting there would do harm. */
function occupant(glance: Glance, start: number, length: number, own?: Role): string | undefined {
	const bands = [...graphicsBands(glance), ...basicBands(glance)]
		.filter(({ role }) => role !== own)
		.map((band) => ({ ...band, label: `“${band.label}”` }));
	return [...RESERVED, ...bands].find((it) => overlap(it, { start, end: start + length }))?.label;
}

const isInBasic = ({ ram }: Glance, address: number): boolean =>
	address >= BASIC_START && address < wordAt(ram, BASIC_END);

/** RAM comes on full of 0 and 255, so any other byte has been put there by someone. */
function isFree(glance: Glance, start: number, length: number): boolean {
	return (
		!occupant(glance, start, length) &&
		!overlap(CHIPS, { start, end: start + length }) &&
		!(isInBasic(glance, start) && start < wordAt(glance.ram, ARRAYS_END) + BASIC_ROOM) &&
		glance.ram.subarray(start, start + length).every((byte) => byte === 0 || byte === 255)
	);
}

/** The writes that bring the top of BASIC's memory, and its strings, down to a page. */
export const fenceAt = (page: number): Write[] =>
	[STRINGS_START, BASIC_END].flatMap((at) => [put(inRam(at), 0), put(inRam(at + 1), page)]);

const fence = (glance: Glance, address: number): Write[] =>
	isInBasic(glance, address) && address < wordAt(glance.ram, STRINGS_START)
		? fenceAt(address >> 8)
		: [];

export function spriteObstacle(glance: Glance, number: number): Obstacle | undefined {
	const { enabled, shape, pointerAddress, colour, x, y } = spritesOf(glance)[number];
	const other = occupant(glance, shape, SHAPE_BYTES, 'shapes');
	if (enabled && !other) return undefined;
	const problem = enabled
		? `Sprite ${number} takes its shape from ${shape}, which is part of ${other}.`
		: `Sprite ${number} is switched off.`;
	const base = glance.layout.bank * BANK_SIZE;
	const hasShape = !other && glance.ram[pointerAddress] % 255 !== 0;
	const address = hasShape
		? shape
		: [...LOW_POINTERS, ...range(256).reverse()]
				.map((pointer) => base + 64 * pointer)
				.find((start) => isFree(glance, start, 64));
	if (address === undefined || isRomImage(pointerAddress)) return { problem: problem + NO_ROOM };

	const paper = fieldAt(glance, inVic(REG.background, 15));
	const writes = [put(inVic(REG.spriteEnable, 1 << number), 1)];
	if (!hasShape)
		writes.push(
			...fence(glance, address),
			...cleared(address, SHAPE_BYTES),
			put(inRam(pointerAddress), (address - base) / 64)
		);
	if (!x && !y)
		writes.push(
			put(inVic(2 * number), MID_SCREEN.x + 32 * (number % 4)),
			put(inVic(2 * number + 1), MID_SCREEN.y + 28 * (number >> 2))
		);
	if (colour === paper) writes.push(put(inVic(REG.spriteColour + number, 15), contrasting(paper)));
	const explanation = `This shows it on the screen, with ${hasShape ? 'its' : 'a blank'} shape at ${address}.`;
	return { problem, remedy: { label: `Set up sprite ${number}`, explanation, writes } };
}

export function charactersObstacle(glance: Glance): Obstacle | undefined {
	const { mode, charset, bank } = glance.layout;
	if (!isTextMode(mode))
		return {
			problem: 'The VIC is not showing characters.',
			remedy: {
				label: 'Show characters',
				explanation: 'This changes the mode, and leaves memory as it is.',
				writes: [put(MODE_FIELD, 0)]
			}
		};
	const other = occupant(glance, charset, CHARSET_BYTES, 'characters');
	if (!other) return undefined;
	const isRom = isRomImage(charset);
	const problem = isRom
		? 'The characters come from ROM, which cannot be changed.'
		: `The characters at ${charset} share their memory with ${other}.`;
	const field = [6, 7, 5, 4, 3, 2, 1, 0].find((it) =>
		isFree(glance, bank * BANK_SIZE + it * CHARSET_BYTES, CHARSET_BYTES)
	);
	if (field === undefined) return { problem: problem + NO_ROOM };
	const address = bank * BANK_SIZE + field * CHARSET_BYTES;
	const font = vicBytes(glance, isRom ? charset : VIC_REGIONS[0].start, CHARSET_BYTES);
	return {
		problem,
		remedy: {
			label: 'Copy the characters to RAM',
			explanation: `This copies the ROM’s characters to ${address}, out of BASIC’s way, and points the VIC at the copy.`,
			writes: [
				...fence(glance, address),
				...font.map((byte, offset) => put(inRam(address + offset), byte)),
				put(CHARSET_FIELD, field)
			]
		}
	};
}

export function bitmapObstacle(glance: Glance): Obstacle | undefined {
	const isOn = isBitmapMode(glance.layout.mode);
	const other = occupant(glance, glance.layout.bitmap, BITMAP_BYTES, 'bitmap');
	if (isOn && !other) return undefined;
	const problem = isOn
		? `The bitmap at ${glance.layout.bitmap} shares its memory with ${other}.`
		: 'The VIC is not showing a bitmap.';
	const { bank, bitmap, screen } = SPARE_BITMAP;
	return {
		problem,
		remedy: {
			label: 'Set up a bitmap',
			explanation: `This shows a blank one at ${bitmap}, with its colours at ${screen}, out of BASIC’s way. Undo brings the text back.`,
			writes: [
				...cleared(bitmap, BITMAP_BYTES),
				...cleared(screen, CELLS, WHITE_ON_BLACK),
				put(BANK, 3 - bank),
				put(SCREEN_FIELD, (screen % BANK_SIZE) / 1024),
				put(BITMAP_FIELD, 1),
				put(MULTICOLOUR, 0),
				put(MODE_FIELD, 1)
			]
		}
	};
}
