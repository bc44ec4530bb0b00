<script lang="ts">
	import { offline } from '$lib/runtime/offline/page.svelte.ts';
	import GuideDrop from '$lib/ui/guide/GuideDrop.svelte';
	import '$lib/ui/prose.css';
	import Header from '$lib/ui/site/Header.svelte';
	import type { LayoutProps } from './$types';

	const { children }: LayoutProps = $props();
</script>

<Header />
<main id="main">{@render children()}</main>
<GuideDrop />
<footer class="note">
	The machine, its ROMs and the lessons are Peekaboo 64’s own work. It is not connected with
	Commodore. Your work stays in this browser.
	{#if offline.isReady}The whole course is saved here too, and works offline.{/if}
</footer>

<style>
	footer {
		padding: 1.5rem 1rem;
		border-top: 1px solid var(--rule);
		text-align: center;
	}
</style>
