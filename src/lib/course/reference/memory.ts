/** What is at each address of a machine that has just been switched on. */
import { DEFAULT_LAYOUT, describeAddress, PLACES } from '../../insight/addresses.ts';
import { BANK_SIZE, isChipAddress, isRomImage } from '../../insight/glance.ts';
import { capitalised } from '../../insight/numbers.ts';
import { registerAt } from '../../insight/registers.ts';
import type { Role } from '../../insight/roles.ts';
import { referencePath } from './pages.ts';

export interface Area {
	first: number;
	last: number;
	name: string;
	about: string;
	role?: Role;
}

const OVER_RAM = 'A POKE here goes to the RAM beneath.';

// prettier-ignore
const STARTS: [first: number, name: string, about: string, role?: Role][] = [
	[0x0000, 'Zero page', 'The processor port, then the busiest variables of BASIC and the KERNAL. 251 to 254 are free.'],
	[0x0100, 'Stack', 'Where the processor, GOSUB and FOR note the way back.'],
	[0x0200, 'System variables', 'The line being typed, the keys waiting, and the vectors.'],
	[0x033c, 'Tape buffer', 'Free if no tape is used. Sprite shapes 13, 14 and 15 fit, at 832, 896 and 960.'],
	[0x0400, 'Screen memory', 'A screen code for each cell, in 25 rows of 40.', 'screen'],
	[0x07e8, 'Spare bytes', 'Sixteen bytes after the screen that nothing uses.'],
	[0x07f8, 'Sprite pointers', 'One for each sprite: the place of its shape in the bank, divided by 64.', 'pointers'],
	[0x0800, 'BASIC’s memory', 'The program starts at 2049 and its variables follow it. Strings grow down from the top.', 'basic'],
	[0xa000, 'BASIC ROM', `The interpreter. ${OVER_RAM}`],
	[0xc000, 'Free RAM', '4K that BASIC never touches: the usual home of machine code.'],
	[0xd000, 'VIC', 'The video chip’s 47 registers, which repeat every 64 bytes.'],
	[0xd400, 'SID', 'The sound chip’s 29 registers, which repeat every 32 bytes.'],
	[0xd800, 'Colour RAM', 'Four bits for each cell of the screen, and 24 to spare. It never moves.', 'colour'],
	[0xdc00, 'CIA 1', 'The keyboard, the joysticks and the timer that interrupts BASIC. Its 16 registers repeat.'],
	[0xdd00, 'CIA 2', 'The choice of video bank, the serial bus and the user port. Its 16 registers repeat.'],
	[0xde00, 'Expansion port', 'Kept for cartridges.'],
	[0xe000, 'KERNAL ROM', `The operating system and the screen editor. ${OVER_RAM}`]
];

export const AREAS: readonly Area[] = STARTS.map(([first, name, about, role], index) => ({
	first,
	last: (STARTS[index + 1]?.[0] ?? 0x10000) - 1,
	name,
	about,
	role
}));

/** The single locations within an area that have names. */
export const placesIn = ({ first, last }: Area): typeof PLACES =>
	PLACES.filter(([from, to]) => from >= first && to <= last && to - from < 8);

export interface Whereabouts {
	address: number;
	/** The register that it is, or repeats. */
	register?: number;
	name: string;
	role?: Role;
	area: Area;
	/** Further facts, as sentences. */
	notes: string[];
	/** Where the reference has more. */
	path: string;
}

/** How often each chip's registers repeat, by the start of its area. */
const REPEATS: Record<number, number> = { 0xd000: 64, 0xd400: 32, 0xdc00: 16, 0xdd00: 16 };

const FIRST_FREE_SHAPE = 11 * 64;
const EITHER = new Intl.ListFormat('en-GB', { type: 'disjunction' });

function forTheVic(address: number): string[] {
	const bank = Math.floor(address / BANK_SIZE);
	if (isRomImage(address))
		return [
			`The VIC finds the character ROM here instead: glyph ${(address >> 3) & 255} of set ${address & 0x800 ? 2 : 1}.`
		];
	const offset = address % BANK_SIZE;
	const starts = [
		...(offset % 8192 ? [] : ['a bitmap']),
		...(offset % 2048 ? [] : ['a character set']),
		...(offset % 1024 ? [] : ['a screen']),
		`the shape for sprite pointer ${offset / 64}`
	];
	return offset % 64
		? []
		: [`In video bank ${bank} it can be the start of ${EITHER.format(starts)}.`];
}

export function whatIsAt(address: number): Whereabouts {
	const area = AREAS.find(({ last }) => address <= last)!;
	const original = area.first + ((address - area.first) % (REPEATS[area.first] ?? Infinity));
	const register = registerAt(original);
	// What the VIC finds in place of the RAM is told in a note.
	const place = isRomImage(address) ? undefined : describeAddress(original, DEFAULT_LAYOUT);
	const name = place?.name ?? area.name;

	return {
		address,
		register: register?.address,
		name: capitalised(name),
		role: place?.role ?? area.role,
		area,
		notes: [
			...(original === address ? [] : [`It is another address for ${original}.`]),
			...(isChipAddress(address) || address < FIRST_FREE_SHAPE ? [] : forTheVic(address))
		],
		path: register ? referencePath('registers', original) : referencePath('memory-map', area.first)
	};
}
