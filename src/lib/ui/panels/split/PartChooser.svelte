<!-- A button for each part of a split screen. Without a split there is nothing. -->
<script lang="ts">
	import type { PartChoice } from './part-choice.svelte.ts';

	const { choice }: { choice: PartChoice } = $props();
</script>

{#if choice.parts.length > 1}
	<div class="row" role="group" aria-label="Part of the split screen">
		<span class="note">Split screen:</span>
		{#each choice.parts as part, index (index)}
			<button
				class="button small"
				aria-pressed={part === choice.current}
				onclick={() => (choice.picked = index)}
			>
				{part.name}
			</button>
		{/each}
	</div>
{/if}
