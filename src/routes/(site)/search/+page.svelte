<script lang="ts">
	import { onMount } from 'svelte';
	import { afterNavigate, beforeNavigate, goto } from '$app/navigation';
	import { resolve } from '$app/paths';
	import { addressIn, readIndex, search } from '$lib/course/search/search.ts';
	import { counted } from '$lib/insight/numbers.ts';
	import AddressCard from '$lib/ui/search/AddressCard.svelte';
	import Results from '$lib/ui/search/Results.svelte';
	import SearchForm from '$lib/ui/search/SearchForm.svelte';
	import PageTitle from '$lib/ui/site/PageTitle.svelte';

	const SUGGESTIONS = ['character set', 'ninth bit', '53272', '$D011', '1500', 'page 150'];
	/** Browsers limit how often a page may change its address. */
	const ADDRESS_DELAY_MS = 250;

	let query = $state('');
	let index: ReturnType<typeof readIndex> | undefined = $state.raw();
	let hasFailed = $state(false);
	let form: SearchForm;
	let timer: ReturnType<typeof setTimeout> | undefined;

	const place = $derived(addressIn(query));
	const groups = $derived(index ? search(index, query) : []);
	const count = $derived(groups.reduce((sum, { hits }) => sum + hits.length, 0));
	const pathFor = (words: string): string =>
		`/search/${words ? `?q=${encodeURIComponent(words)}` : ''}`;

	async function load(): Promise<void> {
		hasFailed = false;
		try {
			index = readIndex(await (await fetch(resolve('/search/index.json'))).text());
		} catch {
			hasFailed = true;
		}
	}

	function keepInAddress(words: string): void {
		clearTimeout(timer);
		timer = setTimeout(
			() =>
				goto(resolve(pathFor(words) as '/'), {
					replaceState: true,
					keepFocus: true,
					noScroll: true
				}),
			ADDRESS_DELAY_MS
		);
	}

	onMount(load);
	beforeNavigate(({ type }) => {
		if (type === 'goto') return;
		clearTimeout(timer);
		// So that Back returns to these results, however soon one is chosen.
		if (type === 'link') history.replaceState(history.state, '', resolve(pathFor(query) as '/'));
	});
	afterNavigate(({ type, from, to }) => {
		if (type === 'goto' && from?.route.id === to?.route.id) return;
		// What was typed before the script arrived is kept.
		query = new URL(location.href).searchParams.get('q') ?? (type === 'enter' ? query : '');
		if (!query) form.focus();
	});
</script>

<PageTitle
	title="Search"
	description="Search the lessons, the registers and every address of the Commodore 64."
/>

<div class="prose">
	<h1>Search</h1>
	<SearchForm bind:this={form} bind:query onsearch={keepInAddress} />
	<noscript>
		<p class="message">
			The search needs JavaScript. The <a href={resolve('/lessons/')}>lessons</a> and the
			<a href={resolve('/reference/')}>reference</a> can be read without it.
		</p>
	</noscript>
	<p class="note" role="status">
		{#if hasFailed}
			The index did not load. <button class="link" onclick={load}>Try again</button>
		{:else if !query.trim()}
			Search the lessons and the reference, or give any address to learn what is there.
		{:else if !index}
			Loading the index…
		{:else if count || place}
			{#if place}<span class="visually-hidden">{place.name}.</span>{/if}
			{counted(count, 'result')}
		{:else}
			Nothing was found. Try fewer words, or an address from 0 to 65535.
		{/if}
	</p>
	{#if place}<AddressCard {place} />{/if}
	{#each groups as group (group.kind)}
		<Results {group} />
	{:else}
		<p class="row">
			{#each place ? [] : SUGGESTIONS as words (words)}
				<a class="button small" href={resolve(pathFor(words) as '/')}>{words}</a>
			{/each}
		</p>
	{/each}
</div>

<style>
	.prose {
		align-content: start;
		min-height: 80vh;
	}
</style>
