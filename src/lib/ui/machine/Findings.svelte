<!-- What has gone wrong, and why the screen may not show what was meant. -->
<script lang="ts">
	import { resolve } from '$app/paths';
	import { page } from '$app/state';
	import { hex } from '$lib/insight/numbers.ts';
	import type { Desk } from './desk.svelte.ts';
	import LineLink from './LineLink.svelte';

	const { desk }: { desk: Desk } = $props();
	const view = $derived(desk.session.view);
</script>

<div class="findings" role="status" aria-label="Findings">
	{#if desk.problem}<p class="message bad">{desk.problem}</p>{/if}
	{#if view?.jammed}
		<p class="message bad">
			The CPU has jammed: the byte at {view.pc} ({hex(view.pc)}) is not an instruction it can
			finish.
			<button class="link" onclick={() => desk.start()}>Reset the machine</button>
		</p>
	{/if}
	{#if view?.notice}<p class="message">{view.notice}</p>{/if}
	{#each desk.findings as { id, message, fix, line, lesson }, index (index)}
		<p class="message" data-finding={id}>
			{message}
			<span class="fix"><b>To mend it:</b> {fix}</span>
			<span class="links">
				{#if line !== null}<LineLink {desk} {line} text="Go to line {line}" />{/if}
				{#if lesson !== page.params.slug}<a href={resolve(`/lessons/${lesson}/`)}>
						Read the lesson
					</a>{/if}
			</span>
		</p>
	{/each}
</div>

<style>
	.message + .message {
		margin-top: 0.375rem;
	}
	.fix {
		display: block;
		margin-block: 0.25rem;
	}
	.links {
		display: inline-flex;
		gap: 0.75rem;
	}
</style>
