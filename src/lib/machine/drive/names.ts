/** File names and patterns. The drive keeps PETSCII in strings, one code to a character. */
import { type Disk, type Entry, type FileType, NAME_LENGTH } from '../../formats/d64/disk.ts';
import { DosError } from './status.ts';

export const RETURN = 13;

export const textOf = (bytes: Uint8Array): string =>
	Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');

export const bytesOf = (text: string): Uint8Array =>
	Uint8Array.from(text, (character) => character.charCodeAt(0));

export const TYPE_LETTERS: Partial<Record<string, FileType>> = {
	S: 'SEQ',
	P: 'PRG',
	U: 'USR',
	L: 'REL',
	R: 'REL'
};

/** Drops the "0:" that may stand before a name. There is no drive 1. */
export function withoutDrive(text: string): string {
	const colon = text.indexOf(':');
	if (text[colon - 1] === '1') throw new DosError('notReady');
	return text.slice(colon + 1);
}

/** In a pattern, ? is any one character and * is all the rest. */
export function matches(pattern: string, { name }: Entry): boolean {
	const wanted = pattern.slice(0, NAME_LENGTH);
	for (let index = 0; index < wanted.length; index++) {
		if (wanted[index] === '*') return true;
		if (index >= name.length) return false;
		if (wanted[index] !== '?' && wanted.charCodeAt(index) !== name[index]) return false;
	}
	return wanted.length === name.length;
}

export function findFile(disk: Disk, pattern: string): Entry | undefined {
	return disk.entries().find((entry) => matches(pattern, entry));
}

export function existingFile(disk: Disk, pattern: string): Entry {
	const entry = findFile(disk, pattern);
	if (!entry) throw new DosError('fileNotFound');
	return entry;
}

/** Checks the name for a new file. */
export function checkNewName(disk: Disk, name: string, mayExist = false): void {
	if (!name) throw new DosError('noName');
	if (/[*?]/.test(name)) throw new DosError('badName');
	if (!mayExist && findFile(disk, name)) throw new DosError('fileExists');
}
