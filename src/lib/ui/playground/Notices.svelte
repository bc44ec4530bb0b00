<script lang="ts">
	import Dismiss from '../Dismiss.svelte';
	import type { Bench, Notice } from './bench.svelte.ts';

	const { bench }: { bench: Bench } = $props();

	function dismiss(notice: Notice): void {
		bench.notices = bench.notices.filter((other) => other !== notice);
	}
</script>

<div class="notices" role="status" aria-label="Notices">
	{#each bench.notices as notice (notice)}
		<div class="message {notice.tone}">
			<span>
				{notice.text}
				{#if notice.undo}
					<button class="link" onclick={() => (dismiss(notice), notice.undo?.())}>Undo</button>
				{/if}
			</span>
			<Dismiss onclick={() => dismiss(notice)} />
		</div>
	{/each}
</div>

<style>
	.message {
		display: flex;
		align-items: center;
		justify-content: space-between;
		gap: 0.5rem;
		margin-bottom: 0.6rem;
	}
</style>
