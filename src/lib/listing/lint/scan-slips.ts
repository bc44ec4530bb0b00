/** The slips of scanners and typists: O for 0, I or l for 1, a full stop for a comma, and a comma too few or too many. */
import { pokeArguments, statementsOf } from '../constants.ts';
import type { Note } from '../source-lines.ts';
import type { Word } from '../words.ts';
import { type Context, replacing, type Warning } from './rule.ts';

const FEWEST_BYTES = 8;
const BYTE = /(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)/.source;
const TWO_BYTES = new RegExp(`^${BYTE}${BYTE}$`);

const asDigits = (text: string): string => text.replace(/o/gi, '0').replace(/[il]/gi, '1');

const isMisreadNumber = (text: string): boolean =>
	/\D/.test(text) && /^(0|[1-9]\d*)$/.test(asDigits(text));

function slip(from: number, written: string, insert: string): Warning {
	const message = `${written} looks like a slip for ${insert}.`;
	return replacing('scan-slip', { from, to: from + written.length, message }, insert);
}

function* inData({ from, to }: Word, text: string): Generator<Warning> {
	const items = [...text.slice(from, to).matchAll(/[^,\s]+/g)];
	const bytes = items.filter(([item]) => /^\d+$/.test(item));
	if (bytes.length * 2 < items.length) return;
	const fractions = items.filter(([item]) => item.includes('.'));
	for (const { 0: item, index } of items) {
		if (isMisreadNumber(item)) yield slip(from + index, item, asDigits(item));
		else if (/^\d{1,3}(\.\d{1,3})+$/.test(item) && fractions.length === 1 && bytes.length > 3)
			yield slip(from + index, item, item.replaceAll('.', ','));
	}
}

/** In a row of bytes: two that have run together, or a comma with nothing after it. */
function* inBytes({ from, to }: Word, text: string): Generator<Warning> {
	const written = text.slice(from, to);
	const items = [...written.matchAll(/\d+/g)];
	const large = items.filter(([item]) => Number(item) > 255);
	if (/[^\d,\s]/.test(written) || items.length < FEWEST_BYTES || large.length > 1) return;
	// At either end, a large number is more likely an address or a marker.
	for (const { 0: item, index } of large.filter((it) => it !== items[0] && it !== items.at(-1))) {
		const pair = item.length > 3 && TWO_BYTES.exec(item);
		if (pair) yield slip(from + index, item, `${pair[1]},${pair[2]}`);
	}
	// Some listings leave out all their zeros, to save typing.
	const lone = [...written.matchAll(/,(?=\s*(,|$))/g)];
	for (const { index } of lone.length === 1 && /\b0\b|,\s*$/.test(written) ? lone : []) {
		const message = 'No number follows this comma, so READ gets an extra 0.';
		const place = { from: from + index, to: from + index + 1 };
		yield replacing('scan-slip', { ...place, message }, '', 'Remove the comma');
	}
}

function* inStatement(statement: Word[], text: string, variables: Set<string>): Generator<Warning> {
	for (const [index, word] of statement.entries()) {
		const [previous, next] = [statement[index - 1], statement[index + 1]];
		if (word.kind === 'data') yield* [...inData(word, text), ...inBytes(word, text)];
		if (word.kind !== 'name' || !/^[\dOIL]+$/.test(word.text) || next?.text === '(') continue;
		const afterNumber = previous?.kind === 'number' && previous.to === word.from;
		if (!afterNumber && variables.has(word.text)) continue;
		const from = afterNumber ? previous.from : word.from;
		yield slip(from, text.slice(from, word.to), asDigits(text.slice(from, word.to)));
	}
	const joined =
		statement[0].text === 'POKE' &&
		!pokeArguments(statement) &&
		statement.find((word) => word.kind === 'number' && word.text.includes('.'));
	if (joined)
		yield slip(
			joined.from,
			text.slice(joined.from, joined.to),
			text.slice(joined.from, joined.to).replace('.', ',')
		);
}

/** A row whose number starts with a letter is not read as a line at all. */
function inLineNumber({ kind, from, to }: Note, text: string): Warning[] {
	const [first] = text.slice(from, to).split(/\s/);
	const isUnnumbered = kind === 'skipped' || kind === 'joined';
	return isUnnumbered && /^[il].*[\dO]$/i.test(first) && isMisreadNumber(first)
		? [slip(from, first, asDigits(first))]
		: [];
}

export function scanSlips({ lines, text }: Context, notes: Note[]): Warning[] {
	const statements = lines.flatMap(({ words }) => statementsOf(words));
	const variables = new Set(
		statements
			.flatMap((words) =>
				words.filter(
					(_, index) =>
						/^(READ|INPUT#?|GET|DEF)$/.test(words[0].text) ||
						(index < 2 && words[index + 1]?.text === '=')
				)
			)
			.map((word) => word.text)
	);
	return [
		...statements.flatMap((statement) => [...inStatement(statement, text, variables)]),
		...notes.flatMap((note) => inLineNumber(note, text))
	];
}
