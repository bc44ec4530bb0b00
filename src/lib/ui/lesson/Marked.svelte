<!-- Plain text from a lesson, set like its prose: `backticks` mark code, and apostrophes curl. -->
<script lang="ts">
	const { text }: { text: string } = $props();
</script>

{#each text.split('`') as part, index (index)}{#if index % 2}<code>
			{part}
		</code>{:else}{part.replace(/(?<=\w)'/g, '’')}{/if}{/each}

<style>
	code {
		font-size: 0.88em;
	}
</style>
