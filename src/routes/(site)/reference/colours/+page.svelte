<script lang="ts">
	import { resolve } from '$app/paths';
	import { inListing } from '$lib/course/reference/characters.ts';
	import { BRIGHTNESS_STEPS, COLOUR_SOURCES, COLOURS } from '$lib/course/reference/colours.ts';
	import { registerAt } from '$lib/insight/registers.ts';
	import Chart from '$lib/ui/reference/Chart.svelte';
	import Keys from '$lib/ui/reference/Keys.svelte';
	import ReferencePage from '$lib/ui/reference/ReferencePage.svelte';
	import RegisterLink from '$lib/ui/reference/RegisterLink.svelte';
</script>

<ReferencePage slug="colours">
	<p>
		POKE the number into <RegisterLink address={53280} /> for the border, <RegisterLink
			address={53281}
		/> for the background, or 646 for what is printed next. The keys and codes do the last of these from
		within a PRINT.
	</p>
	<ul class="palette">
		{#each COLOURS as { number, name, rgb, petscii } (number)}
			<li id={String(number)}>
				<span class="paint" style:background={rgb}></span>
				<b>{number} {name}</b>
				<span><Keys code={petscii} /> <span class="typed">{inListing(petscii)}</span></span>
				<span class="hex">CHR$({petscii}) {rgb}</span>
			</li>
		{/each}
	</ul>
	<p class="note">
		The VIC makes a television signal, not red, green and blue. These values are Colodore, Philip
		“Pepto” Timmermann’s model of it on a colour monitor.
	</p>

	<h2 id="brightness">Brightness</h2>
	<p>
		There are nine steps from black to white. Keep text at least three steps from its background,
		and go a step at a time to <a href={resolve('/lessons/colour-combinations/')}>shade or fade</a>.
	</p>
	<ol class="ladder" aria-label="The colours, darkest first">
		{#each BRIGHTNESS_STEPS as colours, step (step)}
			<li>
				{#each colours as { number, name, rgb } (number)}
					<span style:background={rgb} style:color={step < 5 ? 'white' : 'black'} title={name}>
						{number} <span class="visually-hidden">{name}</span>
					</span>
				{/each}
			</li>
		{/each}
	</ol>

	<h2 id="sources">Where a dot gets its colour</h2>
	<p>Each bit of a picture, or each pair in multicolour, names a place that holds a colour.</p>
	<div class="charts">
		{#each COLOUR_SOURCES as { mode, sources } (mode)}
			<Chart caption={mode}>
				{#each sources as [bits, source] (bits)}
					<tr>
						<th scope="row" class="typed bits">{bits}</th>
						<td>
							{#if typeof source === 'string'}
								{source}
							{:else}
								{registerAt(source)?.name.toLowerCase()}, <RegisterLink address={source} />
							{/if}
						</td>
					</tr>
				{/each}
			</Chart>
		{/each}
	</div>
</ReferencePage>

<style>
	ul,
	ol {
		display: grid;
		padding: 0;
		font: 0.9375rem/1.4 var(--font-ui);
		list-style: none;
	}
	li {
		display: grid;
	}

	:is(.palette, .ladder) > li {
		margin: 0;
	}
	.palette {
		grid-template-columns: repeat(auto-fit, minmax(8.5rem, 1fr));
		gap: 1.1rem 0.75rem;
	}
	.palette li {
		gap: 0.15rem;
	}
	.paint {
		height: 4rem;
		margin-bottom: 0.2rem;
		border-radius: var(--radius-small);
		box-shadow: 0 0 0 1px var(--rule-strong);
		forced-color-adjust: none;
	}

	.ladder {
		grid-template-columns: repeat(9, 1fr);
		height: 7rem;
		overflow: hidden;
		border: 1px solid var(--rule-strong);
		border-radius: var(--radius-small);
		font-size: 1.1875rem;
		font-weight: 700;
		forced-color-adjust: none;
	}
	.ladder li > span {
		display: grid;
		place-items: center;
	}
	.bits {
		width: 2rem;
	}
</style>
