import { describe, expect, test } from 'vitest';
import { basicBands, clashes, graphicsBands } from '../../../src/lib/insight/bands.ts';
import { planCommand } from '../../../src/lib/insight/command.ts';
import { type Glance, glanceAt } from '../../../src/lib/insight/glance.ts';
import { bitRows, meaningOf } from '../../../src/lib/insight/meaning.ts';
import { inChip, pokedBy, pokeFor, put } from '../../../src/lib/insight/places.ts';
import { fieldMask, registerAt, REGISTERS } from '../../../src/lib/insight/registers.ts';
import { loaded, recorded } from '../support/recorded.ts';

const after = (line: string): Glance => glanceAt(recorded(`10 ${line}`).machine);

describe('the register table', () => {
	test('has all 47 VIC registers, and the others that graphics need', () => {
		const wanted = [
			...Array.from({ length: 47 }, (_, index) => 53248 + index),
			1,
			648,
			56334,
			56576,
			56578
		];
		expect(wanted.filter((address) => !registerAt(address))).toEqual([]);
	});

	test('gives no bit to two fields', () => {
		for (const { fields, name } of REGISTERS) {
			const masks = fields.map(fieldMask);
			expect(
				masks.reduce((sum, mask) => sum + mask, 0),
				name
			).toBe(masks.reduce((all, mask) => all | mask, 0));
		}
	});

	test('counts addresses from the chosen bank', () => {
		const glance = after('poke 56576,2:poke 53272,60');
		expect(meaningOf(registerAt(53272)!, glance)).toBe('screen at 19456, characters at 28672');
		expect(graphicsBands(glance)[0].sum).toBe('bank 16384 + 3 × 1024 = 19456');
	});
});

test('the POKE that flips a bit never writes the raster’s ninth bit back', () => {
	const [narrow, bitmap] = [put(inChip(53270, 8), 0), put(inChip(53265, 32), 1)];
	expect([pokeFor(narrow), pokedBy(narrow, 200)]).toEqual(['POKE 53270,PEEK(53270) AND 247', 192]);
	expect([pokeFor(bitmap), pokedBy(bitmap, 155)]).toEqual([
		'POKE 53265,(PEEK(53265) AND 127) OR 32',
		59
	]);
});

test('a POKE with masks is shown as rows of bits', () => {
	const rows = bitRows('poke 53272,(peek(53272)and240)or12', 21, 28);
	expect(rows.map(({ label, value }) => `${label} ${value}`)).toEqual([
		'before 21',
		'AND 240',
		'OR 12',
		'result 28'
	]);
});

test('the map marks a character set on top of the program', () => {
	const glance = after('poke 53272,18');
	expect(clashes([...graphicsBands(glance), ...basicBands(glance)])).toMatchObject([
		{ first: { id: 'characters' }, second: { id: 'program' }, start: 2049 }
	]);
});

describe('a command from outside', () => {
	test('uses the running program’s variables, and leaves the machine as it was', () => {
		const { machine } = recorded('10 v=53248\n20 goto 20', 5);
		const before = machine.snapshot();
		expect(planCommand(machine, 'FOR I=0 TO 1:POKE V+32+I,I:NEXT:?V', false)).toMatchObject({
			pokes: [
				{ address: 53280, value: 0 },
				{ address: 53281, value: 1 }
			],
			printed: '53248'
		});
		expect(JSON.stringify(machine.snapshot()) === JSON.stringify(before)).toBe(true);
	});

	test('passes BASIC’s error on', () => {
		expect(planCommand(loaded(''), 'poke 1024,256', true)).toMatchObject({
			failed: true,
			printed: '?ILLEGAL QUANTITY ERROR'
		});
	});

	test('is typed if it does more than POKE and ask, but not into a running program', () => {
		expect(planCommand(loaded(''), 'list', true).kind).toBe('keys');
		expect(planCommand(loaded(''), 'list', false).kind).toBe('refused');
	});
});
