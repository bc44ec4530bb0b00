<!-- What an address is and holds now. It is lit in the other views while this shows. -->
<script lang="ts">
	import { describeAddress } from '$lib/insight/addresses.ts';
	import { isChipAddress, valueAt } from '$lib/insight/glance.ts';
	import { fieldsOf, meaningOf } from '$lib/insight/meaning.ts';
	import { hex } from '$lib/insight/numbers.ts';
	import { registerAt } from '$lib/insight/registers.ts';
	import { highlight } from '$lib/runtime/highlight.svelte.ts';
	import BitRow from '../BitRow.svelte';
	import type { Desk } from '../machine/desk.svelte.ts';

	const { desk, address }: { desk: Desk; address: number } = $props();
	const glance = $derived(desk.session.view!.glance);
	const register = $derived(registerAt(address));
	const place = $derived(describeAddress(address, glance.layout));
	const fields = $derived(register ? fieldsOf(register, glance.layout) : []);
	/** Of the chips, a view holds only the registers that matter to graphics, and colour RAM. */
	const isKnown = $derived(!isChipAddress(address) || register || place?.role === 'colour');

	$effect(() => {
		highlight({ spans: [{ address }], owner: desk });
		return () => highlight(null);
	});
</script>

<div class="address" role="status">
	<b>{address}</b>
	<code>{hex(address)}</code>
	<span class="role" style:--role={place?.role && `var(--role-${place.role})`}>{place?.name}</span>
</div>
{#if isKnown}
	<BitRow
		value={valueAt(glance, address)}
		label="now"
		weights
		roleOf={(bit) => fields.find(({ high, low }) => bit <= high && bit >= low)?.role}
	/>
{/if}
{#if register}<p>{meaningOf(register, glance)}</p>{/if}

<style>
	.address {
		width: 18.5rem;
		max-width: 100%;
		margin-bottom: 0.25rem;
		white-space: normal;
	}
	b {
		font-family: var(--font-code);
	}
	code {
		margin-inline: 0.25rem;
		color: var(--ink-soft);
	}
	p {
		max-width: 18.5rem;
		margin: 0.25rem 0 0;
	}
</style>
