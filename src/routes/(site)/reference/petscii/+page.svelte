<script lang="ts">
	import { resolve } from '$app/paths';
	import { inListing } from '$lib/course/reference/characters.ts';
	import { CONTROL_CODES, screenCodeOf } from '$lib/listing/index.ts';
	import { COLOUR_NAMES } from '$lib/machine/palette.ts';
	import CharacterCharts from '$lib/ui/reference/CharacterCharts.svelte';
	import Chart from '$lib/ui/reference/Chart.svelte';
	import CodeHeading from '$lib/ui/reference/CodeHeading.svelte';
	import Glyph from '$lib/ui/reference/Glyph.svelte';
	import Keys from '$lib/ui/reference/Keys.svelte';
	import ReferencePage from '$lib/ui/reference/ReferencePage.svelte';
	import Swatch from '$lib/ui/Swatch.svelte';
	import type { PageProps } from './$types';

	const { data }: PageProps = $props();
	const kindOf = (meaning: string): string =>
		COLOUR_NAMES.includes(meaning)
			? 'Colours'
			: /function|stop|run|lock/.test(meaning)
				? 'Other keys'
				: 'The cursor and the screen';
</script>

<ReferencePage slug="petscii">
	<h2 id="control-codes">Control codes</h2>
	<p>
		These do something when they are printed. Between quotes a C64 shows each as a reversed
		character, as printed listings do. In a listing here, write its name in braces: <code>
			{'{clr}'}
		</code>, or <code>{'{5 down}'}</code> for five of them. Any code can be written by number, as in
		<code>{'{147}'}</code>.
	</p>
	<div class="wide charts" style:--least="24rem">
		{#each ['The cursor and the screen', 'Colours', 'Other keys'] as kind (kind)}
			<Chart caption={kind} headings={['CHR$', 'Meaning', 'Keys', 'Listing', 'Quoted']} tight>
				{#each CONTROL_CODES.filter(({ meaning }) => kindOf(meaning) === kind) as { code, meaning } (code)}
					{@const colour = COLOUR_NAMES.indexOf(meaning)}
					<tr id={String(code)}>
						<CodeHeading {code} />
						<td class="wraps">
							{#if colour >= 0}<Swatch {colour} />{/if}
							{meaning}
						</td>
						<td class="wraps"><Keys {code} /></td>
						<td class="typed">{inListing(code)}</td>
						<td>
							<!-- The two returns end the line, and so the quotes. -->
							{#if (code & 127) !== 13}<Glyph font={data.font} glyph={screenCodeOf(code)} />{/if}
						</td>
					</tr>
				{/each}
			</Chart>
		{/each}
	</div>
	<h2 id="characters">Characters</h2>
	<p>
		<code>PRINT CHR$(211)</code> prints a heart. To POKE one, use its
		<a href={resolve('/reference/screen-codes/')}>screen code</a>, in the last column. Codes 96 to
		127 repeat 192 to 223, codes 224 to 254 repeat 160 to 190, and 255 is π again.
	</p>
	<CharacterCharts font={data.font} by="petscii" />
</ReferencePage>

<style>
	tr {
		height: 2rem;
	}
	.wraps {
		line-height: 1.2;
		white-space: normal;
	}
	.wide.charts {
		column-gap: 1.75rem;
	}
</style>
