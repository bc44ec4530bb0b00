import { join } from 'node:path';
import { readBytes } from '../../src/cli/files.ts';
import { blankDisk } from '../../src/lib/formats/index.ts';
import { frameAtBeam } from '../../src/lib/insight/beam.ts';
import { runProgram } from '../../src/lib/insight/run-program.ts';
import { bootToReady, C64, type RomSet, screenText } from '../../src/lib/machine/index.ts';
import { wrongDots } from './pictures.ts';
import type { Row } from './rows.ts';

/** Real RAM wakes up in stripes of 0 and 255, and some pictures show bytes that nothing has written. */
const POWER_ON_RAM = Uint8Array.from({ length: 0x10000 }, (_, at) => (at & 64 ? 0xff : 0));
/** With these bits of a font inverted, each of its dots and pairs takes every other value. */
const FONT_CHANGES = [0xff, 0x55, 0xaa];

export interface Failure {
	reason: string;
	/** Whether every wrong dot is one that the character ROM decides. */
	onlyGlyphs: boolean;
}

function play(row: Row, roms: RomSet): { machine: C64 } & ReturnType<typeof runProgram> {
	const machine = new C64({ roms, model: row.model, ciaBatch: row.ciaBatch });
	machine.input({ type: 'write-ram', address: 0, bytes: POWER_ON_RAM });
	// The suite expects a drive that is switched on.
	machine.input({ type: 'insert-disk', image: blankDisk() });
	bootToReady(machine);
	machine.drawing = row.kind === 'screenshot';
	machine.input({ type: 'load-program', prg: readBytes(join(row.folder, row.program)) });
	const frames = Math.ceil(row.cycles / machine.model.cyclesPerFrame);
	return { machine, ...runProgram(machine, { frames, exitRegister: true }) };
}

function judgePicture(row: Row, roms: RomSet, folder: string): Failure | null {
	const ours = frameAtBeam(play(row, roms).machine);
	const wrong = wrongDots(row, ours, folder);
	if (!wrong.length) return null;
	let others = wrong;
	for (const change of FONT_CHANGES) {
		if (!others.length) break;
		const chargen = roms.chargen.map((byte) => byte ^ change);
		const { pixels } = frameAtBeam(play(row, { ...roms, chargen }).machine);
		others = others.filter((dot) => pixels[dot] === ours.pixels[dot]);
	}
	const [first] = others;
	const which = others.length
		? `${others.length} not in glyphs, from (${first % ours.width}, ${Math.floor(first / ours.width)})`
		: 'all in glyphs';
	return { reason: `${wrong.length} dots differ, ${which}`, onlyGlyphs: !others.length };
}

/** Returns null if the row passes. Difference pictures go into `folder`. */
export function runRow(row: Row, roms: RomSet, folder: string): Failure | null {
	if (row.kind === 'screenshot') return judgePicture(row, roms, folder);
	const { machine, stop, exitCode } = play(row, roms);
	if (exitCode === 0) return null;
	const result = exitCode === null ? `no result (${stop})` : `result ${exitCode}`;
	const shown = screenText(machine).join(' ').replace(/\s+/g, ' ').slice(0, 60);
	return { reason: `${result}: ${shown}`, onlyGlyphs: false };
}
