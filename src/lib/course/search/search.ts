import MiniSearch, { type SearchOptions, type SearchResult } from 'minisearch';
import { whatIsAt, type Whereabouts } from '../reference/memory.ts';
import { type Entry, INDEX_OPTIONS } from './entry.ts';
import { excerpt, marked, type Piece } from './excerpt.ts';
import { numberIn, termsIn } from './terms.ts';

export type Hit = Entry & SearchResult;

export interface Group {
	kind: Entry['kind'];
	hits: Hit[];
}

const LONGEST_QUERY = 200;
const TITLE_PHRASE_BOOST = 3;
const TEXT_PHRASE_BOOST = 2;
/** One row of a reference table matters less than a page or a section. */
const ROW_WEIGHT = 0.25;

const isWord = (term: string): boolean => !/\d/.test(term);
/** A number is only ever matched whole: 53272 is no misspelling of 53270. */
const STRICT: SearchOptions = {
	boost: { title: 4, keywords: 1.5, where: 0.7, code: 0.3 },
	boostDocument: (id, _, stored) =>
		stored?.kind === 'reference' && id.includes('#') ? ROW_WEIGHT : 1,
	combineWith: 'AND',
	prefix: (term, place, terms) => isWord(term) && term.length > 1 && place === terms.length - 1
};
const FORGIVING: SearchOptions = {
	...STRICT,
	fuzzy: (term) => isWord(term) && term.length > 3 && 0.3
};

export const readIndex = (json: string): MiniSearch<Entry> =>
	MiniSearch.loadJSON(json, INDEX_OPTIONS);

/** What is at the address that a query names, alone or in a POKE, PEEK or SYS. */
export function addressIn(query: string): Whereabouts | undefined {
	const [, word = ''] =
		/^\s*(?:(?:poke|peek|sys)\s*\(?)?([$\w]+)\s*(?:[),].*)?$/i.exec(query) ?? [];
	const address = numberIn(word);
	return address !== undefined && address <= 0xffff ? whatIsAt(address) : undefined;
}

const isOnlyInCode = ({ match }: Hit): boolean =>
	Object.values(match)
		.flat()
		.every((field) => field === 'code');

/** Best first. Words that stand together, as they were asked for, count for more. */
function hitsForWords(index: MiniSearch<Entry>, words: string, options: SearchOptions): Hit[] {
	const phrase = termsIn(words);
	const hasPhrase = (text: string): boolean =>
		phrase.length > 1 && ` ${termsIn(text).join(' ')} `.includes(` ${phrase.join(' ')} `);
	const hits = (index.search(words, options) as Hit[]).map((hit) => {
		const boost = hasPhrase(hit.title)
			? TITLE_PHRASE_BOOST
			: hasPhrase(hit.text)
				? TEXT_PHRASE_BOOST
				: 1;
		return { hit: { ...hit, score: hit.score * boost }, isPhrase: boost > 1 };
	});
	// A table's entries are short, and have two given words by chance: "a set bit", "the characters".
	const settled = hits
		.filter(({ isPhrase, hit }) => isPhrase && hit.kind !== 'lesson')
		.map(({ hit }) => hit.kind);
	return hits
		.filter(({ isPhrase, hit }) => isPhrase || !settled.includes(hit.kind))
		.map(({ hit }) => hit)
		.sort((a, b) => b.score - a.score);
}

const onceEach = (hits: Hit[]): Hit[] =>
	hits.filter((hit, place) => hits.findIndex(({ id }) => id === hit.id) === place);

function hitsForAddress(index: MiniSearch<Entry>, { address, register, area }: Whereabouts): Hit[] {
	const named = hitsForWords(index, String(register ?? address), STRICT);
	if (register !== undefined) return named;
	// Few addresses are named in a lesson, but each lies in something. In a program, 1500 may be a mere count.
	const hits = [
		...named.filter((hit) => !isOnlyInCode(hit)),
		...hitsForWords(index, area.name, {
			...STRICT,
			prefix: false,
			filter: ({ kind }) => kind !== 'register'
		}),
		...named
	];
	return onceEach(hits);
}

/** The sections with that page's listings, then the lessons that go with it, then whatever has the words. */
function hitsForPage(index: MiniSearch<Entry>, page: number): Hit[] {
	const lessons = hitsForWords(index, String(page), STRICT).filter(({ pages }) =>
		pages?.includes(page)
	);
	const named = hitsForWords(index, `page ${page}`, STRICT);
	const within = named.filter((hit) => lessons.some(({ id }) => hit.id.startsWith(id)));
	return onceEach([...within, ...lessons, ...named]);
}

function hitsFor(index: MiniSearch<Entry>, query: string): Hit[] {
	const [, page] = /^\s*(?:page|p\.?)\s*(\d+)\s*$/i.exec(query) ?? [];
	if (page) return hitsForPage(index, Number(page));
	const place = addressIn(query);
	if (place) return hitsForAddress(index, place);
	for (const options of [STRICT, FORGIVING, { ...FORGIVING, combineWith: 'OR' as const }]) {
		const hits = hitsForWords(index, query, options);
		if (hits.length) return hits;
	}
	return [];
}

/** The hits by kind, in the order of each kind's best. A register or a table that the query names comes first. */
export function search(index: MiniSearch<Entry>, query: string): Group[] {
	const hits = hitsFor(index, query.slice(0, LONGEST_QUERY));
	const registers = hits.filter(({ kind }) => kind === 'register');
	const phrase = termsIn(query).join(' ');
	const pages = hits.filter(
		({ kind, title }) => kind === 'reference' && termsIn(title).join(' ') === phrase
	);
	const kinds = [...(registers.length === 1 ? registers : pages), ...hits].map(({ kind }) => kind);
	return [...new Set(kinds)].map((kind) => ({
		kind,
		hits: hits.filter((hit) => hit.kind === kind)
	}));
}

/** What to show of a hit. A line of its programs is quoted only when the prose has none of the words. */
export function shown(hit: Hit): { title: Piece[]; excerpt: Piece[]; isCode: boolean } {
	const { title, text, code = '', terms } = hit;
	const isCode = isOnlyInCode(hit);
	const lines = isCode ? code.split('\n').map((line) => marked(line.trim(), terms)) : [];
	return {
		title: marked(title, terms),
		excerpt: lines.find((line) => line.some(({ isFound }) => isFound)) ?? excerpt(text, terms),
		isCode
	};
}
