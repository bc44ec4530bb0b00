import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { FINDING_IDS, type FindingId, lessonFor } from '../../../src/lib/insight/findings/index.ts';
import { parseKeys } from '../../../src/lib/listing/index.ts';
import { MODEL_NAMES } from '../../../src/lib/machine/index.ts';
import { recorded } from '../support/recorded.ts';
import { asWritten, mended, MISTAKES } from './mistakes.ts';

const idsAfter = (listing: string, frames?: number): FindingId[] =>
	recorded(listing, frames)
		.recorder.judge()
		.map(({ id }) => id);

test('each of the twenty findings has a mistake to raise it', () => {
	expect(FINDING_IDS).toHaveLength(20);
	expect(new Set(MISTAKES.map(({ id }) => id))).toEqual(new Set(FINDING_IDS));
});

test('each finding points to a lesson that exists', () => {
	const folders = readdirSync('content', { recursive: true, encoding: 'utf8' });
	const missing = FINDING_IDS.map(lessonFor).filter(
		(slug) => !folders.some((path) => path.endsWith(`-${slug}`))
	);
	expect(missing).toEqual([]);
});

describe.each(MISTAKES)('$id', ({ id, what, listing, assembly, line, frames, typedFix }) => {
	test(`is the first finding for ${what}${typedFix ? ', and goes when its fix is typed' : ''}`, () => {
		const program = { listing: asWritten(listing), assembly: asWritten(assembly) };
		const { machine, recorder } = recorded(program, frames);
		const [finding] = recorder.judge();
		expect(finding).toMatchObject({ id, line });
		if (!typedFix) return;
		machine.input({ type: 'type', petscii: parseKeys(`${finding.fix.toLowerCase()}\n`) });
		machine.runFrames(20);
		expect(recorder.judge()).toEqual([]);
	});

	test(`is not raised once ${what} is mended`, () => {
		const program = { listing: mended(listing), assembly: mended(assembly) };
		expect(recorded(program, frames).recorder.judge()).toEqual([]);
	});
});

test('a shape under the ROM image is not taken for the glyphs on the screen', () => {
	const listing = '10 print "abc":for i=0 to 62:poke 4096+i,255:next\n20 poke 2040,64:poke 53269,1';
	expect(recorded(listing).recorder.judge()[0].fix).toMatch(/^Store the shape/);
});

describe('a running program', () => {
	const INVALID = '10 poke 53270,216:poke 53265,91\n20 goto 20';

	test('is judged only once its state has lasted', () => {
		expect(idsAfter(INVALID, 50)).toEqual([]);
		expect(idsAfter(INVALID, 150)).toEqual(['invalid-mode']);
	});

	test('is not judged while it is still filling memory', () => {
		const listing = '10 poke 53272,29:poke 53265,59\n20 for i=8192 to 16191:poke i,0:next';
		expect(idsAfter(listing, 300)).toEqual([]);
	});

	test('may move a sprite about under the border', () => {
		const listing = `10 v=53248:for i=0 to 62:poke 832+i,255:next:poke 2040,13:poke v+21,1
			20 for x=30 to 200:poke v,x:next:goto 20`;
		expect(idsAfter(listing, 300)).toEqual([]);
	});

	test('may draw on a screen that it does not show yet', () => {
		const listing =
			'10 poke 53272,245:for i=0 to 99:poke 15360+i,81:poke 55296+i,1:next\n20 goto 20';
		expect(idsAfter(listing, 300)).toEqual([]);
	});
});

test.each(MODEL_NAMES)(
	'on %s, a sprite that wraps round from the right is off the screen only when no dot of it shows',
	(model) => {
		for (const x of [480, 481, 488, 489, 503, 504, 511]) {
			const listing = `10 v=53248:for i=0 to 62:poke 832+i,255:next:poke 2040,13:poke v+39,7
			20 poke v,${x - 256}:poke v+16,1:poke v+1,100:poke v+29,1:poke v+21,1`;
			const { machine, recorder } = recorded(listing, undefined, model);
			machine.drawing = true;
			machine.runFrames(2);
			expect(recorder.judge().length, `X=${x}`).toBe(machine.frame.pixels.includes(7) ? 0 : 1);
		}
	}
);

test('no fix sends the editor to a screen on top of the system’s variables', () => {
	const [finding] = recorded('10 poke 53272,peek(53272) and 15').recorder.judge();
	expect(finding.id).toBe('editor-left-behind');
	expect(finding.fix).toMatch(/go back with .*POKE 648,4:/);
});

test('a machine that has only printed has no findings', () => {
	expect(idsAfter('10 print "{clr}{swlc}{wht}Hello"')).toEqual([]);
});
