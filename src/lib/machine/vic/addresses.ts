/** Addresses within the VIC's bank. `memory` is the value of the memory register, $D018. */

/** What the VIC reads when it has nothing to fetch. */
export const IDLE_ADDRESS = 0x3fff;
/** In extended-background mode two address lines of every pattern fetch stay low. */
export const EXTENDED_MASK = 0x39ff;
export const CHARACTER_ROM_IMAGE = 0x1000;

export function screenBase(memory: number): number {
	return (memory & 0xf0) << 6;
}

export function characterBase(memory: number): number {
	return (memory & 0x0e) << 10;
}

export function bitmapBase(memory: number): number {
	return (memory & 0x08) << 10;
}

export function spritePointerAddress(memory: number, sprite: number): number {
	return screenBase(memory) | 0x3f8 | sprite;
}
