/** What is drawn over a machine's picture. The colours are fixed, since the picture has no theme. */
import { describeCell } from '../insight/addresses.ts';
import { FIRST_CYCLE_IN_FRAME } from '../insight/beam.ts';
import {
	CELLS,
	COLUMNS,
	type Glance,
	isBitmapMode,
	ROWS,
	spritesOf,
	VIC
} from '../insight/glance.ts';
import { clamp, counted, range } from '../insight/numbers.ts';
import { describeScroll } from '../insight/overlay-words.ts';
import type { Span } from '../insight/places.ts';
import {
	cellAt,
	cellBox,
	cellBytes,
	cellsMadeOf,
	isInFrame,
	openings,
	spriteBox,
	spriteBytes,
	spriteShowings,
	stripBox,
	stripOf
} from '../insight/screen-parts.ts';
import type { Dot } from '../insight/trace.ts';
import type { OverlayId } from '../insight/views.ts';
import { COLLISION, frameRow, MODELS, REG } from '../machine/index.ts';
import type { View } from '../runtime/view.ts';
import { Pencil } from './pencil.ts';
import type { Sheet } from './sheet.ts';

export interface OverlayScene {
	view: View;
	overlays: OverlayId[];
	/** Absent while nothing is lit. */
	isLit?: (span: Span) => boolean;
	/** The dot that is being explained. */
	aim: Dot | null;
	hovered: Dot | null;
}

type Painter = (pencil: Pencil, scene: OverlayScene) => void;

const [WHITE, LIT, SCREEN, SHAPES, BEAM] = ['#ffffff', '#ffe14d', '#9fd0ff', '#ffb0ad', '#7dffb0'];
const FAINT = { color: WHITE, alpha: 0.7 };
const COLLISIONS = [
	[COLLISION.spriteBackground, 'sprite on background', '#19f0ff'],
	[COLLISION.spriteSprite, 'sprite on sprite', '#ff2bd6']
] as const;
/** In CSS pixels. */
const TAG_HEIGHT = 16;
const SPRITE_TAGS = { width: 112, height: 2 * TAG_HEIGHT };

const grid: Painter = (pencil, { view: { glance }, hovered, aim }) => {
	const addressOf = (cell: number): number => {
		const [screen, , pattern] = cellBytes(glance, cell);
		return (isBitmapMode(stripOf(glance, cell).layout.mode) ? pattern : screen).address;
	};
	for (const strip of glance.strips) {
		const { x, y, width, height } = stripBox(glance, strip);
		for (const column of range(COLUMNS + 1))
			pencil.line(x + 8 * column, y, x + 8 * column, y + height);
		for (const row of range(strip.rows + 1)) pencil.line(x, y + 8 * row, x + width, y + 8 * row);
		for (const row of range(strip.rows, strip.firstRow).filter(
			(it) => it % (pencil.isRoomy ? 2 : 4) === 0
		))
			pencil.tag(
				`${addressOf(COLUMNS * row)}`,
				x - 1,
				cellBox(glance, COLUMNS * row).y + 4,
				SCREEN,
				1
			);
	}
	pencil.sheet.shapes.stroke({ color: '#9a9aa8', alpha: 0.55 });

	// A cell is eight bytes of a bitmap and one of a screen, so the two share no offsets.
	const isMixed = new Set(glance.strips.map(({ layout }) => isBitmapMode(layout.mode))).size > 1;
	for (const column of [0, 10, 20, 30, 39]) {
		const { x, y } = cellBox(glance, column);
		const words = isMixed ? `column ${column}` : `+${addressOf(column) - addressOf(0)}`;
		pencil.tag(words, x + 4, y - pencil.pixels(10), SCREEN, 0.5);
	}

	const dot = hovered ?? aim;
	const cell = dot ? cellAt(glance, dot) : undefined;
	if (cell === undefined) return;
	const [screen, colour, pattern] = cellBytes(glance, cell);
	const other = isBitmapMode(stripOf(glance, cell).layout.mode)
		? `bitmap ${pattern.address}`
		: `colour ${colour.address}`;
	const { x, y } = cellBox(glance, cell);
	pencil.tag(
		`${describeCell(cell)} · screen ${screen.address} · ${other}`,
		x,
		y + 8 + pencil.pixels(18),
		LIT,
		0.5
	);
};

const sprites: Painter = (pencil, { view: { trace, frame } }) => {
	const showings = trace ? spriteShowings(trace) : [];
	const [width, height] = [pencil.pixels(SPRITE_TAGS.width), pencil.pixels(SPRITE_TAGS.height)];
	const taken: Dot[] = [];
	for (const shown of showings) {
		pencil.outline(shown, SHAPES);
		const { sprite, spriteX, spriteY, pointer, shapeAddress } = shown;
		const x = Math.min(shown.x, frame.width - pencil.pixels(90));
		const y = clamp(shown.y - pencil.pixels(26), 10, frame.height - 24);
		const isCrowded = taken.some((it) => Math.abs(it.x - x) < width && Math.abs(it.y - y) < height);
		if (isCrowded || showings.length > 8) {
			// Under another's tags it goes inside the corner.
			pencil.tag(
				`${sprite}`,
				shown.x,
				shown.y + (isCrowded ? pencil.pixels(TAG_HEIGHT / 2) : 0),
				SHAPES
			);
			continue;
		}
		taken.push({ x, y });
		const aside = isInFrame(shown, frame) ? '' : ', off screen';
		pencil.tag(`${sprite}: X ${spriteX}, Y ${spriteY}${aside}`, x, y, SHAPES);
		pencil.tag(`pointer ${pointer} → ${shapeAddress}`, x, y + pencil.pixels(TAG_HEIGHT), SHAPES);
	}
};

const border: Painter = (pencil, { view: { trace, glance } }) => {
	if (trace) pencil.sheet.picture(trace.underBorder, 0.7);
	const boxes = openings(glance);
	for (const [index, { x, y, width, height }] of boxes.entries()) {
		const next = boxes.at(index + 1);
		const [right, bottom] = [x + width, y + height];
		if (!index) pencil.line(x, y, right, y);
		pencil.line(x, y, x, bottom);
		pencil.line(right, y, right, bottom);
		pencil.line(x, bottom, next?.x ?? right, bottom);
		if (next) pencil.line(right, bottom, next.x + next.width, bottom);
	}
	pencil.sheet.shapes.stroke(FAINT);
};

const scroll: Painter = (pencil, { view: { glance }, overlays }) => {
	const { windowX, windowY } = MODELS[glance.model];
	pencil.box({ x: windowX, y: windowY, width: 8 * COLUMNS, height: 8 * ROWS }).stroke(FAINT);
	const isBorderFree = !overlays.includes('grid') && !overlays.includes('collisions');
	for (const strip of glance.strips) {
		const box = stripBox(glance, strip);
		const y = isBorderFree && !strip.firstRow ? windowY - 14 : box.y + pencil.pixels(10);
		pencil.outline(box, BEAM);
		pencil.tag(describeScroll(glance, strip), windowX + box.width / 2, y, BEAM, 0.5);
	}
};

const collisions: Painter = (pencil, { view: { trace, frame } }) => {
	if (!trace) return;
	const dots = trace.collisions;
	let legendX = 0;
	for (const [bit, words, colour] of COLLISIONS) {
		let count = 0;
		for (let from = 0; from < dots.length; from++) {
			if (!(dots[from] & bit)) continue;
			let to = from + 1;
			while (dots[to] & bit && to % frame.width) to++;
			pencil.box({
				x: from % frame.width,
				y: Math.floor(from / frame.width),
				width: to - from,
				height: 1
			});
			count += to - from;
			from = to - 1;
		}
		if (count) pencil.sheet.shapes.fill(colour);
		// The foot of the picture is where it says that it has the keys.
		legendX = pencil.tag(
			`${words}: ${counted(count, 'dot')}`,
			legendX + 2,
			pencil.pixels(TAG_HEIGHT / 2 + 1),
			count ? colour : WHITE
		);
	}
};

/** A running beam is too fast to see, so then its writes to the registers mark the way. */
const beam: Painter = (pencil, { view }) => {
	const {
		beam: { line, cycle },
		glance,
		frame,
		isSlow,
		trace
	} = view;
	const rowOf = (line: number): number => frameRow(MODELS[glance.model], line);
	const xOf = (cycle: number): number => clamp(8 * (cycle - FIRST_CYCLE_IN_FRAME), 0, frame.width);
	const rule = (line: number, words: string, colour: string, anchor: number): number => {
		const row = Math.min(rowOf(line), frame.height - 1);
		pencil.box({ x: 0, y: row, width: frame.width, height: pencil.pixels(1) }).fill(colour);
		pencil.tag(words, anchor * frame.width, Math.max(8, row - pencil.pixels(9)), colour, anchor);
		return row;
	};
	for (const event of trace?.events ?? [])
		if (event.kind === 'write') pencil.spot(xOf(event.cycle), rowOf(event.line), 2, WHITE);
	if (glance.vic[REG.interruptMask] & 1)
		rule(glance.rasterCompare, `interrupt at line ${glance.rasterCompare}`, LIT, 0);
	if (isSlow) pencil.spot(xOf(cycle), rule(line, `line ${line}, cycle ${cycle}`, BEAM, 1), 5, BEAM);
	else
		for (const mark of range(5, 1).map((it) => 50 * it))
			pencil.tag(`– line ${mark}`, frame.width, rowOf(mark), BEAM, 1);
};

const PAINTERS: Record<OverlayId, Painter> = { grid, sprites, border, scroll, collisions, beam };

/** Cells that touch share one outline, so that many of them do not hide the picture. */
function outlineCells(pencil: Pencil, glance: Glance, cells: Set<number>): void {
	if (cells.size > 1 && cells.size < CELLS) {
		for (const cell of cells) pencil.box(cellBox(glance, cell));
		pencil.sheet.shapes.fill({ color: LIT, alpha: 0.2 });
	}
	for (const cell of cells) {
		const { x, y } = cellBox(glance, cell);
		if (!cells.has(cell - COLUMNS)) pencil.line(x, y, x + 8, y);
		if (!cells.has(cell + COLUMNS)) pencil.line(x, y + 8, x + 8, y + 8);
		if (cell % COLUMNS === 0 || !cells.has(cell - 1)) pencil.line(x, y, x, y + 8);
		if ((cell + 1) % COLUMNS === 0 || !cells.has(cell + 1)) pencil.line(x + 8, y, x + 8, y + 8);
	}
	if (cells.size) pencil.sheet.shapes.stroke({ color: LIT, width: 2, cap: 'square' });
}

/** Frames the cells and sprites that the lit bytes make. */
function outlineLit(pencil: Pencil, { glance, frame }: View, isLit: (span: Span) => boolean): void {
	outlineCells(pencil, glance, new Set(cellsMadeOf(glance, isLit)));
	for (const sprite of spritesOf(glance))
		if (sprite.enabled && spriteBytes(sprite).some(isLit))
			pencil.outline(spriteBox(glance, sprite), LIT, 2);
	if (isLit({ address: VIC + REG.border })) pencil.outline({ ...frame, x: 0, y: 0 }, LIT, 6);
}

export function drawOverlays(sheet: Sheet, scene: OverlayScene): void {
	const pencil = new Pencil(sheet, scene.view.frame.width);
	for (const id of scene.overlays) PAINTERS[id](pencil, scene);
	if (scene.isLit) outlineLit(pencil, scene.view, scene.isLit);
	if (scene.aim) pencil.ring(scene.aim, WHITE);
}
