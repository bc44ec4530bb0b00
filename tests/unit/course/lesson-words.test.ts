import { expect, test } from 'vitest';
import { readLessons } from '$lib/course/content.ts';

// YAML takes " #" in a value without quotes for the start of a comment, and silently drops the rest.
test('no task or hint is cut short', () => {
	const texts = readLessons()
		.flatMap(({ examples }) => examples)
		.flatMap(({ exercise }) => (exercise ? [exercise.task, ...exercise.hints] : []));
	expect(texts.length).toBeGreaterThan(100);
	expect(texts.filter((text) => !/^[^`]*(`[^`]*`[^`]*)*[.?!]$/.test(text))).toEqual([]);
});
