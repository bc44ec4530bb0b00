/** A canvas that is drawn afresh with PixiJS whenever what it shows has changed. */
import 'pixi.js/unsafe-eval';
import { CanvasRenderer, CanvasSource, Container, Graphics, Sprite, Text, Texture } from 'pixi.js';
import { clamp } from '../insight/numbers.ts';
import type { Frame } from '../machine/index.ts';
import { paint } from './paint.ts';

export interface LabelStyle {
	colour: string;
	size?: number;
	bold?: boolean;
	/** The point of the label that is put at x: 0 is its left end and 1 its right. */
	anchor?: number;
	/** A plate behind the words. */
	plate?: string;
}

const FONT = ['Inter', 'system-ui', 'sans-serif'];
const PLATE_MARGIN = 3;
const LABEL_SIZE = 11;

const weightOf = (bold = false): '600' | '400' => (bold ? '600' : '400');
let ruler: CanvasRenderingContext2D | undefined;

/**
 * One renderer serves every sheet. It is the canvas renderer: these drawings are small, and without a GPU
 * WebGL manages a third of the frame rate.
 */
let shared: Promise<CanvasRenderer> | undefined;

async function makeRenderer(): Promise<CanvasRenderer> {
	const renderer = new CanvasRenderer();
	await renderer.init({
		width: 1,
		height: 1,
		backgroundAlpha: 0,
		eventFeatures: { move: false, globalMove: false, click: false, wheel: false }
	});
	// The page handles the pointer and has its own text equivalents. Pixi's would keep a ticker running.
	renderer.events.setTargetElement(null as unknown as HTMLElement);
	return renderer;
}

export class Sheet {
	readonly shapes = new Graphics();
	width = 0;
	private readonly plates = new Graphics();
	private readonly pictures = new Container<Sprite>();
	private readonly labels = new Container<Text>();
	private readonly root = new Container({
		children: [this.pictures, this.shapes, this.plates, this.labels]
	});
	private readonly target: Texture<CanvasSource>;
	private used = { pictures: 0, labels: 0 };

	private constructor(
		private readonly renderer: CanvasRenderer,
		canvas: HTMLCanvasElement
	) {
		this.target = new Texture({
			source: new CanvasSource({ resource: canvas, transparent: true })
		});
	}

	static async on(canvas: HTMLCanvasElement): Promise<Sheet> {
		return new Sheet(await (shared ??= makeRenderer()), canvas);
	}

	/** Replaces the drawing with what `compose` draws. The size is in CSS pixels. */
	draw(width: number, height: number, compose: () => void): void {
		this.width = width;
		this.target.source.resize(width, height, devicePixelRatio);
		this.shapes.clear();
		this.plates.clear();
		this.used = { pictures: 0, labels: 0 };
		compose();
		this.pictures.children.forEach(
			(picture, index) => (picture.visible = index < this.used.pictures)
		);
		this.labels.children.forEach((label, index) => (label.visible = index < this.used.labels));
		this.renderer.render({ container: this.root, target: this.target, clearColor: [0, 0, 0, 0] });
	}

	/** Writes words with their middle at y, keeping them on the sheet. Returns where they end. */
	label(
		text: string,
		x: number,
		y: number,
		{ colour, size = LABEL_SIZE, bold, anchor = 0, plate }: LabelStyle
	): number {
		const label =
			this.labels.children[this.used.labels++] ??
			this.labels.addChild(new Text({ style: { fontFamily: FONT } }));
		const { style } = label;
		const fontWeight = weightOf(bold);
		if (style.fill !== colour || style.fontSize !== size || style.fontWeight !== fontWeight)
			Object.assign(style, { fill: colour, fontSize: size, fontWeight });
		if (label.resolution !== devicePixelRatio) label.resolution = devicePixelRatio;
		label.text = text;
		const { width, height } = label;
		const margin = plate ? PLATE_MARGIN : 0;
		const left = clamp(
			x + margin - anchor * (width + 2 * margin),
			margin,
			this.width - width - margin
		);
		label.position.set(Math.round(left), Math.round(y - height / 2));
		if (plate)
			this.plates
				.roundRect(label.x - margin, label.y - 1, width + 2 * margin, height + 2, 3)
				.fill(plate);
		return left + width + margin;
	}

	/** The width that a label would have. */
	measure(text: string, { size = LABEL_SIZE, bold }: Omit<LabelStyle, 'colour'>): number {
		ruler ??= document.createElement('canvas').getContext('2d')!;
		ruler.font = `${weightOf(bold)} ${size}px ${FONT}`;
		return ruler.measureText(text).width;
	}

	/** Lays a frame over the whole sheet. */
	picture(frame: Frame, alpha: number): void {
		const picture =
			this.pictures.children[this.used.pictures++] ??
			this.pictures.addChild(new Sprite(blankTexture()));
		const source = picture.texture.source as CanvasSource;
		source.resize(frame.width, frame.height);
		paint(source.resource as HTMLCanvasElement, frame);
		source.update();
		picture.alpha = alpha;
		picture.scale = this.width / frame.width;
	}

	destroy(): void {
		this.root.destroy({
			children: true,
			texture: true,
			textureSource: true,
			context: true,
			style: true
		});
		this.target.destroy(true);
	}
}

function blankTexture(): Texture {
	const source = new CanvasSource({
		resource: document.createElement('canvas'),
		scaleMode: 'nearest'
	});
	return new Texture({ source, dynamic: true });
}
