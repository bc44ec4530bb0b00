/** From the keys of the reader's keyboard to those of the C64, by the character and not by its place. */
import { petsciiOf } from '../listing/characters.ts';
import { piecesOf } from '../listing/tokenize.ts';
import { JOYSTICK, KEY_NAMES, type KeyName, keysForPetscii } from '../machine/index.ts';

type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'shiftKey' | 'ctrlKey' | 'altKey' | 'metaKey'>;

const SHIFT: KeyName = 'left-shift';
const NAMED: Readonly<Record<string, KeyName[]>> = {
	Enter: ['return'],
	Backspace: ['delete'],
	Delete: ['delete'],
	Insert: [SHIFT, 'delete'],
	Home: ['home'],
	Escape: ['run-stop'],
	ArrowRight: ['cursor-right'],
	ArrowLeft: [SHIFT, 'cursor-right'],
	ArrowDown: ['cursor-down'],
	ArrowUp: [SHIFT, 'cursor-down'],
	F1: ['f1'],
	F2: [SHIFT, 'f1'],
	F3: ['f3'],
	F4: [SHIFT, 'f3'],
	F5: ['f5'],
	F6: [SHIFT, 'f5'],
	F7: ['f7'],
	F8: [SHIFT, 'f7']
};

export const RESTORE_KEY = 'PageUp';
export const JOYSTICK_KEYS: Readonly<Record<string, number>> = {
	ArrowUp: JOYSTICK.up,
	ArrowDown: JOYSTICK.down,
	ArrowLeft: JOYSTICK.left,
	ArrowRight: JOYSTICK.right,
	' ': JOYSTICK.fire
};

/**
 * The keys that put a character on the screen; none if the C64 lacks it. A capital needs SHIFT only in the
 * character set that has small letters. In the other, SHIFT would give a graphics character.
 */
export function keysForCharacter(character: string, hasSmallLetters: boolean): KeyName[] {
	if (character === '\n') return ['return'];
	const code = petsciiOf(
		hasSmallLetters ? character : character.replace(/[A-Z]/, (it) => it.toLowerCase())
	);
	return code === undefined ? [] : keysForPetscii(code);
}

/** The keys that a key press stands for; none if it is the browser's. */
export function keysForPress(press: KeyPress, hasSmallLetters: boolean): KeyName[] {
	const { key, code, shiftKey, ctrlKey, altKey, metaKey } = press;
	if (metaKey) return [];
	if (key in NAMED) {
		if (ctrlKey || altKey) return [];
		return shiftKey && NAMED[key].length === 1 ? [SHIFT, ...NAMED[key]] : NAMED[key];
	}
	// Windows reports AltGr as Ctrl with Alt.
	if (ctrlKey === altKey)
		return [...key].length === 1 ? keysForCharacter(key, hasSmallLetters) : [];
	const named = (name = ''): KeyName | undefined =>
		KEY_NAMES.find((it) => it === name.toLowerCase());
	const plain = named(/^[a-z\d]$/i.test(key) ? key : /^(?:Key|Digit)(.)$/.exec(code)?.[1]);
	if (ctrlKey) return plain && /\d/.test(plain) ? ['control', plain] : [];
	// On a Mac, Option is how some layouts reach these.
	if (/^[@#[\]^{}|\\~]$/.test(key)) return keysForCharacter(key, hasSmallLetters);
	return plain ? [shiftKey ? SHIFT : 'commodore', plain] : [];
}

/** Follows a run of key presses. Shift makes a plain capital, unless it shortens a keyword, as in pO. */
export class Typing {
	/** The letters that have just been typed without Shift. */
	private letters = '';

	keysFor(press: KeyPress, hasSmallLetters: boolean): KeyName[] {
		const keys = keysForPress(press, hasSmallLetters);
		if (!keys.length) return keys;
		const letter =
			keys.length === 1 && keys[0].length === 1 && /[a-z]/.test(keys[0]) ? keys[0] : '';
		const { letters } = this;
		this.letters = letter && !press.shiftKey ? letters + letter : '';
		if (!letter || !press.shiftKey) return keys;
		const spelled = [...(letters + letter.toUpperCase())].map((it) => petsciiOf(it)!);
		return piecesOf(spelled).at(-1)!.kind === 'keyword' ? [SHIFT, ...keys] : keys;
	}
}
