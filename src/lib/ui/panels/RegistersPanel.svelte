<script lang="ts">
	import { hex } from '$lib/insight/numbers.ts';
	import type { PokeRow } from '$lib/insight/poke-log.ts';
	import { registerAt, REGISTERS } from '$lib/insight/registers.ts';
	import type { PanelProps } from '../machine/Panel.svelte';
	import PokeBits from './PokeBits.svelte';
	import RegisterBits from './RegisterBits.svelte';
	import SplitNote from './split/SplitNote.svelte';

	const { desk, view }: PanelProps = $props();
	const others = $derived(REGISTERS.filter(({ address }) => !desk.registers.includes(address)));
	/** The latest POKE to any of the registers shown. */
	const poke = $derived(
		view.pokes
			.filter(({ address }) => desk.registers.includes(address))
			.reduce<PokeRow | undefined>(
				(latest, row) => (latest && latest.cycle > row.cycle ? latest : row),
				undefined
			)
	);

	function add(select: HTMLSelectElement): void {
		const added =
			select.value === 'all' ? others.map(({ address }) => address) : [Number(select.value)];
		desk.registers = [...desk.registers, ...added];
		select.value = '';
	}
</script>

{#each desk.registers as address (address)}
	<RegisterBits {desk} glance={view.glance} register={registerAt(address)!} />
{/each}
<SplitNote {view} />
{#if poke}<PokeBits {poke} />{/if}
<div class="row">
	<span class="note">Click a bit to flip it.</span>
	{#if others.length}
		<select
			class="button small"
			aria-label="Add a register"
			onchange={({ currentTarget }) => add(currentTarget)}
		>
			<option value="">Add a register…</option>
			<option value="all">All of them</option>
			{#each others as { address, name } (address)}<option value={address}>
					{address}
					{hex(address)}
					{name}
				</option>{/each}
		</select>
	{/if}
</div>

<style>
	.row {
		justify-content: space-between;
	}
	select {
		width: 9.5rem;
	}
</style>
