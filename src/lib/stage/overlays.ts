/** What is drawn over a machine's picture. The colours are fixed, since the picture has no theme. */
import { FIRST_CYCLE_IN_FRAME } from '../insight/beam.ts';
import {
	BITMAP_BYTES,
	CELLS,
	COLOUR_RAM,
	COLUMNS,
	isBitmapMode,
	ROWS,
	spritesOf,
	VIC
} from '../insight/glance.ts';
import { clamp, range } from '../insight/numbers.ts';
import type { Span } from '../insight/places.ts';
import {
	type Box,
	cellAt,
	cellBox,
	cellBytes,
	cellOrigin,
	isInFrame,
	spriteBox,
	spriteBytes,
	spriteShowings
} from '../insight/screen-parts.ts';
import type { Dot } from '../insight/trace.ts';
import type { OverlayId } from '../insight/views.ts';
import { COLLISION, frameRow, MODELS, REG } from '../machine/index.ts';
import type { View } from '../runtime/view.ts';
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

const PLATE = 'rgba(18,19,24,0.88)';
const [WHITE, LIT, SCREEN, SHAPES, BEAM] = ['#ffffff', '#ffe14d', '#9fd0ff', '#ffb0ad', '#7dffb0'];
const COLLISION_COLOURS = {
	[COLLISION.spriteSprite]: '#ff2bd6',
	[COLLISION.spriteBackground]: '#19f0ff'
};
/** Labels are thinned out on a picture that has fewer CSS pixels to a dot. */
const ROOMY = 1.3;

class Painter {
	private readonly scale: number;

	constructor(
		private readonly sheet: Sheet,
		private readonly scene: OverlayScene
	) {
		this.scale = sheet.width / scene.view.frame.width;
	}

	grid(): void {
		const { glance } = this.scene.view;
		const { x, y } = cellOrigin(glance);
		for (const column of range(COLUMNS + 1))
			this.line(x + 8 * column, y, x + 8 * column, y + 8 * ROWS);
		for (const row of range(ROWS + 1)) this.line(x, y + 8 * row, x + 8 * COLUMNS, y + 8 * row);
		this.sheet.shapes.stroke({ color: '#9a9aa8', alpha: 0.55 });
		const { mode, screen, bitmap } = glance.layout;
		const addressOf = (cell: number): number =>
			isBitmapMode(mode) ? bitmap + 8 * cell : screen + cell;
		for (let row = 0; row < ROWS; row += this.scale > ROOMY ? 2 : 4)
			this.tag(`${addressOf(COLUMNS * row)}`, x - 1, y + 8 * row + 4, SCREEN, 1);
		for (const column of [0, 10, 20, 30, 39])
			this.tag(
				`+${addressOf(column) - addressOf(0)}`,
				x + 8 * column + 4,
				y - 10 / this.scale,
				SCREEN,
				0.5
			);

		const cell = this.scene.hovered ? cellAt(glance, this.scene.hovered) : undefined;
		if (cell === undefined) return;
		const place = `row ${Math.floor(cell / COLUMNS)}, column ${cell % COLUMNS}`;
		const bytes = `screen ${screen + cell} · ${isBitmapMode(mode) ? `bitmap ${addressOf(cell)}` : `colour ${COLOUR_RAM + cell}`}`;
		const box = cellBox(glance, cell);
		this.tag(`${place} · ${bytes}`, box.x, box.y + 8 + 18 / this.scale, LIT, 0.5);
	}

	sprites(): void {
		const { trace, frame } = this.scene.view;
		const sprites = trace ? spriteShowings(trace) : [];
		const taken: Dot[] = [];
		for (const shown of sprites) {
			this.outline(shown, SHAPES);
			const { sprite, spriteX, spriteY, pointer, shapeAddress } = shown;
			const isOutside = !isInFrame(shown, frame);
			const at = {
				x: Math.min(shown.x, frame.width - 90 / this.scale),
				y: clamp(shown.y - 26 / this.scale, 10, frame.height - 24)
			};
			const isCrowded = taken.some(
				({ x, y }) => Math.abs(x - at.x) * this.scale < 112 && Math.abs(y - at.y) * this.scale < 32
			);
			if (isCrowded || sprites.length > 8) {
				this.tag(`${sprite}`, shown.x, shown.y, SHAPES);
				continue;
			}
			taken.push(at);
			this.tag(
				`${sprite}: X ${spriteX}, Y ${spriteY}${isOutside ? ', off screen' : ''}`,
				at.x,
				at.y,
				SHAPES
			);
			this.tag(`pointer ${pointer} → ${shapeAddress}`, at.x, at.y + 16 / this.scale, SHAPES);
		}
	}

	border(): void {
		const { trace, glance } = this.scene.view;
		if (trace) this.sheet.picture(trace.underBorder, 0.7);
		const { windowX, windowY } = MODELS[glance.model];
		const [narrow, short] = [REG.control2, REG.control1].map((register) =>
			glance.vic[register] & 8 ? 0 : 1
		);
		this.box({
			x: windowX + 7 * narrow,
			y: windowY + 4 * short,
			width: 320 - 16 * narrow,
			height: 200 - 8 * short
		});
		this.sheet.shapes.stroke({ color: WHITE, alpha: 0.7 });
	}

	scroll(): void {
		const { glance } = this.scene.view;
		const { windowX, windowY } = MODELS[glance.model];
		const { x, y } = cellOrigin(glance);
		const [across, down] = [REG.control2, REG.control1].map((register) => glance.vic[register] & 7);
		const size = { width: 8 * COLUMNS, height: 8 * ROWS };
		this.box({ x: windowX, y: windowY, ...size });
		this.sheet.shapes.stroke({ color: WHITE, alpha: 0.7 });
		this.outline({ x, y, ...size }, BEAM);
		const vertical =
			y === windowY ? 'level' : `${Math.abs(y - windowY)} ${y > windowY ? 'down' : 'up'}`;
		const words = `X scroll ${across}: ${across} right · Y scroll ${down}: ${vertical}`;
		this.tag(words, windowX + 160, windowY - 14, BEAM, 0.5);
	}

	collisions(): void {
		const { trace, frame } = this.scene.view;
		if (!trace) return;
		const { collisions } = trace;
		let legendX = 0;
		for (const [bit, words] of [
			[COLLISION.spriteBackground, 'sprite on background'],
			[COLLISION.spriteSprite, 'sprite on sprite']
		] as const) {
			let count = 0;
			for (let from = 0; from < collisions.length; from++) {
				if (!(collisions[from] & bit)) continue;
				let to = from + 1;
				while (collisions[to] & bit && to % frame.width) to++;
				this.box({
					x: from % frame.width,
					y: Math.floor(from / frame.width),
					width: to - from,
					height: 1
				});
				count += to - from;
				from = to - 1;
			}
			if (count) this.sheet.shapes.fill(COLLISION_COLOURS[bit]);
			legendX = this.tag(
				`${words}: ${count} dots`,
				legendX + 2,
				frame.height - 11 / this.scale,
				count ? COLLISION_COLOURS[bit] : WHITE
			);
		}
	}

	/** A running beam is too fast to see, so then its writes to the registers mark the way. */
	beam(): void {
		const { beam, glance, frame, isSlow, trace } = this.scene.view;
		const rowOf = (line: number): number => frameRow(MODELS[glance.model], line);
		const xOf = (cycle: number): number =>
			clamp(8 * (cycle - FIRST_CYCLE_IN_FRAME), 0, frame.width);
		const rule = (line: number, words: string, colour: string, anchor: number): number => {
			const row = Math.min(rowOf(line), frame.height - 1);
			this.box({ x: 0, y: row, width: frame.width, height: 1 / this.scale });
			this.sheet.shapes.fill(colour);
			this.tag(words, anchor * frame.width, Math.max(8, row - 9 / this.scale), colour, anchor);
			return row;
		};
		for (const event of trace?.events ?? [])
			if (event.kind === 'write') this.spot(xOf(event.cycle), rowOf(event.line), 2, WHITE);
		if (glance.vic[REG.interruptMask] & 1)
			rule(glance.rasterCompare, `interrupt at line ${glance.rasterCompare}`, LIT, 0);
		if (isSlow)
			this.spot(
				xOf(beam.cycle),
				rule(beam.line, `line ${beam.line}, cycle ${beam.cycle}`, BEAM, 1),
				5,
				BEAM
			);
		else
			for (const line of [50, 100, 150, 200, 250])
				this.tag(`– line ${line}`, frame.width, rowOf(line), BEAM, 1);
	}

	/** Frames the cells and sprites that the lit bytes make. */
	lit(isLit: (span: Span) => boolean): void {
		const { glance } = this.scene.view;
		const { screen, mode, bitmap, charset } = glance.layout;
		const cells = [
			{ address: screen, length: CELLS },
			{ address: COLOUR_RAM, length: CELLS }
		].some(isLit);
		const patterns = isLit(
			isBitmapMode(mode)
				? { address: bitmap, length: BITMAP_BYTES }
				: { address: charset, length: 2048 }
		);
		// A cell lights its glyph up too, which must not light every other cell that has that glyph.
		const lit =
			cells || patterns
				? range(CELLS).filter((cell) => {
						const [code, colour, pattern] = cellBytes(glance, cell);
						return cells ? isLit(code) || isLit(colour) : isLit(pattern);
					})
				: [];
		if (lit.length === CELLS)
			this.outline({ ...cellOrigin(glance), width: 8 * COLUMNS, height: 8 * ROWS }, LIT, 2);
		else if (lit.length) {
			for (const cell of lit) this.box(cellBox(glance, cell));
			this.sheet.shapes.stroke({ color: LIT, width: 2 });
		}
		for (const sprite of spritesOf(glance))
			if (sprite.enabled && spriteBytes(sprite).some(isLit))
				this.outline(spriteBox(glance, sprite), LIT, 2);
		if (isLit({ address: VIC + REG.border }))
			this.outline({ ...this.scene.view.frame, x: 0, y: 0 }, LIT, 6);
	}

	cursor({ x, y }: Dot): void {
		for (const [color, width] of [
			[PLATE, 4],
			[WHITE, 2]
		] as const)
			this.sheet.shapes
				.circle((x + 0.5) * this.scale, (y + 0.5) * this.scale, 7)
				.stroke({ color, width });
	}

	private line(...ends: [number, number, number, number]): void {
		const [x1, y1, x2, y2] = ends.map((value) => Math.round(value * this.scale) - 0.5);
		this.sheet.shapes.moveTo(x1, y1).lineTo(x2, y2);
	}

	private box({ x, y, width, height }: Box): void {
		this.sheet.shapes.rect(x * this.scale, y * this.scale, width * this.scale, height * this.scale);
	}

	/** With a dark edge, so that it shows on any colour. */
	private outline(box: Box, colour: string, width = 1.5): void {
		this.box(box);
		this.sheet.shapes.stroke({ color: PLATE, width: width + 1.5, alpha: 0.6 });
		this.box(box);
		this.sheet.shapes.stroke({ color: colour, width });
	}

	private spot(x: number, y: number, radius: number, colour: string): void {
		this.sheet.shapes
			.circle(x * this.scale, y * this.scale, radius)
			.fill(colour)
			.stroke(PLATE);
	}

	/** Returns the dot at which it ends. */
	private tag(text: string, x: number, y: number, colour: string, anchor = 0): number {
		const size = this.scale > ROOMY ? 11 : 10;
		return (
			this.sheet.label(text, x * this.scale, y * this.scale, {
				colour,
				anchor,
				size,
				plate: PLATE
			}) / this.scale
		);
	}
}

export function drawOverlays(sheet: Sheet, scene: OverlayScene): void {
	const painter = new Painter(sheet, scene);
	for (const id of scene.overlays) painter[id]();
	if (scene.isLit) painter.lit(scene.isLit);
	if (scene.aim) painter.cursor(scene.aim);
}
