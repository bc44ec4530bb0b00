import { describe, expect, test } from 'vitest';
import { lessonFolders } from '$lib/course/content.ts';
import { atPowerOn } from '$lib/course/reference/at-power-on.ts';
import {
	BLOCK_SIZE,
	CHARACTER_BLOCKS,
	inListing,
	keyCaps
} from '$lib/course/reference/characters.ts';
import { BRIGHTNESS_STEPS, COLOURS } from '$lib/course/reference/colours.ts';
import { whatIsAt } from '$lib/course/reference/memory.ts';
import { FAMILIES, restingValues, valuesInWords } from '$lib/course/reference/registers.ts';
import { range } from '$lib/insight/numbers.ts';
import { registerAt, REGISTERS } from '$lib/insight/registers.ts';
import { CONTROL_CODES, encodeText, screenCodeOf, usualPetscii } from '$lib/listing/index.ts';

const printable = CHARACTER_BLOCKS.flatMap(({ firstPetscii }) => range(BLOCK_SIZE, firstPetscii));

describe('the registers', () => {
	test('each stands in one family, alone or with those of the other sprites', () => {
		expect(FAMILIES.flatMap(({ members }) => members)).toHaveLength(REGISTERS.length);
		expect(
			FAMILIES.filter(({ members }) => members.length > 1).map(({ name, members }) => [
				name,
				members.length
			])
		).toEqual([
			['Sprite X', 8],
			['Sprite Y', 8],
			['Sprite colour', 8]
		]);
	});

	test('each names a lesson that exists', () => {
		const slugs = lessonFolders().map((folder) => folder.replace(/.*\/\d+-/, ''));
		expect(REGISTERS.filter(({ lesson }) => !slugs.includes(lesson))).toEqual([]);
	});

	test('the values at power-on are the documented ones', () => {
		expect(restingValues(atPowerOn())).toMatchObject({
			1: 55,
			648: 4,
			53265: 27,
			53266: undefined,
			53270: 200,
			53272: 21,
			53280: 254,
			53281: 246
		});
	});

	test.each([
		[53272, 0, '0: screen at 0 …\n15: screen at 15360'],
		[53265, 2, '0: characters\n1: bitmap'],
		[53265, 5, '0 to 7'],
		[56576, 2, '0: bank 3, from 49152 to 65535\n1: bank 2']
	])('%i’s field %i is put in words', (address, field, words) => {
		expect(valuesInWords(registerAt(address)!.fields[field])).toContain(words);
	});
});

describe('the characters', () => {
	test('the charts have every screen code once', () => {
		expect(printable.map(screenCodeOf).sort((a, b) => a - b)).toEqual(range(128));
	});

	test('what the charts say to write in a listing gives that code', () => {
		for (const code of [...printable, ...CONTROL_CODES.map(({ code }) => code)])
			expect(encodeText(inListing(code), true).petscii.map(usualPetscii), inListing(code)).toEqual([
				code
			]);
	});

	test.each([
		[211, ['SHIFT', 'S']],
		[168, ['C=', '£']],
		[145, ['SHIFT', 'CRSR ↓']],
		[142, []]
	])('code %i is typed with %j', (code, caps) => expect(keyCaps(code)).toEqual(caps));
});

test('the colours stand on nine steps of brightness', () => {
	// prettier-ignore
	expect(BRIGHTNESS_STEPS.map((step) => step.map(({ number }) => number))).toEqual([
		[0], [6, 9], [2, 11], [4, 8], [12, 14], [5, 10], [3, 15], [7, 13], [1]
	]);
	expect(COLOURS[2]).toMatchObject({ name: 'red', petscii: 28, rgb: '#813338' });
});

describe('what is at an address', () => {
	test.each([
		[1500, 'Screen row 11, column 36', ''],
		[55300, 'Colour of row 0, column 4', ''],
		[2042, 'Sprite 2 pointer', ''],
		[646, 'PRINT colour', ''],
		[832, 'Tape buffer', 'sprite pointer 13'],
		[4104, 'BASIC’s memory', 'glyph 1 of set 1'],
		[12288, 'BASIC’s memory', 'a character set, a screen or the shape for sprite pointer 192'],
		[53280 + 64, 'Border colour', 'another address for 53280'],
		[65535, 'KERNAL ROM', '']
	])('%i is %s', (address, name, note) => {
		expect(whatIsAt(address).name).toBe(name);
		expect(whatIsAt(address).notes.join(' ')).toContain(note);
	});

	test('every address lies in the area that is given for it', () => {
		const astray = range(0x10000)
			.map(whatIsAt)
			.filter(({ address, area }) => address < area.first || address > area.last);
		expect(astray).toEqual([]);
	});
});
