<!-- Asks for the reader's own copy of the Guide, or says that it is here. -->
<script lang="ts">
	import FileButton from '../playground/FileButton.svelte';
	import { forgetGuide, guideListings, keepGuideFile } from './guide.svelte.ts';

	const listings = guideListings();
	let problem = $state('');

	async function take([file]: File[]): Promise<void> {
		problem = '';
		try {
			await keepGuideFile(file);
		} catch (error) {
			problem = `${file.name}: ${(error as Error).message}`;
		}
	}
</script>

<div class="offer">
	<p role="status">
		{#if listings().length}
			<b>Your copy of the Guide is in this browser,</b> with {listings().length} listings. Examples in
			the lessons have a tab for those on their pages, and the playground offers them all.
		{:else}
			<b>Do you have the Guide as text?</b> Drop the Project 64 etext, C64PRG11.TXT, on this page to run
			the book’s own listings. It stays in this browser.
		{/if}
	</p>
	{#if listings().length}
		<button class="button" onclick={forgetGuide}>Remove the Guide</button>
	{:else}
		<FileButton class="button" onfiles={take}>Choose the file…</FileButton>
	{/if}
	{#if problem}<p class="message bad" role="alert">{problem}</p>{/if}
</div>

<style>
	.offer {
		display: flex;
		flex-wrap: wrap;
		align-items: center;
		gap: 0.6rem 1rem;
		padding: 0.75rem 1rem;
		border: 1px dashed var(--rule-strong);
		border-radius: var(--radius);
		font: 0.875rem/1.45 var(--font-ui);
	}
	p {
		flex: 1 1 18rem;
		margin: 0;
	}
	.message {
		flex-basis: 100%;
	}
	b {
		font-weight: 600;
	}
</style>
