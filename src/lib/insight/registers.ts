/** The one table of registers and their fields, which the bit views, hover help and reference pages read. */
import { COLOUR_NAMES } from '../machine/index.ts';
import {
	BANK_DIRECTION,
	BANK_PORT,
	BANK_SIZE,
	PROCESSOR_PORT,
	TIMER_CONTROL,
	VIC
} from './glance.ts';
import { bitsSet, listed, range } from './numbers.ts';
import type { Role } from './roles.ts';

export interface Field {
	name: string;
	/** The highest and the lowest bit. */
	high: number;
	low: number;
	role?: Role;
	/** What a value of the field means, with `base` the start of the video bank. Empty if not worth saying. */
	say?: (value: number, base: number) => string;
}

export interface Register {
	address: number;
	name: string;
	about: string;
	/** From the highest bit down. Bits in no field are unused. */
	fields: Field[];
	/** The whole value in words, where the fields do not say it. */
	say?: (value: number) => string;
	/** Writing has no effect, or not that of setting the bits. */
	readOnly?: boolean;
	lesson: string;
}

const field = (
	name: string,
	high: number,
	low: number,
	say?: Field['say'],
	role?: Role
): Field => ({ name, high, low, say, role });
const flag = (name: string, bit: number, off: string, on: string): Field =>
	field(name, bit, bit, (value) => (value ? on : off));
const whole = (name: string, say: Field['say'], role?: Role): Field[] => [
	field(name, 7, 0, say, role)
];

function perSprite(
	offset: number,
	name: string,
	about: string,
	state: string,
	lesson: string,
	readOnly = false
): Register {
	const say = (value: number): string => {
		const sprites = bitsSet(value);
		return `${state}: ${sprites.length ? `sprite${sprites.length > 1 ? 's' : ''} ${listed(sprites)}` : 'no sprite'}`;
	};
	return {
		address: VIC + offset,
		name,
		about,
		lesson,
		readOnly,
		say,
		fields: range(8)
			.reverse()
			.map((sprite) => field(`S${sprite}`, sprite, sprite))
	};
}

function colour(offset: number, name: string, about: string, lesson: string): Register {
	return {
		address: VIC + offset,
		name,
		about,
		lesson,
		fields: [field('colour', 3, 0, (value) => COLOUR_NAMES[value])]
	};
}

function interruptSources(state: string): Field[] {
	return ['light pen', 'sprite-sprite', 'sprite-data', 'raster'].map((name, index) =>
		flag(name, 3 - index, '', `${name} ${state}`)
	);
}

const SERIAL_FIELDS = [field('serial bus', 7, 3), field('RS-232', 2, 2)];

const positions = range(8).flatMap((sprite): Register[] => [
	{
		address: VIC + 2 * sprite,
		name: `Sprite ${sprite} X`,
		lesson: 'sprite-positioning',
		about:
			'The low eight bits of the distance from the left. The window runs from 24 to 343; the ninth bit is in 53264.',
		fields: whole('X', (value) => `X is ${value}, or ${value + 256} with the ninth bit`)
	},
	{
		address: VIC + 2 * sprite + 1,
		name: `Sprite ${sprite} Y`,
		lesson: 'sprite-positioning',
		about: 'The distance from the top. The window runs from 50 to 249.',
		fields: whole('Y', (value) => `Y is ${value}`)
	}
]);

export const REGISTERS: readonly Register[] = [
	...positions,
	perSprite(
		0x10,
		'Sprite X, ninth bits',
		'A set bit adds 256 to that sprite’s X.',
		'X plus 256',
		'sprite-positioning'
	),
	{
		address: VIC + 0x11,
		name: 'Control 1',
		lesson: 'blanking-and-raster',
		about:
			'Modes, blanking and vertical scrolling. Bit 7 reads as the ninth bit of the raster line, and is written as the ninth bit of the line to compare with.',
		fields: [
			field('raster 8', 7, 7),
			flag('extended', 6, '', 'extended background'),
			{ ...flag('bitmap', 5, 'characters', 'bitmap'), role: 'bitmap' },
			flag('display', 4, 'blanked', 'display on'),
			flag('25 rows', 3, '24 rows', '25 rows'),
			field('Y scroll', 2, 0, (value) => `Y scroll ${value}`)
		]
	},
	{
		address: VIC + 0x12,
		name: 'Raster',
		lesson: 'blanking-and-raster',
		about:
			'Reads as the low eight bits of the line being drawn. A write sets the line for the raster interrupt.',
		fields: whole('line', undefined)
	},
	{
		address: VIC + 0x13,
		name: 'Light pen X',
		lesson: 'interrupts',
		readOnly: true,
		about: 'Half the X at which the pen last saw the beam.',
		fields: whole('X ÷ 2', (value) => `X is ${2 * value}`)
	},
	{
		address: VIC + 0x14,
		name: 'Light pen Y',
		lesson: 'interrupts',
		readOnly: true,
		about: 'The line on which the pen last saw the beam.',
		fields: whole('Y', (value) => `line ${value}`)
	},
	perSprite(0x15, 'Sprites on', 'A set bit switches that sprite on.', 'on', 'sprite-colour'),
	{
		address: VIC + 0x16,
		name: 'Control 2',
		lesson: 'smooth-scrolling',
		about: 'Multicolour mode, the window’s width and horizontal scrolling. Bit 5 does nothing.',
		fields: [
			field('reset', 5, 5),
			flag('multi', 4, 'one colour a cell', 'multicolour'),
			flag('40 cols', 3, '38 columns', '40 columns'),
			field('X scroll', 2, 0, (value) => `X scroll ${value}`)
		]
	},
	perSprite(
		0x17,
		'Sprite double height',
		'A set bit makes that sprite twice as tall.',
		'tall',
		'sprite-expansion'
	),
	{
		address: VIC + 0x18,
		name: 'Memory pointers',
		lesson: 'video-banks',
		about:
			'Where the screen (in steps of 1K) and the character set (in steps of 2K) lie within the video bank. In bitmap mode, bit 3 chooses the bitmap’s half of the bank.',
		fields: [
			field('screen', 7, 4, (value, base) => `screen at ${base + 1024 * value}`, 'screen'),
			field(
				'characters',
				3,
				1,
				(value, base) => `characters at ${base + 2048 * value}`,
				'characters'
			)
		]
	},
	{
		address: VIC + 0x19,
		name: 'Interrupt flags',
		lesson: 'interrupts',
		readOnly: true,
		about:
			'A bit is set when its event happens, and stays set until a 1 is written to it. Bit 7 is set while the VIC is interrupting.',
		fields: [flag('any', 7, 'not interrupting', 'interrupting'), ...interruptSources('happened')]
	},
	{
		address: VIC + 0x1a,
		name: 'Interrupt enable',
		lesson: 'interrupts',
		about: 'A set bit lets that event interrupt the CPU.',
		fields: interruptSources('enabled')
	},
	perSprite(
		0x1b,
		'Sprite priority',
		'A set bit puts that sprite behind the characters or the bitmap.',
		'behind',
		'sprite-priorities'
	),
	perSprite(
		0x1c,
		'Sprite multicolour',
		'A set bit reads that sprite’s dots in pairs, for three colours.',
		'multicolour',
		'multicolour-sprites'
	),
	perSprite(
		0x1d,
		'Sprite double width',
		'A set bit makes that sprite twice as wide.',
		'wide',
		'sprite-expansion'
	),
	perSprite(
		0x1e,
		'Sprite-sprite collisions',
		'A bit is set when that sprite touches another. Reading clears them all.',
		'touched a sprite',
		'collisions',
		true
	),
	perSprite(
		0x1f,
		'Sprite-data collisions',
		'A bit is set when that sprite touches a character or the bitmap. Reading clears them all.',
		'touched the picture',
		'collisions',
		true
	),
	colour(0x20, 'Border colour', 'The colour around the window.', 'first-poke'),
	colour(0x21, 'Background colour', 'The colour behind the characters.', 'first-poke'),
	colour(
		0x22,
		'Background 1',
		'For bit pair 01 in multicolour characters, and codes 64–127 with extended background.',
		'multicolour-characters'
	),
	colour(
		0x23,
		'Background 2',
		'For bit pair 10 in multicolour characters, and codes 128–191 with extended background.',
		'multicolour-characters'
	),
	colour(
		0x24,
		'Background 3',
		'For codes 192–255 with extended background.',
		'extended-background'
	),
	colour(
		0x25,
		'Sprite shared colour 0',
		'For bit pair 01 in every multicolour sprite.',
		'multicolour-sprites'
	),
	colour(
		0x26,
		'Sprite shared colour 1',
		'For bit pair 11 in every multicolour sprite.',
		'multicolour-sprites'
	),
	...range(8).map((sprite) =>
		colour(
			0x27 + sprite,
			`Sprite ${sprite} colour`,
			'The sprite’s own colour; bit pair 10 in multicolour.',
			'sprite-colour'
		)
	),
	{
		address: BANK_PORT,
		name: 'Bank select',
		lesson: 'video-banks',
		about:
			'Port A of CIA 2. Its low two bits choose the video bank, counting backwards: 3 is bank 0. The rest belongs to the serial bus and RS-232.',
		fields: [
			...SERIAL_FIELDS,
			field(
				'bank',
				1,
				0,
				(_, base) => `bank ${base / BANK_SIZE}, from ${base} to ${base + BANK_SIZE - 1}`,
				'bank'
			)
		]
	},
	{
		address: BANK_DIRECTION,
		name: 'Bank select direction',
		lesson: 'video-banks',
		about:
			'A set bit makes that bit of 56576 an output. The bank bits work only as outputs, as they are after a reset.',
		fields: [
			...SERIAL_FIELDS,
			field(
				'bank',
				1,
				0,
				(value) =>
					value === 3 ? 'both bank bits are outputs' : 'a bank bit is an input, and counts as 1',
				'bank'
			)
		]
	},
	{
		address: PROCESSOR_PORT,
		name: 'Processor port',
		lesson: 'character-memory',
		about:
			'Chooses which ROMs and chips the CPU sees. With bits 0 and 1 both clear, it sees only RAM. The VIC takes no notice.',
		fields: [
			field('tape', 5, 3),
			{ ...flag('I/O', 2, 'character ROM at 53248', 'chips at 53248'), role: 'characters' },
			flag('KERNAL', 1, 'RAM at 57344 and 40960', 'KERNAL at 57344'),
			{ ...flag('BASIC', 0, 'RAM at 40960', 'BASIC at 40960, if bit 1 is set'), role: 'basic' }
		],
		say: (value) =>
			value & 3
				? `the CPU sees ${listed([...((value & 3) === 3 ? ['BASIC'] : []), value & 4 ? 'the chips' : 'the character ROM', ...(value & 2 ? ['the KERNAL'] : [])])}`
				: 'the CPU sees only RAM'
	},
	{
		address: TIMER_CONTROL,
		name: 'Keyboard timer',
		lesson: 'programmable-characters',
		about:
			'Control of CIA 1’s timer A, whose interrupt reads the keys and counts the clock sixty times a second.',
		fields: [field('other modes', 7, 1), flag('run', 0, 'stopped, so no keys or clock', 'running')]
	},
	{
		address: 648,
		name: 'Editor’s screen page',
		lesson: 'video-banks',
		about:
			'Not a chip register, but the KERNAL’s note of where PRINT writes: the address divided by 256.',
		fields: whole('page', (value) => `PRINT writes to ${256 * value}`, 'screen')
	}
];

const BY_ADDRESS = new Map(REGISTERS.map((register) => [register.address, register]));

export const registerAt = (address: number): Register | undefined => BY_ADDRESS.get(address);
export const fieldMask = ({ high, low }: Field): number => (2 << high) - (1 << low);
export const fieldValue = (of: Field, value: number): number => (value & fieldMask(of)) >> of.low;
