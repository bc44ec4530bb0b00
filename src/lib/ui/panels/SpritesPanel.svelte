<script lang="ts">
	import { BANK_SIZE, isRomImage, SHAPE_BYTES, spritesOf } from '$lib/insight/glance.ts';
	import { likelySprite } from '$lib/insight/likely.ts';
	import { spriteShape } from '$lib/insight/shapes.ts';
	import type { PanelProps } from '../machine/Panel.svelte';
	import { Choice } from './graphics/choice.svelte.ts';
	import Heading from './graphics/Heading.svelte';
	import Inks from './graphics/Inks.svelte';
	import ShapeGrid from './graphics/ShapeGrid.svelte';
	import SpritePicker from './graphics/SpritePicker.svelte';
	import SplitNote from './split/SplitNote.svelte';
	import { steady, steadyGlance } from './steady.svelte.ts';

	const { desk, view }: PanelProps = $props();
	const glance = $derived.by(steadyGlance(() => view.glance, 'shapes'));
	const sprites = $derived(spritesOf(glance));
	const choice = new Choice(() => likelySprite(glance));
	const chosen = $derived(choice.current);
	const shape = $derived.by(
		steady(
			() => spriteShape(view.glance, chosen),
			(kept, next) => JSON.stringify(kept) === JSON.stringify(next)
		)
	);
	const base = $derived(glance.layout.bank * BANK_SIZE);
	const pointer = $derived((shape.address - base) / 64);
</script>

<SplitNote {view} about="sprites" />

<SpritePicker {desk} {glance} {chosen} onchoose={choice.pick} />
<Heading {desk} {...shape} name="Sprite {chosen}’s shape" length={SHAPE_BYTES}>
	because its pointer, {sprites[chosen].pointerAddress}, holds {pointer}, and
	<span class="sum">{base ? `bank ${base} + ` : ''}{pointer} × 64 = {shape.address}.</span>
	{#if isRomImage(shape.address)}The VIC sees the character ROM there.{/if}
</Heading>
<ShapeGrid {desk} {shape}><Inks {desk} {shape} /></ShapeGrid>
