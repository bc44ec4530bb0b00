<script lang="ts">
	import { resolve } from '$app/paths';
	import type { LessonSummary } from '$lib/course/outline.ts';
	import {
		bitsOf,
		type Family,
		hasBitPerSprite,
		valuesInWords
	} from '$lib/course/reference/registers.ts';
	import { holdsColour } from '$lib/insight/glance.ts';
	import { binary, hex } from '$lib/insight/numbers.ts';
	import { fieldMask } from '$lib/insight/registers.ts';
	import { COLOUR_NAMES } from '$lib/machine/index.ts';
	import Swatch from '../Swatch.svelte';
	import Chart from './Chart.svelte';
	import FieldDiagram from './FieldDiagram.svelte';

	interface Props {
		family: Family;
		/** At power-on, by address. */
		values: Record<number, number | undefined>;
		lesson?: Pick<LessonSummary, 'slug' | 'number' | 'title'>;
	}

	const { family, values, lesson }: Props = $props();
	const { name, members } = $derived(family);
	const [first] = $derived(members);
	const { address, about, fields, readOnly } = $derived(first);
	const isAlone = $derived(members.length === 1);

	const isPlain = $derived(fields.length === 1 || hasBitPerSprite(first));
</script>

{#snippet colour(value: number)}
	{#if holdsColour(address)}
		<span class="colour"><Swatch colour={value} /> {value & 15}, {COLOUR_NAMES[value & 15]}</span>
	{/if}
{/snippet}

<article id={isAlone ? String(address) : undefined}>
	<h3>
		{#if isAlone}<a href="#{address}">{address}</a> <span class="hex">{hex(address)}</span>{/if}
		{name}
		{#if readOnly}<small class="note">set by the chip</small>{/if}
	</h3>
	<p>{about}</p>
	<FieldDiagram {fields} />
	{#if isPlain}
		<p class="visually-hidden">
			{fields
				.map(
					(field) => `${field.high > field.low ? 'bits' : 'bit'} ${bitsOf(field)}: ${field.name}`
				)
				.join(', ')}
		</p>
	{:else}
		<Chart headings={['Bits', 'Mask', 'Field', 'Values']}>
			{#each fields as field (field.low)}
				<tr>
					<td class="unbroken">{bitsOf(field)}</td>
					<td>{fieldMask(field)}</td>
					<th
						scope="row"
						class="role unbroken"
						style:--role={field.role && `var(--role-${field.role})`}
					>
						{field.name}
					</th>
					<td class="values">{valuesInWords(field)}</td>
				</tr>
			{/each}
		</Chart>
	{/if}
	{#if !isAlone}
		<Chart headings={['Sprite', 'Address', 'At power-on']}>
			{#each members as { address }, sprite (address)}
				<tr id={String(address)}>
					<th scope="row">{sprite}</th>
					<td>{address} <span class="hex">{hex(address)}</span></td>
					<td>{values[address]} {@render colour(values[address]!)}</td>
				</tr>
			{/each}
		</Chart>
	{/if}
	<div class="row foot">
		{#if isAlone}
			{@const value = values[address]}
			<span>
				{#if value === undefined}
					Always changing
				{:else}
					At power-on <b>{value}</b>
					<span class="hex">{hex(value, 2)} %{binary(value)}</span>
					{@render colour(value)}
				{/if}
			</span>
		{/if}
		{#if lesson}
			<a href={resolve(`/lessons/${lesson.slug}/`)}>Lesson {lesson.number}: {lesson.title}</a>
		{/if}
	</div>
</article>

<style>
	article {
		display: grid;
		grid-template-columns: minmax(0, 1fr);
		gap: 0.6rem;
		padding-block: 1.1rem 0.4rem;
		border-top: 1px solid var(--rule-strong);
	}
	article:target {
		border-color: var(--accent);
		box-shadow: 0 -3px var(--accent);
	}
	h3 {
		display: flex;
		flex-wrap: wrap;
		align-items: baseline;
		gap: 0 0.6rem;
		margin: 0;
		font: 650 1.125rem/1.3 var(--font-ui);
	}
	h3 a {
		font-family: var(--font-code);
		text-decoration: none;
	}
	p {
		margin: 0;
		font-size: 1.0625rem;
		line-height: 1.5;
	}

	.colour {
		margin-left: 0.5rem;
		white-space: nowrap;
	}

	.values {
		white-space: pre-line;
	}
	.foot {
		justify-content: space-between;
		gap: 0.4rem 1rem;
		font: 0.875rem/1.4 var(--font-ui);
	}
</style>
