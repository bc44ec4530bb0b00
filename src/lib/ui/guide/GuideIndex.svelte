<!-- Every listing of the reader's copy of the Guide, by chapter. -->
<script lang="ts">
	import type { GuideListing } from '$lib/course/guide.ts';
	import { counted } from '$lib/insight/numbers.ts';
	import { guideListings } from './guide.svelte.ts';
	import GuideOffer from './GuideOffer.svelte';

	const { onchoose }: { onchoose: (listing: GuideListing) => void } = $props();
	const listings = guideListings();
	const chapters = $derived([...new Set(listings().map(({ chapter }) => chapter))]);
</script>

<GuideOffer />
{#each chapters as chapter (chapter)}
	{@const within = listings().filter((listing) => listing.chapter === chapter)}
	<details>
		<summary>{chapter} <span class="note">{within.length}</span></summary>
		<ul class="entries">
			{#each within as listing, index (index)}
				{@const count = listing.text.split('\n').length}
				<li>
					<button class="entry" onclick={() => onchoose(listing)}>
						<span>
							<b>Page {listing.page}</b>
							<span class="note">
								· {counted(count, 'line')}
								{#if listing.changes}· builds on page {listing.changes}{/if}
							</span>
						</span>
						<code>{listing.opening}</code>
					</button>
				</li>
			{/each}
		</ul>
	</details>
{/each}

<style>
	summary {
		padding-block: 0.25rem;
		font-size: 0.8125rem;
		font-weight: 600;
		cursor: pointer;
	}
</style>
