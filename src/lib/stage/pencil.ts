/** Draws on a sheet that lies over a machine's picture, in the picture's own dots. */
import type { Box } from '../insight/screen-parts.ts';
import type { Dot } from '../insight/trace.ts';
import type { Sheet } from './sheet.ts';

const PLATE = 'rgba(18,19,24,0.88)';
/** Labels are smaller and fewer on a picture that has fewer CSS pixels to a dot. */
const ROOMY = 1.3;

export class Pencil {
	private readonly scale: number;

	constructor(
		readonly sheet: Sheet,
		frameWidth: number
	) {
		this.scale = sheet.width / frameWidth;
	}

	get isRoomy(): boolean {
		return this.scale > ROOMY;
	}

	/** Some CSS pixels, in dots. */
	pixels(count: number): number {
		return count / this.scale;
	}

	line(...ends: [x1: number, y1: number, x2: number, y2: number]): Sheet['shapes'] {
		const [x1, y1, x2, y2] = ends.map((value) => Math.round(value * this.scale) - 0.5);
		return this.sheet.shapes.moveTo(x1, y1).lineTo(x2, y2);
	}

	box({ x, y, width, height }: Box): Sheet['shapes'] {
		return this.sheet.shapes.rect(
			x * this.scale,
			y * this.scale,
			width * this.scale,
			height * this.scale
		);
	}

	/** With a dark edge, so that it shows on any colour. */
	outline(box: Box, colour: string, width = 1.5): void {
		this.box(box).stroke({ color: PLATE, width: width + 1.5, alpha: 0.6 });
		this.box(box).stroke({ color: colour, width });
	}

	spot(x: number, y: number, radius: number, colour: string): void {
		this.sheet.shapes
			.circle(x * this.scale, y * this.scale, radius)
			.fill(colour)
			.stroke(PLATE);
	}

	ring({ x, y }: Dot, colour: string): void {
		const circle = (): Sheet['shapes'] =>
			this.sheet.shapes.circle((x + 0.5) * this.scale, (y + 0.5) * this.scale, 7);
		circle().stroke({ color: PLATE, width: 4 });
		circle().stroke({ color: colour, width: 2 });
	}

	/** Returns the dot at which it ends. */
	tag(text: string, x: number, y: number, colour: string, anchor = 0): number {
		const style = { colour, anchor, size: this.isRoomy ? 11 : 10, plate: PLATE };
		return this.sheet.label(text, x * this.scale, y * this.scale, style) / this.scale;
	}
}
