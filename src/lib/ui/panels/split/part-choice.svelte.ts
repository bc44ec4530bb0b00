import type { Glance, Layout } from '$lib/insight/glance.ts';
import { type Part, partsOf } from '$lib/insight/split-parts.ts';
import type { View } from '$lib/runtime/view.ts';

/** The part of a split screen that a panel shows: the reader's pick, or else the first whose mode suits it. */
export class PartChoice {
	readonly parts: Part[];
	picked: number | undefined = $state();

	constructor(
		view: () => View,
		private readonly suits: (mode: Layout['mode']) => boolean = () => true
	) {
		this.parts = $derived(partsOf(view().glance));
	}

	get current(): Part {
		const { parts, picked = -1 } = this;
		return parts[picked] ?? parts.find(({ glance }) => this.suits(glance.layout.mode)) ?? parts[0];
	}

	get glance(): Glance {
		return this.current.glance;
	}
}
