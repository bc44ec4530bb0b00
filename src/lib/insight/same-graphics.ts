/** Whether two glances would give the same picture of the characters, the sprites' shapes or the bitmap. */
import { sameBytes } from '../formats/bytes.ts';
import { REG } from '../machine/index.ts';
import {
	BANK_SIZE,
	BITMAP_BYTES,
	CELLS,
	CHARSET_BYTES,
	type Glance,
	SHAPE_BYTES,
	type Sprite,
	spritesOf
} from './glance.ts';
import { PRINT_COLOUR } from './shapes.ts';

export type GraphicsKind = 'characters' | 'shapes' | 'bitmap';

/** An unused sprite points at the bottom of its bank, where in bank 0 the bytes never rest. */
export const isInUse = ({ enabled, shape }: Sprite): boolean => enabled || shape % BANK_SIZE !== 0;

function sourcesOf(glance: Glance, kind: GraphicsKind): Uint8Array[] {
	const { ram, vic, colourRam, layout } = glance;
	const from = (address: number, length: number): Uint8Array =>
		ram.subarray(address, address + length);
	const registers = [
		vic.subarray(REG.spriteEnable, REG.memory + 1),
		vic.subarray(REG.spritePriority, REG.spriteExpandX + 1),
		vic.subarray(REG.background)
	];
	if (kind === 'shapes')
		return [
			...registers,
			from(layout.spritePointers, 8),
			...spritesOf(glance)
				.filter(isInUse)
				.map(({ shape }) => from(shape, SHAPE_BYTES))
		];
	const patterns =
		kind === 'bitmap'
			? [from(layout.bitmap, BITMAP_BYTES)]
			: [from(layout.charset, CHARSET_BYTES), from(PRINT_COLOUR, 1)];
	return [...registers, from(layout.screen, CELLS), colourRam, ...patterns];
}

export function sameGraphics(a: Glance, b: Glance, kind: GraphicsKind): boolean {
	if (a.layout.mode !== b.layout.mode || a.layout.bank !== b.layout.bank) return false;
	const others = sourcesOf(b, kind);
	return (
		sourcesOf(a, kind).every((part, index) => sameBytes(part, others[index])) &&
		sameBytes(a.chargen, b.chargen)
	);
}
