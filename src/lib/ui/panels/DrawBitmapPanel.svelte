<script lang="ts">
	import { bitmapObstacle } from '$lib/insight/drawing/set-up.ts';
	import { bitmapSketch } from '$lib/insight/drawing/sketch.ts';
	import { cellOfDot, clearedBitmap, paintBitmap } from '$lib/insight/drawing/strokes.ts';
	import { likelyCell } from '$lib/insight/likely.ts';
	import { put } from '$lib/insight/places.ts';
	import { cellShape, MULTICOLOUR } from '$lib/insight/shapes.ts';
	import type { Dot } from '$lib/insight/trace.ts';
	import type { PanelProps } from '../machine/Panel.svelte';
	import { easelFor } from './drawing/easel.svelte.ts';
	import InkChooser from './drawing/InkChooser.svelte';
	import { Pen } from './drawing/pen.svelte.ts';
	import Studio from './drawing/Studio.svelte';
	import CellPicker from './graphics/CellPicker.svelte';
	import { Choice } from './graphics/choice.svelte.ts';
	import Heading from './graphics/Heading.svelte';
	import ShapeGrid from './graphics/ShapeGrid.svelte';
	import SplitNote from './split/SplitNote.svelte';
	import { steadyGlance } from './steady.svelte.ts';

	/** How many dots wide each tool paints. */
	const TOOLS = { Pen: 1, Brush: 5, 'Choose a cell': 0 };

	const { desk, view }: PanelProps = $props();
	const easel = $derived(easelFor(desk, 'bitmap'));
	const glance = $derived.by(steadyGlance(() => view.glance, 'bitmap'));
	const choice = new Choice(
		() => likelyCell(glance),
		() => !easel.history.isBlank
	);
	const chosen = $derived(choice.current);
	let width = $state(TOOLS.Pen);
	const shape = $derived(cellShape(glance, chosen));
	const pen = new Pen(
		() => easel,
		() => shape
	);
	let colour = 0;

	function stroke(dots: Dot[], isStart: boolean): void {
		if (isStart) colour = shape.inks[pen.ink].colour;
		easel.paint(paintBitmap(glance, dots, { ink: pen.ink, colour, width }), !isStart);
		choice.pick(cellOfDot(dots.at(-1)!));
	}
</script>

<SplitNote {view} about="cells" />

<Studio
	{desk}
	{easel}
	{glance}
	obstacleIn={bitmapObstacle}
	sketchOf={(now) => bitmapSketch(now, easel.toWrite)}
	isMulticolour={shape.inks.length > 2}
	multicolour={(on) => [put(MULTICOLOUR, Number(on))]}
	actions={{ Clear: () => clearedBitmap(glance) }}
>
	<div class="row" role="group" aria-label="Tool">
		{#each Object.entries(TOOLS) as [name, dots] (name)}
			<button class="button small" aria-pressed={width === dots} onclick={() => (width = dots)}>
				{name}
			</button>
		{/each}
	</div>
	<InkChooser {easel} {pen} {shape} />
	<CellPicker
		{desk}
		{glance}
		{chosen}
		onchoose={choice.pick}
		onstroke={width ? stroke : undefined}
	/>
	<Heading {desk} {...shape} length={8} />
	<ShapeGrid {desk} {shape} onstroke={pen.stroke}>
		<p class="note">
			Paint on the picture, or dot by dot here. A cell has only {shape.inks.length} colours, so a new
			one replaces an old one throughout the cell.
		</p>
	</ShapeGrid>
</Studio>
