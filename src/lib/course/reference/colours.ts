import { CONTROL_CODES } from '../../listing/index.ts';
import { brightnessOf, COLOUR_NAMES, PALETTE } from '../../machine/index.ts';

export interface Colour {
	number: number;
	name: string;
	/** As CSS writes it. */
	rgb: string;
	/** The code that makes PRINT use it. */
	petscii: number;
	/** From 0 for black to 255 for white. */
	brightness: number;
}

export const COLOURS: readonly Colour[] = COLOUR_NAMES.map((name, number) => ({
	number,
	name,
	rgb: `#${PALETTE[number].map((level) => level.toString(16).padStart(2, '0')).join('')}`,
	petscii: CONTROL_CODES.find(({ meaning }) => meaning === name)!.code,
	brightness: brightnessOf(number)
}));

/** Colours of one step differ a little once they are red, green and blue. */
const SAME_STEP = 8;

/** The colours of equal brightness, darkest first. */
export const BRIGHTNESS_STEPS: readonly Colour[][] = COLOURS.map(({ brightness }) =>
	COLOURS.filter((other) => Math.abs(other.brightness - brightness) < SAME_STEP)
)
	.filter(([first], number) => first.number === number)
	.sort(([a], [b]) => a.brightness - b.brightness);

const SPRITES_OWN = 'the sprite’s own, in 53287 to 53294';

/** For each kind of picture, where a dot's bits send the VIC for its colour: a register, or words. */
export const COLOUR_SOURCES: readonly { mode: string; sources: [string, number | string][] }[] = [
	{
		mode: 'Standard characters',
		sources: [
			['0', 53281],
			['1', 'colour RAM']
		]
	},
	{
		mode: 'Extended background',
		sources: [
			['0', '53281 to 53284, by the top two bits of the screen code'],
			['1', 'colour RAM']
		]
	},
	{
		mode: 'High-resolution bitmap',
		sources: [
			['0', 'low four bits of screen memory'],
			['1', 'high four bits of screen memory']
		]
	},
	{
		mode: 'Standard sprites',
		sources: [
			['0', 'see-through'],
			['1', SPRITES_OWN]
		]
	},
	{
		mode: 'Multicolour characters',
		sources: [
			['00', 53281],
			['01', 53282],
			['10', 53283],
			['11', 'colour RAM less 8; below 8, the cell is a standard one']
		]
	},
	{
		mode: 'Multicolour bitmap',
		sources: [
			['00', 53281],
			['01', 'high four bits of screen memory'],
			['10', 'low four bits of screen memory'],
			['11', 'colour RAM']
		]
	},
	{
		mode: 'Multicolour sprites',
		sources: [
			['00', 'see-through'],
			['01', 53285],
			['10', SPRITES_OWN],
			['11', 53286]
		]
	}
];
