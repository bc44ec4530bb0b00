<!-- The cross that takes a message or a panel away. -->
<script lang="ts">
	import Icon from './Icon.svelte';

	const { label = 'Dismiss', onclick }: { label?: string; onclick: () => void } = $props();
</script>

<button aria-label={label} {onclick}><Icon name="close" /></button>

<style>
	button {
		flex: none;
		align-self: start;
		width: var(--control-least);
		height: var(--control-least);
		margin: calc((1.5rem - var(--control-least)) / 2);
		padding: 0;
		border: 0;
		background: none;
		color: var(--ink-soft);
		cursor: pointer;
	}
</style>
