<script lang="ts">
	import { FAMILIES, isVicRegister } from '$lib/course/reference/registers.ts';
	import { hex } from '$lib/insight/numbers.ts';
	import ReferencePage from '$lib/ui/reference/ReferencePage.svelte';
	import RegisterEntry from '$lib/ui/reference/RegisterEntry.svelte';
	import type { PageProps } from './$types';

	const { data }: PageProps = $props();
</script>

{#snippet entries(inVic: boolean)}
	{#each FAMILIES.filter(({ members }) => isVicRegister(members[0]) === inVic) as family (family.name)}
		<RegisterEntry
			{family}
			values={data.values}
			lesson={data.lessons.find(({ slug }) => slug === family.members[0].lesson)}
		/>
	{/each}
{/snippet}

<ReferencePage slug="registers">
	<nav aria-label="Registers">
		{#each FAMILIES as { name, members } (name)}
			{@const [{ address }] = members}
			<a href="#{address}">
				<b>{address}</b>
				<span class="hex">{hex(address)}</span>
				<span>{name}{members.length > 1 ? `, ${members.length} of them` : ''}</span>
			</a>
		{/each}
	</nav>
	<p>
		To change one field and leave the rest, AND with 255 less its mask, then OR with the new value
		times the weight of its lowest bit. The screen’s mask in 53272 is 240, so <code>
			POKE 53272,(PEEK(53272) AND 15) OR 3*16
		</code> makes that field 3.
	</p>
	<p>
		Hatched bits do not exist; in the VIC they read as 1. The values at power-on are what PEEK gives
		on this site’s PAL machine.
	</p>
	<h2 id="vic">In the VIC</h2>
	{@render entries(true)}
	<h2 id="elsewhere">Elsewhere</h2>
	{@render entries(false)}
</ReferencePage>

<style>
	nav {
		columns: 18rem;
		font: 0.875rem/1.4 var(--font-ui);
	}
	a {
		display: grid;
		grid-template-columns: 2.7rem 2.5rem 1fr;
		align-items: baseline;
		gap: 0.5rem;
		padding-block: 0.2rem;
		border-bottom: 1px solid var(--rule);
		color: inherit;
		text-decoration: none;
		break-inside: avoid;
	}
	a:hover {
		background: var(--accent-soft);
	}
	b {
		color: var(--accent);
		font: 600 1em var(--font-code);
		text-align: right;
	}
</style>
