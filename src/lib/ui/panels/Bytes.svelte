<!-- The 64 bytes of RAM around an address, to read and to change. -->
<script lang="ts">
	import { describeAddress, describeWriter } from '$lib/insight/addresses.ts';
	import { isChipAddress, isRomImage } from '$lib/insight/glance.ts';
	import { hex, parseAddress, range } from '$lib/insight/numbers.ts';
	import type { Span } from '$lib/insight/places.ts';
	import type { Writer } from '$lib/machine/index.ts';
	import { isLit } from '$lib/runtime/highlight.svelte.ts';
	import BitRow from '../BitRow.svelte';
	import LineLink from '../machine/LineLink.svelte';
	import type { PanelProps } from '../machine/Panel.svelte';
	import { lights } from '../pointing.ts';

	const PAGE = 64;

	let { desk, view, address = $bindable() }: PanelProps & { address: number | null } = $props();
	const at = $derived(address ?? 0);
	const first = $derived(at - (at % PAGE));
	const value = $derived(view.glance.ram[at]);
	const name = $derived(
		isChipAddress(at)
			? 'RAM under the chips'
			: (describeAddress(at, view.glance.layout)?.name ?? 'RAM')
	);
	let writer: Writer | null = $state.raw(null);
	let problem = $state('');

	// Asked with every view, since a write of the same value changes the writer too.
	$effect(() => void (view && desk.session.lastWriter(at).then((found) => (writer = found))));

	const spanAt = (address: number): Span => ({ address, space: 'ram' });

	function goTo(text: string): void {
		const wanted = parseAddress(text);
		problem =
			wanted === undefined ? 'An address is a number from 0 to 65535, or hex such as $0400.' : '';
		address = wanted ?? address;
	}

	function write(byte: number | undefined): void {
		problem = byte === undefined || byte > 255 ? 'A byte is a number from 0 to 255.' : '';
		if (problem) return;
		// A POKE here would reach a chip, and not the RAM that is shown.
		if (isChipAddress(at))
			void desk.session.input({ type: 'write-ram', address: at, bytes: [byte!] });
		else void desk.session.poke(at, [byte!]);
	}
</script>

<div class="row">
	<b>Bytes at {first}–{first + PAGE - 1}</b>
	<button
		class="button small"
		aria-label="Earlier bytes"
		onclick={() => (address = (at - PAGE) & 0xffff)}
	>
		‹
	</button>
	<button
		class="button small"
		aria-label="Later bytes"
		onclick={() => (address = (at + PAGE) & 0xffff)}
	>
		›
	</button>
	<button class="button small" onclick={() => (address = null)}>Hide</button>
</div>
<div class="bytes" role="group" aria-label="Bytes from {first}">
	{#each range(8) as row (row)}
		<span class="note">{first + 8 * row}</span>
		{#each range(8, 8 * row) as offset (offset)}
			{@const cell = first + offset}
			<button
				class:lit={isLit(spanAt(cell), desk)}
				aria-pressed={cell === at}
				aria-label="{view.glance.ram[cell]} at {cell}"
				onclick={() => (address = cell)}
				{@attach lights(() => ({ spans: [spanAt(cell)], owner: desk }))}
			>
				{view.glance.ram[cell]}
			</button>
		{/each}
	{/each}
</div>
<div class="row">
	<label>
		Address <input
			class="field five"
			value={at}
			onchange={({ currentTarget }) => goTo(currentTarget.value)}
		/>
	</label>
	<label>
		Value <input
			class="field three"
			inputmode="numeric"
			{value}
			onchange={({ currentTarget }) => write(parseAddress(currentTarget.value))}
		/>
	</label>
</div>
{#if problem}<p class="message bad" role="alert">{problem}</p>{/if}
<BitRow {value} name="The bits of {at}" weights onflip={(bit) => write(value ^ (1 << bit))} />
<p class="note">
	{at} ({hex(at)}) is {name},
	<LineLink {desk} line={writer?.line ?? null} text={describeWriter(writer)} />.
	{#if isRomImage(at)}The VIC sees the character ROM here, not this RAM.{/if}
</p>

<style>
	b {
		margin-right: auto;
		font-weight: 600;
	}

	.five {
		width: calc(5ch + 1.75em);
	}

	.three {
		width: calc(3ch + 1.75em);
	}

	.bytes {
		display: grid;
		grid-template-columns: 2.75rem repeat(8, 1fr);
		align-items: center;
	}
	.bytes .note,
	.bytes button {
		font: 0.75rem var(--font-code);
	}
	.bytes button {
		height: 1.5rem;
		padding: 0;
		border: 0;
		border-radius: 4px;
		color: inherit;
		cursor: pointer;
	}
	.bytes button:not(.lit) {
		background: none;
	}
	.bytes button[aria-pressed='true'] {
		background: var(--accent);
		color: var(--on-accent);
	}
</style>
