<!-- The editor's menu. -->
<script lang="ts">
	import { redo, undo } from '@codemirror/commands';
	import type { LetterCase } from '$lib/listing/index.ts';
	import Icon from '../Icon.svelte';
	import type { Desk } from '../machine/desk.svelte.ts';
	import Menu from '../Menu.svelte';
	import { explainAtCursor } from './hover.ts';
	import type { Pad } from './pad.svelte.ts';
	import { pullFromMachine, renumberLines, runInPlace, tidy } from './tools.ts';

	const CASES: [LetterCase | undefined, string][] = [
		[undefined, 'Guess what capitals mean'],
		['upper', 'Capitals are plain letters'],
		['lower', 'Capitals are shifted, as in petcat']
	];
	const MODIFIER = /Mac|iP/.test(navigator.platform) ? '⌘' : 'Ctrl+';

	const { pad, desk }: { pad: Pad; desk: Desk } = $props();

	function explain(): void {
		pad.view.focus();
		explainAtCursor(pad.view);
	}
</script>

<Menu label="Editor tools" small>
	{#snippet face()}<Icon name="more" />{/snippet}
	<button onclick={() => desk.run()}>Run the listing <small>{MODIFIER}Enter</small></button>
	<button disabled={!desk.session.view?.atPrompt} onclick={() => runInPlace(pad, desk)}>
		Run it without switching off
	</button>
	<button disabled={!pad.canUndo} onclick={() => undo(pad.view)}>
		Undo <small>{MODIFIER}Z</small>
	</button>
	<button disabled={!pad.canRedo} onclick={() => redo(pad.view)}>Redo</button>
	<button onclick={explain}>Explain what is at the cursor <small>{MODIFIER}I</small></button>
	{#if desk.source === 'listing'}
		<hr />
		<button onclick={() => renumberLines(pad, desk)}>Renumber <small>10, 20, 30…</small></button>
		<button onclick={() => tidy(pad)}>Tidy <small>as LIST would show it</small></button>
		<button onclick={() => pullFromMachine(pad, desk)}>Pull the program from the machine</button>
		<hr />
		{#each CASES as [letterCase, label] (label)}
			{@const isChosen = desk.letterCase === letterCase}
			<button aria-pressed={isChosen} onclick={() => (desk.letterCase = letterCase)}>
				{label}
				{#if isChosen}<Icon name="tick" />{/if}
			</button>
		{/each}
	{/if}
</Menu>
