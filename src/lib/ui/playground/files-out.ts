/** The files that the playground gives. Each function throws a sentence for the reader if it cannot. */
import { bundle } from '$lib/formats/bundle.ts';
import { blankDisk, MAX_FILE_SIZE, withDiskFile } from '$lib/formats/index.ts';
import { buildProgram, type Program } from '$lib/insight/program.ts';
import { listProgram } from '$lib/listing/index.ts';
import { writeBackup } from '$lib/runtime/storage/backup.ts';
import { readRecords } from '$lib/runtime/storage/database.ts';
import { paint } from '$lib/stage/paint.ts';
import type { Bench } from './bench.svelte.ts';
import { download } from './files.ts';

function built(program: Program): ReturnType<typeof buildProgram> {
	const result = buildProgram(program);
	const [error] = result.errors;
	if (error)
		throw new Error(`Mend row ${error.line} of the ${error.source} first. ${error.message}.`);
	return result;
}

export function prgOf(program: Program): Uint8Array {
	const { prg, segments } = built(program);
	return bundle(prg, segments);
}

function pictureOf({ desk }: Bench): Promise<Blob> {
	const canvas = document.createElement('canvas');
	if (desk.session.view) paint(canvas, desk.session.view.frame);
	return new Promise((resolve, reject) =>
		canvas.toBlob((blob) =>
			blob ? resolve(blob) : reject(new Error('The browser made no picture.'))
		)
	);
}

const MAKERS = {
	bas: ({ desk }: Bench) => listProgram(built({ ...desk.program, assembly: '' }).prg),
	asm: ({ desk }: Bench) => desk.assembly,
	prg: ({ desk }: Bench) => prgOf(desk.program),
	d64: ({ desk, programs: { value } }: Bench) =>
		withDiskFile(blankDisk(value.name), value.name, prgOf(desk.program)),
	png: pictureOf
};

export type Extension = keyof typeof MAKERS;

export async function downloadAs(bench: Bench, extension: Extension): Promise<void> {
	download(bench.programs.value.name, extension, await MAKERS[extension](bench));
}

export async function exportEverything(bench: Bench): Promise<void> {
	await Promise.all([bench.programs.settled(), bench.disks.settled()]);
	const bytes = writeBackup(await readRecords());
	if (bytes.length > MAX_FILE_SIZE)
		throw new Error(
			'Everything together is more than the 4 MB that can be imported. Download some disks and delete them here first.'
		);
	download(`peekaboo64 ${new Date().toISOString().slice(0, 10)}`, 'json.gz', bytes);
}
