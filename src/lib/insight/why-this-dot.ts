/** A traced dot as a chain of steps that a person can follow. */
import {
	BITMAP,
	COLOUR_NAMES,
	DISPLAY_ON,
	type DotTrace,
	EXTENDED,
	type Fetch,
	type GraphicsDot,
	MULTICOLOUR_ON,
	SCROLL,
	type SpriteDot,
	type TracedCell,
	type Writer
} from '../machine/index.ts';
import { describeCell } from './addresses.ts';
import { BANK_SIZE, isBitmapMode } from './glance.ts';
import { MODE_NAMES } from './meaning.ts';
import { binary, capitalised } from './numbers.ts';
import { registerAt } from './registers.ts';

export type ByteRole = 'screen' | 'colour' | 'glyph' | 'bitmap' | 'pointer' | 'shape' | 'register';

export interface DotByte {
	role: ByteRole;
	address: number;
	value: number;
	/** The BASIC line that last wrote it. */
	line: number | null;
	writer: Writer | null;
	inRom: boolean;
	/** What this byte does for the dot. */
	says: string;
	/** The bits of it that the dot shows. */
	mask?: number;
}

export interface DotExplanation {
	x: number;
	y: number;
	colour: number;
	source: 'border' | 'background' | 'character' | 'bitmap' | 'sprite';
	summary: string;
	bytes: DotByte[];
	/** What lies under the dot, or is hidden by it. */
	covers: string[];
}

function step(
	role: ByteRole,
	{ address, value, writer, from }: Fetch,
	says: string,
	mask?: number
): DotByte {
	const byBasic = writer?.kind === 'poke' || writer?.kind === 'rom';
	return {
		role,
		address,
		value,
		line: byBasic ? writer.line : null,
		writer,
		inRom: from === 'character-rom',
		says,
		mask
	};
}

const sentences = (...all: (string | false | 0)[]): string => all.filter(Boolean).join(' ');

const colourStep = (fetch: Fetch): DotByte =>
	step('register', fetch, `${registerAt(fetch.address)?.name}: ${COLOUR_NAMES[fetch.value]}.`);

function shownBits(bit: number, bits: number, count: number): { mask: number; words: string } {
	const words =
		count === 1 ? `bit ${bit} is ${bits}` : `bits ${bit} and ${bit - 1} are ${binary(bits, 2)}`;
	return { mask: count === 1 ? 1 << bit : (3 << bit) >> 1, words };
}

function spriteSteps(
	{ sprite, pointer, shape, bit, bits, bitCount, colourRegister }: SpriteDot,
	base: number
): DotByte[] {
	const { mask, words } = shownBits(bit, bits, bitCount);
	const offset = shape.address & 63;
	return [
		step(
			'pointer',
			pointer,
			`Sprite ${sprite}’s shape is at ${base} + ${pointer.value} × 64 = ${shape.address - offset}.`
		),
		step(
			'shape',
			shape,
			`Row ${Math.floor(offset / 3)}, byte ${offset % 3} of the shape: ${words}.`,
			mask
		),
		colourStep(colourRegister)
	];
}

/** The control registers, where they make the picture other than usual. */
function modeSteps({ graphics, control1, control2 }: DotTrace): DotByte[] {
	const modeBits = control1.value & (EXTENDED | BITMAP);
	const [multicolour, scroll] = [control2.value & MULTICOLOUR_ON, control2.value & SCROLL];
	const words = sentences(
		multicolour && 'Multicolour is on.',
		scroll && `The picture is scrolled ${scroll} to the right.`
	);
	return [
		...(modeBits
			? [step('register', control1, `The mode is ${MODE_NAMES[graphics.mode]}.`, modeBits)]
			: []),
		...(words ? [step('register', control2, words, multicolour | scroll)] : [])
	];
}

/** A bitmap's screen byte is two colours. */
function nibbleStep(screen: Fetch, place: string, { origin, colour }: GraphicsDot): DotByte {
	const isHigh = origin.kind === 'screen-high-nibble';
	if (!isHigh && origin.kind !== 'screen-low-nibble')
		return step('screen', screen, `${place} keeps two colours here, which this dot does not use.`);
	const says = `${place}: its ${isHigh ? 'high' : 'low'} four bits are ${colour}, ${COLOUR_NAMES[colour]}.`;
	return step('screen', screen, says, isHigh ? 0xf0 : 0x0f);
}

function colourRamSteps(fetch: Fetch, { mode, origin, colour }: GraphicsDot): DotByte[] {
	const bit = fetch.value >> 3;
	const words = sentences(
		mode === 'multicolour-text' &&
			`Bit 3 is ${bit}, so this cell is ${bit ? '' : 'not '}multicolour.`,
		origin.kind === 'colour-ram' && `The cell’s own colour: ${COLOUR_NAMES[colour]}.`
	);
	return words ? [step('colour', fetch, words)] : [];
}

function cellSteps({ graphics, control1, memory, bank }: DotTrace, cell: TracedCell): DotByte[] {
	const { screen, colour, pattern } = cell;
	const { mask, words } = shownBits(cell.bit, graphics.bits, graphics.bitCount);
	const isBitmap = (control1.value & BITMAP) !== 0;
	const patternStep = (says: string): DotByte =>
		step(isBitmap ? 'bitmap' : 'glyph', pattern, `${says}: ${words}.`, mask);
	if (!screen || !colour) return [patternStep('Between rows the VIC is idle and shows this byte')];

	const index = screen.address & 1023;
	const place = capitalised(describeCell(index));
	const start = pattern.address & (isBitmap ? 0xe000 : 0xf800);
	const code = (pattern.address - start) >> 3;
	const dots = patternStep(`${start} + ${code} × 8 + line ${cell.row}`);
	const paper =
		graphics.mode === 'extended-background' ? `, on background ${screen.value >> 6}` : '';
	return [
		step(
			'register',
			memory,
			`In bank ${bank}, the screen is at ${screen.address - index} and the ${isBitmap ? 'bitmap' : 'characters'} at ${start}.`
		),
		...(isBitmap
			? [dots, nibbleStep(screen, place, graphics)]
			: [step('screen', screen, `${place} shows character ${code}${paper}.`), dots]),
		...colourRamSteps(colour, graphics)
	];
}

function graphicsSteps(trace: DotTrace): DotByte[] {
	const { cell, origin } = trace.graphics;
	return [
		...modeSteps(trace),
		...(cell ? cellSteps(trace, cell) : []),
		...(origin.kind === 'register' ? [colourStep(origin.register)] : [])
	];
}

function graphicsSource(
	{ mode, cell, bits }: GraphicsDot,
	control1: number
): DotExplanation['source'] {
	if (!cell) return 'background';
	if (mode === 'invalid') return control1 & BITMAP ? 'bitmap' : 'character';
	if (isBitmapMode(mode)) return mode === 'multicolour-bitmap' && !bits ? 'background' : 'bitmap';
	return bits ? 'character' : 'background';
}

const SOURCE_NAMES = {
	border: 'the border',
	background: 'the background',
	character: 'a character',
	bitmap: 'the bitmap'
};

/** Why a dot has a colour that none of its bytes gives it. */
function oddity({ mode, cell }: GraphicsDot): string | undefined {
	if (mode === 'invalid') return 'an invalid mode shows only black';
	return mode === 'bitmap' && !cell
		? 'between cells, a bitmap keeps the paper colour of the last cell drawn'
		: undefined;
}

export function explainDot(trace: DotTrace): DotExplanation {
	const { x, y, colour, layer, sprites, graphics, control1 } = trace;
	const underneath = graphicsSource(graphics, control1.value);
	const source = layer === 'graphics' ? underneath : layer;
	const hidden = sprites.slice(layer === 'sprite' ? 1 : 0);
	const covers = hidden.map(
		({ sprite, colour: its, behindForeground }) =>
			`sprite ${sprite} (${COLOUR_NAMES[its]}${layer === 'graphics' && behindForeground ? ', set to go behind' : ''})`
	);
	if (layer === 'sprite' || (layer === 'border' && graphics.cell && !graphics.cell.idle))
		covers.push(
			`${SOURCE_NAMES[underneath as keyof typeof SOURCE_NAMES]} (${COLOUR_NAMES[graphics.colour]})`
		);
	const blanked =
		control1.value & DISPLAY_ON
			? []
			: [step('register', control1, 'Bit 4 is 0, so the border covers everything.', DISPLAY_ON)];
	const bytes =
		layer === 'border'
			? [...blanked, colourStep(trace.borderColour)]
			: layer === 'sprite'
				? spriteSteps(sprites[0], trace.bank * BANK_SIZE)
				: graphicsSteps(trace);
	const owner = source === 'sprite' ? `sprite ${sprites[0].sprite}` : SOURCE_NAMES[source];
	const reason = (layer === 'graphics' && oddity(graphics)) || `it belongs to ${owner}`;
	return {
		x,
		y,
		colour,
		source,
		summary: `This dot, on raster line ${trace.line}, is ${COLOUR_NAMES[colour]}: ${reason}.`,
		bytes,
		covers
	};
}
