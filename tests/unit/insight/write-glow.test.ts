import { expect, test } from 'vitest';
import { runProgram } from '../../../src/lib/insight/run-program.ts';
import { watchWrites, WriteGlow } from '../../../src/lib/insight/write-glow.ts';
import { loaded } from '../support/recorded.ts';

test('a write is noted once, even of the value that was there', () => {
	const machine = loaded({
		listing: '10 poke 20000,peek(20000):poke 55596,14:sys 49152',
		assembly: 'lda 30000\nsta 30000\nrts'
	});
	const takeWrites = watchWrites(machine);
	runProgram(machine);
	const { ram, io } = takeWrites();
	expect(ram.filter((start) => start > 4096)).toEqual([19968, 29952]);
	expect(io).toContain(55552);
	expect(takeWrites()).toEqual({ ram: [], io: [] });
});

test('written blocks glow as one stretch, and fade', () => {
	const starts = [55424, 55552];
	const glow = new WriteGlow().update([], 0);
	expect(glow.spots(0, 4)).toEqual([]);
	expect(glow.update(starts, 1000).spots(1000, 4)).toEqual([{ start: 55424, end: 55680, heat: 1 }]);
	expect(glow.update(starts, 1500).spots(1500, 4)[0].heat).toBe(0.5);
	expect(glow.spots(2000, 4)).toEqual([]);
});
