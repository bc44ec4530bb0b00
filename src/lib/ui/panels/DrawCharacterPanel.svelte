<script lang="ts">
	import { likelyGlyph } from '$lib/insight/likely.ts';
	import { charactersObstacle } from '$lib/insight/drawing/set-up.ts';
	import { charactersSketch } from '$lib/insight/drawing/sketch.ts';
	import { cleared, glyphMulticolour, mirrored } from '$lib/insight/drawing/strokes.ts';
	import { cellsByCode, glyphShape } from '$lib/insight/shapes.ts';
	import type { PanelProps } from '../machine/Panel.svelte';
	import { easelFor } from './drawing/easel.svelte.ts';
	import InkChooser from './drawing/InkChooser.svelte';
	import { Pen } from './drawing/pen.svelte.ts';
	import Studio from './drawing/Studio.svelte';
	import GlyphPicker from './graphics/GlyphPicker.svelte';
	import { Choice } from './graphics/choice.svelte.ts';
	import Heading from './graphics/Heading.svelte';
	import ShapeGrid from './graphics/ShapeGrid.svelte';
	import SplitNote from './split/SplitNote.svelte';
	import { steadyGlance } from './steady.svelte.ts';

	const { desk, view }: PanelProps = $props();
	const easel = $derived(easelFor(desk, 'characters'));
	const glance = $derived.by(steadyGlance(() => view.glance, 'characters'));
	const cells = $derived(cellsByCode(glance));
	const choice = new Choice(
		() => likelyGlyph(glance, cells),
		() => !easel.history.isBlank
	);
	const chosen = $derived(choice.current);
	const shape = $derived(glyphShape(glance, chosen, cells[chosen]));
	const pen = new Pen(
		() => easel,
		() => shape
	);
	let isChoosing = $state(false);
</script>

<SplitNote {view} about="cells" />

<Studio
	{desk}
	{easel}
	{glance}
	obstacleIn={charactersObstacle}
	sketchOf={(now) => charactersSketch(now, easel.toWrite, shape)}
	isMulticolour={shape.inks.length > 2}
	multicolour={(on) => glyphMulticolour(cells[chosen], on)}
	actions={{ Clear: () => cleared(shape.address, 8), Mirror: () => mirrored(shape) }}
>
	<div class="row">
		<Heading {desk} {...shape} length={8} />
		<button
			class="button small"
			aria-expanded={isChoosing}
			onclick={() => (isChoosing = !isChoosing)}
		>
			Choose another…
		</button>
	</div>
	{#if isChoosing}
		<GlyphPicker {desk} {glance} {cells} {chosen} onchoose={choice.pick} />
	{/if}
	<p class="note">
		Drag to paint, or from a painted dot to rub out.
		{#if !cells[chosen].length}
			This one is not on the screen: <code>POKE {glance.layout.screen},{chosen}</code> puts it there.
		{/if}
	</p>
	<ShapeGrid {desk} {shape} onstroke={pen.stroke}><InkChooser {easel} {pen} {shape} /></ShapeGrid>
</Studio>
