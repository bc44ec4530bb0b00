/** A split screen as its parts, for views that show one mode and one set of addresses at a time. */
import { REG } from '../machine/index.ts';
import { type Band, graphicsBands } from './bands.ts';
import { COLUMNS, type Glance, isBitmapMode, type Layout, type Strip } from './glance.ts';
import { range, spansListed } from './numbers.ts';
import type { Role } from './roles.ts';

export interface Part {
	/** "rows 0–16" */
	name: string;
	rows: number[];
	/** The machine as that part is drawn. */
	glance: Glance;
}

const sourceOf = ({ mode, screen, bitmap, charset }: Layout): string =>
	`${mode} ${screen} ${isBitmapMode(mode) ? bitmap : charset}`;

function during(glance: Glance, { controls, layout }: Strip): Glance {
	const vic = glance.vic.slice();
	for (const name of ['control1', 'control2', 'memory'] as const) vic[REG[name]] = controls[name];
	return { ...glance, vic, layout };
}

/** Strips that differ only in their scrolling are one part. */
export function partsOf(glance: Glance): Part[] {
	const sources = new Set(glance.strips.map(({ layout }) => sourceOf(layout)));
	return [...sources].map((source) => {
		const strips = glance.strips.filter(({ layout }) => sourceOf(layout) === source);
		const rows = strips.flatMap(({ rows, firstRow }) => range(rows, firstRow));
		return {
			name: `${rows.length > 1 ? 'rows' : 'row'} ${spansListed(rows)}`,
			rows,
			glance: during(glance, strips[0])
		};
	});
}

const BYTES_A_ROW: Partial<Record<Role, number>> = { screen: COLUMNS, bitmap: 8 * COLUMNS };

/** The part's bands, less the rows that it does not show. A split may keep other things there. */
export function bandsInUse({ glance, rows }: Part): Band[] {
	return graphicsBands(glance).map((band) => {
		const step = BYTES_A_ROW[band.role];
		return step
			? { ...band, start: band.start + step * rows[0], end: band.start + step * (rows.at(-1)! + 1) }
			: band;
	});
}
