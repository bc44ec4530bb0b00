<script lang="ts">
	import { BITMAP_BYTES, COLUMNS, isBitmapMode } from '$lib/insight/glance.ts';
	import { likelyCell } from '$lib/insight/likely.ts';
	import { MODE_NAMES } from '$lib/insight/meaning.ts';
	import { cellShape } from '$lib/insight/shapes.ts';
	import type { PanelProps } from '../machine/Panel.svelte';
	import CellPicker from './graphics/CellPicker.svelte';
	import { Choice } from './graphics/choice.svelte.ts';
	import Heading from './graphics/Heading.svelte';
	import Inks from './graphics/Inks.svelte';
	import ShapeGrid from './graphics/ShapeGrid.svelte';
	import { PartChoice } from './split/part-choice.svelte.ts';
	import PartChooser from './split/PartChooser.svelte';
	import { everyFew, steadyGlance } from './steady.svelte.ts';

	/** A bitmap at 0 shows the system’s variables, which change in every frame. */
	const FRAMES_AT_ZERO = 10;

	const { desk, view }: PanelProps = $props();
	const seen = $derived.by(
		everyFew(
			() => view,
			() => (view.glance.layout.bitmap ? 0 : FRAMES_AT_ZERO)
		)
	);
	const part = new PartChoice(() => seen, isBitmapMode);
	const glance = $derived.by(steadyGlance(() => part.glance, 'bitmap'));
	const { mode, bitmap } = $derived(glance.layout);
	const choice = new Choice(() => likelyCell(glance));
	const chosen = $derived(choice.current);
	let lit: number | undefined = $state();
	const cell = $derived(lit ?? chosen);
	const shape = $derived(cellShape(glance, cell));
</script>

<PartChooser choice={part} />

<Heading {desk} name="Bitmap" role="bitmap" address={bitmap} length={BITMAP_BYTES}>
	{#if isBitmapMode(mode)}shown as a {MODE_NAMES[mode]}.{/if}
</Heading>
{#if !isBitmapMode(mode)}
	<p class="message">
		Bitmap mode is off. This is what the VIC would show if you set bit 5 of 53265 now.
	</p>
{/if}
<CellPicker {desk} {glance} {chosen} onchoose={choice.pick} onlit={(it) => (lit = it)} />
<Heading {desk} {...shape} length={8}>
	<span class="sum">({bitmap} + 320 × {Math.floor(cell / COLUMNS)} + 8 × {cell % COLUMNS})</span>
</Heading>
<ShapeGrid {desk} {shape}><Inks {desk} {shape} /></ShapeGrid>
