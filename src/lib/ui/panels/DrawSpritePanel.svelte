<script lang="ts">
	import { spriteObstacle } from '$lib/insight/drawing/set-up.ts';
	import { spriteSketch } from '$lib/insight/drawing/sketch.ts';
	import { cleared, mirrored } from '$lib/insight/drawing/strokes.ts';
	import { SHAPE_BYTES, spritesOf } from '$lib/insight/glance.ts';
	import { likelySprite } from '$lib/insight/likely.ts';
	import { inVic, put } from '$lib/insight/places.ts';
	import { spriteShape } from '$lib/insight/shapes.ts';
	import { REG } from '$lib/machine/index.ts';
	import type { PanelProps } from '../machine/Panel.svelte';
	import { easelFor } from './drawing/easel.svelte.ts';
	import InkChooser from './drawing/InkChooser.svelte';
	import { Pen } from './drawing/pen.svelte.ts';
	import Studio from './drawing/Studio.svelte';
	import { Choice } from './graphics/choice.svelte.ts';
	import Heading from './graphics/Heading.svelte';
	import ShapeGrid from './graphics/ShapeGrid.svelte';
	import SpritePicker from './graphics/SpritePicker.svelte';
	import SplitNote from './split/SplitNote.svelte';
	import { steadyGlance } from './steady.svelte.ts';

	const { desk, view }: PanelProps = $props();
	const easel = $derived(easelFor(desk, 'shapes'));
	const glance = $derived.by(steadyGlance(() => view.glance, 'shapes'));
	const sprites = $derived(spritesOf(glance));
	const choice = new Choice(
		() => likelySprite(glance),
		() => !easel.history.isBlank
	);
	const chosen = $derived(choice.current);
	const shape = $derived(spriteShape(glance, chosen));
	const pen = new Pen(
		() => easel,
		() => shape
	);
</script>

<SplitNote {view} about="sprites" />

<SpritePicker {desk} {glance} {chosen} onchoose={choice.pick} />
<Studio
	{easel}
	obstacleIn={(now) => spriteObstacle(now, chosen)}
	{desk}
	{glance}
	sketchOf={(now) => spriteSketch(now, easel.toWrite, chosen)}
	isMulticolour={sprites[chosen].multicolour}
	multicolour={(on) => [put(inVic(REG.spriteMulticolour, 1 << chosen), Number(on))]}
	actions={{ Clear: () => cleared(shape.address, SHAPE_BYTES), Mirror: () => mirrored(shape) }}
>
	<Heading {desk} {...shape} name="Sprite {chosen}’s shape" length={SHAPE_BYTES}>
		· Drag to paint, or from a painted dot to rub out.
	</Heading>
	<InkChooser {easel} {pen} {shape} />
	<ShapeGrid {desk} {shape} onstroke={pen.stroke} />
</Studio>
