<!-- A machine's picture, which takes keys and the pointer. -->
<script lang="ts">
	import { devicePixelRatio } from 'svelte/reactivity/window';
	import { clamp } from '$lib/insight/numbers.ts';
	import { MODE_NAMES } from '$lib/insight/meaning.ts';
	import { cellAt, cellBytes, spriteAt, spriteBytes } from '$lib/insight/screen-parts.ts';
	import type { Dot } from '$lib/insight/trace.ts';
	import { MODELS } from '$lib/machine/model.ts';
	import { highlight, litSpans, unlight } from '$lib/runtime/highlight.svelte.ts';
	import { cssColour, paint } from '$lib/stage/paint.ts';
	import { glide } from '../glide.ts';
	import type { Desk } from './desk.svelte.ts';
	import KeyCatcher from './KeyCatcher.svelte';

	/** A whole-number scale is used unless it would leave more than this share of the room empty. */
	const MOST_WASTE = 0.12;
	/** The page is left where it is while this share of the picture shows. */
	const ENOUGH_SHOWN = 0.75;

	const { desk }: { desk: Desk } = $props();
	const view = $derived(desk.session.view);
	const { frameWidth, frameHeight } = $derived(MODELS[view?.glance.model ?? desk.model]);
	const asksAboutDots = $derived(desk.panels.includes('dot'));
	const asksAboutCells = $derived(desk.overlays.includes('grid'));
	const text = $derived(
		view &&
			(view.text.length
				? view.text.join('\n').trimEnd()
				: `No text: the VIC is set to ${MODE_NAMES[view.glance.layout.mode]}.`)
	);
	let room = $state(0);
	let hasKeys = $state(false);
	let hovered: Dot | null = $state.raw(null);
	let needsOverlays = $state(false);
	let chosen: Dot | null = null;
	let keys: KeyCatcher;
	let root: HTMLElement;

	const ratio = $derived(devicePixelRatio.current ?? 1);
	const width = $derived.by(() => {
		const whole = (Math.floor((room * ratio) / frameWidth) * frameWidth) / ratio;
		return whole >= room * (1 - MOST_WASTE) ? whole : room;
	});

	$effect(() => {
		if (view && (desk.overlays.length || desk.aim || litSpans(desk).length)) needsOverlays = true;
	});

	/** The bytes under the pointer, which change as the machine runs. As text, so that only a change relights them. */
	const pointedAt = $derived.by(() => {
		if (!hovered || !view || !(desk.panels.length || desk.overlays.length)) return null;
		const sprite = spriteAt(view.glance, hovered);
		const cell = cellAt(view.glance, hovered);
		return JSON.stringify(
			sprite ? spriteBytes(sprite) : cell === undefined ? [] : cellBytes(view.glance, cell)
		);
	});

	$effect(() => {
		if (!pointedAt) return;
		const light = { spans: JSON.parse(pointedAt), owner: desk };
		highlight(light);
		return () => unlight(light);
	});

	export function bringIntoView(): void {
		const { top, height } = root.getBoundingClientRect();
		if (innerHeight - top < ENOUGH_SHOWN * height)
			root.scrollIntoView({ block: 'nearest', behavior: glide() });
	}

	function dotUnder({ offsetX, offsetY }: MouseEvent): Dot {
		const within = (offset: number, size: number): number =>
			clamp(Math.floor((offset * frameWidth) / width), 0, size - 1);
		return { x: within(offsetX, frameWidth), y: within(offsetY, frameHeight) };
	}

	function point(dot: Dot | null): void {
		if (dot && !hovered) chosen = desk.aim;
		if (asksAboutDots && (dot || hovered)) desk.aim = dot ?? chosen ?? desk.aim;
		hovered = dot;
		if (desk.pointer === 'light-pen') void desk.session.input({ type: 'light-pen', position: dot });
	}

	/** A finger leaves as it lifts, before the cell's label could be read. */
	function leave({ pointerType }: PointerEvent): void {
		if (pointerType !== 'touch' || !asksAboutCells || desk.pointer === 'light-pen') point(null);
	}

	function choose(event: MouseEvent): void {
		if (asksAboutDots) desk.aim = chosen = dotUnder(event);
		const isAsking = asksAboutDots || asksAboutCells || desk.pointer === 'light-pen';
		// A tap that asks about a dot or a cell must not bring up a phone's keyboard.
		if (!isAsking || (event as PointerEvent).pointerType !== 'touch') keys.focus();
	}
</script>

<div
	bind:this={root}
	class="screen"
	class:has-keys={hasKeys}
	bind:clientWidth={room}
	style:background={view && cssColour(view.frame.pixels[0])}
>
	<div
		class="picture"
		style:width={room ? `${width}px` : '100%'}
		style:aspect-ratio="{frameWidth} / {frameHeight}"
	>
		<canvas
			class="frame"
			class:shrunk={width * ratio < frameWidth}
			class:asking={asksAboutDots || desk.pointer === 'light-pen'}
			style:touch-action={desk.pointer === 'light-pen' ? 'none' : null}
			aria-hidden="true"
			onclick={choose}
			onpointerdown={(event) => point(dotUnder(event))}
			onpointermove={(event) => point(dotUnder(event))}
			onpointerleave={leave}
			{@attach (canvas) => void (view && paint(canvas, view.frame))}
		></canvas>
		{#if needsOverlays && view}
			{#await import('./Overlays.svelte') then { default: Overlays }}
				<Overlays {desk} {view} {width} {hovered} />
			{/await}
		{/if}
		<KeyCatcher bind:this={keys} {desk} bind:hasKeys />
		{#if !view}<p class="waiting">
				Switching on…<noscript><br />The machine needs JavaScript.</noscript>
			</p>{/if}
	</div>
	{#if hasKeys}
		<span class="badge" class:steering={desk.joystickPort} aria-hidden="true">
			{desk.joystickPort ? 'Arrows and space are the joystick' : 'Typing on the C64'}<span>
				&nbsp;· Esc is RUN/STOP · Page Up is RESTORE · Tab leaves
			</span>
		</span>
	{/if}
	<pre class="visually-hidden" role="group" aria-label="Text on the screen">{text}</pre>
</div>

<style>
	.screen {
		position: relative;
		overflow: hidden;
		border-radius: var(--radius-small);
		background: #1b1a2b;
		scroll-margin-bottom: 0.5rem;
	}
	/* On a phone the picture stays in sight while the views under it scroll by. */
	@media (width < 36rem) and (height > 32rem) {
		.screen {
			position: sticky;
			top: 0;
			z-index: 2;
			scroll-margin-bottom: 6rem;
		}
		/* What takes the focus must not stop under it. */
		:global(:is(.screen, :has(> .screen)) ~ * *) {
			scroll-margin-top: 75vw;
		}
	}
	.has-keys {
		outline: 3px solid var(--accent);
		outline-offset: 1px;
	}
	.picture {
		position: relative;
		max-width: 100%;
		margin-inline: auto;
	}
	.frame {
		position: absolute;
		width: 100%;
		height: 100%;
		image-rendering: pixelated;
		cursor: text;
	}
	/* Below one pixel a dot, sharp scaling would drop whole lines of the letters. */
	.shrunk {
		image-rendering: auto;
	}
	.asking {
		cursor: crosshair;
	}
	.waiting {
		position: absolute;
		inset: 0;
		display: grid;
		place-content: center;
		margin: 0;
		color: #c9c5ee;
		text-align: center;
	}
	.badge {
		position: absolute;
		right: 0;
		bottom: 0;
		padding: 0.15rem 0.5rem;
		border-top-left-radius: var(--radius-small);
		background: var(--accent);
		color: var(--on-accent);
		font-size: 0.75rem;
		pointer-events: none;
	}
	@media (pointer: coarse) {
		.steering,
		.badge span {
			display: none;
		}
	}
</style>
