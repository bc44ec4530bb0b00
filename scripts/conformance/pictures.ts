/** Compares our pictures with the suite's references. */
import { convertIndexedToRgb, decode } from 'fast-png';
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { readBytes, writePng } from '../../src/cli/files.ts';
import type { Frame } from '../../src/lib/machine/index.ts';
import { REFERENCE_PALETTE } from './reference-palette.ts';
import type { Row } from './rows.ts';

const RED = 10;

function nearestColour(rgb: ArrayLike<number>): number {
	const distances = REFERENCE_PALETTE.map((colour) =>
		colour.reduce((sum, level, channel) => sum + (level - rgb[channel]) ** 2, 0)
	);
	return distances.indexOf(Math.min(...distances));
}

function readReference({ folder, program, model }: Row): Frame {
	const paths = [`${program}-${model}.png`, `${program}.png`].map((name) =>
		join(folder, 'references', name)
	);
	const png = decode(readBytes(paths.find(existsSync) ?? paths[1]));
	const data = png.palette ? convertIndexedToRgb(png) : png.data;
	const channels = data.length / png.width / png.height;
	const pixels = Uint8Array.from({ length: png.width * png.height }, (_, dot) =>
		nearestColour(data.subarray(dot * channels, dot * channels + 3))
	);
	return { width: png.width, height: png.height, pixels };
}

/** The indexes of the dots that differ. If they do, saves ours, the reference and the difference, one above the other. */
export function wrongDots(row: Row, ours: Frame, folder: string): number[] {
	const { width, pixels: wanted } = readReference(row);
	if (width !== ours.width) throw new Error(`the reference is ${width} dots wide`);
	const size = Math.min(ours.pixels.length, wanted.length);
	const difference = ours.pixels
		.slice(0, size)
		.map((colour, dot) => (colour === wanted[dot] ? 0 : RED));
	const wrong = [...difference.keys()].filter((dot) => difference[dot]);
	if (!wrong.length) return wrong;
	mkdirSync(folder, { recursive: true });
	const pixels = Uint8Array.from([
		...ours.pixels.subarray(0, size),
		...wanted.subarray(0, size),
		...difference
	]);
	writePng(join(folder, `${row.name.replaceAll('/', '-')}.png`), {
		width,
		height: pixels.length / width,
		pixels
	});
	return wrong;
}
