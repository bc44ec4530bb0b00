/** D64 images as values: nothing here changes the image that it is given. */
import { sameBytes } from './bytes.ts';
import { Disk, type FileType } from './d64/disk.ts';
import { petsciiName, readableName } from './names.ts';

export interface DiskFile {
	name: string;
	type: FileType;
	blocks: number;
}

export function blankDisk(name = 'peekaboo'): Uint8Array {
	return Disk.formatted(petsciiName(name), petsciiName('64')).image;
}

export function diskDirectory(image: Uint8Array): DiskFile[] {
	return new Disk(image)
		.entries()
		.map(({ name, type, blocks }) => ({ name: readableName(name), type, blocks }));
}

/** The file at this place in `diskDirectory`. */
export function readDiskFile(image: Uint8Array, index: number): Uint8Array {
	const disk = new Disk(image);
	const entry = disk.entries()[index];
	if (!entry) throw new RangeError(`The disk has no file number ${index + 1}.`);
	return disk.read(entry);
}

/** What LOAD "*",8 would load. */
export function firstProgram(image: Uint8Array): Uint8Array | undefined {
	const disk = new Disk(image);
	const entry = disk.entries().find(({ type, closed }) => type === 'PRG' && closed);
	return entry && disk.read(entry);
}

/** A copy of the disk with a program added, in place of any file of that name. */
export function withDiskFile(image: Uint8Array, name: string, prg: Uint8Array): Uint8Array {
	const petscii = petsciiName(name);
	if (!petscii.length) throw new Error('A file on a disk needs a name.');
	const disk = new Disk(new Uint8Array(image));
	const replaced = disk.entries().find((entry) => sameBytes(entry.name, petscii));
	disk.write(petscii, 'PRG', prg, replaced);
	return disk.image;
}

/** Whether every file of one image is on another, unchanged. False if either is damaged. */
export function keepsFiles(before: Uint8Array, after: Uint8Array): boolean {
	const filesOn = (disk: Disk): string[] =>
		disk
			.entries()
			.filter(({ closed }) => closed)
			.map((entry) => `${entry.name}:${disk.read(entry)}`);
	try {
		const kept = new Set(filesOn(new Disk(after)));
		return filesOn(new Disk(before)).every((file) => kept.has(file));
	} catch {
		return false;
	}
}
