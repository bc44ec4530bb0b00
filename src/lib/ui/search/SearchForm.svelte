<!-- With `onsearch` it reports every change. Without, it is a plain form that leads to the search page. -->
<svelte:options css="injected" />

<script lang="ts">
	import { resolve } from '$app/paths';

	interface Props {
		query?: string;
		onsearch?: (query: string) => void;
	}

	let { query = $bindable(''), onsearch }: Props = $props();
	let input: HTMLInputElement;

	export function focus(): void {
		input.focus();
	}
</script>

<form
	role="search"
	class="row"
	action={resolve('/search/')}
	onsubmit={(event) => onsearch && event.preventDefault()}
>
	<input
		class="field"
		type="search"
		name="q"
		aria-label="Search the course"
		placeholder="A word or an address"
		autocomplete="off"
		autocapitalize="off"
		spellcheck="false"
		maxlength="200"
		bind:this={input}
		bind:value={query}
		oninput={({ currentTarget }) => onsearch?.(currentTarget.value)}
	/>
	<button class="button primary">Search</button>
</form>

<style>
	form.row {
		gap: 0.5rem;
	}

	form > * {
		min-height: 2.75rem;
		font-size: 1rem;
	}
	input {
		flex: 1;
		font-family: var(--font-ui);
	}
	input::placeholder {
		color: var(--ink-soft);
	}
</style>
