<!-- Some bytes by name, with their addresses. Pointing at it lights them up. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import type { Role } from '$lib/insight/roles.ts';
	import type { Desk } from '../../machine/desk.svelte.ts';
	import { lights } from '../../pointing.ts';

	interface Props {
		desk: Desk;
		name: string;
		role: Role;
		address: number;
		length: number;
		/** More words after the addresses. A `.sum` among them is kept on one line. */
		children?: Snippet;
	}

	const { desk, name, role, address, length, children }: Props = $props();
</script>

<p>
	<span {@attach lights(() => ({ spans: [{ address, length, space: 'ram' }], owner: desk }))}>
		<span class="role" style:--role="var(--role-{role})">{name}</span>
		at {address}–{address + length - 1}
	</span>
	{#if children}<span class="note">{@render children()}</span>{/if}
</p>

<style>
	p {
		margin: 0;
	}

	p :global(.sum) {
		white-space: nowrap;
	}
</style>
