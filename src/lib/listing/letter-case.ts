/** `lower`: small letters are plain and capitals are shifted, as in petcat. `upper`: all letters are plain. */
export type LetterCase = 'lower' | 'upper';

/** The letters that are not in a string, a remark or DATA. */
const lettersOfCode = (text: string): string =>
	text
		.replace(/\{[^}\n]*\}|["“][^"”\n]*["”]?/g, '')
		.replace(/(rem|data).*/gi, '$1')
		.replace(/[^a-z]/gi, '');

export function guessCase(text: string): LetterCase {
	// With ? for PRINT, the strings may be all there is to go by.
	const letters = lettersOfCode(text) || text.replace(/^(?![\d\s]*\?).*|\{[^}]*\}|[^a-z]/gim, '');
	return letters.replace(/[a-z]/g, '').length > letters.length / 2 ? 'upper' : 'lower';
}

/** Such a line is not in petcat's convention, whatever the lines around it are. */
export const isInCapitals = (line: string): boolean => /^[A-Z]{2,}$/.test(lettersOfCode(line));

/** Rewrites a listing that is in the other convention for capitals, so that it means the same in this one. */
export function inCase(text: string, letterCase: LetterCase): string {
	return text.replace(/.+/g, (row) => {
		const capitalsShift = !isInCapitals(row);
		return row.replace(/\{[^{}]*\}|[a-z]/gi, (piece) => {
			if (piece.length > 1) return piece;
			if (letterCase === 'lower') return piece.toLowerCase();
			return capitalsShift && piece < 'a' ? `{shift-${piece.toLowerCase()}}` : piece.toUpperCase();
		});
	});
}
