/** Addresses, and those who wrote to them, in words. */
import type { Writer } from '../machine/index.ts';
import {
	BANK_SIZE,
	BITMAP_BYTES,
	CELLS,
	CHARSET_BYTES,
	COLOUR_RAM,
	COLUMNS,
	isBitmapMode,
	type Layout
} from './glance.ts';
import { hex } from './numbers.ts';
import { registerAt } from './registers.ts';
import type { Role } from './roles.ts';

export const DEFAULT_LAYOUT: Layout = {
	mode: 'text',
	bank: 0,
	screen: 1024,
	charset: 4096,
	bitmap: 0,
	spritePointers: 2040,
	sprites: []
};

export const PLACES: readonly [from: number, to: number, name: string][] = [
	[0, 0, 'processor port direction'],
	[43, 44, 'start of the BASIC program'],
	[45, 50, 'BASIC’s variable pointers'],
	[51, 52, 'bottom of BASIC’s strings'],
	[55, 56, 'top of BASIC’s memory'],
	[160, 162, 'jiffy clock'],
	[197, 197, 'key held down'],
	[198, 198, 'keys waiting'],
	[211, 211, 'cursor column'],
	[214, 214, 'cursor row'],
	[646, 646, 'PRINT colour'],
	[650, 650, 'key repeat'],
	[780, 783, 'registers for SYS'],
	[788, 789, 'IRQ vector'],
	[828, 1019, 'tape buffer'],
	[0xd400, 0xd7ff, 'SID sound chip'],
	[0xdc00, 0xdc00, 'joystick 2 and keyboard'],
	[0xdc01, 0xdc01, 'joystick 1 and keyboard'],
	[0xdc0d, 0xdc0d, 'CIA 1 interrupt control'],
	[0xdc00, 0xdcff, 'CIA 1'],
	[0xdd00, 0xddff, 'CIA 2']
];

export const describeCell = (cell: number): string =>
	`row ${Math.floor(cell / COLUMNS)}, column ${cell % COLUMNS}`;

/** What an address is, with the screen and the rest where `layout` has them. */
export function describeAddress(
	address: number,
	layout: Layout = DEFAULT_LAYOUT
): { name: string; role?: Role } | undefined {
	const register = registerAt(address);
	if (register)
		return { name: register.name, role: register.fields.find(({ role }) => role === 'bank')?.role };
	const offsetIn = (start: number, length: number): number | undefined =>
		address >= start && address < start + length ? address - start : undefined;

	const sprite = layout.sprites.findIndex(
		(shape) => shape % BANK_SIZE && offsetIn(shape, 64) !== undefined
	);
	let offset: number | undefined;
	if ((offset = offsetIn(COLOUR_RAM, CELLS)) !== undefined)
		return { name: `colour of ${describeCell(offset)}`, role: 'colour' };
	if ((offset = offsetIn(layout.screen, CELLS)) !== undefined)
		return { name: `screen ${describeCell(offset)}`, role: 'screen' };
	if ((offset = offsetIn(layout.spritePointers, 8)) !== undefined)
		return { name: `sprite ${offset} pointer`, role: 'pointers' };
	if (sprite >= 0) return { name: `sprite ${sprite} shape, byte ${address % 64}`, role: 'shapes' };
	if (isBitmapMode(layout.mode)) {
		if ((offset = offsetIn(layout.bitmap, BITMAP_BYTES)) !== undefined)
			return { name: `bitmap ${describeCell(offset >> 3)}, line ${offset & 7}`, role: 'bitmap' };
	} else if ((offset = offsetIn(layout.charset, CHARSET_BYTES)) !== undefined)
		return { name: `glyph ${offset >> 3}, line ${offset & 7}`, role: 'characters' };
	const name = PLACES.find(([from, to]) => address >= from && address <= to)?.[2];
	return name ? { name } : undefined;
}

export function describeWriter(writer: Writer | null): string {
	if (!writer) return 'never written';
	if (writer.kind === 'outside') return 'put there from outside';
	if (writer.kind === 'machine-code') return `written by machine code at ${hex(writer.pc)}`;
	if (writer.line === null)
		return writer.kind === 'poke' ? 'POKEd in direct mode' : 'written by the system';
	return `${writer.kind === 'poke' ? 'POKEd' : 'written'} by line ${writer.line}`;
}
