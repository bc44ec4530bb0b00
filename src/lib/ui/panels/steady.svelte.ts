import type { Glance } from '$lib/insight/glance.ts';
import { type GraphicsKind, sameGraphics } from '$lib/insight/same-graphics.ts';
import { MODELS } from '$lib/machine/index.ts';
import type { View } from '$lib/runtime/view.ts';

/** Keeps a value until a different one comes, so that what is derived from it rests between changes. */
export function steady<Value>(
	latest: () => Value,
	isSame: (kept: Value, next: Value) => boolean
): () => Value {
	let kept: Value | undefined;
	const current = $derived.by(() => {
		const next = latest();
		return (kept = kept !== undefined && isSame(kept, next) ? kept : next);
	});
	return () => current;
}

/** The machine as it was when one kind of its graphics last changed. */
export function steadyGlance(glance: () => Glance, kind: GraphicsKind): () => Glance {
	return steady(glance, (kept, next) => sameGraphics(kept, next, kind));
}

/** At full speed, a view only every so many frames, unless `isStale` says otherwise. */
export function everyFew(
	view: () => View,
	frames: () => number,
	isStale?: (kept: View) => boolean
): () => View {
	return steady(
		view,
		(kept, next) =>
			!next.isSlow &&
			!isStale?.(kept) &&
			Math.abs(next.cycle - kept.cycle) < frames() * MODELS[next.glance.model].cyclesPerFrame
	);
}
