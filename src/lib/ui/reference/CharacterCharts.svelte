<!-- The 128 characters in four charts, numbered by screen code or by PETSCII. -->
<script lang="ts">
	import { BLOCK_SIZE, CHARACTER_BLOCKS, inListing } from '$lib/course/reference/characters.ts';
	import { range } from '$lib/insight/numbers.ts';
	import { screenCodeOf, unicodeOf } from '$lib/listing/characters.ts';
	import Chart from './Chart.svelte';
	import CodeHeading from './CodeHeading.svelte';
	import Glyph from './Glyph.svelte';
	import Keys from './Keys.svelte';

	const { font, by }: { font: Uint8Array; by: 'screen' | 'petscii' } = $props();
	const isScreen = $derived(by === 'screen');
	const numberOf = (petscii: number): number => (isScreen ? screenCodeOf(petscii) : petscii);
	const blocks = $derived(
		CHARACTER_BLOCKS.toSorted((a, b) => numberOf(a.firstPetscii) - numberOf(b.firstPetscii))
	);
</script>

<div class="wide">
	<div class="charts">
		{#each blocks as { title, firstPetscii } (title)}
			<Chart
				caption={title}
				headings={[
					isScreen ? 'POKE' : 'CHR$',
					'Sets 1, 2',
					'Keys',
					isScreen ? 'Reversed' : 'Listing',
					isScreen ? 'CHR$' : 'POKE'
				]}
				tight
			>
				{#each range(BLOCK_SIZE, firstPetscii) as petscii (petscii)}
					{@const code = screenCodeOf(petscii)}
					{@const number = numberOf(petscii)}
					<tr id={String(number)}>
						<CodeHeading code={number} />
						<td>
							<Glyph {font} glyph={code} label={unicodeOf(petscii).trim() || 'space'} />
							<Glyph {font} glyph={code + 256} />
						</td>
						<td><Keys code={petscii} /></td>
						{#if isScreen}
							<td>{code + 128}</td>
						{:else}
							<td class="typed">{inListing(petscii)}</td>
						{/if}
						<td>{isScreen ? petscii : code}</td>
					</tr>
				{/each}
			</Chart>
		{/each}
	</div>
</div>

<style>
	.wide {
		container-type: inline-size;
	}
	.wide td.typed {
		font-size: 0.75rem;
		letter-spacing: -0.04em;
	}
	/* Two across or four, but never three and one. */
	.wide .charts {
		grid-template-columns: auto;
		column-gap: 1.25rem;
		max-width: 41rem;
		margin-inline: auto;
	}
	@container (width >= 44rem) {
		.wide .charts {
			grid-template-columns: repeat(2, auto);
			max-width: 50rem;
		}
	}
	@container (width >= 77rem) {
		.wide .charts {
			grid-template-columns: repeat(4, auto);
			max-width: none;
		}
	}
</style>
