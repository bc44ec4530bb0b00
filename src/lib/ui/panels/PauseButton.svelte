<script lang="ts">
	import Icon from '../Icon.svelte';
	import type { PanelProps } from '../machine/Panel.svelte';

	const { desk, view }: PanelProps = $props();
</script>

<button class="button small" onclick={() => desk.session.pause(!view.paused)}>
	<Icon name={view.paused ? 'play' : 'pause'} />
	{view.paused ? 'Resume' : 'Pause'}
</button>

<style>
	/* As wide for either word, so that it stays under the finger. */
	button {
		min-width: 5.5rem;
	}
</style>
