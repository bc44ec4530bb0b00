/** Text cut into pieces, so that the words found can be marked without any markup. */
import { termOf, wordsIn } from './terms.ts';

export interface Piece {
	text: string;
	isFound: boolean;
}

const LENGTH = 170;
const LEAD_IN = 50;

const foundIn = (text: string, terms: string[]): RegExpExecArray[] =>
	wordsIn(text).filter(([word]) => terms.includes(termOf(word) ?? ''));

export function marked(text: string, terms: string[]): Piece[] {
	const pieces: Piece[] = [];
	let at = 0;
	for (const { 0: word, index } of foundIn(text, terms)) {
		pieces.push({ text: text.slice(at, index), isFound: false }, { text: word, isFound: true });
		at = index + word.length;
	}
	return [...pieces, { text: text.slice(at), isFound: false }].filter((piece) => piece.text);
}

/** The stretch of `text` that has most of the terms, in whole sentences if they fit, or else whole words. */
export function excerpt(text: string, terms: string[]): Piece[] {
	const found = foundIn(text, terms);
	const varietyFrom = (from: number): number =>
		new Set(
			found
				.filter(({ index }) => index >= from && index < from + LEAD_IN)
				.map(([word]) => termOf(word))
		).size;
	const varieties = found.map(({ index }) => varietyFrom(index));
	const best = found[varieties.indexOf(Math.max(...varieties))]?.index ?? 0;

	const sentence = text.lastIndexOf('. ', best) + 1;
	const isMidSentence = best - sentence > 2 * LEAD_IN;
	const start = isMidSentence ? text.lastIndexOf(' ', best - LEAD_IN) + 1 : sentence;
	const limit = text.indexOf(' ', start + LENGTH);
	const stop = text.lastIndexOf('. ', limit) + 1;
	const isCutShort = limit >= 0 && stop <= Math.max(best + LEAD_IN, start + LENGTH / 2);
	const stretch = text.slice(start, limit < 0 ? undefined : isCutShort ? limit : stop).trim();
	return marked(`${isMidSentence ? '… ' : ''}${stretch}${isCutShort ? '\u00a0…' : ''}`, terms);
}
