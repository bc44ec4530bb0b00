import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
	decodeText,
	KEYWORDS,
	type LetterCase,
	type Listing,
	listProgram,
	parseKeys,
	readListing,
	storedLines,
	tokenize
} from '../../../src/lib/listing/index.ts';
import { basicProgram } from '../../../src/lib/machine/index.ts';
import { Console } from '../support/console.ts';

function listed(text: string, letterCase?: LetterCase): string {
	const { prg, errors } = readListing(text, letterCase);
	expect(errors).toEqual([]);
	return listProgram(prg).trimEnd();
}

test('a program is its load address, then links, numbers and tokens', () => {
	expect([...readListing('10 print"a"').prg]).toEqual([
		1, 8, 10, 8, 10, 0, 0x99, 34, 65, 34, 0, 0, 0
	]);
});

describe('a code between quotes', () => {
	test.each([
		['{clr}', [147]],
		['{CLEAR}', [147]],
		['{147}{$93}', [147, 147]],
		['{rvs on}{REVERSE OFF}', [18, 146]],
		['{light gray}{lt. blue}', [155, 154]],
		['{3 down}', [17, 17, 17]],
		['{down*2}{right:2}{up 2}', [17, 17, 29, 29, 145, 145]],
		['{2 SPACES}', [32, 32]],
		['{clr,2 down}', [147, 17, 17]],
		['[CLR][2 DOWN]', [147, 17, 17]],
		['[ok]', [91, 79, 75, 93]],
		['{CBM-A}{SHIFT-A}{sh asterisk}{ctrl 9}{c= 1}', [176, 193, 192, 18, 129]],
		['{SHIFT CLR/HOME}{SHIFT+CRSR UP/DOWN}{CRSR LEFT/RIGHT}', [147, 145, 29]],
		['{CTRL WHT}{CTRL+RVS ON}{CTRL+3}{C=+7}{shift-+}', [5, 18, 28, 154, 219]],
		['♥┌●', [211, 176, 209]],
		['π£↑←', [255, 92, 94, 95]],
		['aA', [65, 193]]
	])('written %s is %j', (text, codes) => {
		expect([...storedLines(readListing(`10 print"${text}"`).prg)[0].bytes.slice(2, -1)]).toEqual(
			codes
		);
	});
});

describe('a listing', () => {
	const PLAIN = '10 print "hi":goto 20\n20 data 1,2';

	test.each([
		['in capitals', PLAIN.toUpperCase()],
		['with a stray capital', '10 Print "hi":Goto 20\n20 data 1,2'],
		['abbreviated', '10 ? "hi":gO 20\n20 dA 1,2'],
		['out of order', '20 data 1,2\n10 print "hi":goto 20'],
		['with curly quotes and hard spaces', '10\u00a0print “hi”:goto\u00a020\n20 data 1,2'],
		['indented, with Windows line ends', '   10 print "hi":goto 20  \r\n\r\n\t20 data 1,2\r\n'],
		['wrapped', '10 print "hi"\n   :goto 20\n20 data 1,\n2'],
		['wrapped after a colon', '10 print "hi":\ngoto 20\n20 data 1,2'],
		['with one line in capitals', '10 PRINT "HI":GOTO 20\n20 data 1,2\n30 restore:restore\n30'],
		['from tok64', 'start tok64 a.prg\n10 PRINT "HI":GO\\\n  TO 20\n20 DATA 1,2\nstop tok64'],
		['among prose', `Type this in:\n\n${PLAIN}\nRUN\n\nIt says hi.`],
		['with lines typed again', `10 stop\n15 end\n${PLAIN}\n15`]
	])('%s gives the same program', (_, text) => expect(listed(text)).toBe(PLAIN));

	test.each([
		['UTF-8 with a mark', Buffer.from('\ufeff10 ?"£“"\r\n')],
		['UTF-16', Buffer.from('\ufeff10 ?"£“"\n', 'utf16le')],
		['UTF-16 with no mark, high byte first', Buffer.from('10 ?"£“"\n', 'utf16le').swap16()],
		['a terminal, in colour', Buffer.from('\x1b[1;31m10 ?"£“"\x1b[0m\u200b\n')],
		['Windows-1252', Buffer.from('10 ?"\xa3\x93"\r\x1a', 'latin1')]
	])('is read from %s', (_, bytes) => expect(decodeText(bytes)).toBe('10 ?"£“"\n'));

	test('says what it skipped, joined and replaced', () => {
		expect(readListing('Title\n10 end\n10 a=1\n  :b=2').notes).toMatchObject([
			{ line: 1, message: expect.stringContaining('Skipped') },
			{ line: 2, message: 'Replaced by a later line 10' },
			{ line: 4, column: 3, message: expect.stringContaining('Joined to line 10') }
		]);
	});

	test('does not join prose to a line that ends in a colon', () => {
		expect(listed('10 :\nFor more, read on')).toBe('10 :');
	});

	test('takes its letter case from the keywords, unless it is told', () => {
		expect(listed('10 PRINT "Hi"')).toBe('10 print "hi"');
		expect(listed('10 print "Hi"')).toBe('10 print "Hi"');
		expect(listed('10 ?"HI"')).toBe('10 print"hi"');
		expect(listed('10 PRINT "Hi"', 'lower')).toBe('10 print "Hi"');
		expect(listed('10 print "Hi"', 'upper')).toBe('10 print "hi"');
	});

	test.each([
		['10 rem\r\n20 print "{purpel}"', 2, 11, '{purpel} is not a code'],
		['10 print "{clr"', 1, 11, 'no closing }'],
		['10 print "é"', 1, 11, 'no character é'],
		['10 print "[é]"', 1, 12, 'no character é'],
		['10 print "{0}"', 1, 11, 'chr$(0)'],
		['64000 end', 1, 1, 'up to 63999'],
		[`10 rem${'x'.repeat(250)}`, 1, 1, 'split it in two']
	])('%j has an error at %i:%i', (text, line, column, message) => {
		expect(readListing(text).errors).toMatchObject([
			{ line, column, message: expect.stringContaining(message) }
		]);
	});

	test('that is too large for BASIC says by how much', () => {
		const lines = Array.from({ length: 200 }, (_, line) => `${line} rem${'x'.repeat(194)}`);
		expect(readListing(lines.join('\n')).errors[0].message).toBe(
			'The program takes 40002 bytes, and BASIC has 38911'
		);
	});

	test('never makes the reader throw', () => {
		const part = fc.oneof(
			fc.string({ unit: 'binary', maxLength: 3 }),
			fc.constantFrom('\n10 ', ...'"{}[]\\\n\r,:A', 'rem', 'data')
		);
		fc.assert(
			fc.property(fc.array(part, { size: 'medium' }), (parts) => {
				const text = parts.join('');
				const { errors, notes } = readListing(text);
				for (const { from, to } of [...errors, ...notes])
					expect(from <= to && to <= text.length).toBe(true);
			}),
			{ seed: 64, numRuns: 500 }
		);
	});
});

describe('the tokenizer', () => {
	const spelled = KEYWORDS.map((keyword) => parseKeys(keyword.toLowerCase()));
	const keyword = fc.constantFrom(...spelled);
	const shortened = fc
		.tuple(keyword, fc.integer({ min: 1, max: 3 }))
		.map(([codes, kept]) =>
			codes[kept] >= 65 && codes[kept] <= 90 ? [...codes.slice(0, kept), codes[kept] | 0x80] : codes
		);
	const lineOf = (character: fc.Arbitrary<number>): fc.Arbitrary<number[]> =>
		fc
			.array(
				fc.oneof(
					keyword,
					shortened,
					fc.constantFrom(...['"', ':', ' ', '?', 'rem', 'data', '~'].map(parseKeys)),
					fc.array(character, { maxLength: 3 })
				),
				{ minLength: 1, maxLength: 10 }
			)
			.map((parts) => parts.flat());

	test('lists a space between neighbours that would spell another keyword', () => {
		expect(listed('10 if taNb then a$="tand":data tand')).toBe(
			'10 if t andb then a$="tand":data tand'
		);
	});

	test('reads back whatever it lists, apart from such spaces', () => {
		const withoutSpacing = ({ lines }: Listing): number[] =>
			lines.flatMap(({ pieces }) =>
				pieces.flatMap(({ kind, byte }) => (kind === 'plain' && byte === 32 ? [] : [byte]))
			);
		fc.assert(
			fc.property(fc.noBias(lineOf(fc.integer({ min: 1, max: 255 }))), (typed) => {
				const text = `10 ${typed.map((code) => `{${code}}`).join('')}`;
				const listing = readListing(text, 'lower');
				const { prg } = listing;
				expect(withoutSpacing(readListing(listProgram(prg)))).toEqual(withoutSpacing(listing));
			}),
			{ seed: 64, numRuns: 1000 }
		);
	});

	test('gives the bytes that typing the line into BASIC gives', () => {
		const printable = fc.oneof(
			fc.integer({ min: 32, max: 95 }),
			fc.integer({ min: 161, max: 221 })
		);
		const c64 = new Console();
		fc.assert(
			fc.property(fc.noBias(lineOf(printable)), (middle) => {
				// The editor trims spaces, and digits at the start would join the line number.
				const typed = [58, ...middle, 58];
				c64.press('{clr}10').machine.input({ type: 'type', petscii: [...typed, 13] });
				const [line] = storedLines(basicProgram(c64.finish().machine));
				expect([...line.bytes]).toEqual(tokenize(typed));
			}),
			{ seed: 64, numRuns: 200 }
		);
	});
});
