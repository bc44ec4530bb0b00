/** The stretches of memory that the map shows. */
import {
	ARRAYS_END,
	BASIC_END,
	PROGRAM_START,
	STRINGS_START,
	VARIABLES_START,
	wordAt
} from '../machine/index.ts';
import {
	BANK_SIZE,
	BITMAP_BYTES,
	CELLS,
	CHARSET_BYTES,
	charsetBytes,
	type Glance,
	isBitmapMode,
	isRomImage,
	PROCESSOR_PORT,
	spritesOf
} from './glance.ts';
import type { Span } from './places.ts';
import type { Role } from './roles.ts';

export interface Stretch {
	start: number;
	/** One past the last byte. */
	end: number;
}

export interface Band extends Stretch {
	id: string;
	label: string;
	role: Role;
	/** How the address comes about, with today's numbers. */
	sum?: string;
}

export interface Region extends Stretch {
	label: string;
	kind: 'ram' | 'rom' | 'io';
}

export const overlap = (a: Stretch, b: Stretch): boolean => a.start < b.end && b.start < a.end;

export const spanOf = ({ start, end }: Stretch): Span => ({
	address: start,
	length: end - start,
	space: 'ram'
});

/** What the VIC is displaying. */
export function graphicsBands(glance: Glance): Band[] {
	const { bank, mode, screen, charset, bitmap, spritePointers } = glance.layout;
	const base = bank * BANK_SIZE;
	const band = (
		id: string,
		role: Role,
		label: string,
		start: number,
		length: number,
		step: number
	): Band => ({
		id,
		role,
		label,
		start,
		end: start + length,
		sum: `bank ${base} + ${(start - base) / step} × ${step} = ${start}`
	});
	return [
		band(
			'screen',
			'screen',
			isBitmapMode(mode) ? 'Screen (colours)' : 'Screen',
			screen,
			CELLS,
			1024
		),
		isBitmapMode(mode)
			? band('bitmap', 'bitmap', 'Bitmap', bitmap, BITMAP_BYTES, 8192)
			: band(
					'characters',
					'characters',
					isRomImage(charset) ? 'Characters (ROM)' : 'Characters',
					charset,
					charsetBytes(mode),
					CHARSET_BYTES
				),
		{
			id: 'pointers',
			role: 'pointers',
			label: 'Sprite pointers',
			start: spritePointers,
			end: spritePointers + 8,
			sum: `screen ${screen} + 1016 = ${spritePointers}`
		},
		...spritesOf(glance)
			.filter(({ enabled }) => enabled)
			.map(({ number, shape }) =>
				band(`sprite-${number}`, 'shapes', `Sprite ${number}`, shape, 64, 64)
			)
	];
}

export function basicBands({ ram }: Glance): Band[] {
	const band = (id: string, label: string, from: number, to: number): Band => ({
		id,
		label,
		role: 'basic',
		start: wordAt(ram, from),
		end: wordAt(ram, to)
	});
	return [
		band('program', 'BASIC program', PROGRAM_START, VARIABLES_START),
		band('variables', 'BASIC variables', VARIABLES_START, ARRAYS_END),
		band('strings', 'BASIC strings', STRINGS_START, BASIC_END)
	].filter(({ start, end }) => end > start);
}

/** Pairs of bands that claim the same RAM. Sprites may share a shape. */
export function clashes(bands: Band[]): (Stretch & { first: Band; second: Band })[] {
	return bands.flatMap((first, index) =>
		bands
			.slice(index + 1)
			.filter((second) => overlap(first, second) && first.role !== second.role)
			.map((second) => ({
				first,
				second,
				start: Math.max(first.start, second.start),
				end: Math.min(first.end, second.end)
			}))
			.filter(({ start, end }) => !isRomImage(start) || !isRomImage(end - 1))
	);
}

/** Where the CPU finds something other than RAM. */
export function cpuRegions({ ports }: Glance): Region[] {
	const port = ports[PROCESSOR_PORT];
	const regions: (Region | false)[] = [
		(port & 3) === 3 && { start: 0xa000, end: 0xc000, label: 'BASIC ROM', kind: 'rom' },
		(port & 3) !== 0 && {
			start: 0xd000,
			end: 0xe000,
			...(port & 4 ? { label: 'Chips', kind: 'io' } : { label: 'Char ROM', kind: 'rom' })
		},
		(port & 2) !== 0 && { start: 0xe000, end: 0x10000, label: 'KERNAL', kind: 'rom' }
	];
	return regions.filter((region) => region !== false);
}

/** Where the VIC finds something other than RAM. */
export const VIC_REGIONS: readonly Region[] = [0x1000, 0x9000].map((start) => ({
	start,
	end: start + 0x1000,
	label: 'Char ROM',
	kind: 'rom'
}));
