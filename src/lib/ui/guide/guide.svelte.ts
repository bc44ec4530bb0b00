import { onMount } from 'svelte';
import type { GuideListing } from '$lib/course/guide.ts';
import { books, GUIDE_KEY } from '$lib/runtime/storage/belongings.ts';
import { bytesOf } from '../playground/files.ts';

let listings: GuideListing[] = $state.raw([]);
let isFollowing = false;

async function load(): Promise<void> {
	const book = await books.get(GUIDE_KEY);
	listings = book ? (await import('$lib/course/guide.ts')).readGuide(book.text) : [];
}

/** Gives the listings of the reader's copy of the Guide; none without one. Call it while a component is being set up. */
export function guideListings(): () => GuideListing[] {
	onMount(() => {
		if (isFollowing) return;
		isFollowing = true;
		books.subscribe(load);
		void load();
	});
	return () => listings;
}

export const forgetGuide = (): Promise<void> => books.delete(GUIDE_KEY);

/** Stores a text if it is the Guide, and then says so in words for the reader. */
export async function keepIfGuide(name: string, text: string): Promise<string | undefined> {
	const { isGuide, readGuide } = await import('$lib/course/guide.ts');
	const count = isGuide(text) ? readGuide(text).length : 0;
	if (!count) return undefined;
	await books.set(GUIDE_KEY, { name, text });
	return `Found ${count} listings in the Guide. The lessons and the playground now offer them.`;
}

/** Like `keepIfGuide`, but throws a sentence for the reader if the file is something else. */
export async function keepGuideFile(file: File): Promise<string> {
	const { decodeText } = await import('$lib/listing/decode.ts');
	const found = await keepIfGuide(file.name, decodeText(await bytesOf(file)));
	if (!found)
		throw new Error('This is not the Guide’s etext: it has no pages with tok64 listings.');
	return found;
}
