import { goto } from '$app/navigation';
import { resolve } from '$app/paths';
import { writeLink } from '$lib/course/share-link.ts';
import type { Desk } from '../machine/desk.svelte.ts';
import { workOn } from './work-on-desk.ts';

/** Goes to the playground by a share link, so that the program arrives there as a new one. */
export async function openInPlayground(name: string, desk: Desk): Promise<void> {
	const link = writeLink({ name, ...workOn(desk), fastForwardTo: desk.fastForwardTo });
	await goto(resolve(`/playground/#${link}`));
}
