<!-- Run, Stop and Reset, and what the machine is doing. -->
<script lang="ts">
	import { MODEL_NAMES } from '$lib/machine/model.ts';
	import { speaker } from '$lib/runtime/speaker.svelte.ts';
	import Icon from '../Icon.svelte';
	import type { Desk } from './desk.svelte.ts';

	const { desk, onrun }: { desk: Desk; onrun?: () => void } = $props();
	const view = $derived(desk.session.view);
	const status = $derived.by(() => {
		if (!view) return '';
		if (view.jammed) return 'Jammed';
		if (view.paused) return view.line === null ? 'Paused' : `Paused at line ${view.line}`;
		if (view.hurrying) return 'Fast-forwarding…';
		if (view.speed === 'top') return 'At top speed';
		if (view.speed < 1) return 'In slow motion';
		return view.atPrompt ? 'Ready' : 'Running';
	});
	const wasHurried = $derived(desk.wasHurried && !view?.hurrying);

	function run(): void {
		void desk.run();
		onrun?.();
	}
</script>

<div class="row controls">
	<button class="button primary" onclick={run}><Icon name="play" /> Run</button>
	<button class="button" title="Press RUN/STOP" onclick={() => desk.session.stop()}>
		<Icon name="stop" /> Stop
	</button>
	<button class="button" title="Switch off and on. The listing stays." onclick={() => desk.start()}>
		<Icon name="reset" /> Reset
	</button>
	<button
		class="button"
		aria-label="Fast-forward"
		title="Fast-forward until the program ends, or until pressed again"
		aria-pressed={view?.hurrying ?? false}
		disabled={!view || (view.atPrompt && !view.hurrying)}
		onclick={() => desk.session.hurry(!view?.hurrying)}
	>
		<Icon name="hurry" />
	</button>
	<span class="note status">
		<span role="status">{status}</span>{wasHurried ? ', after a fast-forward' : ''}
	</span>
	{#if view?.paused && !desk.panels.includes('time')}
		<button class="button small" onclick={() => desk.session.pause(false)}>Resume</button>
	{/if}
	{#if view?.audible}
		<button
			class="button"
			aria-label="Mute"
			aria-pressed={speaker.muted}
			onclick={() => (speaker.muted = !speaker.muted)}
		>
			<Icon name={speaker.muted ? 'muted' : 'sound'} />
		</button>
	{/if}
	<select
		class="button small"
		aria-label="TV standard"
		title="TV standard"
		bind:value={desk.model}
		onchange={() => (desk.hasRun ? desk.run() : desk.start())}
	>
		{#each MODEL_NAMES as model (model)}<option value={model}>{model.toUpperCase()}</option>{/each}
	</select>
</div>

<style>
	.controls {
		container-type: inline-size;
	}
	.status {
		flex: 1;
		min-width: 0;
		padding-left: 0.25rem;
		overflow: hidden;
		text-overflow: ellipsis;
		white-space: nowrap;
	}
	@container (width < 30rem) {
		.status {
			order: 1;
			flex-basis: 60%;
			min-height: 1lh;
		}
		.button {
			gap: 0.2em;
			min-width: var(--control);
			padding-inline: 0.4em;
		}
		select {
			order: 2;
		}
	}
</style>
