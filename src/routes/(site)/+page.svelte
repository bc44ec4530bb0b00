<script lang="ts">
	import { resolve } from '$app/paths';
	import Controls from '$lib/ui/machine/Controls.svelte';
	import { Desk } from '$lib/ui/machine/desk.svelte.ts';
	import Findings from '$lib/ui/machine/Findings.svelte';
	import Listing from '$lib/ui/machine/Listing.svelte';
	import Panel from '$lib/ui/machine/Panel.svelte';
	import PokeLine from '$lib/ui/machine/PokeLine.svelte';
	import { running } from '$lib/ui/machine/running.svelte.ts';
	import Screen from '$lib/ui/machine/Screen.svelte';
	import Contents from '$lib/ui/site/Contents.svelte';
	import PageTitle from '$lib/ui/site/PageTitle.svelte';
	import listing from '../../../content/home.bas?raw';
	import type { PageProps } from './$types';

	const { data }: PageProps = $props();
	const desk = new Desk({
		listing,
		autorun: true,
		fastForwardTo: 90,
		panels: ['registers', 'map', 'dot'],
		registers: [53280, 53275, 53272],
		tries: ['POKE 53280,7', 'POKE 53275,0', 'POKE 53272,23']
	});
</script>

<PageTitle
	description="Learn Commodore 64 graphics on live machines that show their registers, their memory and the reason for every dot."
/>

<div class="welcome" {@attach running(desk)}>
	<div class="words">
		<h1>See inside a Commodore&nbsp;64</h1>
		<p>
			This is a whole C64, running now. <b>POKE</b> puts a number in its memory. Try one, and watch the
			picture and the bits change together.
		</p>
	</div>
	<Screen {desk} />
	<div class="poke">
		<PokeLine {desk} />
		<Findings {desk} />
	</div>
	<div class="row start">
		<a class="button primary" href={resolve(`/lessons/${data.parts[0].lessons[0].slug}/`)}>
			Start the course
		</a>
		<a class="button" href={resolve('/playground/')}>Open the playground</a>
	</div>
	<div class="controls"><Controls {desk} /></div>
	<div class="bits"><Panel {desk} id="registers" closable={false} /><Listing {desk} /></div>
	<div class="more">
		<Panel {desk} id="map" closable={false} />
		<Panel {desk} id="dot" closable={false} />
	</div>
</div>

<div class="prose">
	<h2>From a first POKE to a small game</h2>
	<p>
		The lessons follow the graphics chapter of the <cite>
			Commodore 64 Programmer’s Reference Guide
		</cite>, and then go beyond it. Every example is a live machine that you can edit, pause and
		rewind. You need no book, and nothing to install.
	</p>
	<Contents parts={data.parts} />
</div>

<style>
	.welcome {
		display: flex;
		flex-direction: column;
		gap: 0.6rem;
		max-width: calc(768px + 2rem);
		margin-inline: auto;
		padding: 1rem;
	}
	h1 {
		margin: 0;
		font: 650 clamp(1.75rem, 3.2vw, 2.75rem) / 1.08 var(--font-prose);
		letter-spacing: -0.015em;
	}
	.words {
		grid-area: words;
	}
	.words p {
		margin: 0.5rem 0 0;
		font: 1.0625rem/1.45 var(--font-prose);
	}
	.welcome > :global(.screen) {
		grid-area: screen;
	}
	.poke {
		grid-area: poke;
	}
	.controls {
		grid-area: controls;
	}
	.bits {
		--listing-height: 14rem;
		display: grid;
		grid-area: bits;
		grid-template-columns: minmax(0, 1fr);
		gap: 0.6rem;
	}
	.start {
		grid-area: start;
	}
	.more {
		display: grid;
		grid-area: more;
		grid-template-columns: repeat(auto-fit, minmax(min(19rem, 100%), 1fr));
		align-items: start;
		gap: 0.6rem;
	}
	/* On a phone on its side, the picture is no taller than the window. */
	@media (width < 60rem) {
		.welcome > :global(.screen) {
			align-self: center;
			width: min(100%, 125svh);
		}
	}
	.prose {
		padding-top: 0;
	}
	@media (width >= 60rem) {
		.welcome {
			display: grid;
			align-items: start;
			grid-template:
				'words screen' auto 'start screen' auto 'poke screen' auto 'bits screen' auto 'bits controls' auto 'bits more' 1fr / minmax(
					0,
					1fr
				)
				min(768px, 58vw);
			column-gap: 2rem;
			max-width: 84rem;
			padding-top: 1.5rem;
		}
		.start {
			margin-bottom: 0.75rem;
		}
	}
</style>
