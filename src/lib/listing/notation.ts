/** Text with {named} codes, to PETSCII and back. */
import { COMMODORE_KEYS, isShiftedLetter, petsciiOf } from './characters.ts';
import { CONTROL_CODES, NAMED_CHARACTERS } from './control-codes.ts';
import { PI, QUOTE } from './keywords.ts';

export interface EncodedText {
	petscii: number[];
	/** For each code, the offset in the text that it came from. */
	offsets: number[];
	errors: { offset: number; length: number; message: string }[];
}

const MOST_REPEATS = 255;
const FIRST_COMMODORE_GRAPHIC = 161;
const squeeze = (name: string): string =>
	name
		.toLowerCase()
		.replace(/gray/, 'grey')
		.replace(/[\s._]/g, '')
		.replace(/^(shift|ctrl)[-+](?=[a-z]{2})/, '$1');
const BY_NAME = new Map([
	...CONTROL_CODES.flatMap(({ code, names }) =>
		names.map((name): [string, number] => [squeeze(name), code])
	),
	...Object.entries(NAMED_CHARACTERS).map(([name, code]): [string, number] => [squeeze(name), code])
]);
const SHIFTED_SYMBOLS: Record<string, number> = {
	'*': 192,
	'+': 219,
	'-': 221,
	'@': 186,
	'£': 169,
	'^': PI
};
const COMMODORE_SYMBOLS: Record<string, number> = { '*': 223, '-': 220 };
const CONTROL_DIGITS = [146, 144, 5, 28, 159, 156, 30, 31, 158, 18];
const COMMODORE_DIGITS = [undefined, 129, 149, 150, 151, 152, 153, 154, 155];

function chord(modifier: string, key: string): number | undefined {
	const letter = /[a-z]/.test(key) ? key.charCodeAt(0) - 96 : undefined;
	if (modifier.startsWith('s')) return letter ? 192 + letter : SHIFTED_SYMBOLS[key];
	if (/^c(t|on)/.test(modifier)) return letter ?? CONTROL_DIGITS[Number(key)];
	const place = COMMODORE_KEYS.indexOf(key);
	return place >= 0
		? FIRST_COMMODORE_GRAPHIC + place
		: (COMMODORE_SYMBOLS[key] ?? COMMODORE_DIGITS[Number(key)]);
}

function singleCode(name: string): number | undefined {
	const squeezed = squeeze(name);
	if (/^(\$[\da-f]{1,2}|\d{1,3})$/.test(squeezed)) {
		const code = Number(squeezed.replace('$', '0x'));
		return code <= 255 ? code : undefined;
	}
	const keys = /^(shift|sh|ctrl|control|ct|cbm|commodore|cm|c=)[-+]?(.)$/.exec(
		squeezed.replace(/pound$/, '£').replace(/asterisk$/, '*')
	);
	if (keys) return BY_NAME.get(squeezed) ?? chord(keys[1], keys[2]);
	// The digit keys have their colours on the front, so books also write CTRL WHT.
	const onDigit = BY_NAME.get(squeezed.replace(/^ctrl/, ''));
	return CONTROL_DIGITS.includes(onDigit!) ? onDigit : BY_NAME.get(squeezed);
}

/** The codes that the inside of a pair of braces stands for, with its repeat count. */
export function codesNamed(name: string): number[] | undefined {
	const single = singleCode(name);
	if (single !== undefined) return [single];
	const counted =
		/^\s*(?<count>\d+)\s*(?<name>\D.*)$/.exec(name) ??
		/^(?<name>.+?)\s*[*: ]\s*(?<count>\d+)\s*$/.exec(name);
	const code =
		counted &&
		(singleCode(counted.groups!.name) ??
			(counted.groups!.name.length === 1
				? petsciiOf(counted.groups!.name.toLowerCase())
				: undefined));
	const count = Number(counted?.groups!.count);
	if (typeof code === 'number' && count <= MOST_REPEATS) return Array<number>(count).fill(code);
	const parts = name.includes(',') ? name.split(',').map(codesNamed) : [undefined];
	return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}

/** Reads petcat notation. With `capitalsPlain`, a capital is the same as a small letter. */
export function encodeText(text: string, capitalsPlain = false): EncodedText {
	const result: EncodedText = { petscii: [], offsets: [], errors: [] };
	let quoted = false;
	const pieces = /\{[^{}]*\}|\[[^[\]"]{2,}\]|[^]/gu;
	for (let match; (match = pieces.exec(text));) {
		const { 0: piece, index: offset } = match;
		const named = piece.length > 2 || piece === '{}';
		// Some magazines use square brackets, but those are also plain characters.
		const bracketed = named && piece[0] === '[';
		let codes =
			named && (!bracketed || (quoted && /^\[\d*\s*[a-z]/i.test(piece)))
				? codesNamed(piece.slice(1, -1))
				: undefined;
		if (!codes && bracketed) {
			codes = [piece.charCodeAt(0)];
			pieces.lastIndex = offset + 1;
		}
		const plain = named
			? undefined
			: petsciiOf(capitalsPlain && /[A-Z]/.test(piece) ? piece.toLowerCase() : piece);
		if (plain !== undefined) codes = [plain];
		if (!codes)
			result.errors.push({ offset, length: piece.length, message: complaint(piece, named) });
		for (const code of codes ?? []) {
			if (code === QUOTE) quoted = !quoted;
			result.petscii.push(code);
			result.offsets.push(offset);
		}
	}
	return result;
}

function complaint(piece: string, named: boolean): string {
	if (named)
		return `${piece} is not a code that I know; try a name such as {clr}, {3 down} or {red}, or a number such as {147}`;
	if (piece === '{') return 'This { has no closing }';
	return /\p{C}/u.test(piece)
		? `The C64 has no character U+${piece.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`
		: `The C64 has no character ${piece}`;
}

/** Reads keys to type. A line end is RETURN. Throws on an unknown code. */
export function parseKeys(text: string): number[] {
	const { petscii, errors } = encodeText(text.replace(/\r?\n/g, '{return}'));
	if (errors.length) throw new Error(errors[0].message);
	return petscii;
}

/** One code in petcat notation. */
export function notationOf(code: number): string {
	if (code >= 65 && code <= 90) return String.fromCharCode(code + 32);
	if (isShiftedLetter(code)) return String.fromCharCode(code - 128);
	if (code >= 32 && code <= 95) return String.fromCharCode(code);
	if (code === PI) return '~';
	const control = CONTROL_CODES.find((entry) => entry.code === code);
	const key = COMMODORE_KEYS[code - FIRST_COMMODORE_GRAPHIC] ?? '';
	if (/[a-z]/.test(key)) return `{CBM-${key.toUpperCase()}}`;
	return `{${control?.names[0] ?? `$${code.toString(16).padStart(2, '0')}`}}`;
}
