<script lang="ts">
	import { prefersReducedMotion } from 'svelte/motion';
	import {
		type Band,
		basicBands,
		clashes,
		cpuRegions,
		graphicsBands,
		spanOf,
		type Stretch
	} from '$lib/insight/bands.ts';
	import { BANK_SIZE } from '$lib/insight/glance.ts';
	import { listed } from '$lib/insight/numbers.ts';
	import { bandsInUse } from '$lib/insight/split-parts.ts';
	import { type Spot, WriteGlow } from '$lib/insight/write-glow.ts';
	import type { AddressSpace } from '$lib/machine/index.ts';
	import { highlight, isLit, litSpans } from '$lib/runtime/highlight.svelte.ts';
	import { drawMap, MAP_HEIGHT, type MapScene, placeAt } from '$lib/stage/memory-map.ts';
	import Drawing from '../machine/Drawing.svelte';
	import type { PanelProps } from '../machine/Panel.svelte';
	import { lights } from '../pointing.ts';
	import Bytes from './Bytes.svelte';
	import { sliding } from './sliding.svelte.ts';
	import { PartChoice } from './split/part-choice.svelte.ts';
	import PartChooser from './split/PartChooser.svelte';

	const GLOW_STEPS = 8;

	const { desk, view }: PanelProps = $props();
	const part = new PartChoice(() => view);
	const graphics = $derived(graphicsBands(part.glance));
	const basic = $derived(basicBands(view.glance));
	const overlaps = $derived(clashes([...bandsInUse(part.current), ...basic]));
	const bank = $derived(part.glance.layout.bank);
	const regions = $derived(cpuRegions(view.glance));
	const places = sliding(() =>
		Object.fromEntries([
			['base', bank * BANK_SIZE],
			...graphics.map(({ id, start }) => [id, start])
		])
	);
	const glows = { ram: new WriteGlow(), io: new WriteGlow() };
	let width = $state(0);
	/** The address whose bytes are shown. */
	let zoom: number | null = $state(null);

	const spotsIn = (space: AddressSpace, now = performance.now()): Spot[] =>
		glows[space]
			.update(view.written[space], now)
			.spots(now, prefersReducedMotion.current ? 1 : GLOW_STEPS);
	const litIn = (space: AddressSpace): Stretch[] =>
		litSpans(desk)
			.filter((span) => span.space === space)
			.map(({ address, length }) => ({ start: address, end: address + length }));

	function slid(band: Band): Band {
		const start = places.current[band.id] ?? band.start;
		return {
			...band,
			start,
			end: start + band.end - band.start,
			label: `${band.label}${band.role === 'shapes' ? ' at' : ''} ${band.start}`
		};
	}

	/** As text, so that a frame in which nothing on the map has changed draws nothing. */
	const sceneText = $derived(
		JSON.stringify({
			base: places.current.base,
			bands: [...graphics.map(slid), ...basic],
			cpuRegions: regions,
			clashes: overlaps.map(({ start, end }) => ({ start, end })),
			glow: spotsIn('ram'),
			lit: litIn('ram'),
			chips: { glow: spotsIn('io'), lit: litIn('io') }
		} satisfies MapScene)
	);
	const scene: MapScene = $derived(JSON.parse(sceneText));

	function point({ offsetX, offsetY }: MouseEvent): void {
		const { address, band } = placeAt(scene, width, offsetX, offsetY);
		highlight({ spans: [band ? spanOf(band) : { address, space: 'ram' }], owner: desk });
	}
</script>

<PartChooser choice={part} />

<div class="map" data-screen-at={places.current.screen} bind:clientWidth={width}>
	<Drawing
		{width}
		height={MAP_HEIGHT}
		compose={(sheet) => drawMap(sheet, scene)}
		onpointermove={point}
		onpointerleave={() => highlight(null)}
		onclick={({ offsetX, offsetY }) => (zoom = placeAt(scene, width, offsetX, offsetY).address)}
	/>
</div>
<p class="visually-hidden">
	The VIC sees bank {bank}, from {bank * BANK_SIZE}. The CPU sees RAM{regions.length
		? ', except for'
		: ''}
	{listed(regions.map(({ label, start }) => `${label} at ${start}`))}.
	{basic.map(({ label, start, end }) => `${label}: ${start} to ${end - 1}.`).join(' ')}
</p>
<ul>
	{#each graphics as band (band.id)}
		<li>
			<button
				class:lit={isLit(spanOf(band), desk)}
				title="Show its bytes"
				onclick={() => (zoom = band.start)}
				{@attach lights(() => ({ spans: [spanOf(band)], owner: desk }))}
			>
				<span class="role" style:--role="var(--role-{band.role})">{band.label}</span>
				<span class="sum">{band.sum}</span>
			</button>
		</li>
	{/each}
</ul>
{#each overlaps.slice(0, 3) as { first, second, start, end } (first.id + second.id)}
	<p class="note overlap">Overlap: {first.label} and {second.label} share {start}–{end - 1}.</p>
{/each}
{#if zoom === null}
	<p class="note">
		Amber marks bytes that have just been written. Click the map to see and edit bytes.
	</p>
{:else}
	<Bytes {desk} {view} bind:address={zoom} />
{/if}

<style>
	.map {
		overflow: hidden;
		cursor: zoom-in;
	}
	ul {
		margin: 0;
		padding: 0;
		list-style: none;
	}
	button {
		display: flex;
		flex-wrap: wrap;
		align-items: center;
		justify-content: space-between;
		column-gap: 0.5rem;
		width: 100%;
		min-height: 1.5rem;
		padding: 0;
		border: 0;
		color: inherit;
		font: inherit;
		cursor: pointer;
	}
	button:not(.lit) {
		background: none;
	}
	.sum {
		margin-left: auto;
		font: 0.75rem var(--font-code);
	}
	.overlap {
		color: var(--bad);
	}
</style>
