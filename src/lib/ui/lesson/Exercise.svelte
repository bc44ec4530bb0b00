<!-- An exercise's check, hints and solution. -->
<script lang="ts">
	import { onMount, tick } from 'svelte';
	import type { Verdict } from '$lib/course/checks.ts';
	import type { Example } from '$lib/course/example.ts';
	import { examine } from '$lib/runtime/examine.ts';
	import { blockKey, progress } from '$lib/runtime/storage/progress.ts';
	import { glide } from '../glide.ts';
	import Icon from '../Icon.svelte';
	import type { Desk } from '../machine/desk.svelte.ts';
	import { changedLines } from './changed-lines.ts';
	import Code from './Code.svelte';
	import { currentLesson } from './context.ts';
	import Marked from './Marked.svelte';

	/** In pixels: about the height of the buttons above the replies. */
	const NEAR_EDGE = 60;

	const { desk, example }: { desk: Desk; example: Example } = $props();
	const lesson = currentLesson();
	const key = $derived(blockKey(lesson().slug, example.name));
	const { hints, solution } = $derived(example.exercise!);
	let done = $state({ passed: false, hints: 0 });
	let verdict: Verdict | null = $state(null);
	let isChecking = $state(false);
	let showsSolution = $state(false);
	let replies: HTMLElement | undefined;

	const changes = $derived({
		basic: changedLines(solution.listing, example.listing),
		asm: changedLines(solution.assembly, example.assembly, true)
	});

	onMount(() => void progress.get(key).then((stored) => (done = stored ?? done)));

	function record(change: Partial<typeof done>): void {
		Object.assign(done, change);
		void progress.update(key, (stored) => ({ ...done, ...stored, ...change }));
	}

	async function check(): Promise<void> {
		if (isChecking) return;
		[isChecking, verdict] = [true, null];
		await desk.run();
		verdict = desk.problem
			? { passed: false, saw: desk.problem }
			: await examine(lesson().folder, example.name, desk.program, desk.model).catch(
					({ message }: Error): Verdict => ({
						passed: false,
						saw: `The check could not finish. ${message}`
					})
				);
		if (verdict.passed) record({ passed: true });
		isChecking = false;
		await showReplies();
	}

	/** On a phone a reply may land below the edge. A reader who has scrolled away is left there. */
	async function showReplies(): Promise<void> {
		await tick();
		const { top = 0 } = replies?.getBoundingClientRect() ?? {};
		if (top > 0 && top < innerHeight + NEAR_EDGE)
			replies?.scrollIntoView({ block: 'nearest', behavior: glide() });
	}

	function help(): void {
		if (done.hints < hints.length) record({ hints: done.hints + 1 });
		else showsSolution = !showsSolution;
		void showReplies();
	}

	function useSolution(): void {
		desk.setProgram(solution);
		verdict = null;
	}
</script>

<div class="row">
	<button class="button primary" aria-disabled={isChecking} onclick={check}>
		<Icon name="tick" />
		{isChecking ? 'Checking…' : 'Check my answer'}
	</button>
	<button class="button" onclick={help}>
		{#if done.hints < hints.length}Hint {done.hints + 1} of {hints.length}{:else}{showsSolution
				? 'Hide'
				: 'Show'} the solution{/if}
	</button>
	{#if done.passed}<span class="solved"><Icon name="tick" /> Solved</span>{/if}
</div>
<div bind:this={replies} class="replies" aria-live="polite">
	{#if verdict?.passed}
		<p class="message good"><b>That works.</b> Well done.</p>
	{:else if verdict}
		<p class="message"><b>Not yet.</b> <Marked text={verdict.saw} /></p>
	{/if}
	{#if done.hints}
		<ol aria-label="Hints">
			{#each hints.slice(0, done.hints) as text (text)}<li><Marked {text} /></li>{/each}
		</ol>
	{/if}
	{#if showsSolution}
		<p class="note">One way to do it. This is what changes:</p>
		{#each Object.entries(changes) as [language, text] (language)}
			{#if text}<Code {text} {language} />{/if}
		{/each}
		<div>
			<button class="button small" onclick={useSolution}> Put the solution in the listing </button>
		</div>
	{/if}
</div>

<style>
	.replies {
		--code-background: var(--surface);
		display: grid;
		gap: 0.5rem;
		scroll-margin-bottom: 0.5rem;
	}
	.replies :global(pre) {
		margin: 0;
	}
	ol {
		margin: 0;
		padding-left: 1.5rem;
	}
	li + li {
		margin-top: 0.25rem;
	}
	.solved {
		margin-left: auto;
		color: var(--good);
		font-weight: 600;
	}
</style>
