/** The VIC's registers, by their offset from $D000. */
export const REG = {
	spriteXHigh: 0x10,
	control1: 0x11,
	raster: 0x12,
	penX: 0x13,
	penY: 0x14,
	spriteEnable: 0x15,
	control2: 0x16,
	spriteExpandY: 0x17,
	memory: 0x18,
	interrupts: 0x19,
	interruptMask: 0x1a,
	spritePriority: 0x1b,
	spriteMulticolour: 0x1c,
	spriteExpandX: 0x1d,
	spriteSprite: 0x1e,
	spriteBackground: 0x1f,
	border: 0x20,
	background: 0x21,
	spriteShared1: 0x25,
	spriteShared2: 0x26,
	spriteColour: 0x27,
	last: 0x2e
} as const;

/** In both control registers: YSCROLL in the first, XSCROLL in the second. */
export const SCROLL = 0x07;
/** Bits of control register 1: RSEL, DEN, BMM, ECM and RST8. */
export const ROWS_25 = 0x08;
export const DISPLAY_ON = 0x10;
export const BITMAP = 0x20;
export const EXTENDED = 0x40;
/** It reads as the ninth bit of the beam's line, and is written as that of the line to compare with. */
export const RASTER_BIT_8 = 0x80;
/** Bits of control register 2: CSEL and MCM. */
export const COLUMNS_40 = 0x08;
export const MULTICOLOUR_ON = 0x10;

export const INTERRUPT = { raster: 1, spriteBackground: 2, spriteSprite: 4, lightPen: 8 } as const;

/** The bits of what `modeBits` returns. With none, the mode is standard text. */
export const MODE = { multicolour: 1, bitmap: 2, extended: 4 } as const;

export function modeBits(control1: number, control2: number): number {
	return ((control1 & (EXTENDED | BITMAP)) | (control2 & MULTICOLOUR_ON)) >> 4;
}

/** Bits that the chip does not have read as 1. */
export function unusedBits(register: number): number {
	if (register > REG.last) return 0xff;
	if (register >= REG.border || register === REG.interruptMask) return 0xf0;
	if (register === REG.interrupts) return 0x70;
	if (register === REG.control2) return 0xc0;
	return register === REG.memory ? 0x01 : 0;
}
