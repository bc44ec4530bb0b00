import { FIRST_TOKEN, KEYWORDS } from './keywords.ts';
import type { ProgramLine } from './read.ts';

export type WordKind =
	'keyword' | 'operator' | 'name' | 'number' | 'string' | 'remark' | 'data' | 'symbol';

/** A keyword, name, number or sign of a line, as the running program sees it. */
export interface Word {
	kind: WordKind;
	/** In capitals, without spaces, and with a keyword written out. */
	text: string;
	from: number;
	to: number;
}

function extendsWord(word: Word, character: string): boolean {
	if (word.kind === 'name') return /^[A-Z\d]+[$%]?$/.test(word.text + character);
	return word.kind === 'number' && /^\d*\.?\d*(E[+-]?\d*)?$/.test(word.text + character);
}

export function wordsOf({ pieces }: ProgramLine): Word[] {
	const words: Word[] = [];
	for (const { kind, byte, start: from, end: to } of pieces) {
		const last = words.at(-1);
		const text = kind === 'keyword' ? KEYWORDS[byte - FIRST_TOKEN] : String.fromCharCode(byte);
		const code = kind === 'keyword' || kind === 'plain';
		if (code && text === ' ') continue;
		if (last && (code ? text.length === 1 && extendsWord(last, text) : last.kind === kind))
			Object.assign(last, { text: last.text + text, to });
		else if (kind === 'keyword')
			words.push({ kind: text.length === 1 ? 'operator' : 'keyword', text, from, to });
		else if (kind === 'plain')
			words.push({
				kind: /[A-Z]/.test(text) ? 'name' : /[\d.]/.test(text) ? 'number' : 'symbol',
				text,
				from,
				to
			});
		else if (kind !== 'dropped') words.push({ kind, text, from, to });
	}
	return words;
}

/** The numbers in a line that name other lines. */
export function lineReferences(words: Word[]): Word[] {
	let expected = false;
	return words.filter((word, index) => {
		const isReference = expected && word.kind === 'number' && /^\d/.test(word.text);
		const goTo = word.text === 'TO' && words[index - 1]?.text === 'GO';
		if (word.kind === 'keyword')
			expected = goTo || ['GOTO', 'GOSUB', 'THEN', 'RUN'].includes(word.text);
		else expected &&= isReference || word.text === ',';
		return isReference;
	});
}

/** The two letters and the kind by which BASIC knows a variable. */
export function variableKey(name: string): string {
	return name.replace(/[$%]$/, '').slice(0, 2) + (/[$%]$/.exec(name)?.[0] ?? '');
}
