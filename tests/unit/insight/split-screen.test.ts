import { expect, test } from 'vitest';
import { lessonFolders, readLesson } from '../../../src/lib/course/content.ts';
import { clashes } from '../../../src/lib/insight/bands.ts';
import type { Program } from '../../../src/lib/insight/program.ts';
import { runProgram } from '../../../src/lib/insight/run-program.ts';
import { cellAt, cellBox, cellBytes, cellsMadeOf } from '../../../src/lib/insight/screen-parts.ts';
import { bandsInUse, partsOf } from '../../../src/lib/insight/split-parts.ts';
import { SplitWatch } from '../../../src/lib/insight/split-watch.ts';
import { startTracing } from '../../../src/lib/insight/trace.ts';
import { MODEL_NAMES, type ModelName } from '../../../src/lib/machine/index.ts';
import { loaded } from '../support/recorded.ts';

const exampleOf = (slug: string, index = 0) =>
	readLesson(lessonFolders().find((folder) => folder.endsWith(`-${slug}`))!).examples[index];

function watched(program: Program | string, model?: ModelName, frames = 500) {
	const machine = loaded(program, model);
	const splits = new SplitWatch(machine);
	machine.drawing = false;
	runProgram(machine, { frames });
	machine.drawing = true;
	return { machine, splits };
}

const CASES = MODEL_NAMES.flatMap((model) =>
	(
		[
			['split-screen', 0],
			['smooth-scroller', 0],
			['bad-lines', 1],
			['game', 0]
		] as const
	).map(([slug, index]) => ({ slug, index, model }))
);

test.each(CASES)(
	'in $slug on $model, a cell has the place and the bytes that the VIC gave it',
	({ slug, index, model }) => {
		const { machine, splits } = watched(exampleOf(slug, index), model);
		expect(splits.glance().splitsScreen).toBe(true);
		const tracing = startTracing(machine);
		let compared = 0;
		for (let y = machine.model.windowY + 4; y < machine.model.windowY + 196; y += 7) {
			const dot = { x: 150, y };
			tracing.aim(dot);
			machine.runFrame();
			const glance = splits.glance();
			const { dot: explained, events } = tracing.result();
			const [cell, traced] = [cellAt(glance, dot), explained!.graphics.cell];
			expect(cell === undefined, `y ${y}`).toBe(!traced?.screen);
			if (cell === undefined) continue;
			// A row in which the change is made has no one answer.
			const isSeam = events.some(
				(it) =>
					it.kind === 'write' &&
					it.address === 53270 &&
					(it.line - explained!.line + traced!.row) >> 3 === 0
			);
			if (isSeam) continue;
			const { x, y: top } = cellBox(glance, cell);
			const [screen, , pattern] = cellBytes(glance, cell);
			expect([screen.address, pattern.address >> 11, y - top, (dot.x - x) >> 1], `y ${y}`).toEqual([
				traced!.screen!.address,
				traced!.pattern.address >> 11,
				traced!.row,
				(7 - traced!.bit) >> 1
			]);
			compared++;
		}
		expect(compared).toBeGreaterThan(10);
	}
);

test('a bitmap above text is two parts wherever the beam stands, and each screen makes only its own rows', () => {
	const { machine, splits } = watched(exampleOf('split-screen'));
	for (let step = 0; step < 7; step++) {
		machine.runUntil(machine.cycle + 3001);
		expect(
			partsOf(splits.glance()).map(({ name, glance: { layout } }) => [
				name,
				layout.mode,
				layout.screen
			])
		).toEqual([
			['rows 0–16', 'multicolour-bitmap', 15360],
			['rows 17–24', 'text', 1024]
		]);
	}
	expect(clashes(bandsInUse(partsOf(splits.glance())[0]))).toEqual([]);
	const cells = cellsMadeOf(splits.glance(), ({ address }) => address >= 1024 && address < 2024);
	expect([cells[0], cells.length]).toEqual([17 * 40, 8 * 40]);
});

test('sprites are reused only if they move more than once a frame', () => {
	const reuses = (slug: string) => watched(exampleOf(slug)).splits.glance().reusesSprites;
	expect([reuses('more-sprites'), reuses('smooth-scroller')]).toEqual([true, false]);
});

test('writes within the frame are a split even while the strips come out alike, and one a frame is none', () => {
	const level = watched({ listing: '', assembly: 'lda #8\nagain: sta 53270\njmp again' }, 'pal', 5);
	expect(level.splits.glance()).toMatchObject({ splitsScreen: true, strips: [{ rows: 25 }] });
	expect(watched(exampleOf('smooth-scroller', 1)).splits.glance().splitsScreen).toBe(false);
});

test('POKEs from BASIC make no split', () => {
	const { splits } = watched('10 for x=0 to 7:poke 53270,x:poke 53249,x:next:goto 10', 'pal', 20);
	expect(splits.glance()).toMatchObject({ strips: [{ rows: 25 }], reusesSprites: false });
});
