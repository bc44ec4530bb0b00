<script lang="ts">
	import { resolve } from '$app/paths';
	import { pagesInWords } from '$lib/course/outline.ts';
	import { setCurrentLesson } from '$lib/ui/lesson/context.ts';
	import Marked from '$lib/ui/lesson/Marked.svelte';
	import PageTitle from '$lib/ui/site/PageTitle.svelte';
	import type { PageProps } from './$types';

	const { data }: PageProps = $props();
	const { lesson, part, previous, next, Body } = $derived(data);
	setCurrentLesson(() => lesson);
</script>

<PageTitle title={lesson.title} description={lesson.summary} />

<article class="prose">
	<p class="kicker">
		<span>Lesson {lesson.number} · {part}</span>
		{#if lesson.pages}<span class="note">Guide {pagesInWords(lesson.pages)}</span>{/if}
	</p>
	<h1>{lesson.title}</h1>
	<p class="lead"><Marked text={lesson.summary} /></p>
	<Body />
	<nav aria-label="Lessons before and after">
		{#if previous}
			<a rel="prev" href={resolve(`/lessons/${previous.slug}/`)}>
				<span class="note">Previous</span>
				{previous.title}
			</a>
		{/if}
		{#if next}
			<a rel="next" href={resolve(`/lessons/${next.slug}/`)}>
				<span class="note">Next</span>
				{next.title}
			</a>
		{:else}
			<a rel="next" href={resolve('/playground/')}>
				<span class="note">Next</span>
				Make your own, in the playground
			</a>
		{/if}
	</nav>
</article>

<style>
	.kicker {
		display: flex;
		flex-wrap: wrap;
		align-items: baseline;
		justify-content: space-between;
		column-gap: 1rem;
	}
	nav {
		display: grid;
		grid-template-columns: 1fr 1fr;
		gap: 0.75rem;
		margin-top: 1.5rem;
	}
	a {
		display: grid;
		align-content: start;
		padding: 0.75rem 1rem;
		border: 1px solid var(--rule);
		border-radius: var(--radius);
		background: var(--surface);
		font: 600 1rem/1.35 var(--font-ui);
		text-decoration: none;
	}
	a:hover {
		border-color: var(--accent);
	}
	[rel='next'] {
		grid-column: 2;
		text-align: right;
	}
</style>
