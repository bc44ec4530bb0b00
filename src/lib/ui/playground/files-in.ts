/** What the playground does with each kind of file. None takes the place of the reader's work. */
import {
	MOST_SPRITES,
	programOfCharacters,
	programOfPicture,
	programOfPrg,
	programOfSprites
} from '$lib/course/file-programs.ts';
import { newWork, type Work } from '$lib/course/work.ts';
import { toBase64 } from '$lib/formats/base64.ts';
import { openFile, type RomImage } from '$lib/formats/index.ts';
import { counted } from '$lib/insight/numbers.ts';
import { readListing } from '$lib/listing/index.ts';
import { isBackup, merge, readBackup } from '$lib/runtime/storage/backup.ts';
import { changeRecord, readRecords } from '$lib/runtime/storage/database.ts';
import { keepIfGuide } from '../guide/guide.svelte.ts';
import type { Bench } from './bench.svelte.ts';
import { bytesOf } from './files.ts';
import { ROM_TITLES } from './own-roms.svelte.ts';

async function importBackup(bench: Bench, bytes: Uint8Array): Promise<void> {
	const incoming = readBackup(bytes);
	await Promise.all([bench.programs.settled(), bench.disks.settled()]);
	const { writes, known, damaged } = merge(await readRecords(), incoming);
	for (const record of writes) await changeRecord(record.collection, record.key, () => record);
	const words = [`Imported ${counted(writes.length, 'item')}.`];
	if (known) words.push(`Kept ${known} that this browser had already.`);
	if (damaged) words.push(`Left out ${counted(damaged, 'damaged item')}.`);
	if (writes.some(({ collection }) => collection === 'programs')) bench.sheet = 'programs';
	bench.say(words.join(' '), damaged ? 'warn' : 'good');
}

async function openText(bench: Bench, fileName: string, name: string, text: string): Promise<void> {
	const found = await keepIfGuide(fileName, text);
	if (found) return void (bench.sheet = 'guide');
	const { lines, notes, errors, letterCase } = readListing(text);
	if (!lines.length && !errors.some(({ from }) => /^\s*\d/m.test(text.slice(0, from))))
		throw new Error('This text has no numbered BASIC lines.');
	bench.receive(newWork(name, { listing: text }));
	const capitals = letterCase === 'upper' ? 'plain letters' : 'shifted keys, as in petcat';
	const skipped = notes.length
		? ` ${counted(notes.length, 'place')} needed a guess: see “to check”.`
		: '';
	bench.say(
		`Read ${counted(lines.length, 'line')}, with capitals as ${capitals}; the editor’s menu can change that.${skipped}`
	);
}

async function keepRom(bench: Bench, fileName: string, image: RomImage): Promise<void> {
	await bench.roms.keep(fileName, image);
	bench.sheet = 'roms';
	bench.say(`Stored ${fileName} as ${ROM_TITLES[image.rom]}.`);
	await bench.desk.start();
}

async function open(bench: Bench, file: File): Promise<void> {
	const bytes = await bytesOf(file);
	if (isBackup(bytes) && !/\.(prg|d64|bin|rom)$/i.test(file.name))
		return importBackup(bench, bytes);
	const opened = openFile(file.name, bytes);
	const name = file.name.replace(/(?<=.)\.[^.]*$/, '');
	const receive = (work: Partial<Work>, called = name): void =>
		bench.receive(newWork(called, work));
	switch (opened.kind) {
		case 'listing':
			return openText(bench, file.name, name, opened.text);
		case 'assembly':
			return receive({ assembly: opened.text });
		case 'program':
			return receive(programOfPrg(opened.prg), opened.name);
		case 'koala':
			return receive(programOfPicture(opened));
		case 'characters':
			return receive({ ...programOfCharacters(opened), panels: ['characters'] });
		case 'sprites':
			if (opened.sprites.length > MOST_SPRITES)
				bench.say(
					`Only the first ${MOST_SPRITES} of ${opened.sprites.length} sprites fit.`,
					'warn'
				);
			return receive({ ...programOfSprites(opened), panels: ['sprites'] });
		case 'disk':
			bench.insertDisk(bench.disks.addOnce({ name, image: toBase64(opened.image) }));
			return void (bench.sheet = 'disk');
		case 'rom':
			return keepRom(bench, file.name, opened);
	}
}

export async function openFiles(bench: Bench, files: File[]): Promise<void> {
	bench.notices = [];
	for (const file of files)
		await open(bench, file).catch(({ message }: Error) =>
			bench.say(`${file.name}: ${message}`, 'bad')
		);
}
