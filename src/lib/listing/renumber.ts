import { HIGHEST_LINE_NUMBER } from './keywords.ts';
import type { LetterCase } from './letter-case.ts';
import { readListing } from './read.ts';
import { lineReferences, wordsOf } from './words.ts';

/** Numbers the lines 10, 20, 30 and so on, with every jump. Throws if that would change the program. */
export function renumber(text: string, letterCase?: LetterCase, step = 10): string {
	const { lines, errors, notes } = readListing(text, letterCase);
	const obstacle = errors[0] ?? notes.find(({ kind }) => kind === 'superseded' || kind === 'bare');
	if (obstacle) throw new Error(`Mend row ${obstacle.line} first. ${obstacle.message}`);
	if (lines.length * step > HIGHEST_LINE_NUMBER)
		throw new Error(`${lines.length} lines do not fit in steps of ${step}`);
	const numbers = new Map(lines.map(({ number }, index) => [number, (index + 1) * step]));
	const changes = lines.flatMap((line) => [
		{
			from: line.from,
			to: line.from + /^\d+/.exec(text.slice(line.from))![0].length,
			number: numbers.get(line.number)!
		},
		...lineReferences(wordsOf(line)).map(({ text: target, from, to }) => {
			const number = numbers.get(parseInt(target));
			if (!number)
				throw new Error(
					`Line ${line.number} goes to line ${target}, which does not exist; mend that first`
				);
			return { from, to, number };
		})
	]);
	return changes
		.sort((a, b) => b.from - a.from)
		.reduce(
			(result, { from, to, number }) => result.slice(0, from) + number + result.slice(to),
			text
		);
}
