<!-- What each value of a shape's bits shows, and where that colour is kept. -->
<script lang="ts">
	import { binary } from '$lib/insight/numbers.ts';
	import { bitsPerDot, type Shape } from '$lib/insight/shapes.ts';
	import { COLOUR_NAMES } from '$lib/machine/index.ts';
	import { isLit } from '$lib/runtime/highlight.svelte.ts';
	import type { Desk } from '../../machine/desk.svelte.ts';
	import { lights } from '../../pointing.ts';
	import Swatch from '../../Swatch.svelte';

	const { desk, shape }: { desk: Desk; shape: Shape } = $props();
</script>

<ul aria-label="Its colours">
	{#each shape.inks as { name, colour, places, seeThrough }, value (value)}
		<li
			class:lit={places[0] && isLit(places[0], desk)}
			{@attach lights(() => ({ spans: places.slice(0, 1), owner: desk }))}
		>
			<code>{binary(value, bitsPerDot(shape))}</code>
			<Swatch {colour} />
			{name}{#if !seeThrough}: {COLOUR_NAMES[colour]}{/if}
			{#if places[0]}<span class="note">({places[0].address})</span>{/if}
		</li>
	{/each}
</ul>

<style>
	ul {
		display: flex;
		flex-wrap: wrap;
		gap: 0.15rem 1rem;
		margin: 0;
		padding: 0;
		list-style: none;
	}
	li {
		padding-left: 1.25rem;
		text-indent: -1.25rem;
	}

	li > :global(*) {
		text-indent: 0;
	}

	li.lit .note {
		color: inherit;
	}
</style>
