<!-- For a panel that goes by the registers as they stand, while a program changes them within each frame. -->
<script lang="ts">
	import type { View } from '$lib/runtime/view.ts';

	/** `about` is the one kind of change that matters to the panel. */
	const { view, about }: { view: View; about?: 'cells' | 'sprites' } = $props();

	const changes = $derived(
		[
			about !== 'sprites' && view.glance.splitsScreen && 'splits the screen',
			about !== 'cells' && view.glance.reusesSprites && 'uses sprites more than once a frame'
		].filter(Boolean)
	);
</script>

{#if changes.length}
	<p class="message">
		This program {changes.join(' and ')}. Here you see only how things stand
		{view.isSlow ? `on line ${view.beam.line}` : 'between frames'}.
	</p>
{/if}
