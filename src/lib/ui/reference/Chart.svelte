<!-- A table of the reference. Its children are its rows, which reference.css styles. -->
<script lang="ts">
	import type { Snippet } from 'svelte';

	interface Props {
		caption?: string | Snippet;
		headings?: string[];
		/** For many short rows. */
		tight?: boolean;
		children: Snippet;
	}

	const { caption, headings, tight, children }: Props = $props();
</script>

<table class="chart" class:tight>
	{#if caption}
		<caption>
			{#if typeof caption === 'string'}{caption}{:else}{@render caption()}{/if}
		</caption>
	{/if}
	{#if headings}
		<thead>
			<tr>
				{#each headings as heading (heading)}<th scope="col">{heading}</th>{/each}
			</tr>
		</thead>
	{/if}
	<tbody>{@render children()}</tbody>
</table>
