<script lang="ts">
	import { untrack } from 'svelte';
	import type { GuideListing } from '$lib/course/guide.ts';
	import { newWork } from '$lib/course/work.ts';
	import GuideIndex from '../guide/GuideIndex.svelte';
	import Machine from '../machine/Machine.svelte';
	import type { Bench, SheetId } from './bench.svelte.ts';
	import DiskSheet from './DiskSheet.svelte';
	import FileDrop from './FileDrop.svelte';
	import { openFiles } from './files-in.ts';
	import Notices from './Notices.svelte';
	import ProgramsSheet from './ProgramsSheet.svelte';
	import RomsSheet from './RomsSheet.svelte';
	import ShareSheet from './ShareSheet.svelte';
	import Sheet from './Sheet.svelte';
	import Toolbar from './Toolbar.svelte';

	const TITLES: Record<SheetId, string> = {
		programs: 'Your programs',
		disk: 'Drive 8',
		share: 'Share this program',
		roms: 'ROM images',
		guide: 'The Guide’s listings'
	};
	const SHEETS = { programs: ProgramsSheet, disk: DiskSheet, share: ShareSheet, roms: RomsSheet };

	const { bench }: { bench: Bench } = $props();
	untrack(() => bench).keep();

	function openListing({ page, text }: GuideListing): void {
		bench.receive(newWork(`Guide page ${page}`, { listing: text }));
	}
</script>

<FileDrop onfiles={(files) => openFiles(bench, files)}>
	<div class="veil" aria-hidden="true">
		Drop a listing, program, disk, picture, sprites, characters, ROMs or the Guide
	</div>
</FileDrop>
<Toolbar {bench} />
{#if !bench.sheet}<Notices {bench} />{/if}
<div class="machine">
	{#key bench.desk}<Machine desk={bench.desk} bothSources />{/key}
</div>
<Sheet {bench} title={bench.sheet ? TITLES[bench.sheet] : undefined}>
	{#if bench.sheet === 'guide'}
		<GuideIndex onchoose={openListing} />
	{:else if bench.sheet}
		{@const Body = SHEETS[bench.sheet]}
		<Body {bench} />
	{/if}
</Sheet>

<style>
	.veil {
		position: fixed;
		inset: 0.5rem;
		z-index: 600;
		display: grid;
		place-items: center;
		padding: 2rem;
		border: 3px dashed var(--accent);
		border-radius: var(--radius);
		background: color-mix(in srgb, var(--paper) 88%, transparent);
		font: 600 1.25rem var(--font-ui);
		text-align: center;
		pointer-events: none;
	}
	.machine {
		--listing-glyphs: inline;
		--shortest-listing: 6rem;
		--tallest-listing: 28svh;
	}
	@media (width >= 56rem) {
		.machine {
			--shortest-listing: 14rem;
			--tallest-listing: max(14rem, 56svh);
		}
	}
</style>
