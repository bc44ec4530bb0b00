import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readLessons } from '$lib/course/content.ts';
import { pagesIn } from '$lib/course/outline.ts';
import { buildIndex } from '$lib/course/search/build-index.ts';
import type { Entry } from '$lib/course/search/entry.ts';
import { excerpt, marked } from '$lib/course/search/excerpt.ts';
import { lessonEntries, withoutMarkup } from '$lib/course/search/lesson-entries.ts';
import { addressIn, readIndex, search, shown } from '$lib/course/search/search.ts';
import { termsIn } from '$lib/course/search/terms.ts';
import { hex } from '$lib/insight/numbers.ts';
import { REGISTERS } from '$lib/insight/registers.ts';

const lessons = readLessons();
const index = readIndex(JSON.stringify(buildIndex(lessons)));

const found = (query: string, kind: Entry['kind']) =>
	search(index, query)
		.find((group) => group.kind === kind)
		?.hits.map(({ id }) => id as string) ?? [];
const topLessons = (query: string) =>
	found(query, 'lesson')
		.slice(0, 6)
		.map((id) => id.split('/')[2]);

describe('the search', () => {
	test.each(['53272', '$D018', 'd018', '0xd018', 'POKE 53272,28', 'character set', 'charset'])(
		'%s finds the register first, and the lesson on character memory',
		(query) => {
			expect(search(index, query)[0].hits[0].id).toBe('/reference/registers/#53272');
			expect(topLessons(query)).toContain('character-memory');
		}
	);

	test('a reference page comes first for its own name', () => {
		expect(search(index, 'colours')[0].hits[0].id).toBe('/reference/colours/');
	});

	test('a wish to change something finds its register', () => {
		expect(found('how do I change the background colour', 'register')[0]).toBe(
			'/reference/registers/#53281'
		);
	});

	test('a page of the Guide finds the lesson with its listing', () => {
		const { slug } = lessons.find(({ examples }) =>
			examples.some(({ guide }) => guide.includes('p146-balloon'))
		)!;
		expect(topLessons('page 146')).toContain(slug);
	});

	test.each(['page ', 'p.', 'P'])(
		'"%s" and any page leads first to a lesson that goes with it',
		(word) => {
			for (const page of lessons.flatMap(({ pages }) => pagesIn(pages))) {
				const slug = search(index, word + page)[0].hits[0].id.split('/')[2];
				expect(pagesIn(lessons.find((it) => it.slug === slug)?.pages)).toContain(page);
			}
		}
	);

	test('every register is the first found by its address', () => {
		for (const { address } of REGISTERS)
			expect(found(hex(address), 'register')[0]).toBe(`/reference/registers/#${address}`);
	});

	test('every lesson is among the first found by its title', () => {
		for (const { title, slug } of lessons) expect(topLessons(title), title).toContain(slug);
	});

	test.each([
		['1500', 'screen-and-colour'],
		['55300', 'screen-and-colour'],
		['how do I make a multi-color sprite', 'multicolour-sprites'],
		['colision', 'collisions'],
		['interr', 'interrupts'],
		['plot a pixel', 'plotting-dots'],
		['lowercase', 'character-memory'],
		['transparent', 'defining-sprites'],

		['p152', 'colour-combinations']
	])('%s finds the lesson %s', (query, slug) => expect(topLessons(query)).toContain(slug));

	test.each([
		['petscii', '/reference/petscii/'],
		['{clr}', '/reference/petscii/#147'],
		['light gray', '/reference/colours/#15'],
		['jiffy clock', '/reference/memory-map/#0']
	])('%s finds %s', (query, path) => expect(found(query, 'reference').slice(0, 3)).toContain(path));

	test.each(['', '   ', 'xyzzyq', '99999', '((('])('"%s" finds nothing', (query) => {
		expect(search(index, query)).toEqual([]);
		expect(addressIn(query)).toBeUndefined();
	});

	test('any query gives results that can be shown, each once', () => {
		const queries = fc.oneof(fc.string({ unit: 'binary' }), fc.string(), fc.nat(70000).map(String));
		fc.assert(
			fc.property(queries, (query) => {
				const hits = search(index, query).flatMap((group) => group.hits);
				expect(new Set(hits.map(({ id }) => id)).size).toBe(hits.length);
				for (const hit of hits.slice(0, 3)) expect(shown(hit).title).not.toEqual([]);
			}),
			{ examples: [['constructor'], ['__proto__'], ['sprite '.repeat(5000)]] }
		);
	});
});

describe('words', () => {
	test('four hex digits are an address unless they are a word or a decimal number', () => {
		expect(termsIn('$0400 0400 c000 1024 2000 added $FF')).toEqual([
			'1024',
			'1024',
			'49152',
			'1024',
			'2000',
			'add',
			'255'
		]);
		expect(addressIn('face')).toBeUndefined();
	});

	test('the forms of a word meet', () => {
		expect(termsIn('scrolling moves priorities colors')).toEqual(
			termsIn('scroll moving priority colour')
		);
	});

	test('Markdown is taken out of the text, and code is left as it is', () => {
		expect(withoutMarkup('<Erratum page="1">\n\n**See** [`A*2<B`](../bits/).\n\n</Erratum>')).toBe(
			'See A*2<B.'
		);
	});

	test('no markup is left in any lesson', () => {
		for (const { id, text } of lessons.flatMap(lessonEntries))
			expect(text, id).not.toMatch(/\]\((@|role:|\.\.)|<\/?[A-Z][a-z]+|```|\*\*/);
	});

	test('marking loses no text', () => {
		fc.assert(
			fc.property(
				fc.string(),
				(text) =>
					marked(text, termsIn(text))
						.map((piece) => piece.text)
						.join('') === text
			)
		);
	});

	test('an excerpt ends with a sentence if one ends in reach, and otherwise says that it is cut', () => {
		const ending = (rest: string) =>
			excerpt(`A sprite ${'goes on '.repeat(15)}${rest}`, ['sprit']).at(-1)!.text;
		expect(ending(`and stops. ${'Word '.repeat(30)}`)).toMatch(/and stops\.$/);
		expect(ending('word '.repeat(30))).toMatch(/word\s…$/);
	});

	test('an excerpt is from where the words stand together', () => {
		const text = `A set of bits. ${'And so on. '.repeat(40)}Here is the character set at $D018.`;
		const pieces = excerpt(text, termsIn('character set 53272'));
		expect(pieces[0].text).toBe('Here is the ');
		expect(pieces.filter(({ isFound }) => isFound).map((piece) => piece.text)).toEqual([
			'character',
			'set',
			'$D018'
		]);
	});
});
