<!-- A machine's program. It is plain text until the machine has started, and then the editor is fetched. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import Code from '../lesson/Code.svelte';
	import type { Desk } from './desk.svelte.ts';
	import MoreBelow from './MoreBelow.svelte';

	const SOURCES = [
		['listing', 'BASIC'],
		['assembly', 'Assembly']
	] as const;

	interface Props {
		desk: Desk;
		/** Offers the assembly tab even while it is empty. */
		bothSources?: boolean;
		tools?: Snippet;
	}

	const { desk, bothSources, tools }: Props = $props();
	const hasStarted = $derived(desk.session.view !== null);
</script>

{#snippet plain()}
	<div class="plain">
		<Code text={desk[desk.source]} language={desk.source === 'listing' ? 'basic' : 'asm'} />
	</div>
{/snippet}

<div class="listing">
	<div class="row bar">
		{#if bothSources || desk.assembly || desk.source === 'assembly'}
			{#each SOURCES as [source, label] (source)}
				<button
					class="button small"
					aria-pressed={desk.source === source}
					onclick={() => (desk.source = source)}
				>
					{label}
				</button>
			{/each}
		{:else}
			<span class="name">Listing</span>
		{/if}
		<span class="gap"></span>
		{@render tools?.()}
	</div>
	{#if hasStarted}
		{#await import('../editor/Editor.svelte')}
			{@render plain()}
		{:then { default: Editor }}
			<Editor {desk} />
		{:catch}
			{@render plain()}
			<p class="message bad">The editor did not load. Reload the page to try again.</p>
		{/await}
	{:else}
		{@render plain()}
	{/if}
	<MoreBelow selector=".cm-scroller, .plain" />
</div>

<style>
	.listing {
		--code-background: none;
		position: relative;
		display: grid;
		grid-template-columns: minmax(0, 1fr) auto;
		overflow: hidden;
		border: 1px solid var(--rule);
		border-radius: var(--radius-small);
		background: var(--surface);
	}
	/* The editor puts its tools in the corner that the bar leaves. */
	.listing > :global(:not(.bar, .corner)) {
		grid-column: 1 / -1;
	}
	.listing > :global(.more) {
		grid-row: 2 / 3;
	}
	/* It would cover the line that is being typed. */
	.listing:has(:global(.cm-focused)) > :global(.more) {
		visibility: hidden;
	}
	.bar {
		min-height: calc(var(--control-small) + 0.375rem);
		padding: 0.15rem 0.4rem;
		border-bottom: 1px solid var(--rule);
	}
	.name {
		padding-left: 0.35rem;
		font-size: 0.8125rem;
		font-weight: 600;
	}
	.gap {
		flex: 1;
	}
	.plain {
		min-height: var(--shortest-listing, 0);
		max-height: var(--listing-height);
		overflow: hidden;
	}
	.plain :global(pre) {
		margin: 0;
	}
	@media (scripting: none) {
		.plain {
			max-height: none;
		}
	}
</style>
