<!-- A whole machine: its program, its screen and the views that are open. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import Controls from './Controls.svelte';
	import type { Desk } from './desk.svelte.ts';
	import Findings from './Findings.svelte';
	import Listing from './Listing.svelte';
	import Panel from './Panel.svelte';
	import PokeLine from './PokeLine.svelte';
	import { running } from './running.svelte.ts';
	import Screen from './Screen.svelte';
	import ViewChooser from './ViewChooser.svelte';

	interface Props {
		desk: Desk;
		bothSources?: boolean;
		/** Buttons for the listing's bar. */
		tools?: Snippet;
		underListing?: Snippet;
	}

	const { desk, bothSources, tools, underListing }: Props = $props();
	let screen: Screen;
</script>

<div class="machine" {@attach running(desk)}>
	<div class="parts">
		<div class="program">
			<Listing {desk} {bothSources} {tools} />
			{@render underListing?.()}
		</div>
		<div class="computer">
			<Controls {desk} onrun={() => screen.bringIntoView()} />
			<Screen bind:this={screen} {desk} />
			<PokeLine {desk} />
			<Findings {desk} />
		</div>
		<div class="views">
			<ViewChooser {desk} />
			{#each desk.panels as id (id)}<Panel {desk} {id} />{/each}
		</div>
	</div>
</div>

<style>
	.machine {
		--listing-height: var(--tallest-listing, 21rem);
		container-type: inline-size;
		font: 0.875rem/1.4 var(--font-ui);
	}
	.parts,
	.program,
	.views {
		display: flex;
		flex-direction: column;
		gap: 0.5rem;
		min-width: 0;
	}
	.parts {
		max-width: 768px;
		margin-inline: auto;
	}
	.computer {
		display: contents;
	}

	/* A phone on its side has two columns too, since one would be taller than it is. */
	@container (width >= clamp(36rem, 150svh, 54rem)) {
		.parts {
			display: grid;
			grid-template:
				'computer program' auto 'computer views' 1fr / clamp(
					min(384px, 50cqw),
					min(64cqw, (100svh - 10rem) * 384 / 272),
					768px
				)
				minmax(0, 1fr);
			column-gap: 0.875rem;
			max-width: none;
		}
		.computer {
			position: sticky;
			top: 0.5rem;
			display: grid;
			grid-area: computer;
			grid-template-columns: minmax(0, 1fr);
			align-self: start;
			gap: 0.5rem;
		}
		.program {
			grid-area: program;
		}
		.views {
			grid-area: views;
		}
	}
</style>
