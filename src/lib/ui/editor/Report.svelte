<!-- Under the editor: how a pasted listing was read, what a tool had to say, lines that only the machine has, and the list of problems. -->
<script lang="ts">
	import { counted } from '$lib/insight/numbers.ts';
	import { listProgram, readListing } from '$lib/listing/index.ts';
	import Dismiss from '../Dismiss.svelte';
	import type { Desk } from '../machine/desk.svelte.ts';
	import { arrives } from './arrivals.ts';
	import type { Pad } from './pad.svelte.ts';
	import type { Problem } from './problems.ts';
	import { keepTyped } from './tools.ts';

	const { pad, desk }: { pad: Pad; desk: Desk } = $props();
	const typed = $derived(desk.session.typed && listProgram(desk.session.typed));
	const lacksTyped = $derived(
		typed && typed !== listProgram(readListing(desk.listing, desk.letterCase).prg)
	);

	function goTo({ from }: Problem): void {
		const anchor = Math.min(from, pad.view.state.doc.length);
		pad.view.dispatch({ selection: { anchor }, scrollIntoView: true });
		pad.view.focus();
	}

	function dismiss(): void {
		[pad.arrival, pad.reply] = [null, null];
	}
</script>

<div role="status">
	{#if pad.reply}
		<div class="entry" class:error={pad.reply.failed}>
			<p>{pad.reply.text}</p>
			<Dismiss onclick={dismiss} />
		</div>
	{:else if pad.arrival}
		{@const { text, isAmongOthers, rewrittenIn } = pad.arrival}
		{@const { lines, letterCase } = readListing(desk.listing, desk.letterCase)}
		{@const isUpper = letterCase === 'upper'}
		<div class="entry">
			<p>
				The listing has {counted(lines.length, 'line')}.
				{#if rewrittenIn}
					The new ones were put in {rewrittenIn === 'upper' ? 'capitals' : 'small letters'} to match.
				{/if}
				Capitals are read as {isUpper ? 'plain letters' : 'shifted keys, as in petcat'}.
				<button class="link" onclick={() => (desk.letterCase = isUpper ? 'lower' : 'upper')}>
					Read them as {isUpper ? 'shifted keys' : 'plain letters'}
				</button>
				{#if isAmongOthers}
					·
					<button class="link" onclick={() => pad.replaceAll(text, arrives.of(true))}>
						Keep only what was pasted
					</button>
				{/if}
			</p>
			<Dismiss onclick={dismiss} />
		</div>
	{/if}
	{#if lacksTyped && desk.source === 'listing'}
		<div class="entry warning">
			<p>
				Lines typed on the C64’s screen are not in this listing, so the Run button does not run
				them.
				<button class="link" onclick={() => keepTyped(pad, desk)}>Put that program here</button>
			</p>
			<Dismiss onclick={() => (desk.session.typed = null)} />
		</div>
	{/if}
</div>
{#if pad.showsProblems && pad.problems.length}
	<ul aria-label="Things to check">
		{#each pad.problems as problem, index (index)}
			<li class="entry {problem.severity}">
				<p>
					<button class="link" onclick={() => goTo(problem)}>{problem.place}</button>:
					{problem.message}
				</p>
				{#each problem.actions ?? [] as { name, apply } (name)}
					<button class="button small" onclick={() => apply(pad.view, problem.from, problem.to)}>
						{name}
					</button>
				{/each}
			</li>
		{/each}
	</ul>
{/if}

<style>
	ul {
		max-height: 11rem;
		margin: 0;
		padding: 0;
		overflow-y: auto;
	}
	.entry {
		display: flex;
		align-items: center;
		gap: 0.5rem;
		padding: 0.3rem 0.4rem 0.3rem 0.75rem;
		border-top: 1px solid var(--rule);
		background: var(--paper);
		font-size: 0.8125rem;
	}
	.warning {
		background: var(--warn-soft);
	}
	.error {
		background: var(--bad-soft);
	}
	p {
		flex: 1;
		margin: 0;
		line-height: 1.5rem;
		overflow-wrap: anywhere;
	}
	.button {
		max-width: 45%;
	}
</style>
