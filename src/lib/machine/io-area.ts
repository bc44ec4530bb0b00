/** Where the chips answer in the 4K at $D000. Each repeats its registers up to the next. */

export const VIC_AT = 0xd000;
export const SID_AT = 0xd400;
export const COLOUR_RAM_AT = 0xd800;
export const CIA_1_AT = 0xdc00;
export const CIA_2_AT = 0xdd00;
/** Nothing answers from here on. */
export const EXPANSION_AT = 0xde00;

/** The first address of the register that answers at an I/O address. */
export function firstImage(address: number): number {
	if (address < SID_AT) return address & 0xd03f;
	if (address < COLOUR_RAM_AT) return address & 0xd41f;
	return address >= CIA_1_AT && address < EXPANSION_AT ? address & 0xff0f : address;
}
