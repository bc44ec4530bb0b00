<!-- The cross that takes a message away. -->
<script lang="ts">
	import Icon from './Icon.svelte';

	const { onclick }: { onclick: () => void } = $props();
</script>

<button aria-label="Dismiss" {onclick}><Icon name="close" /></button>

<style>
	button {
		flex: none;
		align-self: start;
		width: 1.5rem;
		height: 1.5rem;
		padding: 0;
		border: 0;
		background: none;
		color: var(--ink-soft);
		cursor: pointer;
	}
</style>
