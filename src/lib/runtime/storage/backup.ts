/** Everything that is stored, as one file. See docs/stored-formats.md. */
import * as v from 'valibot';
import { newWork } from '../../course/work.ts';
import { isPacked, pack, TooLarge, unpack } from '../../formats/packing.ts';
import {
	books,
	disks,
	fingerprint,
	freeName,
	newKey,
	programs,
	roms,
	sameContents
} from './belongings.ts';
import { idOf, type StoredRecord } from './database.ts';
import { edits, progress } from './progress.ts';

const FORMAT = 'peekaboo64-backup';
const VERSION = 1;
const LARGEST_UNPACKED = 64 * 1024 * 1024;
const HEAD = v.object({ format: v.literal(FORMAT), version: v.number() });
const BODY = v.object({
	records: v.array(
		v.object({ collection: v.string(), key: v.string(), version: v.number(), value: v.unknown() })
	)
});

export const COLLECTIONS = [programs, disks, roms, books, edits, progress];

export function writeBackup(records: StoredRecord[]): Uint8Array {
	return pack({ format: FORMAT, version: VERSION, records });
}

/** Some browsers unpack what they download, so the bare JSON counts too. */
export const isBackup = (bytes: Uint8Array): boolean =>
	isPacked(bytes) || new TextDecoder().decode(bytes.subarray(0, 80)).includes(`"${FORMAT}"`);

/** Throws one clear sentence. */
export function readBackup(bytes: Uint8Array): StoredRecord[] {
	let value: unknown;
	try {
		value = isPacked(bytes)
			? unpack(bytes, LARGEST_UNPACKED)
			: JSON.parse(new TextDecoder().decode(bytes));
	} catch (cause) {
		if (cause instanceof TooLarge)
			throw new Error('This file unpacks to more than 64 MB, so it was not opened.', { cause });
	}
	if (v.is(HEAD, value) && value.version > VERSION)
		throw new Error('This file was exported by a later release of Peekaboo 64 than this one.');
	const body = v.safeParse(BODY, value);
	if (!v.is(HEAD, value) || !body.success)
		throw new Error('This file is damaged, or was not exported from Peekaboo 64.');
	return body.output.records;
}

export interface Merger {
	/** Each is new, except for progress, which has only grown. */
	writes: StoredRecord[];
	/** How many records were here already, or gave way to one that was. */
	known: number;
	damaged: number;
}

/** Works out how to add a backup's records to those that are here, losing nothing from either. */
export function merge(here: StoredRecord[], incoming: StoredRecord[]): Merger {
	const all = new Map(here.map((record) => [idOf(record), record]));
	const merger: Merger = { writes: [], known: 0, damaged: 0 };

	function write(record: StoredRecord): void {
		all.set(idOf(record), record);
		merger.writes.push(record);
	}

	function shelve(
		shelf: typeof programs | typeof disks,
		key: string,
		value: { name: string }
	): void {
		const { name: collection, version } = shelf;
		const others = [...all.values()].flatMap((record) =>
			record.collection === collection ? (shelf.valueIn(record) ?? []) : []
		);
		if (others.some((other) => sameContents(other, value))) return void merger.known++;
		const name = freeName(value.name, others);
		const isFree = !all.has(idOf({ collection, key }));
		write({ collection, key: isFree ? key : newKey(), version, value: { ...value, name } });
	}

	for (const record of incoming) {
		const collection = COLLECTIONS.find(({ name }) => name === record.collection);
		const isKnown = collection && record.version <= collection.version;
		const shelf = [programs, disks].find(({ name }) => name === record.collection);
		const mine = all.get(idOf(record));
		if (isKnown && !collection.valueIn(record)) merger.damaged++;
		else if (isKnown && shelf) shelve(shelf, record.key, shelf.valueIn(record)!);
		else if (!mine) write(record);
		else if (isKnown && collection === progress && progress.valueIn(mine)) {
			const [a, b] = [progress.valueIn(mine)!, progress.valueIn(record)!];
			const value = { passed: a.passed || b.passed, hints: Math.max(a.hints, b.hints) };
			if (fingerprint(value) === fingerprint(a)) merger.known++;
			else write({ ...mine, value });
		} else if (isKnown && collection === edits) {
			// A lesson has room for one edit of a block, so the other goes to the playground.
			const edit = edits.valueIn(record)!;
			const value = { ...newWork(record.key, edit), changed: 0 };
			if (fingerprint(edit) === fingerprint(edits.valueIn(mine) ?? {})) merger.known++;
			else shelve(programs, newKey(), value);
		} else merger.known++;
	}
	return merger;
}
