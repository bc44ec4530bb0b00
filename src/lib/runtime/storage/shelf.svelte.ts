import { SvelteMap } from 'svelte/reactivity';
import { fingerprint, freeName, newKey, sameContents } from './belongings.ts';
import type { Collection } from './collection.ts';

export type Dated<Value> = Value & { changed: number };

/** The item that this tab has open. `base` is what it was when last read or stored. */
class Slot<Value> {
	key: string;
	value: Value;
	base: Value;

	constructor(key: string, value: Value) {
		this.key = $state(key);
		this.value = $state.raw(value);
		this.base = value;
	}
}

const same = (a: object, b: object): boolean =>
	fingerprint(a, 'changed') === fingerprint(b, 'changed');

/**
 * Named things of one kind, of which each tab has one open. Changes to that are stored at once, and
 * those made in another tab are followed. If two tabs change it together, the later change becomes a copy.
 */
export class Shelf<Value extends { name: string }> {
	readonly items = new SvelteMap<string, Dated<Value>>();
	/** The open item has changed in another tab. */
	onFollow: (() => void) | undefined;
	/** The open item has become a copy, because another tab had changed the original. */
	onClash: (() => void) | undefined;
	private slot: Slot<Value> = $state.raw()!;
	private queue = Promise.resolve();

	/** `fresh` makes the item that is open while the shelf is empty. It is stored once it changes. */
	constructor(
		private readonly collection: Collection<Dated<Value>>,
		private readonly fresh: () => Value
	) {}

	get key(): string {
		return this.slot.key;
	}

	get value(): Value {
		return this.slot.value;
	}

	/** The latest first. */
	get list(): [key: string, value: Dated<Value>][] {
		return [...this.items].sort(([, a], [, b]) => b.changed - a.changed);
	}

	/** Opens what this tab had open before a reload, or else the latest. */
	async load(): Promise<void> {
		for (const [key, value] of await this.collection.all()) this.items.set(key, value);
		this.open(this.inTab((storage) => storage.getItem(this.collection.name)) ?? '');
	}

	/** Keeps up with the store until the returned function is called. */
	watch(): () => void {
		return this.collection.subscribe((key) => void this.inTurn(() => this.refresh(key)));
	}

	/** Opens the latest if there is no such item. */
	open(key: string): void {
		const [found, value] = this.list.find(([it]) => it === key) ??
			this.list[0] ?? [newKey(), this.fresh()];
		this.slot = new Slot(found, value);
		this.remember();
	}

	/** Stores an item under a name of its own, and returns its key. */
	add(value: Value): string {
		const [key, name] = [newKey(), this.nameFor(value.name)];
		const dated = { ...value, name, changed: Date.now() };
		this.items.set(key, dated);
		void this.inTurn(() => this.collection.set(key, dated));
		return key;
	}

	/** Like `add`, unless an item with these contents is here already. */
	addOnce(value: Value): string {
		return this.list.find(([, it]) => sameContents(it, value))?.[0] ?? this.add(value);
	}

	remove(key: string): void {
		this.items.delete(key);
		void this.inTurn(() => this.collection.delete(key));
		if (key === this.key) this.open('');
	}

	change(changes: Partial<Value>): void {
		const { slot } = this;
		slot.value = { ...slot.value, ...changes };
		void this.inTurn(() => this.store(slot));
	}

	/** Resolves when every change so far has been stored or refused. */
	settled(): Promise<void> {
		return this.queue;
	}

	private async store(slot: Slot<Value>): Promise<void> {
		const { key, value, base } = slot;
		if (same(value, base)) return;
		let clashes = false;
		await this.collection.update(key, (stored) => {
			clashes = stored !== undefined && !same(stored, base) && !same(stored, value);
			return clashes ? stored : { ...value, changed: Date.now() };
		});
		if (!clashes) return void (slot.base = value);
		slot.key = newKey();
		slot.value = { ...slot.value, name: this.nameFor(value.name) };
		await this.store(slot);
		this.remember();
		this.onClash?.();
	}

	private async refresh(key: string): Promise<void> {
		const stored = await this.collection.get(key);
		if (!stored) return void this.items.delete(key);
		this.items.set(key, stored);
		const { slot } = this;
		if (key !== slot.key || same(stored, slot.base) || !same(slot.value, slot.base)) return;
		slot.value = slot.base = stored;
		this.onFollow?.();
	}

	private inTurn(task: () => Promise<void>): Promise<void> {
		return (this.queue = this.queue.then(task, task));
	}

	private nameFor(name: string): string {
		return freeName(name, [...this.items.values()]);
	}

	private remember(): void {
		this.inTab((storage) => storage.setItem(this.collection.name, this.key));
	}

	/** Without the tab's own storage, a reload opens the latest item. */
	private inTab<Result>(use: (storage: Storage) => Result): Result | undefined {
		try {
			return use(sessionStorage);
		} catch {
			return undefined;
		}
	}
}
