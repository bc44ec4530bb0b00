import type { Constants } from '../constants.ts';
import type { LetterCase } from '../letter-case.ts';
import type { ProgramLine } from '../read.ts';
import type { Remark } from '../source-lines.ts';
import type { Word } from '../words.ts';

export interface Fix {
	label: string;
	changes: { from: number; to: number; insert: string }[];
}

export interface Warning extends Remark {
	rule:
		| 'missing-line'
		| 'keyword-in-name'
		| 'same-variable'
		| 'poke-range'
		| 'long-line'
		| 'scan-slip'
		| 'key-name'
		| 'abbreviation'
		| 'shifted-text';
	fix?: Fix;
}

/** What a rule is given. */
export interface Context {
	text: string;
	lines: { line: ProgramLine; words: Word[] }[];
	constants: Constants;
	letterCase: LetterCase;
}

/** A warning about a stretch of the text, whose fix puts `insert` in its place. */
export function replacing(
	rule: Warning['rule'],
	{ from, to, message }: Remark,
	insert: string,
	label = `Change to ${insert}`
): Warning {
	return { rule, from, to, message, fix: { label, changes: [{ from, to, insert }] } };
}
