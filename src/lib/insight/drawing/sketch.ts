/** A drawing as it stands in a machine: all that a listing must do to make it again. */
import { BASIC_END, REG } from '../../machine/index.ts';
import type { Stretch } from '../bands.ts';
import {
	BITMAP_BYTES,
	CELLS,
	CHARSET_BYTES,
	COLOUR_RAM,
	type Glance,
	PROCESSOR_PORT,
	SHAPE_BYTES,
	spritesOf,
	TIMER_CONTROL
} from '../glance.ts';
import { range } from '../numbers.ts';
import {
	asItIs,
	inChip,
	inRam,
	inVic,
	keyOf,
	merged,
	type Place,
	pokeFor,
	put,
	type Write
} from '../places.ts';
import { MULTICOLOUR, type Shape, spriteShape } from '../shapes.ts';
import type { History } from './history.ts';
import { fillLine } from './loader.ts';
import { BANK, BITMAP_FIELD, CHARSET_FIELD, fenceAt, MODE_FIELD, SCREEN_FIELD } from './set-up.ts';

export interface Sketch {
	title: string;
	/** The memory that the picture is in, which BASIC must keep out of. */
	area: Stretch;
	/** The bytes of each shape, glyph or cell, and each byte of colours on its own. */
	groups: Write[][];
	/** The registers that the reader has changed. */
	settings: Write[];
	/** What holds whenever the drawing is on show. */
	needs: Write[];
	/** For a listing that never shows it: lines that clear or fill its memory, and settings that show it. */
	staging: { lines: string[]; settings: Write[] };
}

const CHARACTER_ROM = 0xd000;

const stretchOf = (start: number, length: number): Stretch => ({ start, end: start + length });
const allAsTheyAre = (glance: Glance, places: Place[]): Write[] =>
	merged(places.map((place) => asItIs(glance, place)));

/** What setting up put at an address of RAM, if anything. */
function setUpAt(history: History, address: number): number | undefined {
	return history.done
		.flatMap(({ isSetUp, after }) => (isSetUp ? after : []))
		.findLast((write) => keyOf(write) === address)?.value;
}

function fenceLines(history: History): string[] {
	const page = setUpAt(history, BASIC_END + 1);
	return page === undefined ? [] : [`${fenceAt(page).map(pokeFor).join(':')}:REM FENCE`];
}

/** `groupOf` gives the bytes that are written out along with one that has been drawn on. */
function drawing(
	glance: Glance,
	drawn: Place[],
	groupOf: (address: number) => Stretch
): Pick<Sketch, 'groups' | 'settings'> {
	const groups = new Map<number, Place[]>();
	const settings: Place[] = [];
	for (const place of drawn) {
		if (place.space === 'ram') {
			const { start, end } = groupOf(place.address);
			if (!groups.has(start))
				groups.set(
					start,
					range(end - start, start).map((address) => inRam(address))
				);
		} else if (place.address >= COLOUR_RAM) groups.set(keyOf(place), [inChip(place.address, 15)]);
		else settings.push(place);
	}
	return {
		groups: [...groups].sort(([a], [b]) => a - b).map(([, group]) => allAsTheyAre(glance, group)),
		settings: allAsTheyAre(glance, settings)
	};
}

const eightsIn =
	({ start, end }: Stretch) =>
	(address: number): Stretch =>
		address >= start && address < end ? stretchOf(address & ~7, 8) : stretchOf(address, 1);

/** The chosen sprite, those that have been set up, and every shape that has been drawn on. */
export function spriteSketch(glance: Glance, history: History, chosen: number): Sketch {
	const sprites = spritesOf(glance).filter(
		({ number, enabled, pointerAddress }) =>
			number === chosen || (enabled && setUpAt(history, pointerAddress) !== undefined)
	);
	const flags = (register: number): Place[] =>
		sprites.map(({ number }) => inVic(register, 1 << number));
	const pointers = sprites.map(({ pointerAddress }) => inRam(pointerAddress));
	const optional = [REG.spriteXHigh, REG.spriteExpandX, REG.spriteExpandY, REG.spriteMulticolour];
	const looks = [
		...sprites.flatMap(({ number }) => [
			inVic(2 * number),
			inVic(2 * number + 1),
			...spriteShape(glance, number).inks.flatMap(({ places }) => places)
		]),
		...optional.flatMap(flags).filter((place) => asItIs(glance, place).value)
	];
	const drawn = [...history.drawn, ...sprites.map(({ shape }) => inRam(shape))];
	return {
		title: sprites.length > 1 ? 'sprites' : `sprite ${chosen}`,
		area: stretchOf(glance.layout.sprites[chosen], SHAPE_BYTES),
		...drawing(glance, drawn, (address) => stretchOf(address & ~63, SHAPE_BYTES)),
		needs: allAsTheyAre(glance, [...pointers, ...flags(REG.spriteEnable)]),
		staging: {
			lines: fenceLines(history),
			settings: allAsTheyAre(glance, [...pointers, ...looks, ...flags(REG.spriteEnable)])
		}
	};
}

/** The lines that copy the half of the ROM that setting up copied. */
function copyLines(glance: Glance, history: History): string[] {
	const { charset } = glance.layout;
	if (setUpAt(history, charset) === undefined) return [];
	const copied = history.done.findLast(({ isSetUp }) => isSetUp)!.after;
	const isFirstSet = copied.every(
		({ address, value }) =>
			value === (glance.chargen.subarray(0, CHARSET_BYTES)[address - charset] ?? value)
	);
	const chips = (on: number): string[] =>
		[put(inChip(TIMER_CONTROL, 1), on), put(inRam(PROCESSOR_PORT, 4), on)].map(pokeFor);
	const from = CHARACTER_ROM + (isFirstSet ? 0 : CHARSET_BYTES);
	return [
		chips(0).join(':'),
		`{D}=${from}-${charset}:REM COPY THE ROM`,
		`FOR {I}=${charset} TO ${charset + CHARSET_BYTES - 1}:POKE {I},PEEK({I}+{D}):NEXT`,
		chips(1).reverse().join(':')
	];
}

export function charactersSketch(glance: Glance, history: History, chosen: Shape): Sketch {
	const area = stretchOf(glance.layout.charset, CHARSET_BYTES);
	const needs = allAsTheyAre(glance, [BANK, CHARSET_FIELD, MODE_FIELD]);
	const drawn = history.isBlank ? [inRam(chosen.address)] : history.drawn;
	return {
		title: 'characters',
		area,
		...drawing(glance, drawn, eightsIn(area)),
		needs,
		staging: { lines: [...fenceLines(history), ...copyLines(glance, history)], settings: needs }
	};
}

export function bitmapSketch(glance: Glance, history: History): Sketch {
	const { bitmap, screen } = glance.layout;
	const area = stretchOf(bitmap, BITMAP_BYTES);
	const needs = allAsTheyAre(glance, [BANK, SCREEN_FIELD, BITMAP_FIELD, MODE_FIELD]);
	const colours = setUpAt(history, screen);
	return {
		title: 'bitmap',
		area,
		...drawing(glance, history.drawn, eightsIn(area)),
		needs,
		staging: {
			lines:
				colours === undefined
					? []
					: [
							`${fillLine(bitmap, BITMAP_BYTES, 0)}:REM NO DOTS`,
							`${fillLine(screen, CELLS, colours)}:REM THE COLOURS`
						],
			settings: merged([...needs, asItIs(glance, MULTICOLOUR)])
		}
	};
}
