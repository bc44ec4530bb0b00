/** Numbers and lines that go beyond what there is. */
import { constantValue, pokeArguments, statementsOf } from '../constants.ts';
import { lineReferences } from '../words.ts';
import { type Context, replacing, type Warning } from './rule.ts';

const SCREEN_LINE = 80;

export function* missingLines({ lines }: Context): Generator<Warning> {
	const numbers = lines.map(({ line }) => line.number);
	for (const { text, from, to } of lines.flatMap(({ words }) => lineReferences(words))) {
		const target = parseInt(text);
		if (numbers.includes(target)) continue;
		const nearest = numbers.find((number) => number > target) ?? numbers.at(-1)!;
		const message = `There is no line ${target}.`;
		yield replacing('missing-line', { from, to, message }, String(nearest), `Go to ${nearest}`);
	}
}

export function* pokesOutOfRange({ lines, constants }: Context): Generator<Warning> {
	for (const statement of lines.flatMap(({ words }) => statementsOf(words))) {
		for (const [index, words] of (pokeArguments(statement) ?? []).entries()) {
			const [value, highest] = [constantValue(words, constants), index ? 255 : 65535];
			if (value === undefined || (value >= 0 && value < highest + 1)) continue;
			const [from, to, insert] = [words[0].from, words.at(-1)!.to, String(value & highest)];
			const message = `${index ? 'A byte holds' : 'Addresses go from'} 0 to ${highest}, so POKE will refuse ${value}.`;
			const label = `Keep the low ${index ? 8 : 16} bits: ${insert}`;
			yield replacing('poke-range', { from, to, message }, insert, label);
		}
	}
}

export function* longLines({ lines }: Context): Generator<Warning> {
	for (const [index, { line, words }] of lines.entries()) {
		const length = String(line.number).length + 1 + line.typedLength;
		if (length <= SCREEN_LINE) continue;
		const decision = words.find(({ text }) => text === 'IF')?.from ?? Infinity;
		const colons = words.filter(
			({ kind, text, from }) => kind === 'symbol' && text === ':' && from < decision
		);
		const middle = (line.from + line.to) / 2;
		const colon = colons.sort((a, b) => Math.abs(a.from - middle) - Math.abs(b.from - middle))[0];
		const gap = (lines[index + 1]?.line.number ?? Infinity) - line.number;
		const number = line.number + Math.min(5, Math.floor(gap / 2));
		const fix =
			colon && number > line.number
				? {
						label: `Split off line ${number}`,
						changes: [{ from: colon.from, to: colon.to, insert: `\n${number} ` }]
					}
				: undefined;
		yield {
			rule: 'long-line',
			from: line.from,
			to: words[0].to,
			message: `This line runs here, but it has ${length} characters and a real C64 lets you type ${SCREEN_LINE}.`,
			fix
		};
	}
}
