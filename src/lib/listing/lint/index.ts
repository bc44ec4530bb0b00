/** Slips that BASIC accepts when a line is typed, and stumbles over later. */
import { findConstants } from '../constants.ts';
import type { Listing } from '../read.ts';
import { wordsOf } from '../words.ts';
import { abbreviations, keyNames, shiftedText } from './keys.ts';
import { longLines, missingLines, pokesOutOfRange } from './limits.ts';
import { keywordsInNames, sameVariables } from './names.ts';
import type { Warning } from './rule.ts';
import { scanSlips } from './scan-slips.ts';

export type { Fix, Warning } from './rule.ts';

const RULES = [
	missingLines,
	keywordsInNames,
	sameVariables,
	pokesOutOfRange,
	longLines,
	shiftedText
];

/** Warnings about a listing that `readListing` has read from `text`. */
export function lint(text: string, listing: Listing): Warning[] {
	const { letterCase, notes } = listing;
	const lines = listing.lines.map((line) => ({ line, words: wordsOf(line) }));
	const context = { text, lines, letterCase, constants: findConstants(listing.lines) };
	// Where a word was not read as it was meant, what the other rules make of it is beside the point.
	const slips = [...scanSlips(context, notes), ...abbreviations(context), ...keyNames(context)];
	const others = RULES.flatMap((rule) => [...rule(context)]).filter(
		({ from, to }) => !slips.some((slip) => slip.from < to && from < slip.to)
	);
	return [...slips, ...others].sort((a, b) => a.from - b.from);
}
