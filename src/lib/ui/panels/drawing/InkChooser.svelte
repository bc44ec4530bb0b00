<!-- Which bits the pen paints, and the colour that they show. -->
<script lang="ts">
	import { recolour } from '$lib/insight/drawing/strokes.ts';
	import { binary } from '$lib/insight/numbers.ts';
	import { bitsPerDot, type Shape } from '$lib/insight/shapes.ts';
	import { COLOUR_NAMES } from '$lib/machine/index.ts';
	import { cssColour } from '$lib/stage/paint.ts';
	import Swatch from '../../Swatch.svelte';
	import type { Easel } from './easel.svelte.ts';
	import type { Pen } from './pen.svelte.ts';

	const { easel, pen, shape }: { easel: Easel; pen: Pen; shape: Shape } = $props();
	const ink = $derived(shape.inks[pen.ink]);
	/** A multicolour character's own colour has only three bits. */
	const choices = $derived(COLOUR_NAMES.slice(0, ink.places[0]?.mask === 7 ? 8 : 16));
	let isOpen = $state(false);
</script>

<div class="row" role="group" aria-label="Paint with">
	{#each shape.inks as { name, colour }, value (value)}
		<button class="button small" aria-pressed={value === pen.ink} onclick={() => (pen.ink = value)}>
			<code>{binary(value, bitsPerDot(shape))}</code>
			<Swatch {colour} />
			{name}
		</button>
	{/each}
	<button
		class="button small"
		aria-expanded={isOpen && ink.places.length > 0}
		disabled={!ink.places.length}
		onclick={() => (isOpen = !isOpen)}
	>
		Colour…
	</button>
</div>
{#if isOpen && ink.places.length}
	<div class="palette" role="group" aria-label="Colour of {ink.name}">
		{#each choices as name, colour (colour)}
			<button
				title="{colour}: {name}"
				aria-label={name}
				aria-pressed={colour === ink.colour}
				style:background={cssColour(colour)}
				onclick={() => easel.paint(recolour(shape, pen.ink, colour))}
			></button>
		{/each}
	</div>
{/if}

<style>
	@container (width < 23rem) {
		.button {
			gap: 0.25em;
			padding-inline: 0.35em;
		}
	}

	.palette {
		display: grid;
		grid-template-columns: repeat(8, minmax(0, 2.5rem));
		gap: 4px;
	}
	.palette button {
		height: 1.625rem;
		padding: 0;
		border: 1px solid var(--rule-strong);
		border-radius: 4px;
		cursor: pointer;
	}
	.palette [aria-pressed='true'] {
		box-shadow:
			inset 0 0 0 2px var(--surface),
			0 0 0 2px var(--accent);
	}
</style>
