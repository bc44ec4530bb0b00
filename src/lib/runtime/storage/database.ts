import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import { storageStatus } from './status.svelte.ts';

/** One stored thing. `version` is that of its collection's format when it was written. */
export interface StoredRecord {
	collection: string;
	key: string;
	version: number;
	value: unknown;
}

interface Schema extends DBSchema {
	records: { key: [string, string]; value: StoredRecord; indexes: { collection: string } };
}

/** Returns the record to store in place of the given one, or undefined to delete it. */
export type Change = (stored: StoredRecord | undefined) => StoredRecord | undefined;
type Listener = (collection: string, key: string, fromOtherTab: boolean) => void;

const NAME = 'peekaboo64';
const listeners = new Set<Listener>();
/** Changes that the browser refused to store. They stay readable, and exportable, in this tab. */
const unsaved = new Map<string, { collection: string; record: StoredRecord | undefined }>();
let database: Promise<IDBPDatabase<Schema>> | undefined;
let channel: BroadcastChannel | undefined;

export const idOf = ({ collection, key }: Pick<StoredRecord, 'collection' | 'key'>): string =>
	`${collection}/${key}`;

async function open(): Promise<IDBPDatabase<Schema>> {
	database ??= openDB<Schema>(NAME, 1, {
		upgrade(created) {
			const store = created.createObjectStore('records', { keyPath: ['collection', 'key'] });
			store.createIndex('collection', 'collection');
		},
		blocking() {
			void database?.then((old) => old.close());
			database = undefined;
		}
	});
	return database;
}

function tabs(): BroadcastChannel {
	if (!channel) {
		channel = new BroadcastChannel(NAME);
		channel.onmessage = ({ data }: MessageEvent<[string, string]>) => {
			for (const listener of listeners) listener(...data, true);
		};
	}
	return channel;
}

function report(error: unknown): undefined {
	const isFull = error instanceof DOMException && error.name === 'QuotaExceededError';
	storageStatus.problem =
		`This browser's storage is ${isFull ? 'full' : 'blocked'}, so your work lasts only while ` +
		'this tab is open. Export it from the playground to keep it.';
	return undefined;
}

export async function readRecord(
	collection: string,
	key: string
): Promise<StoredRecord | undefined> {
	const stored = await open()
		.then((opened) => opened.get('records', [collection, key]))
		.catch(report);
	const held = unsaved.get(idOf({ collection, key }));
	return held ? held.record : stored;
}

/** Every record of one collection, or of all. */
export async function readRecords(collection?: string): Promise<StoredRecord[]> {
	const stored = await open()
		.then((opened) => opened.getAllFromIndex('records', 'collection', collection))
		.catch(report);
	const held = [...unsaved.values()].filter((it) => !collection || it.collection === collection);
	return [
		...(stored ?? []).filter((record) => !unsaved.has(idOf(record))),
		...held.flatMap(({ record }) => record ?? [])
	];
}

/** Reads and writes in one transaction, so two tabs cannot undo each other's change. */
export async function changeRecord(collection: string, key: string, change: Change): Promise<void> {
	const id = idOf({ collection, key });
	const current = (stored?: StoredRecord): StoredRecord | undefined =>
		unsaved.has(id) ? unsaved.get(id)?.record : stored;

	const transaction = await open()
		.then((opened) => opened.transaction('records', 'readwrite'))
		.catch(report);
	const committed = transaction?.done.then(() => true, report);
	const record = change(current(await transaction?.store.get([collection, key]).catch(report)));
	const write = async (): Promise<boolean | undefined> => {
		await (record ? transaction?.store.put(record) : transaction?.store.delete([collection, key]));
		return committed;
	};

	if (await write().catch(report)) {
		unsaved.delete(id);
		if (unsaved.size === 0) storageStatus.problem = null;
		tabs().postMessage([collection, key]);
	} else {
		unsaved.set(id, { collection, record });
	}
	for (const listener of listeners) listener(collection, key, false);
}

export function onRecordChange(listener: Listener): () => void {
	tabs();
	listeners.add(listener);
	return () => listeners.delete(listener);
}
