import { clamp } from '$lib/insight/numbers.ts';
import type { Dot } from '$lib/insight/trace.ts';

type Steps = Readonly<Record<string, [across: number, down: number]>>;

export const ARROWS: Steps = {
	ArrowLeft: [-1, 0],
	ArrowRight: [1, 0],
	ArrowUp: [0, -1],
	ArrowDown: [0, 1]
};
const STEPS: Steps = {
	...ARROWS,
	Home: [-Infinity, 0],
	End: [Infinity, 0],
	PageUp: [0, -Infinity],
	PageDown: [0, Infinity]
};

const within = (value: number, size: number): number => clamp(Math.floor(value), 0, size - 1);

/** Where a key takes a cursor on a grid. The page does not also scroll. */
export function movedBy(
	event: KeyboardEvent,
	{ x, y }: Dot,
	columns: number,
	rows: number
): Dot | undefined {
	const step = STEPS[event.key];
	if (!step || event.altKey || event.metaKey) return undefined;
	event.preventDefault();
	return { x: within(x + step[0], columns), y: within(y + step[1], rows) };
}

/** The square nearest to the pointer, of a grid that fills the element that is listening. */
export function squareUnder(event: MouseEvent, columns: number, rows: number): Dot {
	const { left, top, width, height } = (event.currentTarget as Element).getBoundingClientRect();
	return {
		x: within(((event.clientX - left) / width) * columns, columns),
		y: within(((event.clientY - top) / height) * rows, rows)
	};
}
