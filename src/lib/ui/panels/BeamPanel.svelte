<script lang="ts">
	import { prefersReducedMotion } from 'svelte/motion';
	import {
		BEAM_MARKS,
		beamEvents,
		describeEvent,
		describeFetches,
		MARK_KINDS
	} from '$lib/insight/beam.ts';
	import { MODELS } from '$lib/machine/index.ts';
	import type { View } from '$lib/runtime/view.ts';

	import type { PanelProps } from '../machine/Panel.svelte';
	import Diagram from './beam/Diagram.svelte';
	import Events from './beam/Events.svelte';
	import Mark from './beam/Mark.svelte';
	import { isBar } from './beam/marks.ts';
	import PauseButton from './PauseButton.svelte';
	import { everyFew } from './steady.svelte.ts';

	/** Frames between looks at a machine at full speed. Words need longer to be read than marks. */
	const FRAMES = { marks: 5, words: 50 };
	const MOST_LISTED = 100;
	const FIRST_BAD_LINE = 51;

	const { desk, view }: PanelProps = $props();
	const model = $derived(MODELS[view.glance.model]);
	const isSlow = $derived(view.isSlow);

	const every = (frames: () => number): (() => View) =>
		everyFew(
			() => view,
			frames,
			({ trace }) => trace === null
		);
	const drawn = $derived.by(every(() => FRAMES[prefersReducedMotion.current ? 'words' : 'marks']));
	const told = $derived.by(every(() => FRAMES.words));
	const events = $derived(beamEvents(told.trace?.events ?? []));
	const moments = $derived(events.filter(({ kind }) => !isBar(kind)));

	let picked: number | undefined = $state();
	let showsAll = $state(true);
	const line = $derived(
		Math.min(picked ?? (isSlow ? view.beam.line : FIRST_BAD_LINE), model.linesPerFrame - 1)
	);
	const onLine = $derived(events.filter((event) => event.line === line));
	const marks = $derived(beamEvents(drawn.trace?.events ?? []));

	function stepLine(): void {
		picked = undefined;
		showsAll = false;
		void desk.session.step('line');
	}
</script>

<p class="note">
	One frame: {model.linesPerFrame} lines of {model.cyclesPerLine} cycles, drawn left to right and top
	to bottom. Click a line to read it.
</p>
<Diagram
	{model}
	frame={drawn.frame}
	events={marks}
	beam={isSlow ? view.beam : undefined}
	{line}
	words={[line, ...onLine.map(describeEvent)].join('. ')}
	onchoose={(it) => {
		picked = it;
		showsAll = false;
	}}
/>
<ul aria-label="Legend">
	{#each MARK_KINDS as kind (kind)}
		<li>
			<Mark {kind} /> <b>{BEAM_MARKS[kind].name}:</b>
			<span class="note">{BEAM_MARKS[kind].meaning}</span>
		</li>
	{/each}
</ul>
<div class="row">
	<button class="button small" aria-pressed={!showsAll} onclick={() => (showsAll = false)}>
		Line {line}
	</button>
	<button class="button small" aria-pressed={showsAll} onclick={() => (showsAll = true)}>
		Whole frame
	</button>
	<span class="gap"></span>
	<PauseButton {desk} {view} />
	<button class="button small" title="Let the beam draw one line" onclick={stepLine}>Step</button>
</div>
{#if !told.trace}
	<p class="note">The beam is not followed while the machine fast-forwards.</p>
{:else if showsAll}
	<p class="note">
		{describeFetches(events).join(' ')}
		{#if moments.length > MOST_LISTED}The first {MOST_LISTED} of {moments.length} events:{/if}
	</p>
	<Events
		{desk}
		label="Events of the frame"
		events={moments.slice(0, MOST_LISTED)}
		--list-height="7rem"
	/>
{:else}
	<Events {desk} label="Events of line {line}" events={onLine} --list-height="4.5rem" />
{/if}
{#if isSlow}
	<p class="note">
		The yellow spot is the beam, at line {view.beam.line}, cycle {view.beam.cycle}.
	</p>
{/if}

<style>
	ul {
		margin: 0;
		padding: 0;
		list-style: none;
	}
	li {
		padding-left: 1.1rem;
		text-indent: -1.1rem;
	}
	b {
		font-weight: 600;
	}
	.gap {
		flex: 1;
	}
	@container (width < 23rem) {
		.button {
			padding-inline: 0.35em;
		}
	}
</style>
