/** The C64's keys, folded to ten across so that each is big enough for a finger. */
import { CONTROL_CODES, screenCodeOf, unicodeOf } from '../listing/index.ts';
import { COLOUR_NAMES, type KeyName, petsciiForKey } from '../machine/index.ts';
import { binary } from './numbers.ts';

const MODIFIERS = { control: 'CTRL', commodore: 'C=', 'left-shift': 'SHIFT' } as const;
export type Modifier = keyof typeof MODIFIERS;
/** RESTORE is wired to the processor, not to the matrix. */
export type CapName = KeyName | 'restore' | 'stop-restore';

export interface Cap {
	key: CapName;
	label: string;
	/** In keys. */
	width: number;
}

/** What a key gives. */
export interface Legend {
	words: string;
	screenCode?: number;
	colour?: number;
	/** Short enough for the key, where there is neither glyph nor colour. */
	short?: string;
}

const LABELS: Partial<Record<CapName, string>> = {
	...MODIFIERS,
	pound: '£',
	'up-arrow': '↑',
	'left-arrow': '←',
	home: 'CLR HOME',
	delete: 'INST DEL',
	'run-stop': 'RUN STOP',
	'stop-restore': 'STOP + RESTORE',
	'cursor-down': 'CRSR ↕',
	'cursor-right': 'CRSR ↔'
};
const SHORT: Record<number, string> = {
	3: 'STOP',
	18: 'RVS ON',
	131: 'RUN',
	137: 'F2',
	138: 'F4',
	139: 'F6',
	140: 'F8',
	145: 'CRSR ↑',
	146: 'RVS OFF',
	147: 'CLR',
	148: 'INST',
	157: 'CRSR ←'
};

export const labelOf = (key: CapName): string => LABELS[key] ?? key.toUpperCase();

export const KEY_ROWS: Cap[][] = [
	'run-stop restore×2 stop-restore×2 f1 f3 f5 f7 home',
	'left-arrow + - pound @ * up-arrow : ; =',
	'1 2 3 4 5 6 7 8 9 0',
	'q w e r t y u i o p',
	'a s d f g h j k l delete',
	'z x c v b n m , . /',
	'control commodore left-shift×1.5 space×2.5 cursor-down cursor-right return×2'
].map((row) =>
	row.split(' ').map((entry) => {
		const [key, width = 1] = entry.split('×') as [CapName, string?];
		return { key, label: labelOf(key), width: Number(width) };
	})
);

export const isModifier = (key: CapName): key is Modifier => key in MODIFIERS;

/** What a key gives with a modifier held; nothing if that is no more than it gives alone. */
export function legendOf(key: CapName, modifier: Modifier): Legend | undefined {
	if (key === 'restore' || key === 'stop-restore' || key === 'space') return undefined;
	const code = petsciiForKey(key, modifier);
	if (code === null) return undefined;
	if (code & 0x60) {
		const character = unicodeOf(code);
		const words = code < 128 ? character : `graphic ${screenCodeOf(code)}`;
		return { words, screenCode: screenCodeOf(code) };
	}
	if (/^[a-z:]$/.test(key)) return undefined;
	const words = CONTROL_CODES.find((control) => control.code === code)?.meaning ?? '';
	const colour = COLOUR_NAMES.indexOf(words);
	return colour < 0 ? { words, short: SHORT[code] } : { words, colour };
}

/** An SVG path of a glyph's dots, each one unit square. A character ROM's second set starts at 256. */
export function glyphPath(font: Uint8Array, screenCode: number): string {
	return Array.from(font.subarray(8 * screenCode, 8 * screenCode + 8), (byte, y) =>
		[...binary(byte).matchAll(/1+/g)]
			.map(({ 0: { length }, index }) => `M${index} ${y}h${length}v1h-${length}z`)
			.join('')
	).join('');
}
