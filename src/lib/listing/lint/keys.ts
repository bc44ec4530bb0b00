/** Text that was meant as keys of the C64 and is read as something else. */
import { isShiftedLetter } from '../characters.ts';
import { FIRST_TOKEN, KEYWORDS } from '../keywords.ts';
import { codesNamed, encodeText, notationOf } from '../notation.ts';
import { keywordAt } from '../tokenize.ts';
import { type Context, replacing, type Warning } from './rule.ts';

/** Keys that a program may well ask its user to press. */
const ASKED_FOR = /^(return|enter|cr|space|f\d|stop|run\/stop|del|delete|\d.*|.)$/i;
const CHOOSE_SMALL_LETTERS = ['CHR$(14)', String.fromCharCode(14), 'POKE53272,'];

/** The Guide's etext writes a key as <SHIFT+CLR/HOME>. */
export function* keyNames({ text, lines }: Context): Generator<Warning> {
	for (const string of lines.flatMap(({ words }) => words.filter(({ kind }) => kind === 'string')))
		for (const match of text.slice(string.from, string.to).matchAll(/<([^<>]+)>/g)) {
			const { 0: written, 1: name, index } = match;
			const [code] = (!ASKED_FOR.test(name) && codesNamed(name)) || [];
			if (code === undefined) continue;
			const from = string.from + index;
			const message = `${written} would be printed as it stands. A key goes in braces.`;
			const insert = code & 0x60 ? `{${name}}` : notationOf(code);
			yield replacing('key-name', { from, to: from + written.length, message }, insert);
		}
}

/** pO for POKE, where a capital is not a shifted key. */
export function* abbreviations({ text, lines, letterCase }: Context): Generator<Warning> {
	if (letterCase === 'lower') return;
	for (const { kind, from, to } of lines.flatMap(({ words }) => words)) {
		const [written] = (kind === 'name' && /^[a-z]+[A-Z]/.exec(text.slice(from, to))) || [''];
		const short = written ? keywordAt(encodeText(written).petscii, 0) : undefined;
		if (short?.end !== written.length) continue;
		const keyword = KEYWORDS[short.byte - FIRST_TOKEN];
		const message = `Capitals are plain letters in this listing, so ${written} is not short for ${keyword}.`;
		yield replacing('abbreviation', { from, to: from + written.length, message }, keyword);
	}
}

/** As against a row of graphics, such as UCCCI. */
function looksLikeWords(written: string): boolean {
	const letters = written.replace(/\{[^}]*\}|\[[^\]]*\]/g, ' ');
	const hasWord = /\b[A-Z]([a-z]{2}|[AEIOU][A-Z]{2}|[A-Z][AEIOU][A-Z])/.test(letters);
	return hasWord && !/([A-Z])\1\1/.test(letters);
}

/** "Hello", where a capital is a shifted key. */
export function* shiftedText({ text, lines }: Context): Generator<Warning> {
	const program = lines.flatMap(({ words }) => words.map((word) => word.text)).join('');
	if (CHOOSE_SMALL_LETTERS.some((way) => program.includes(way))) return;
	for (const { line, words } of lines) {
		const capitals = line.pieces.filter(
			({ byte, start }) => isShiftedLetter(byte) && /[A-Z]/.test(text[start])
		);
		for (const { kind, from, to } of words) {
			const written = text.slice(from, to);
			const isShifted = capitals.some(({ start }) => from <= start && start < to);
			if (kind !== 'string' || !isShifted || !looksLikeWords(written)) continue;
			const message = 'Among small letters a capital is a shifted key, which prints as a graphic.';
			const insert = written.toLowerCase();
			yield replacing('shifted-text', { from, to, message }, insert, 'Use small letters');
		}
	}
}
