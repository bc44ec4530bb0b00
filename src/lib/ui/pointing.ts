import type { Attachment } from 'svelte/attachments';
import { on } from 'svelte/events';
import { type Highlight, highlight, unlight } from '$lib/runtime/highlight.svelte.ts';

/** Lights something up in every view while an element is pointed at or holds the focus, or from a tap until the next. */
export function lights(target: () => Highlight | number | null): Attachment<HTMLElement> {
	return (element) => {
		let light: Highlight | null = null;
		let stopWaiting: (() => void) | undefined;

		function putOut(): void {
			stopWaiting?.();
			if (light) unlight(light);
			light = null;
		}

		function putOn(): void {
			putOut();
			const wanted = target();
			light = typeof wanted === 'number' ? { spans: [{ address: wanted }] } : wanted;
			highlight(light);
		}

		function waitForTap(): void {
			stopWaiting?.();
			stopWaiting = on(document, 'pointerdown', putOut);
		}

		const removers = [
			on(element, 'pointerenter', putOn),
			on(element, 'focusin', putOn),
			on(element, 'pointerleave', ({ pointerType }) => pointerType !== 'touch' && putOut()),
			on(element, 'pointerup', ({ pointerType }) => pointerType === 'touch' && waitForTap()),
			on(element, 'pointercancel', putOut),
			on(element, 'focusout', putOut)
		];
		return () => {
			for (const remove of removers) remove();
			putOut();
		};
	};
}
