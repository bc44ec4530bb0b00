<!-- A byte as eight cells, with a label before it and its sum after. Rows one above another line up. -->
<script lang="ts">
	import type { Attachment } from 'svelte/attachments';
	import { prefersReducedMotion } from 'svelte/motion';
	import { hex, range } from '$lib/insight/numbers.ts';
	import type { Role } from '$lib/insight/roles.ts';

	interface Props {
		value: number;
		label?: string;
		/** What a screen reader calls the byte. */
		name?: string;
		/** Shows each bit's weight above it. */
		weights?: boolean;
		/** Bits to outline, and bits to light up. */
		marked?: number;
		lit?: number;
		/** Bits that the chip does not have. */
		unused?: number;
		roleOf?: (bit: number) => Role | undefined;
		/** Makes the bits buttons. */
		onflip?: (bit: number) => void;
		onpoint?: (bit: number | null) => void;
	}

	const {
		value,
		label = '',
		name = label,
		weights,
		marked = 0,
		lit = 0,
		unused = 0,
		roleOf,
		onflip,
		onpoint
	}: Props = $props();

	function flashing(bit: number): Attachment {
		return (cell) => {
			let shown: number | undefined;
			let flash: Animation | undefined;
			$effect(() => {
				const now = (value >> bit) & 1;
				if (shown !== undefined && shown !== now && !prefersReducedMotion.current) {
					flash?.cancel();
					flash = cell.animate({ boxShadow: ['0 0 0 3px #ffc400', '0 0 0 1px transparent'] }, 1200);
				}
				shown = now;
			});
		};
	}
</script>

<div class="bit-row" class:weights role="group" aria-label={name}>
	<span class="label">{label}</span>
	{#each range(8).reverse() as bit (bit)}
		{@const weight = 1 << bit}
		{@const role = roleOf?.(bit)}
		{@const state = {
			bit: true,
			set: value & weight,
			marked: marked & weight,
			unused: unused & weight
		}}
		<span class="place" class:lit={lit & weight} style:--role={role && `var(--role-${role})`}>
			{#if weights}<small aria-hidden="true">{weight}</small>{/if}
			{#if onflip}
				<button
					class={state}
					aria-label="{value & weight ? 1 : 0}: bit {bit}, worth {weight}"
					aria-pressed={(value & weight) !== 0}
					onclick={() => onflip(bit)}
					onpointerenter={() => onpoint?.(bit)}
					onpointerleave={() => onpoint?.(null)}
					onfocus={() => onpoint?.(bit)}
					onblur={() => onpoint?.(null)}
					{@attach flashing(bit)}
				>
					{value & weight ? 1 : 0}
				</button>
			{:else}
				<span class={state} {@attach weights && flashing(bit)}>{value & weight ? 1 : 0}</span>
			{/if}
		</span>
	{/each}
	<span class="sum"><b>{value}</b> <small>{hex(value, 2)}</small></span>
</div>

<style>
	.bit-row {
		display: grid;
		grid-template-columns: var(--bit-columns);
		align-items: end;
		font: 0.875rem/1 var(--font-code);
	}
	.place {
		display: grid;
		gap: 2px;
		padding: 1px;
		text-align: center;
	}
	small {
		color: var(--ink-soft);
		font-size: 0.6875rem;
	}
	.bit {
		display: grid;
		place-items: center;
		height: 1.25rem;
		padding: 0;
		border: 1px solid transparent;
		border-radius: 4px;
		background: none;
		color: var(--ink-soft);
		font: inherit;
	}
	span.set {
		background: color-mix(in srgb, var(--ink) 12%, transparent);
		color: var(--ink);
		font-weight: 700;
	}
	button.bit {
		height: var(--control-small);
		border-color: var(--role, var(--rule-strong));
		background: var(--surface);
		cursor: pointer;
		touch-action: manipulation;
	}
	button.set {
		background: var(--role, var(--ink-soft));
		color: var(--surface);
		font-weight: 700;
	}
	button.unused {
		border-color: var(--rule);
		background: var(--sunken);
		color: var(--ink-soft);
		font-weight: 400;
	}
	.marked {
		border-color: var(--accent);
		outline: 1px solid var(--accent);
	}
	.label,
	.sum {
		padding-bottom: 0.25rem;
		white-space: nowrap;
	}
	.label {
		color: var(--ink-soft);
		font: 0.75rem/1.2 var(--font-ui);
	}
	.sum {
		text-align: right;
	}
	:has(button) > :is(.label, .sum) {
		padding-bottom: calc((var(--control-small) - 0.75rem) / 2);
	}
</style>
