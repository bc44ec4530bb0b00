<!-- A button that opens a short list of buttons. Pressing one closes the list. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import { on } from 'svelte/events';

	interface Props {
		/** What the button shows, and its name if that is not words. */
		face: Snippet;
		label?: string;
		small?: boolean;
		children: Snippet;
	}

	const MARGIN = 6;
	const { face, label, small, children }: Props = $props();
	const id = $props.id();
	let opener: HTMLButtonElement;
	let list: HTMLElement;
	let isOpen = $state(false);

	/** Under the button, or as near to that as the window allows. */
	function place(): void {
		// Where it stood may lie outside the page, and would then hold that open.
		list.style.left = '0';
		const { right, bottom } = opener.getBoundingClientRect();
		const top = Math.min(bottom + MARGIN, innerHeight - list.offsetHeight - MARGIN);
		list.style.left = `${scrollX + Math.max(MARGIN, right - list.offsetWidth)}px`;
		list.style.top = `${scrollY + Math.max(MARGIN, top)}px`;
	}

	function toggling({ newState }: ToggleEvent): void {
		isOpen = newState === 'open';
		if (isOpen) requestAnimationFrame(place);
	}

	function close({ target }: Event): void {
		if (!(target as Element).closest('button')) return;
		list.hidePopover();
		opener.focus();
	}
</script>

<svelte:window onresize={() => isOpen && place()} />

<button
	bind:this={opener}
	class="button"
	class:small
	aria-label={label}
	title={label}
	aria-expanded={isOpen}
	popovertarget={id}
>
	{@render face()}
</button>
<div
	bind:this={list}
	{id}
	class="menu"
	popover="auto"
	onbeforetoggle={toggling}
	{@attach (element) => on(element, 'click', close, { capture: true })}
>
	{@render children()}
</div>

<style>
	.menu {
		position: absolute;
		inset: auto;
		width: min(19rem, 100vw - 12px);
		max-height: calc(100svh - 12px);
		margin: 0;
		padding: 0.3rem;
		border: 1px solid var(--rule-strong);
		border-radius: var(--radius-small);
		background: var(--surface);
		color: var(--ink);
		font: 0.875rem/1.3 var(--font-ui);
		box-shadow: 0 6px 24px #0003;
	}
	.menu :global(button) {
		display: flex;
		align-items: center;
		justify-content: space-between;
		gap: 1rem;
		width: 100%;
		min-height: var(--control);
		padding: 0.25rem 0.6rem;
		border: 0;
		border-radius: 4px;
		background: none;
		color: inherit;
		font: inherit;
		text-align: left;
		outline-offset: -2px;
		cursor: pointer;
	}
	.menu :global(button:hover:enabled) {
		background: var(--accent-soft);
	}
	.menu :global(button:disabled) {
		opacity: 0.5;
		cursor: default;
	}
	.menu :global(small) {
		color: var(--ink-soft);
		font-size: 0.75rem;
		white-space: nowrap;
	}
	.menu :global(hr) {
		margin: 0.3rem 0;
		border: 0;
		border-top: 1px solid var(--rule);
	}
</style>
