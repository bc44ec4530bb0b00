/** A frame's events, sorted out for a diagram and put into words. */
import {
	type BeamEvent,
	type C64,
	type Frame,
	frameRow,
	type InterruptSource,
	type Model
} from '../machine/index.ts';
import { range, spansListed } from './numbers.ts';
import { registerAt } from './registers.ts';

export const BEAM_MARKS = {
	'bad-line': { name: 'Bad line', meaning: 'the VIC stops the processor to read a row of cells' },
	'sprite-fetch': { name: 'Sprite fetch', meaning: 'the VIC reads one row of a sprite' },
	interrupt: { name: 'VIC interrupt', meaning: 'the VIC asks for the processor' },
	handler: { name: 'Handler', meaning: 'the processor answers the VIC or a timer' },
	write: { name: 'Write', meaning: 'the program changes a register' }
} as const satisfies Record<BeamEvent['kind'], { name: string; meaning: string }>;

export type MarkKind = keyof typeof BEAM_MARKS;
export const MARK_KINDS = Object.keys(BEAM_MARKS) as MarkKind[];

const CAUSES: Record<InterruptSource, string> = {
	raster: 'the beam has reached the chosen line',
	'sprite-background': 'a sprite has touched the background',
	'sprite-sprite': 'two sprites have touched',
	'light-pen': 'the light pen has seen the beam'
};

/** From the top of the frame down, without the flags that $D01A keeps from interrupting. */
export function beamEvents(events: readonly BeamEvent[]): BeamEvent[] {
	return events
		.filter((event) => event.kind !== 'interrupt' || event.enabled)
		.sort((a, b) => a.line - b.line || a.cycle - b.cycle);
}

/** How many cycles an event lasts. */
export function cyclesOf(event: BeamEvent): number {
	if (event.kind === 'bad-line') return event.lastCycle - event.cycle + 1;
	return event.kind === 'sprite-fetch' ? 2 : 1;
}

export function describeEvent(event: BeamEvent): string {
	switch (event.kind) {
		case 'bad-line':
			return `A bad line makes the processor wait, through cycle ${event.lastCycle}`;
		case 'sprite-fetch':
			return `Sprite ${event.sprite}’s row is read from ${event.address}`;
		case 'interrupt':
			return `The VIC interrupts, as ${CAUSES[event.source]}`;
		case 'handler':
			return `The ${event.interrupt.toUpperCase()} handler starts`;
		case 'write': {
			const name = registerAt(event.address)?.name;
			return `${name ?? 'A register'} (${event.address}) becomes ${event.value}`;
		}
	}
}

/** The sprite fetches and bad lines, which are too many to list one by one. */
export function describeFetches(events: BeamEvent[]): string[] {
	const bad = events.filter(({ kind }) => kind === 'bad-line').map(({ line }) => line);
	const sprites = range(8).flatMap((sprite) => {
		const lines = events
			.filter((event) => event.kind === 'sprite-fetch' && event.sprite === sprite)
			.map(({ line }) => line);
		return lines.length ? [`Sprite ${sprite} is read on lines ${spansListed(lines)}.`] : [];
	});
	const badLines =
		bad.length > 1
			? `${bad.length} bad lines, from ${bad[0]} to ${bad.at(-1)}.`
			: bad.length
				? `One bad line, ${bad[0]}.`
				: 'No bad lines.';
	return [badLines, ...sprites];
}

/** The cycle of a line in which the frame's left edge is drawn. */
export const FIRST_CYCLE_IN_FRAME = 14;

/** Where the picture lies on a diagram of cycles, from 0, by lines. On NTSC its foot wraps round to line 0. */
export function pictureArea(model: Model): { x: number; y: number; width: number; height: number } {
	const { frameWidth, frameHeight, firstFrameLine } = model;
	return {
		x: FIRST_CYCLE_IN_FRAME - 1,
		y: firstFrameLine,
		width: frameWidth / 8,
		height: frameHeight
	};
}

/** What a monitor shows at this moment: the new picture down to the beam, and the last one below it. */
export function frameAtBeam({ frame, vic, model }: C64): Frame {
	const rows = frameRow(model, vic.line);
	if (rows >= frame.height) return frame;
	const pixels = frame.pixels.slice();
	pixels.set(vic.canvas.inProgress.pixels.subarray(0, rows * frame.width));
	return { ...frame, pixels };
}
