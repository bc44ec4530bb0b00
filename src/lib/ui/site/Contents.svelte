<!-- Every lesson, with the reader's progress. -->
<script lang="ts">
	import { resolve } from '$app/paths';
	import type { Part } from '$lib/course/outline.ts';
	import Icon from '../Icon.svelte';
	import Marked from '../lesson/Marked.svelte';
	import { solvedCounter } from './solved.svelte.ts';

	const { parts }: { parts: Part[] } = $props();
	const solvedIn = solvedCounter();
	const lessons = $derived(parts.flatMap((part) => part.lessons));
	const solved = $derived(lessons.reduce((sum, lesson) => sum + solvedIn(lesson), 0));
	const total = $derived(lessons.flatMap(({ exercises }) => exercises).length);
	const next = $derived(lessons.find((lesson) => solvedIn(lesson) < lesson.exercises.length));
</script>

<div class="row progress">
	<label>
		<progress value={solved} max={total}></progress>
		{solved} of {total} exercises solved
	</label>
	{#if next}
		<a class="button primary" href={resolve(`/lessons/${next.slug}/`)}>
			{solved ? 'Go on with' : 'Start with'} lesson {next.number}
		</a>
	{/if}
</div>

{#each parts as { title, summary, lessons } (title)}
	<h2>{title}</h2>
	<p class="about">{summary}</p>
	<ol>
		{#each lessons as lesson (lesson.slug)}
			{@const count = solvedIn(lesson)}
			{@const isDone = count > 0 && count === lesson.exercises.length}
			<li>
				<a href={resolve(`/lessons/${lesson.slug}/`)}>
					<span class="number" class:done={isDone}>
						{#if isDone}<Icon name="tick" />{:else}{lesson.number}{/if}
					</span>
					<b>{lesson.title}</b>
					<span class="note">
						{#if isDone}Solved{:else if count}{count} of {lesson.exercises.length} solved{:else if lesson.pages}p.
							{lesson.pages.replaceAll('-', '–')}{/if}
					</span>
					<span class="summary"><Marked text={lesson.summary} /></span>
				</a>
			</li>
		{/each}
	</ol>
{/each}

<style>
	.progress {
		justify-content: space-between;
		gap: 0.75rem;
		font: 0.875rem var(--font-ui);
	}
	progress {
		width: 7rem;
		margin-right: 0.4rem;
		accent-color: var(--good);
	}
	.about {
		margin-bottom: 0.25rem;
		color: var(--ink-soft);
	}
	ol {
		padding: 0;
		list-style: none;
	}
	li a {
		display: grid;
		grid-template-columns: auto 1fr auto;
		align-items: baseline;
		column-gap: 0.75rem;
		margin-inline: -0.6rem;
		padding: 0.5rem 0.6rem;
		border-radius: var(--radius);
		color: inherit;
		font: 1rem/1.4 var(--font-ui);
		text-decoration: none;
	}
	li a:hover {
		background: var(--accent-soft);
	}
	b {
		color: var(--accent);
		font-weight: 600;
	}
	.number {
		display: grid;
		grid-row: span 2;
		place-items: center;
		align-self: start;
		width: 1.9rem;
		height: 1.9rem;
		border: 1px solid var(--rule-strong);
		border-radius: 50%;
		font-size: 0.8125rem;
	}
	.done {
		border-color: var(--good);
		background: var(--good);
		color: var(--surface);
	}
	.summary {
		grid-column: 2 / -1;
		color: var(--ink-soft);
		font-size: 0.9rem;
	}
</style>
