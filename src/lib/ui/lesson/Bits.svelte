<!-- A byte to play with, and optionally the AND and the OR that are done to it. -->
<script lang="ts">
	import { bitsSet } from '$lib/insight/numbers.ts';
	import BitRow from '../BitRow.svelte';

	let { value, and, or }: { value: number; and?: number; or?: number } = $props();
	const isLone = $derived(and === undefined && or === undefined);
	const result = $derived((value & (and ?? 255)) | (or ?? 0));
	const weights = $derived(
		bitsSet(value)
			.reverse()
			.map((bit) => 1 << bit)
	);
</script>

<div class="bits" class:lone={isLone}>
	<BitRow {value} name="The byte" weights onflip={(bit) => (value ^= 1 << bit)} />
	{#if and !== undefined}<BitRow
			value={and}
			label="AND"
			onflip={(bit) => (and! ^= 1 << bit)}
		/>{/if}
	{#if or !== undefined}<BitRow value={or} label="OR" onflip={(bit) => (or! ^= 1 << bit)} />{/if}
	{#if isLone}
		<p class="note" aria-live="polite">
			{weights.join(' + ') || 0} = {value}. <span>Press a bit to flip it.</span>
		</p>
	{:else}
		<hr />
		<BitRow value={result} label="result" marked={result ^ value} />
		<p class="note">Press any bit to flip it. Outlined bits are those that have changed.</p>
	{/if}
</div>

<style>
	.bits {
		display: grid;
		gap: 0.25rem;
		max-width: 32rem;
		padding: 0.75rem;
		border: 1px solid var(--rule);
		border-radius: var(--radius);
		background: var(--surface);
	}
	/* With no label, the bits can have its room. */
	.lone {
		--bit-columns: 0 repeat(8, minmax(0, 1fr)) 3.6rem;
	}
	.note span {
		white-space: nowrap;
	}
	hr {
		width: 100%;
		margin: 0;
		border: 0;
		border-top: 1px solid var(--rule-strong);
	}
	.note {
		margin-top: 0.25rem;
		text-align: center;
	}
</style>
