import { expect, test } from 'vitest';
import { changedLines } from '$lib/ui/lesson/changed-lines.ts';

test('a BASIC solution is shown as its new lines alone', () => {
	expect(changedLines('10 A\n20 X\n30 C\n40 Y', '10 A\n20 B\n30 C')).toBe('20 X\n40 Y');
});

test('new lines of assembly are shown between their neighbours', () => {
	expect(changedLines('a\nb\nNEW\nc\nd\ne\nLAST', 'a\nb\nc\nd\ne', true)).toBe(
		'b\nNEW\nc\n…\ne\nLAST'
	);
});

test('a source that the solution leaves alone shows nothing', () => {
	expect(changedLines('a\nb', 'a\nb', true)).toBe('');
	expect(changedLines(undefined, undefined, true)).toBe('');
});
