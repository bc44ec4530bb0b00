import { convertIndexedToRgb, decode } from 'fast-png';
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { readBytes, writePng } from '../../src/cli/files.ts';
import { blankDisk } from '../../src/lib/formats/index.ts';
import { runProgram } from '../../src/lib/insight/run-program.ts';
import {
	bootToReady,
	C64,
	type Frame,
	frameRow,
	type RomSet,
	screenText
} from '../../src/lib/machine/index.ts';
import { REFERENCE_PALETTE } from './reference-palette.ts';
import type { Row } from './rows.ts';

const RED = 10;
/** Real RAM wakes up in stripes of 0 and 255, and some pictures show bytes that nothing has written. */
const POWER_ON_RAM = Uint8Array.from({ length: 0x10000 }, (_, at) => (at & 64 ? 0xff : 0));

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

/** What a monitor shows at this moment, as the references do: the new picture down to the beam. */
function onMonitor({ frame, vic, model }: C64): Frame {
	const rows = frameRow(model, vic.line);
	const pixels = frame.pixels.slice();
	if (rows < frame.height) pixels.set(vic.canvas.inProgress.pixels.subarray(0, rows * frame.width));
	return { ...frame, pixels };
}

/** Saves ours, the reference and their difference, one above the other. */
function comparePictures(row: Row, ours: Frame, pictures: string): string | null {
	const reference = readReference(row);
	if (reference.width !== ours.width)
		return `the reference is ${reference.width} x ${reference.height}`;
	const size = Math.min(ours.pixels.length, reference.pixels.length);
	const difference = ours.pixels
		.slice(0, size)
		.map((colour, dot) => (colour === reference.pixels[dot] ? 0 : RED));
	const count = difference.filter(Boolean).length;
	if (!count) return null;
	mkdirSync(pictures, { recursive: true });
	const pixels = Uint8Array.from([
		...ours.pixels.subarray(0, size),
		...reference.pixels.subarray(0, size),
		...difference
	]);
	writePng(join(pictures, `${row.name.replaceAll('/', '-')}.png`), {
		width: ours.width,
		height: pixels.length / ours.width,
		pixels
	});
	const first = difference.indexOf(RED);
	return `${count} dots differ, from (${first % ours.width}, ${Math.floor(first / ours.width)})`;
}

/** Returns why the row fails, or null. */
export function runRow(row: Row, roms: RomSet, pictures: string): string | null {
	const machine = new C64({ roms, model: row.model, ciaBatch: row.ciaBatch });
	machine.input({ type: 'write-ram', address: 0, bytes: POWER_ON_RAM });
	// The suite expects a drive that is switched on.
	machine.input({ type: 'insert-disk', image: blankDisk() });
	bootToReady(machine);
	machine.drawing = row.kind === 'screenshot';
	machine.input({ type: 'load-program', prg: readBytes(join(row.folder, row.program)) });
	const frames = Math.ceil(row.cycles / machine.model.cyclesPerFrame);
	const { stop, exitCode } = runProgram(machine, { frames, exitRegister: true });
	if (row.kind === 'screenshot') return comparePictures(row, onMonitor(machine), pictures);
	if (exitCode === 0) return null;
	const shown = screenText(machine).join(' ').replace(/\s+/g, ' ').slice(0, 60);
	return `${exitCode === null ? `no result (${stop})` : `result ${exitCode}`}: ${shown}`;
}
