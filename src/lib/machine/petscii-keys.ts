import { usualPetscii } from '../listing/characters.ts';
import { KEY_NAMES, type KeyName } from './keyboard.ts';

type KeyCodes = Partial<Record<KeyName, number>>;

const LETTERS = KEY_NAMES.filter((key) => /^[a-z]$/.test(key)).sort();
const DIGITS = KEY_NAMES.filter((key) => /^[1-9]$/.test(key)).sort();

function run(keys: readonly KeyName[], codes: readonly number[]): KeyCodes {
	return Object.fromEntries(codes.map((code, index) => [keys[index], code]));
}

function counting(keys: readonly KeyName[], first: number): KeyCodes {
	return Object.fromEntries(keys.map((key, index) => [key, first + index]));
}

// prettier-ignore
const PLAIN: KeyCodes = {
	...counting(LETTERS, 65), ...counting(DIGITS, 49), '0': 48,
	'run-stop': 3, return: 13, 'cursor-down': 17, home: 19, delete: 20, 'cursor-right': 29, space: 32,
	'*': 42, '+': 43, ',': 44, '-': 45, '.': 46, '/': 47, ':': 58, ';': 59, '=': 61, '@': 64,
	pound: 92, 'up-arrow': 94, 'left-arrow': 95, f1: 133, f3: 134, f5: 135, f7: 136
};

// prettier-ignore
const SHIFTED: KeyCodes = {
	...counting(LETTERS, 193), ...counting(DIGITS, 33),
	'run-stop': 131, return: 141, 'cursor-down': 145, home: 147, delete: 148, 'cursor-right': 157, space: 160,
	'*': 192, '+': 219, ',': 60, '-': 221, '.': 62, '/': 63, ':': 91, ';': 93, '@': 186,
	pound: 169, 'up-arrow': 222, f1: 137, f3: 138, f5: 139, f7: 140
};

// prettier-ignore
const WITH_COMMODORE: KeyCodes = {
	...run(LETTERS, [
		176, 191, 188, 172, 177, 187, 165, 180, 162, 181, 161, 182, 167,
		170, 185, 175, 171, 178, 174, 163, 184, 190, 179, 189, 183, 173
	]),
	...run(DIGITS, [129, 149, 150, 151, 152, 153, 154, 155]),
	'*': 223, '+': 166, '-': 220, '@': 164, pound: 168
};

// prettier-ignore
const WITH_CONTROL: KeyCodes = {
	...run(DIGITS, [144, 5, 28, 159, 156, 30, 31, 158, 18]), '0': 146,
	...counting(LETTERS, 1), ':': 27
};

const LAYERS: [KeyName[], KeyCodes][] = [
	[[], PLAIN],
	[['left-shift'], SHIFTED],
	[['commodore'], WITH_COMMODORE],
	[['control'], WITH_CONTROL]
];

/** The keys to hold for a PETSCII code, the modifier first. Empty if no key gives that code. */
export function keysForPetscii(code: number): KeyName[] {
	const wanted = usualPetscii(code);
	for (const [modifiers, codes] of LAYERS) {
		const key = KEY_NAMES.find((name) => codes[name] === wanted);
		if (key) return [...modifiers, key];
	}
	return [];
}

/** The PETSCII code of a key with a modifier held, or null if that combination gives none of its own. */
export function petsciiForKey(
	key: KeyName,
	modifier?: 'left-shift' | 'commodore' | 'control'
): number | null {
	return LAYERS.find(([modifiers]) => modifiers[0] === modifier)?.[1][key] ?? null;
}
