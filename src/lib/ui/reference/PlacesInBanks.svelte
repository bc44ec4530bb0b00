<!-- Every place that a field of 53272 can point at, in each video bank. -->
<script lang="ts">
	import { BANK_SIZE, isRomImage } from '$lib/insight/glance.ts';
	import { range } from '$lib/insight/numbers.ts';
	import type { Field } from '$lib/insight/registers.ts';
	import Chart from './Chart.svelte';

	/** `keep` is the mask of the other half of the register. */
	const { field, title, keep }: { field: Field; title: string; keep: number } = $props();
	const count = $derived(2 << (field.high - field.low));
</script>

<Chart headings={['N', ...range(4).map((bank) => `Bank ${bank}`)]}>
	{#snippet caption()}
		<span class="role" style:--role="var(--role-{field.role})">{title}</span><br />
		<span class="typed">POKE 53272,(PEEK(53272) AND {keep}) OR N</span>
	{/snippet}
	{#each range(count) as value (value)}
		<tr>
			<th scope="row">{value << field.low}</th>
			{#each range(4) as bank (bank)}
				{@const address = (bank + value / count) * BANK_SIZE}
				<td>
					{address}
					{#if isRomImage(address)}<small>ROM</small>{/if}
				</td>
			{/each}
		</tr>
	{/each}
</Chart>

<style>
	small {
		color: var(--role-characters);
		font-size: 0.6875rem;
		font-weight: 650;
	}
</style>
