import { cyclesOf, type MarkKind } from '$lib/insight/beam.ts';
import type { BeamEvent } from '$lib/machine/index.ts';

export const MARK_COLOURS: Readonly<Record<MarkKind, string>> = {
	'bad-line': 'var(--role-screen)',
	'sprite-fetch': 'var(--role-shapes)',
	interrupt: 'var(--role-bank)',
	handler: 'var(--role-characters)',
	write: 'var(--role-pointers)'
};

/** Whether a kind of event is drawn as a bar along its cycles, and not as a sign at one. */
export const isBar = (kind: MarkKind): boolean => kind === 'bad-line' || kind === 'sprite-fetch';

/** An SVG path for a mark. `x` is where its first cycle starts, and `y` is the middle of its line. */
export function markPath(
	kind: MarkKind,
	x: number,
	y: number,
	width: number,
	height: number
): string {
	if (isBar(kind)) return `M${x} ${y - height / 2}h${width}v${height}h${-width}z`;
	const start = `M${x + width / 2} ${y}`;
	if (kind === 'interrupt') return `${start}m0-7l6 11h-12z`;
	if (kind === 'handler') return `${start}m0-6l6 6l-6 6l-6-6z`;
	return `${start}m-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0`;
}

/** One path for all the events of a kind, with cycles `step` pixels wide and lines one pixel high. */
export function marksPath(events: BeamEvent[], kind: MarkKind, step: number): string {
	return events
		.filter((event) => event.kind === kind)
		.map((it) => markPath(kind, (it.cycle - 1) * step, it.line + 0.5, cyclesOf(it) * step, 1))
		.join('');
}
