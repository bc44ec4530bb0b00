<script lang="ts">
	import { AREAS, placesIn } from '$lib/course/reference/memory.ts';
	import { BANK_PORT, PROCESSOR_PORT, VIC } from '$lib/insight/glance.ts';
	import { hex } from '$lib/insight/numbers.ts';
	import { registerAt } from '$lib/insight/registers.ts';
	import { REG } from '$lib/machine/index.ts';
	import Chart from '$lib/ui/reference/Chart.svelte';
	import CodeHeading from '$lib/ui/reference/CodeHeading.svelte';
	import PlacesInBanks from '$lib/ui/reference/PlacesInBanks.svelte';
	import ReferencePage from '$lib/ui/reference/ReferencePage.svelte';
	import RegisterLink from '$lib/ui/reference/RegisterLink.svelte';
	import TwoViews from '$lib/ui/reference/TwoViews.svelte';
	import type { PageProps } from './$types';

	const { data }: PageProps = $props();
	const [usual] = $derived(data.views);
	const [screen, characters] = registerAt(VIC + REG.memory)!.fields;
	const stretch = (first: number, last: number, write: (at: number) => string = String): string =>
		first === last ? write(first) : `${write(first)}–${write(last)}`;
</script>

<ReferencePage slug="memory-map">
	<p>
		There is RAM at every address, but ROMs and chips stand in front of some of it. The VIC has a
		view of its own, and sees one bank of 16K at a time.
	</p>
	<TwoViews cpu={usual.regions} />

	<h2 id="areas">At power-on</h2>
	<Chart headings={['Addresses', 'What is there']}>
		{#each AREAS as area (area.first)}
			{@const { first, last, name, about, role } = area}
			{@const places = placesIn(area)}
			<tr id={String(first)}>
				<th scope="row" class="unbroken">
					{stretch(first, last)}<br /><span class="hex">{stretch(first, last, hex)}</span>
				</th>
				<td>
					<span class="role" style:--role={role && `var(--role-${role})`}>{name}.</span>
					{about}
					{#if places.length}
						<dl>
							{#each places as [from, to, what] (from)}
								<dt>{stretch(from, to)}</dt>
								<dd>{what}</dd>
							{/each}
						</dl>
					{/if}
				</td>
			</tr>
		{/each}
	</Chart>

	<h2 id="banks">Moving the screen and the characters</h2>
	<p>
		The low two bits of <RegisterLink address={BANK_PORT} /> choose the bank: 3 for bank 0, down to 0
		for bank 3. Then <RegisterLink address={VIC + REG.memory} /> chooses places within it. Where the tables
		say ROM, the VIC finds the built-in characters and cannot see the RAM.
	</p>
	<PlacesInBanks field={screen} title="Screen" keep={15} />
	<PlacesInBanks field={characters} title="Character set" keep={240} />
	<p>A bitmap lies where the character set would with N at 0 or 8.</p>

	<h2 id="port">What the processor sees</h2>
	<p>
		The low three bits of location <RegisterLink address={PROCESSOR_PORT} /> move the ROMs and the chips
		out of the way. BASIC can carry on only with 55, or with 51 while the keyboard timer is stopped.
	</p>
	<Chart headings={['POKE 1,', ...usual.regions.map(({ start }) => `From ${start}`)]}>
		{#each data.views as { port, regions } (port)}
			<tr>
				<CodeHeading code={port} />
				{#each usual.regions as { start } (start)}
					<td>{regions.find((region) => region.start === start)?.label ?? 'RAM'}</td>
				{/each}
			</tr>
		{/each}
	</Chart>
</ReferencePage>

<style>
	dl {
		display: grid;
		grid-template-columns: auto 1fr;
		gap: 0.1rem 0.6rem;
		margin: 0.4rem 0 0.1rem;
		font-size: 0.8125rem;
	}
	dt {
		font-weight: 600;
	}
	dd {
		margin: 0;
		color: var(--ink-soft);
	}
</style>
