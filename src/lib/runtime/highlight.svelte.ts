import { untrack } from 'svelte';
import { isChipAddress } from '../insight/glance.ts';
import type { Span } from '../insight/places.ts';
import type { AddressSpace } from '../machine/index.ts';

/** Whatever is pointed at, reduced to the bytes it is made of, so that every view can find it. */
export interface Highlight {
	spans: Span[];
	/** The one machine that it is about. An address in the prose has none and lights up in all. */
	owner?: object;
}

let current: Highlight | null = $state.raw(null);

function spaceOf({ address, space }: Span): AddressSpace {
	return space ?? (isChipAddress(address) ? 'io' : 'ram');
}

/** Lights up an address or some spans in every view; null puts the light out. */
export function highlight(target: Highlight | number | null): void {
	current = typeof target === 'number' ? { spans: [{ address: target }] } : target;
}

/** Puts a light out, unless another has already taken its place. */
export function unlight(light: Highlight): void {
	if (untrack(() => current) === light) current = null;
}

/** The spans that are lit in one machine. */
export function litSpans(owner?: object): Required<Span>[] {
	if (!current || (owner && current.owner && current.owner !== owner)) return [];
	return current.spans.map((span) => ({
		address: span.address,
		length: span.length ?? 1,
		mask: span.mask ?? 0xff,
		space: spaceOf(span)
	}));
}

/** The bits of `span` that are among those lit. */
function bitsAmong(spans: Required<Span>[], span: Span): number {
	const { address, length = 1, mask = 0xff } = span;
	let bits = 0;
	for (const lit of spans)
		if (
			lit.space === spaceOf(span) &&
			lit.address < address + length &&
			address < lit.address + lit.length
		)
			bits |= lit.mask;
	return bits & mask;
}

export const litBits = (span: Span, owner?: object): number => bitsAmong(litSpans(owner), span);

/** Whether any bit of `span` is lit. */
export const isLit = (span: Span, owner?: object): boolean => litBits(span, owner) !== 0;

/** A quicker `isLit` for many questions, or undefined while nothing is lit. */
export function litTest(owner?: object): ((span: Span) => boolean) | undefined {
	const spans = litSpans(owner);
	return spans.length ? (span) => bitsAmong(spans, span) !== 0 : undefined;
}
