/** Runs a copy of the VICE test programs. See docs/accuracy-and-speed.md. */
import { program } from 'commander';
import { fork } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { readBytes, readRoms } from '../../src/cli/files.ts';
import type { RomSet } from '../../src/lib/machine/index.ts';
import { builtInRoms } from '../../src/lib/roms/index.ts';
import { GROUPS, readRows, type Row } from './rows.ts';
import { type Failure, runRow } from './run-row.ts';

program
	.argument('<dir>', 'a copy of libsidplayfp/VICE-testprogs')
	.option('--only <pattern>', 'run the rows whose name matches', '')
	.option('--roms <dir>', 'use other ROMs')
	.option('--font <file>', 'use another character ROM: the reference pictures show the original')
	.option('--pictures <dir>', 'where difference pictures go', 'test-results/conformance')
	.option('--jobs <count>', 'rows to run at once', String(availableParallelism()))
	.parse();
const options = program.opts<{
	only: string;
	roms?: string;
	font?: string;
	pictures: string;
	jobs: string;
}>();

function chosenRoms(): RomSet {
	const roms = { ...(options.roms ? readRoms(options.roms) : builtInRoms()) };
	if (options.font) roms.chargen = readBytes(options.font);
	return roms;
}

function work(): void {
	const roms = chosenRoms();
	process.on('message', (row: Row) => {
		try {
			process.send!({ failure: runRow(row, roms, options.pictures) });
		} catch (error) {
			process.send!({ failure: { reason: (error as Error).message, onlyGlyphs: false } });
		}
	});
}

async function direct(): Promise<void> {
	const rows = readRows(program.args[0]).filter((row) => new RegExp(options.only).test(row.name));
	const jobs = Number(options.jobs);
	if (!rows.length) throw new Error('No row matches');
	if (!Number.isInteger(jobs) || jobs < 1) throw new Error('--jobs needs a whole number from 1');
	// A file that cannot be read is reported here, and not by every worker.
	chosenRoms();
	const waiting = [...rows];
	const passed = new Set<Row>();
	const wrongInGlyphs = new Set<Row>();
	const keepBusy = async (): Promise<void> => {
		const worker = fork(process.argv[1], process.argv.slice(2));
		for (let row; (row = waiting.shift());) {
			worker.send(row);
			const { failure } = await new Promise<{ failure: Failure | null }>((resolve) =>
				worker.once('message', resolve)
			);
			if (process.stderr.isTTY)
				process.stderr.write(`${rows.length - waiting.length}/${rows.length}\r`);
			if (failure) console.log(`FAIL ${row.name} (${row.model}): ${failure.reason}`);
			else passed.add(row);
			if (failure?.onlyGlyphs) wrongInGlyphs.add(row);
		}
		worker.disconnect();
	};
	await Promise.all(Array.from({ length: jobs }, keepBusy));

	const count = (all: Iterable<Row>, group: string): number =>
		[...all].filter((row) => row.group === group).length;
	console.table(
		Object.fromEntries(
			GROUPS.map((group) => [
				group,
				{
					rows: count(rows, group),
					passed: count(passed, group),
					'wrong only in glyphs': count(wrongInGlyphs, group)
				}
			])
		)
	);
	process.exitCode = passed.size === rows.length ? 0 : 1;
}

if (process.send) work();
else await direct().catch((error: Error) => program.error(error.message));
