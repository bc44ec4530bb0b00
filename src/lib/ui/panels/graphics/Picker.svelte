<!-- A picture made of squares, of which one is chosen by pointer or by arrow keys. -->
<script lang="ts">
	import { range } from '$lib/insight/numbers.ts';
	import type { Span } from '$lib/insight/places.ts';
	import type { Dot } from '$lib/insight/trace.ts';
	import type { Frame } from '$lib/machine/index.ts';
	import { highlight, litTest } from '$lib/runtime/highlight.svelte.ts';
	import type { Desk } from '../../machine/desk.svelte.ts';
	import { movedBy, squareUnder } from './grid-keys.ts';
	import Picture from './Picture.svelte';
	import { type OnStroke, stroking } from './stroking.ts';

	interface Props {
		desk: Desk;
		label: string;
		frame: Frame;
		columns: number;
		rows: number;
		chosen: number;
		/** The chosen square in words. */
		words: string;
		/** The bytes that a square is made of. */
		spansOf: (square: number) => Span[];
		onchoose: (square: number) => void;
		/** Hears which square is pointed at, here or in another view, if just one is. */
		onlit?: (square: number | undefined) => void;
		/** Makes the pointer paint the picture's dots instead of choosing. */
		onstroke?: OnStroke;
	}

	const props: Props = $props();
	const { desk, frame, columns, rows, chosen, spansOf, onstroke } = $derived(props);
	const dotOf = (square: number): Dot => ({ x: square % columns, y: Math.floor(square / columns) });
	const squareOf = ({ x, y }: Dot): number => y * columns + x;
	const outline = (square: number): string => `M${dotOf(square).x} ${dotOf(square).y}h1v1h-1z`;
	let pointed: number | undefined = $state();

	const lit = $derived.by(() => {
		const isLit = litTest(desk);
		return isLit ? range(columns * rows).filter((square) => spansOf(square).some(isLit)) : [];
	});

	$effect(() => props.onlit?.(pointed ?? (lit.length === 1 ? lit[0] : undefined)));
	$effect(() => () => point(undefined));

	function point(square: number | undefined): void {
		if (square === pointed) return;
		pointed = square;
		highlight(square === undefined ? null : { spans: spansOf(square), owner: desk });
	}

	function keyDown(event: KeyboardEvent): void {
		const to = movedBy(event, dotOf(chosen), columns, rows);
		if (!to) return;
		props.onchoose(squareOf(to));
		point(squareOf(to));
	}
</script>

<div
	class="picker"
	style:cursor={onstroke ? 'crosshair' : 'pointer'}
	role="slider"
	tabindex="0"
	aria-label={props.label}
	aria-valuemin={0}
	aria-valuemax={columns * rows - 1}
	aria-valuenow={chosen}
	aria-valuetext={props.words}
	onkeydown={keyDown}
	onclick={(event) => onstroke || props.onchoose(squareOf(squareUnder(event, columns, rows)))}
	onpointermove={(event) => point(squareOf(squareUnder(event, columns, rows)))}
	onpointerleave={() => point(undefined)}
	onblur={() => point(undefined)}
	{@attach onstroke && stroking(() => ({ columns: frame.width, rows: frame.height }), onstroke)}
>
	<Picture {frame} />
	<svg viewBox="0 0 {columns} {rows}" preserveAspectRatio="none" aria-hidden="true">
		<path class="pointed" d={lit.map(outline).join('')} />
		<path class="chosen edge" d={outline(chosen)} />
		<path class="chosen" d={outline(chosen)} />
	</svg>
</div>

<style>
	.picker {
		position: relative;
		background: var(--behind);

		user-select: none;
	}
	svg {
		position: absolute;
		inset: 0;
		width: 100%;
		height: 100%;
		overflow: visible;
		pointer-events: none;
	}
	path {
		vector-effect: non-scaling-stroke;
	}
	.pointed {
		fill: #ffe14d40;
		stroke: #ffe14d;
	}
	.chosen {
		fill: none;
		stroke: #fff;
		stroke-width: 1.5;
	}
	.edge {
		stroke: #000;
		stroke-width: 3.5;
	}
</style>
