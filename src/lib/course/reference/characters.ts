/** How each character is typed and written. */
import { labelOf } from '../../insight/key-caps.ts';
import { CONTROL_CODES, type ControlCode, unicodeOf, usualPetscii } from '../../listing/index.ts';
import { keysForPetscii, petsciiForKey } from '../../machine/index.ts';

/** Thirty-two codes that lie together, both in PETSCII and as screen codes. */
export interface CharacterBlock {
	title: string;
	firstPetscii: number;
}

export const BLOCK_SIZE = 32;
export const CHARACTER_BLOCKS: readonly CharacterBlock[] = [
	{ title: 'Digits and signs', firstPetscii: 32 },
	{ title: 'Letters', firstPetscii: 64 },
	{ title: 'Graphics with C=', firstPetscii: 160 },
	{ title: 'Graphics with SHIFT', firstPetscii: 192 }
];

const controlCode = (code: number): ControlCode | undefined =>
	CONTROL_CODES.find((control) => control.code === code);

/** What is printed on the keys that give a PETSCII code, the modifier first. */
export function keyCaps(code: number): string[] {
	const control = controlCode(code);
	if (!control) return keysForPetscii(code).map(labelOf);
	return keysForPetscii(code).length ? control.keys.split(/(?<=^(?:SHIFT|CTRL|C=)) /) : [];
}

/** A PETSCII code as a listing in capitals has it. */
export function inListing(code: number): string {
	const control = controlCode(code);
	if (control) return `{${control.names[0]}}`;
	if (code === petsciiForKey('space')) return '{space}';
	if (code === petsciiForKey('space', 'left-shift')) return '{sh space}';
	if (usualPetscii(code) === petsciiForKey('up-arrow', 'left-shift')) return '{pi}';
	if (code < 128) return unicodeOf(code);
	const [modifier, key] = keyCaps(code);
	return `{${modifier === labelOf('commodore') ? 'cbm' : 'shift'}-${key.toLowerCase()}}`;
}
