import { describe, expect, test } from 'vitest';
import {
	addressAt,
	lint,
	readListing,
	renumber,
	type Warning
} from '../../../src/lib/listing/index.ts';

const warningsIn = (text: string): Warning[] => lint(text, readListing(text));

function fixed(text: string, { fix }: Warning): string {
	return fix!.changes.reduceRight(
		(result, { from, to, insert }) => result.slice(0, from) + insert + result.slice(to),
		text
	);
}

describe('lint', () => {
	const LONG = `print "${'x'.repeat(35)}"`;

	test.each([
		['missing-line', '10 goto 25\n30 end', '10 goto 30\n30 end'],
		['missing-line', '10 on x gosub 10,15\n20 end', '10 on x gosub 10,20\n20 end'],
		['missing-line', '10 if a then 99', '10 if a then 10'],
		['keyword-in-name', '10 score=1:print "score";score', '10 sc=1:print "score";sc'],
		['keyword-in-name', '10 FOR TOP=1 TO 2:NEXT TOP', '10 FOR TP=1 TO 2:NEXT TP'],
		['keyword-in-name', '10 score=1:printscore', '10 sc=1:printsc'],
		['keyword-in-name', '10 input "name";word$', '10 input "name";wo$'],
		['keyword-in-name', '10 dim world(8):world(1)=2', '10 dim wo(8):wo(1)=2'],
		['keyword-in-name', '10 color=1:rem the color', '10 co=1:rem the color'],
		['same-variable', '10 speed=1:sprite=2:print sprite', '10 speed=1:sr=2:print sr'],
		['poke-range', '10 poke 53248,300', '10 poke 53248,44'],
		['poke-range', '10 v=65530:poke v+10,1', '10 v=65530:poke 4,1'],
		['long-line', `10 ${LONG}:${LONG}\n20 end`, `10 ${LONG}\n15 ${LONG}\n20 end`],
		['scan-slip', '10 POKE 5328O,1', '10 POKE 53280,1'],
		['scan-slip', '10 FOR X=l TO 5', '10 FOR X=1 TO 5'],
		['scan-slip', '10 POKE 53280.1', '10 POKE 53280,1'],
		['scan-slip', '10 DATA 0,I27,0,3', '10 DATA 0,127,0,3'],
		['scan-slip', '10 DATA 0,127.0,3,255,192', '10 DATA 0,127,0,3,255,192'],
		['scan-slip', '10 END\n2O PRINT', '10 END\n20 PRINT'],
		['scan-slip', '10 END\nl00 PRINT', '10 END\n100 PRINT'],
		['scan-slip', '10 DATA 1,2,3,25463,5,6,7,8', '10 DATA 1,2,3,254,63,5,6,7,8'],
		['scan-slip', '10 DATA 1,2,3,4,5,6,7,8,', '10 DATA 1,2,3,4,5,6,7,8'],
		['key-name', '10 PRINT "<SHIFT+CLR/HOME>HI"', '10 PRINT "{clr}HI"'],
		['key-name', '10 DATA "<SHIFT+Q>"', '10 DATA "{SHIFT+Q}"'],
		['abbreviation', '10 PRINT:pO53280,2', '10 PRINT:POKE53280,2'],
		['shifted-text', '10 print "Hello"', '10 print "hello"'],
		['shifted-text', '10 print "{clr}GAME OVER"', '10 print "{clr}game over"']
	])('finds %s in %j, and its fix leaves nothing to find', (rule, text, mended) => {
		const warnings = warningsIn(text);
		expect(warnings).toMatchObject([{ rule }]);
		expect(fixed(text, warnings[0])).toBe(mended);
		expect(warningsIn(mended)).toEqual([]);
	});

	test.each([
		'10 fori=1to9:ifa=btheni=2:next',
		'10 for i=0 to 9:poke 1024+i,i:next i',
		'10 a=1:a$="x":a%=2:a(1)=3:def fn a(x)=x',
		'10 print "goto 99 score=1":rem goto 99',
		'10 data 1.5,2.5,3,4,5,oil',
		'10 x=300:x=3:poke 2,x',
		'10 ti$="000000":print ti;st',
		'10 input#1,a$:get#1,b$:read c,d(xandy)',
		'10 if a then l=5\n20 print l',
		'10 ifsc>hithenhi=sc:onagoto10',
		'10on a goto 10\n20if a then 20\n30l=1',
		'10 DATA 12288,1,2,3,4,5,6,7\n20 DATA 1,2,3,300,5,6,7,8\n30 DATA 1,,,2,3,4,5,6,7,8',
		'10 IF A THEN...',
		'10 PRINT "PRESS <RETURN>, <SPACE>, <F1> OR <1>":pRINT',
		'10 print "UCCCI":print "Q Q{CLEAR}":pO2,0',
		'10 print chr$(14);"Hello"',
		'10 PRINT "HELLO {shift-q}"'
	])('has nothing to say of %j', (text) => expect(warningsIn(text)).toEqual([]));
});

describe('renumbering', () => {
	test('changes every kind of jump, and nothing else', () => {
		const text =
			'Title\n1 on x goto 1, 3:go to 3\n3 if x then 7:gosub7\n7 print "goto 1";1:run 3:rem goto 1';
		expect(renumber(text)).toBe(
			'Title\n10 on x goto 10, 20:go to 20\n20 if x then 30:gosub30\n30 print "goto 1";1:run 20:rem goto 1'
		);
	});

	test('follows the program’s order, not the text’s', () => {
		expect(renumber('9 goto 2\n2 end', undefined, 100)).toBe('200 goto 100\n100 end');
	});

	test.each([
		['1 goto 10', 'line 10, which does not exist'],
		['1 end\n1 stop', 'Mend row 1 first'],
		['1 end\n10', 'no line 10 to delete'],
		['1 print "{what}"', 'Mend row 1 first']
	])('refuses %j, which it would change', (text, message) => {
		expect(() => renumber(text)).toThrow(message);
	});
});

test.each([
	['10 poke 532|80,0', 53280],
	['10 v=53248:poke v+2|1,1', 53269],
	['10 v=53248:for n=0 to 7:poke |v+39+n,1:next', 53287],
	['10 v=53248:v=0:poke |v+21,1', undefined]
])('the address under the cursor in %j is %s', (marked, address) => {
	const { lines } = readListing(marked.replace('|', ''));
	expect(addressAt(lines, marked.indexOf('|'))?.address).toBe(address);
});
