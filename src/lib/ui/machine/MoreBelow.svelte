<!-- Says that a listing goes on below its frame, which a phone's hidden scroll bar does not. Keys scroll it without this. -->
<script lang="ts">
	import type { Attachment } from 'svelte/attachments';
	import { on } from 'svelte/events';
	import { glide } from '../glide.ts';
	import Icon from '../Icon.svelte';

	/** Less than this, in pixels, is only the listing's padding. */
	const LEAST_HIDDEN = 14;
	/** Of the frame's height, so that a line or two stay in sight. */
	const STEP = 0.85;

	/** `selector` finds the element that scrolls, within this one's parent. */
	const { selector }: { selector: string } = $props();
	let scroller: Element | null = null;
	let hasMore = $state(false);

	const watching: Attachment = ({ parentElement }) => {
		const frame = parentElement!;
		const measure = (): void => {
			scroller = frame.querySelector(selector);
			const { scrollHeight = 0, scrollTop = 0, clientHeight = 0 } = scroller ?? {};
			hasMore = scrollHeight - scrollTop - clientHeight > LEAST_HIDDEN;
		};
		const [resizes, changes] = [new ResizeObserver(measure), new MutationObserver(measure)];
		resizes.observe(frame);
		changes.observe(frame, { childList: true, subtree: true });
		const stopListening = on(frame, 'scroll', measure, { capture: true });
		return () => {
			resizes.disconnect();
			changes.disconnect();
			stopListening();
		};
	};
</script>

<button
	class="button small more"
	class:needless={!hasMore}
	tabindex="-1"
	aria-hidden="true"
	onclick={() => scroller?.scrollBy({ top: STEP * scroller.clientHeight, behavior: glide() })}
	{@attach watching}
>
	More <Icon name="down" />
</button>

<style>
	.more {
		position: absolute;
		right: 1rem;
		bottom: 0.25rem;
		border-color: var(--rule-strong);
		border-radius: 2rem;
		color: var(--accent);
		box-shadow: 0 0 8px 4px var(--surface);
	}
	.needless {
		visibility: hidden;
	}
</style>
