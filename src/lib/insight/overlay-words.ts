/** What each overlay shows, for those who cannot see it. */
import {
	COLLISION,
	COLUMNS_40,
	type FrameTrace,
	MODELS,
	ROWS_25,
	SCROLL
} from '../machine/index.ts';
import { COLUMNS, type Glance, type Strip } from './glance.ts';
import { spriteShowings, stripBox } from './screen-parts.ts';
import type { OverlayId } from './views.ts';

interface Moment {
	glance: Glance;
	trace: FrameTrace | null;
	beam: { line: number; cycle: number };
}

export function describeScroll(glance: Glance, strip: Strip): string {
	const { control1, control2 } = strip.controls;
	const right = control2 & SCROLL;
	const down = stripBox(glance, strip).y - 8 * strip.firstRow - MODELS[glance.model].windowY;
	const across = right ? `${right} right` : 'unmoved';
	const along = down ? `${Math.abs(down)} ${down > 0 ? 'down' : 'up'}` : 'unmoved';
	return `X scroll ${right}: ${across} · Y scroll ${control1 & SCROLL}: ${along}`;
}

const eachStrip =
	(say: (strip: Strip, glance: Glance) => string) =>
	({ glance }: Moment): string =>
		glance.strips
			.map(
				(strip) =>
					`${glance.strips.length > 1 ? `From row ${strip.firstRow}: ` : ''}${say(strip, glance)}.`
			)
			.join(' ');

export const OVERLAY_WORDS: Record<OverlayId, (moment: Moment) => string> = {
	grid: eachStrip(({ firstRow, rows, layout }) => {
		const first = layout.screen + COLUMNS * firstRow;
		return `${rows} rows of ${COLUMNS} cells, from ${first} to ${first + COLUMNS * rows - 1}`;
	}),
	sprites: ({ trace }) =>
		(trace ? spriteShowings(trace) : [])
			.map(
				(it) =>
					`Sprite ${it.sprite} at X ${it.spriteX}, Y ${it.spriteY}, pointer ${it.pointer}, shape at ${it.shapeAddress}.`
			)
			.join(' ') || 'No sprite is showing.',
	border: eachStrip(
		({ controls: { control1, control2 } }) =>
			`The border leaves ${control2 & COLUMNS_40 ? 40 : 38} columns and ${control1 & ROWS_25 ? 25 : 24} rows uncovered`
	),
	scroll: eachStrip((strip, glance) => describeScroll(glance, strip)),
	collisions({ trace }) {
		const dots = trace?.collisions ?? [];
		let seen = 0;
		for (let dot = 0; dot < dots.length; dot++) seen |= dots[dot];
		const kinds = [
			seen & COLLISION.spriteSprite && 'Sprites touch each other.',
			seen & COLLISION.spriteBackground && 'A sprite touches the background.'
		];
		return kinds.filter(Boolean).join(' ') || 'Nothing collides.';
	},
	beam: ({ beam }) => `The beam is on line ${beam.line}, at cycle ${beam.cycle}.`
};
