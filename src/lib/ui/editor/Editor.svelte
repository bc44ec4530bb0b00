<!-- The editor of a desk's BASIC and assembly. Its tools go in the corner of the listing's bar. -->
<script lang="ts">
	import { onDestroy, untrack } from 'svelte';
	import { describeError } from '$lib/listing/basic-errors.ts';
	import Icon from '../Icon.svelte';
	import type { Desk } from '../machine/desk.svelte.ts';
	import { openInEditor } from './dropped-file.ts';
	import { markLine } from './marks.ts';
	import { Pad } from './pad.svelte.ts';
	import Report from './Report.svelte';
	import Tools from './Tools.svelte';

	const FLASH_MS = 1800;

	const { desk }: { desk: Desk } = $props();
	const pad: Pad = untrack(() => new Pad(desk, (file) => void openInEditor(file, pad, desk)));
	const view = $derived(desk.session.view);
	const isListing = $derived(desk.source === 'listing');
	const runningLine = $derived(view?.isSlow ? view.line : null);
	const failedLine = $derived(view?.error?.line ?? null);
	const failure = $derived(view?.error ? describeError(view.error.number) : undefined);
	const isSerious = $derived(pad.problems.some(({ severity }) => severity !== 'info'));
	const runs = $derived(desk.session.starts + pad.runsInPlace);

	onDestroy(() => pad.view.destroy());

	$effect(() => {
		const { source, letterCase } = desk;
		const text = desk[source];
		untrack(() => pad.follow(source, text, letterCase));
	});

	$effect(() => void (isListing && mark('running', runningLine)));
	$effect(() => void (isListing && runs && mark('failed', failedLine, failure)));
	$effect(() => {
		const { reveal } = desk;
		return reveal ? untrack(() => flash(reveal.line)) : undefined;
	});

	function mark(kind: 'running' | 'failed', line: number | null, remark?: string): void {
		untrack(() => markLine(pad.view, kind, line, remark));
	}

	function flash(line: number): (() => void) | undefined {
		const anchor = isListing ? markLine(pad.view, 'flash', line) : undefined;
		if (anchor === undefined) return void pad.say(`The listing has no line ${line}.`, true);
		pad.view.dispatch({ selection: { anchor }, scrollIntoView: true });
		// On a phone the focus would bring up a keyboard over the line.
		if (matchMedia('(pointer: fine)').matches) pad.view.focus();
		const timer = setTimeout(() => markLine(pad.view, 'flash', null), FLASH_MS);
		return () => clearTimeout(timer);
	}
</script>

<div class="corner">
	{#if pad.problems.length}
		<button
			class="button small"
			class:serious={isSerious}
			aria-expanded={pad.showsProblems}
			onclick={() => (pad.showsProblems = !pad.showsProblems)}
		>
			<Icon name="warning" />
			{pad.problems.length} to check
		</button>
	{/if}
	<Tools {pad} {desk} />
</div>
<div class="editor" {@attach (holder) => holder.append(pad.view.dom)}></div>
<Report {pad} {desk} />

<style>
	.corner {
		display: flex;
		align-items: center;
		gap: 0.375rem;
		padding-right: 0.4rem;
		border-bottom: 1px solid var(--rule);
	}
	.button.serious {
		border-color: var(--warn);
		background: var(--warn-soft);
		color: var(--warn);
	}
	/* iPhones zoom in on a field with smaller type. */
	@supports (-webkit-touch-callout: none) {
		.editor :global(.cm-content) {
			font-size: 1rem;
		}
	}
</style>
