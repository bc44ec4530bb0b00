/** What a reader keeps in the playground. See docs/stored-formats.md. */
import * as v from 'valibot';
import { WORK } from '../../course/work.ts';
import { Collection } from './collection.ts';

const BYTES = v.pipe(
	v.string(),
	v.check((text) => text.length % 4 === 0 && /^[A-Za-z\d+/]*={0,2}$/.test(text))
);
/** Milliseconds since 1970. */
const CHANGED = v.pipe(v.number(), v.minValue(0), v.maxValue(8.64e15));

/** By `newKey`. */
export const programs = new Collection(
	'programs',
	1,
	v.object({ ...WORK.entries, changed: CHANGED })
);

/** D64 images, by `newKey`. */
export const disks = new Collection(
	'disks',
	1,
	v.object({ name: v.string(), image: BYTES, changed: CHANGED })
);

/** By `basic`, `kernal` and `chargen`. `name` is that of the file. */
export const roms = new Collection('roms', 1, v.object({ name: v.string(), image: BYTES }));

/** The etext itself, so that a later release can find more in it. */
export const books = new Collection('books', 1, v.object({ name: v.string(), text: v.string() }));
export const GUIDE_KEY = 'guide';

export function newKey(): string {
	const bytes = crypto.getRandomValues(new Uint8Array(8));
	return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** The name itself if it is free, and otherwise with the first number that makes it so. */
export function freeName(name: string, others: { name: string }[]): string {
	const taken = others.map((other) => other.name);
	let free = name;
	for (let number = 2; taken.includes(free); number++)
		free = `${name.replace(/ \(\d+\)$/, '')} (${number})`;
	return free;
}

/** Whether two programs, or two disks, differ in nothing but their names and dates. */
export const sameContents = (a: object, b: object): boolean =>
	fingerprint(a, 'name', 'changed') === fingerprint(b, 'name', 'changed');

/** A value without the fields that are named, in a form that is equal for equal values. */
export function fingerprint(value: object, ...ignored: string[]): string {
	const fields = Object.entries(value).filter(
		([name, it]) => it !== undefined && !ignored.includes(name)
	);
	return JSON.stringify(fields.sort(([a], [b]) => (a < b ? -1 : 1)));
}
