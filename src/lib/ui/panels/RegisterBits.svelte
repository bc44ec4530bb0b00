<!-- One register: its bits, its fields and what it means now. -->
<script lang="ts">
	import { type Glance, holdsColour, valueAt, VIC } from '$lib/insight/glance.ts';
	import { fieldsOf, meaningOf } from '$lib/insight/meaning.ts';
	import { hex } from '$lib/insight/numbers.ts';
	import { inChip, pokedBy, pokeFor, put } from '$lib/insight/places.ts';
	import { fieldSpans } from '$lib/insight/screen-parts.ts';
	import { type Field, fieldMask, type Register } from '$lib/insight/registers.ts';
	import { type Highlight, highlight, isLit, litBits } from '$lib/runtime/highlight.svelte.ts';
	import BitRow from '../BitRow.svelte';
	import Icon from '../Icon.svelte';
	import type { Desk } from '../machine/desk.svelte.ts';
	import { lights } from '../pointing.ts';
	import Swatch from '../Swatch.svelte';

	const { desk, glance, register }: { desk: Desk; glance: Glance; register: Register } = $props();
	const { address, name, about, readOnly } = $derived(register);
	const value = $derived(valueAt(glance, address));
	const mode = $derived(glance.layout.mode);
	const fields = $derived(fieldsOf(register, { mode }));
	const unused = $derived(fields.reduce((rest, field) => rest & ~fieldMask(field), 0xff));
	/** Unused bits above the highest field, if there is room to say so. */
	const spare = $derived(7 - fields[0].high);

	/** Long names of single bits take turns on two levels. */
	const isCrowded = $derived(
		fields.filter(({ name, high, low }) => high === low && name.length > 5).length > 1
	);

	const fieldAt = (bit: number): Field | undefined =>
		fields.find(({ high, low }) => bit <= high && bit >= low);
	const lightFor = (field?: Field): Highlight | null =>
		field ? { spans: fieldSpans(glance, address, field), owner: desk } : null;

	function flip(bit: number): void {
		const write = put(inChip(address, 1 << bit), value & (1 << bit) ? 0 : 1);
		void desk.session.poke(address, [pokedBy(write, value)], pokeFor(write).toLowerCase());
	}
</script>

<div class="register" data-register={address}>
	<div class="title" title={about}>
		<b
			class:lit={isLit({ address }, desk)}
			{@attach lights(() => ({ spans: [{ address }], owner: desk }))}
		>
			{address}
		</b>
		<code>{hex(address)}</code>
		<span>{name}</span>
		<button
			aria-label="Hide {address}"
			onclick={() => (desk.registers = desk.registers.filter((it) => it !== address))}
		>
			<Icon name="close" />
		</button>
	</div>
	<BitRow
		{value}
		name="{address}, {name}"
		weights
		{unused}
		lit={litBits({ address }, desk)}
		roleOf={(bit) => fieldAt(bit)?.role}
		onflip={readOnly ? undefined : flip}
		onpoint={(bit) => highlight(bit === null ? null : lightFor(fieldAt(bit)))}
	/>
	<div class="fields">
		{#if spare > 1}<span class="spare" style:grid-column="2 / span {spare}">
				unused{address >= VIC ? ', read as 1' : ''}
			</span>{/if}
		{#each fields as field (fieldMask(field))}
			<span
				class:single={isCrowded && field.high === field.low}
				class:lower={field.low % 2}
				style:grid-column="{9 - field.high} / {10 - field.low}"
				style:--role={field.role && `var(--role-${field.role})`}
				{@attach lights(() => lightFor(field))}
			>
				{field.name}
			</span>
		{/each}
	</div>
	<p class="meaning">
		{#if holdsColour(address)}<Swatch colour={value} />{/if}
		{meaningOf(register, glance)}
	</p>
</div>

<style>
	.register {
		padding-bottom: 0.4rem;
		border-bottom: 1px solid var(--rule);
	}
	.title {
		display: flex;
		align-items: center;
		gap: 0.5rem;
	}
	b {
		font-family: var(--font-code);
	}
	code,
	.title span {
		color: var(--ink-soft);
	}
	button {
		width: 1.5rem;
		height: 1.5rem;
		margin: 0 -0.4rem 0 auto;
		padding: 0;
		border: 0;
		background: none;
		color: var(--ink-soft);
		font-size: 0.625rem;
		cursor: pointer;
	}
	.fields {
		display: grid;
		grid-template-columns: var(--bit-columns);
	}
	.fields span {
		display: flex;
		justify-content: center;
		margin: 1px 2px 0;
		border-top: 2px solid var(--role, var(--rule-strong));
		color: var(--role, var(--ink-soft));
		font-size: 0.6875rem;
		line-height: 1.2;
		text-align: center;
	}
	.single {
		white-space: nowrap;
	}
	.single.lower {
		padding-top: 1.2em;
		background: linear-gradient(currentColor 0 0) top / 1px 1.2em no-repeat;
	}
	.fields .spare {
		border-top-style: dotted;
	}
	.meaning {
		margin: 0.15rem 0 0;
	}
	@container (width < 24rem) {
		.register {
			--bit-columns: 0 repeat(8, minmax(0, 1fr)) 3.6rem;
		}
		.fields span {
			font-size: 0.5625rem;
		}
	}
</style>
