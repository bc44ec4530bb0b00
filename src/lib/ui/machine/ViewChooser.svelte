<!-- The switches for the panels and the overlays. -->
<script lang="ts">
	import { OVERLAY_IDS, OVERLAYS, PANEL_IDS, PANELS } from '$lib/insight/views.ts';
	import Icon from '../Icon.svelte';
	import type { Desk } from './desk.svelte.ts';

	const { desk }: { desk: Desk } = $props();
	let isOpen = $state(false);
	const switches = $derived(isOpen ? OVERLAY_IDS : (desk.settings.overlays ?? []));
</script>

<div class="chooser">
	<div class="row" role="group" aria-label="Overlays">
		<button class="button small" aria-expanded={isOpen} onclick={() => (isOpen = !isOpen)}>
			<Icon name="views" /> Look inside
		</button>
		{#each switches as id (id)}
			<label>
				<input
					type="checkbox"
					checked={desk.overlays.includes(id)}
					onchange={() => desk.toggleOverlay(id)}
				/>
				{OVERLAYS[id]}
			</label>
		{/each}
	</div>
	{#if isOpen}
		<div class="row" role="group" aria-label="Panels">
			{#each PANEL_IDS as id (id)}
				<button
					class="button small"
					aria-pressed={desk.panels.includes(id)}
					onclick={() => desk.togglePanel(id)}
				>
					{PANELS[id]}
				</button>
			{/each}
		</div>
	{/if}
</div>

<style>
	.chooser {
		display: grid;
		gap: 0.5rem;
	}
	label {
		display: inline-flex;
		align-items: center;
		gap: 0.3rem;
		min-height: var(--control-least);
		padding-inline: 0.25rem;
		font-size: 0.8125rem;
		cursor: pointer;
	}
	input {
		margin: 0;
		accent-color: var(--accent);
	}
</style>
