<!-- Takes the Guide's etext wherever it is dropped, so that the browser does not leave for the file. -->
<script lang="ts">
	import Dismiss from '../Dismiss.svelte';
	import FileDrop from '../playground/FileDrop.svelte';

	let reply: { text: string; tone: 'good' | 'bad' } | undefined = $state();

	async function take([file]: File[]): Promise<void> {
		try {
			const { keepGuideFile } = await import('./guide.svelte.ts');
			reply = { text: await keepGuideFile(file), tone: 'good' };
		} catch (error) {
			const elsewhere = 'Drop a listing on an editor, and other files on the playground.';
			reply = { text: `${file.name}: ${(error as Error).message} ${elsewhere}`, tone: 'bad' };
		}
	}
</script>

<div class="messages" role="status">
	<FileDrop onfiles={take} sparesEditors>
		<p class="message good">Drop the Guide’s etext anywhere, or a listing on an editor.</p>
	</FileDrop>
	{#if reply}
		<p class="message {reply.tone}">{reply.text}<Dismiss onclick={() => (reply = undefined)} /></p>
	{/if}
</div>

<style>
	.messages {
		position: fixed;
		inset: auto 0.5rem 1rem;
		z-index: 600;
		display: grid;
		gap: 0.5rem;
		width: fit-content;
		max-width: min(36rem, 100vw - 1rem);
		margin-inline: auto;
	}
	.message {
		display: flex;
		align-items: center;
		justify-content: space-between;
		gap: 0.5rem;
		box-shadow: 0 6px 24px #0003;
	}
</style>
