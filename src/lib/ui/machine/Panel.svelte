<!-- One view of a machine in its frame. The view with id `draw-sprite` is ../panels/DrawSpritePanel.svelte. -->
<script lang="ts" module>
	import type { Component } from 'svelte';
	import type { View } from '$lib/runtime/view.ts';
	import type { Desk } from './desk.svelte.ts';

	export interface PanelProps {
		desk: Desk;
		view: View;
	}

	const COMPONENTS = import.meta.glob<Component<PanelProps>>('../panels/*Panel.svelte', {
		import: 'default'
	});
</script>

<script lang="ts">
	import { type PanelId, PANELS } from '$lib/insight/views.ts';
	import Dismiss from '../Dismiss.svelte';

	const { desk, id, closable = true }: { desk: Desk; id: PanelId; closable?: boolean } = $props();
	const view = $derived(desk.session.view);
	const name = $derived(id.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase()));
</script>

<div class="panel" role="group" aria-label={PANELS[id]}>
	<div class="head">
		{PANELS[id]}
		{#if closable}<Dismiss label="Close {PANELS[id]}" onclick={() => desk.togglePanel(id)} />{/if}
	</div>
	{#if view}
		{#await COMPONENTS[`../panels/${name}Panel.svelte`]() then Body}
			<Body {desk} {view} />
		{:catch}
			<p class="message bad">This view did not load. Reload the page to try again.</p>
		{/await}
	{/if}
</div>

<style>
	.panel {
		display: grid;
		grid-template-columns: minmax(0, 1fr);
		align-content: start;
		gap: 0.5rem;
		padding: 0.4rem 0.75rem 0.75rem;
		border: 1px solid var(--rule);
		border-radius: var(--radius-small);
		background: var(--surface);
		font: 0.8125rem/1.4 var(--font-ui);
		container-type: inline-size;
	}
	.head {
		display: flex;
		align-items: center;
		justify-content: space-between;
		min-height: 1.5rem;
		margin: 0 -0.4rem -0.25rem 0;
		font-weight: 600;
	}
</style>
