/** Names of variables that BASIC reads otherwise than they were meant. */
import { statementsOf } from '../constants.ts';
import { KEYWORDS } from '../keywords.ts';
import { variableKey, type Word } from '../words.ts';
import type { Context, Fix, Warning } from './rule.ts';

type Span = Pick<Word, 'from' | 'to'>;

/** A name that no variable has, starting with the same letter. What lies within `replaced` does not count. */
function freeName({ lines }: Context, name: string, replaced: Span[]): string {
	const taken = new Set(
		lines
			.flatMap(({ words }) => words)
			.filter(
				({ kind, from }) =>
					kind === 'name' && !replaced.some((span) => span.from <= from && from < span.to)
			)
			.map(({ text }) => text.slice(0, 2))
	);
	const candidates = [...(name.slice(1).replace(/[^A-Z\d]/g, '') + '123456789')].map(
		(second) => name[0] + second
	);
	const free = candidates.find(
		(pair) => !taken.has(pair) && !KEYWORDS.includes(pair) && !['TI', 'ST'].includes(pair)
	);
	return (free ?? `${name[0]}0`) + (/[$%]$/.exec(name)?.[0] ?? '');
}

function renaming(context: Context, name: string, uses: Span[]): Fix {
	const free = freeName(context, name, uses);
	const insert = context.letterCase === 'upper' ? free : free.toLowerCase();
	return {
		label: `Rename to ${insert}`,
		changes: uses.map(({ from, to }) => ({ from, to, insert }))
	};
}

/** The words of a statement at which the name of a variable that it sets should begin. */
function namesSetBy(statement: Word[], text: string): Word[] {
	const [first, second] = statement;
	const written = text.slice(first.from, statement.at(-1)!.to);
	const assigns = /^[a-z][a-z\d]*[$%]?\s*(\(.*\)\s*)?=/i.test(written);
	if (second?.text === '=') return [first];
	if (/^(LET|FOR)$/.test(first.text)) return statement.slice(1, 2);
	const isCall = first.kind === 'keyword' && /^[( ]/.test(text.slice(first.to, first.to + 1));
	if (assigns && !isCall && !/^(IF|PRINT|ON|POKE|DEF)$/.test(first.text)) return [first];
	if (!/^(READ|INPUT|GET|DIM)$/.test(first.text)) return [];
	let depth = 0;
	return statement.slice(1).filter((_, index) => {
		const before = statement[index].text;
		depth += Number(before === '(') - Number(before === ')');
		return index === 0 || (depth === 0 && /^[,;]$/.test(before));
	});
}

export function* keywordsInNames(context: Context): Generator<Warning> {
	const { text, lines } = context;
	const code = lines
		.flatMap(({ words }) => words)
		.filter(({ kind }) => kind === 'name' || kind === 'keyword');
	const keywordStarts = new Set(
		code.filter(({ kind }) => kind === 'keyword').map(({ from }) => from)
	);
	const seen = new Set<string>();
	for (const statement of lines.flatMap(({ words }) => statementsOf(words))) {
		for (const { from } of namesSetBy(statement, text)) {
			const name =
				/^[a-z][a-z\d]*[$%]?/i.exec(text.slice(from, statement.at(-1)!.to))?.[0].toUpperCase() ??
				'';
			const to = from + name.length;
			const keyword = statement.find(
				(word) => word.kind === 'keyword' && word.from >= from && word.from < to
			);
			if (!keyword || name === 'REM' || seen.has(name)) continue;
			seen.add(name);
			const uses = code
				.map((word) => ({ from: word.from, to: word.from + name.length }))
				.filter((use) => text.slice(use.from, use.to).toUpperCase() === name)
				.filter((use) => !/[a-z\d$%]/i.test(text.charAt(use.to)) || keywordStarts.has(use.to));
			yield {
				rule: 'keyword-in-name',
				from,
				to,
				message: `BASIC reads the keyword ${keyword.text} inside ${name}, so it cannot be a name.`,
				fix: renaming(context, name, uses)
			};
		}
	}
}

export function* sameVariables(context: Context): Generator<Warning> {
	const uses = context.lines.flatMap(({ words }) =>
		words.flatMap((word, index) => {
			const before = words[index - 1]?.text === 'FN' ? 'FN' : '';
			const after = words[index + 1]?.text === '(' ? '(' : '';
			return word.kind === 'name' ? { ...word, key: before + variableKey(word.text) + after } : [];
		})
	);
	const spellings = new Map<string, string[]>();
	for (const { key, text, from, to } of uses) {
		const known = spellings.get(key) ?? [];
		if (known.includes(text)) continue;
		spellings.set(key, [...known, text]);
		if (!known.length) continue;
		yield {
			rule: 'same-variable',
			from,
			to,
			message: `Only two letters of a name count, so ${text} and ${known[0]} are one variable.`,
			fix: renaming(
				context,
				text,
				uses.filter((use) => use.key === key && use.text === text)
			)
		};
	}
}
