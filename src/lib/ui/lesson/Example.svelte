<!-- A live block of a lesson. -->
<script lang="ts">
	import { untrack } from 'svelte';
	import type { Example } from '$lib/course/example.ts';
	import type { GuideListing } from '$lib/course/guide.ts';
	import { pagesIn, pagesInWords } from '$lib/course/outline.ts';
	import { listed } from '$lib/insight/numbers.ts';
	import { blockKey } from '$lib/runtime/storage/progress.ts';
	import { guideListings } from '../guide/guide.svelte.ts';
	import GuideMachine from '../guide/GuideMachine.svelte';
	import { Desk } from '../machine/desk.svelte.ts';
	import Machine from '../machine/Machine.svelte';
	import { currentLesson } from './context.ts';
	import Exercise from './Exercise.svelte';
	import { isSameProgram, keepEdits } from './kept-edits.svelte.ts';
	import Marked from './Marked.svelte';

	const props: { example: Example } = $props();
	const example = untrack(() => props.example);
	const { name, title, guide, exercise } = example;
	const pages = [...new Set(guide.map((id) => parseInt(id.slice(1))))];
	const desk = new Desk(example);
	const lesson = currentLesson()();
	keepEdits(desk, blockKey(lesson.slug, name), example);

	const allListings = guideListings();
	const lessonPages = exercise ? [] : [...pages, ...pagesIn(lesson.pages)];
	const listings = $derived(allListings().filter(({ page }) => lessonPages.includes(page)));
	/** The Guide's listing has a machine of its own, so the lesson's stays as it was left. */
	let book: { chosen: GuideListing; desk: Desk } | undefined = $state.raw();
	const shown = $derived(book && listings.includes(book.chosen) ? book : undefined);
	let problem = $state('');

	function choose(chosen = listings.find(({ page }) => pages.includes(page)) ?? listings[0]): void {
		const { model, panels, overlays, registers } = shown?.desk ?? desk;
		book = { chosen, desk: new Desk({ listing: chosen.text, model, panels, overlays, registers }) };
	}

	async function leave(): Promise<void> {
		try {
			const { openInPlayground } = await import('../playground/open-in-playground.ts');
			const called = shown ? `Guide page ${shown.chosen.page}` : title || lesson.title;
			await openInPlayground(called, shown?.desk ?? desk);
		} catch (error) {
			problem = `The playground did not open. ${(error as Error).message}`;
		}
	}
</script>

<figure class="wide" class:exercise data-example={name}>
	<figcaption>
		{#if exercise}<span class="kind">Exercise</span>{/if}
		<b>{title || 'Try it'}</b>
		{#if pages.length}<span class="note">
				Guide {pagesInWords(listed(pages))}
			</span>{/if}
		<span class="row ways">
			{#if listings.length}
				<button class="button small" aria-pressed={!shown} onclick={() => (book = undefined)}>
					This lesson’s
				</button>
				<button class="button small" aria-pressed={!!shown} onclick={() => shown || choose()}>
					The Guide’s
				</button>
			{/if}
			<button class="link" onclick={leave}>Open in playground</button>
		</span>
		{#if exercise}<p class="task"><Marked text={exercise.task} /></p>{/if}
	</figcaption>
	{#if problem}<p class="message bad" role="alert">{problem}</p>{/if}
	{#if shown}<GuideMachine {...shown} {listings} onchoose={choose} />{/if}
	<div hidden={!!shown}>
		<Machine {desk}>
			{#snippet tools()}
				{#if !isSameProgram(desk, example)}
					<button
						class="button small"
						aria-label="Restore the original"
						onclick={() => desk.setProgram(example)}
					>
						<span>Restore <span class="roomy">the original</span></span>
					</button>
				{/if}
			{/snippet}
			{#snippet underListing()}
				{#if exercise}<Exercise {desk} {example} />{/if}
			{/snippet}
		</Machine>
	</div>
</figure>

<style>
	figure {
		margin-inline: 0;
		padding: 0.75rem 0.875rem 0.5rem;
		border: 1px solid var(--rule);
		border-radius: var(--radius);
		background: var(--sunken);
	}
	.exercise {
		border-color: var(--accent);
	}
	figcaption {
		display: flex;
		flex-wrap: wrap;
		align-items: baseline;
		gap: 0 0.75rem;
		margin-bottom: 0.6rem;
		font: 1rem/1.3 var(--font-ui);
	}
	b {
		font-weight: 650;
	}
	.kind {
		padding: 0.1rem 0.5rem;
		border-radius: 1rem;
		background: var(--accent);
		color: var(--on-accent);
		font-size: 0.8125rem;
		font-weight: 600;
	}
	.ways {
		margin-left: auto;
	}
	.link {
		min-height: var(--control-least);
		margin-left: 0.25rem;
		font-size: 0.8125rem;
	}
	.task {
		flex-basis: 100%;
		margin: 0.25rem 0;
		padding-right: max(0px, 100% - 48rem);
		font: 1.0625rem/1.5 var(--font-prose);
	}
	@media (width < 40rem) {
		figure {
			padding: 0.6rem 0.4rem;
		}
		.roomy {
			display: none;
		}
		figcaption {
			margin-bottom: 0.25rem;
			padding-inline: 0.25rem;
		}
	}
</style>
