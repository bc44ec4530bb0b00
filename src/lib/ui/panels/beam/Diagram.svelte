<!-- A whole frame: a raster line to each pixel down, and its cycles across. -->
<script lang="ts">
	import { MARK_KINDS, pictureArea } from '$lib/insight/beam.ts';
	import { clamp, range } from '$lib/insight/numbers.ts';
	import type { BeamEvent, Frame, Model } from '$lib/machine/index.ts';
	import type { View } from '$lib/runtime/view.ts';
	import { squareUnder } from '../graphics/grid-keys.ts';
	import Picture from '../graphics/Picture.svelte';
	import { isBar, MARK_COLOURS, marksPath } from './marks.ts';

	const LINE_STEPS: Readonly<Record<string, number>> = {
		ArrowUp: -1,
		ArrowLeft: -1,
		ArrowDown: 1,
		ArrowRight: 1,
		PageUp: -8,
		PageDown: 8,
		Home: -Infinity,
		End: Infinity
	};

	interface Props {
		model: Model;
		frame: Frame;
		events: BeamEvent[];
		/** Only while it moves slowly enough to be seen. */
		beam: View['beam'] | undefined;
		line: number;
		words: string;
		onchoose: (line: number) => void;
	}

	const { model, frame, events, beam, line, words, onchoose }: Props = $props();
	const { cyclesPerLine: cycles, linesPerFrame: lines } = $derived(model);
	const area = $derived(pictureArea(model));
	let width = $state(0);
	const step = $derived(width / cycles);

	function keyDown(event: KeyboardEvent): void {
		if (!(event.key in LINE_STEPS)) return;
		event.preventDefault();
		onchoose(clamp(line + LINE_STEPS[event.key], 0, lines - 1));
	}

	const choose = (event: MouseEvent): void => onchoose(squareUnder(event, cycles, lines).y);
</script>

<div class="diagram">
	<span></span>
	<div class="axis" aria-hidden="true">
		<span style:left="0">cycle 1</span>
		{#each [20, 30, 40, 50, cycles] as cycle (cycle)}
			<span style:right="{(cycles - cycle) * step}px">{cycle}</span>
		{/each}
	</div>
	<div class="axis lines" aria-hidden="true">
		{#each range(Math.ceil(lines / 50)) as fifty (fifty)}
			<span style:top="{50 * fifty}px">{fifty ? 50 * fifty : 'line 0'}</span>
		{/each}
	</div>
	<div
		class="frame"
		style:height="{lines}px"
		role="slider"
		tabindex="0"
		aria-label="Raster line"
		aria-orientation="vertical"
		aria-valuemin={0}
		aria-valuemax={lines - 1}
		aria-valuenow={line}
		aria-valuetext={words}
		bind:clientWidth={width}
		onkeydown={keyDown}
		onclick={choose}
		onpointermove={(event) => event.buttons && event.pointerType !== 'touch' && choose(event)}
	>
		<div
			class="picture"
			style:left="{area.x * step}px"
			style:top="{area.y}px"
			style:width="{area.width * step}px"
			style:height="{area.height}px"
		>
			<Picture {frame} />
		</div>
		<svg aria-hidden="true">
			<path class="chosen" d="M0 {line + 0.5}H{width}" />
			<path fill="var(--ink)" d="M{width + 1} {line + 0.5}l6-4v8z" />
			{#each MARK_KINDS as kind (kind)}
				<path
					class:sign={!isBar(kind)}
					data-marks={kind}
					fill={MARK_COLOURS[kind]}
					d={marksPath(events, kind, step)}
				/>
			{/each}
			{#if beam}<circle cx={(beam.cycle - 0.5) * step} cy={beam.line + 0.5} r="5" />{/if}
		</svg>
	</div>
</div>

<style>
	.diagram {
		display: grid;
		grid-template: 0.9rem auto / 1.9rem minmax(0, 1fr);
		gap: 0.2rem 0.25rem;
		padding-right: 0.25rem;
	}
	.axis {
		position: relative;
		color: var(--ink-soft);
		font-size: 0.6875rem;
		line-height: 1;
		white-space: nowrap;
	}
	.axis span {
		position: absolute;
	}
	.lines span {
		right: 0;
		translate: 0 -40%;
	}
	.frame {
		position: relative;
		background: var(--sunken);
		box-shadow: 0 0 0 1px var(--rule);
		cursor: row-resize;
		user-select: none;
	}
	.picture {
		position: absolute;
		opacity: 0.35;
	}
	.picture :global(canvas) {
		height: 100%;
	}
	svg {
		position: absolute;
		width: 100%;
		height: 100%;
		overflow: visible;
	}
	.sign {
		stroke: var(--surface);
		stroke-width: 2;
		paint-order: stroke;
	}
	.chosen {
		stroke: var(--ink);
		stroke-dasharray: 3 3;
	}
	circle {
		fill: #ffe14d;
		stroke: #000;
		stroke-width: 1.5;
	}
</style>
