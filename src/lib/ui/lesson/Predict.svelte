<script lang="ts">
	import type { Snippet } from 'svelte';
	import Marked from './Marked.svelte';

	const { question, children }: { question: string; children: Snippet } = $props();
</script>

<details>
	<summary>
		<strong>Predict</strong>
		<Marked text={question} /> <span class="reveal">Show the answer</span>
	</summary>
	{@render children()}
</details>

<style>
	details {
		padding: 0.9rem 1.1rem;
		border-radius: var(--radius);
		background: var(--accent-soft);
	}
	summary {
		display: block;
		cursor: pointer;
	}
	summary::-webkit-details-marker {
		display: none;
	}
	strong,
	.reveal {
		display: block;
		color: var(--accent);
		font: 600 0.875rem/1.8 var(--font-ui);
	}
	.reveal {
		text-decoration: underline;
		text-underline-offset: 0.2em;
	}
	[open] .reveal {
		display: none;
	}
	[open] summary {
		padding-bottom: 0.75rem;
		border-bottom: 1px solid var(--rule-strong);
	}
	details > :global(:last-child) {
		margin-bottom: 0;
	}
</style>
