import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isGuide, readGuide } from '../../../src/lib/course/guide.ts';

const BOOK = readFileSync('tests/fixtures/guide.txt', 'utf8').replaceAll('\r', '');

test.each(['\n', '\r\n'])('the Guide’s listings are found, with line ends of %j', (end) => {
	const book = BOOK.replaceAll('\n', end);
	expect(isGuide(book)).toBe(true);
	const first = '10 print"{clear}from the book"';
	const plain = '5 REM A PLAIN LISTING\n10 PRINT "OVER A PAGE"';
	expect(readGuide(book)).toMatchObject([
		{ page: 41, chapter: 'BASIC LANGUAGE VOCABULARY', text: '10 PRINT "TWO";\n20 PRINT " LINES"' },
		{ page: 139, text: `${first}\n20 poke53280,2\n30 poke53281,0`, changes: undefined },
		{
			page: 139,
			changes: 139,
			opening: '20 POKE 53280,5',
			text: `${first}\n20 poke 53280,5\n30 poke53281,0\n40 print "changed": print "and wrapped"`
		},
		{ page: 140, chapter: 'PROGRAMMING GRAPHICS', text: `${plain}\n20 PRINT "BREAK"` },
		{ page: 141, changes: 140, text: `${plain}\n30 END` },
		{ page: 141, changes: undefined, text: '10 PRINT "IN A BOX"\n20 GOTO 10' },
		{ page: 185, chapter: 'PROGRAMMING SOUND AND MUSIC' }
	]);
});

test('one listing in tok64 form is not the Guide', () => {
	expect(isGuide('start tok64 page1.prg\n10 end\nstop tok64\n')).toBe(false);
});

test('a Guide with its rows in any order gives listings that each have a page and a line', () => {
	const rows = fc.array(fc.oneof(fc.constantFrom(...BOOK.split('\n')), fc.string()), {
		minLength: 30,
		maxLength: 200
	});
	const property = fc.property(rows, (shuffled) =>
		readGuide(shuffled.join('\n')).every(({ page, opening }) => page > 0 && opening !== '')
	);
	fc.assert(property, { seed: 64, numRuns: 300 });
});
