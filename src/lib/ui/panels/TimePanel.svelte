<script lang="ts">
	import { hex, parseAddress } from '$lib/insight/numbers.ts';
	import { MODELS } from '$lib/machine/index.ts';
	import type { Speed, Step } from '$lib/runtime/view.ts';

	import LineLink from '../machine/LineLink.svelte';
	import type { PanelProps } from '../machine/Panel.svelte';
	import PauseButton from './PauseButton.svelte';

	const SPEEDS: [Speed, string][] = [
		[0.01, 'Crawl'],
		[0.1, 'Slow'],
		[1, 'Real time'],
		['top', 'Fast']
	];
	const STEPS: [Step, string][] = [
		['statement', 'Statement'],
		['poke', 'POKE'],
		['frame', 'Frame'],
		['line', 'Scan line'],
		['instruction', 'Instruction']
	];

	const { desk, view }: PanelProps = $props();
	const session = $derived(desk.session);
	const { clockHz, cyclesPerFrame } = $derived(MODELS[view.glance.model]);
	const framesKept = $derived(Math.floor((view.latest - view.earliest) / cyclesPerFrame));
	const framesBack = $derived(Math.round((view.latest - view.cycle) / cyclesPerFrame));
	const when = $derived(
		framesBack ? `${((view.latest - view.cycle) / clockHz).toFixed(2)} s ago` : 'now'
	);
	const breakAddress = $derived(view.breakAddress);
	let problem = $state('');
	/** Where the scrubber is held. The machine follows as fast as it can, skipping the places between. */
	let held: number | null = $state(null);

	async function scrub(frames: number): Promise<void> {
		const isSeeking = held !== null;
		held = frames;
		if (isSeeking) return;
		const { latest, earliest } = view;
		for (let reached: number | undefined; reached !== held;) {
			reached = held;
			await session.seek(Math.max(earliest, latest + reached * cyclesPerFrame));
		}
		held = null;
	}

	function breakOn(text: string): void {
		const address = text.trim() ? parseAddress(text) : null;
		problem =
			address === undefined ? 'An address is a number from 0 to 65535, or hex such as $D020.' : '';
		if (address !== undefined) void session.breakOnWrite(address);
	}
</script>

<div class="row top">
	<PauseButton {desk} {view} />
	<label class="row">
		<span class="note">Pause on a write to</span>
		<input
			class="field"
			placeholder="address"
			value={breakAddress ?? ''}
			onchange={({ currentTarget }) => breakOn(currentTarget.value)}
		/>
	</label>
</div>
<div class="rows">
	<span class="note">Speed</span>
	<div class="row" role="group" aria-label="Speed">
		{#each SPEEDS as [speed, label] (speed)}
			<button
				class="button small"
				aria-pressed={view.speed === speed}
				title={speed === 'top' ? 'As fast as it will go' : `${100 * speed}% of real time`}
				onclick={() => session.setSpeed(speed)}
			>
				{label}
			</button>
		{/each}
	</div>
	<span class="note">Step one</span>
	<div class="row" role="group" aria-label="Step">
		{#each STEPS as [step, label] (step)}
			<button class="button small" onclick={() => session.step(step)}>{label}</button>
		{/each}
	</div>
	<span class="note">Rewind</span>
	<div class="row">
		<input
			type="range"
			min={-framesKept}
			max="0"
			value={held ?? -framesBack}
			aria-label="Rewind"
			aria-valuetext={when}
			oninput={({ currentTarget }) => scrub(currentTarget.valueAsNumber)}
		/>
		<span class="when">{when}</span>
	</div>
</div>
{#if problem}<p class="message bad" role="alert">{problem}</p>{/if}
{#if view.paused}
	<p class="note">
		BASIC is at <LineLink
			{desk}
			line={view.line}
			text={view.line === null ? 'its prompt' : undefined}
		/>. The beam is on line {view.beam.line}, cycle {view.beam.cycle}. The CPU’s next instruction,
		at {hex(view.pc)}, is <code>{view.instruction}</code>.
	</p>
{/if}

<style>
	.top {
		justify-content: space-between;
	}

	.field {
		width: calc(7ch + 1.1em);
		min-height: 1.75rem;
		padding-inline: 0.4em;
	}

	.rows {
		display: grid;
		grid-template-columns: auto minmax(0, 1fr);
		align-items: baseline;
		gap: 0.5rem 0.375rem;
	}

	@container (width < 23rem) {
		.button {
			padding-inline: 0.45em;
		}
	}
	.rows > :nth-last-child(-n + 2) {
		align-self: center;
	}

	[type='range'] {
		flex: 1;
		min-width: 0;
		height: 1.5rem;
		accent-color: var(--accent);
	}
	.when {
		min-width: 4.75rem;
		font-variant-numeric: tabular-nums;
	}
</style>
