import { expect, test } from 'vitest';
import { isVersionOf, withEdits } from '../../../src/lib/course/edits.ts';

const ORIGINAL = '10 A=1\n20 B=2\n30 C=3\n40 END';

test('a line replaces the one of its number, and a bare number deletes it', () => {
	expect(withEdits(ORIGINAL, '30\n15 D=4\n10 A=0')).toBe('10 A=0\n15 D=4\n20 B=2\n40 END');
});

test('an edited example is a version of it, and another program with its line numbers is not', () => {
	expect(isVersionOf(ORIGINAL, withEdits(ORIGINAL, '10 A=0\n15 D=4\n30'))).toBe(true);
	expect(isVersionOf(ORIGINAL, '10 PRINT\n20 GOTO 10\n40 END')).toBe(false);
});
