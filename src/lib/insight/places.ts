/** Bits of memory and of registers, and what to put in them. */
import { type AddressSpace, RASTER_BIT_8, REG } from '../machine/index.ts';
import { type Glance, holdsColour, valueAt, VIC } from './glance.ts';

export interface Place {
	address: number;
	space: AddressSpace;
	/** The bits that are meant. */
	mask: number;
}

/** A run of bytes, which views light up together. */
export interface Span {
	address: number;
	/** In bytes; 1 if left out. */
	length?: number;
	/** If left out, `io` for $D000-$DFFF and `ram` elsewhere. */
	space?: AddressSpace;
	/** The bits that are meant; all if left out. */
	mask?: number;
}

/** `value` has its bits where the mask has them. */
export interface Write extends Place {
	value: number;
}

export const inRam = (address: number, mask = 0xff): Place => ({ address, space: 'ram', mask });
export const inChip = (address: number, mask = 0xff): Place => ({ address, space: 'io', mask });
export const inVic = (register: number, mask = 0xff): Place => inChip(VIC + register, mask);

/** One number for each byte of the machine. */
export const keyOf = ({ address, space }: Place): number =>
	space === 'io' ? address + 0x10000 : address;

/** The whole byte, as it was written. */
export function byteAt(glance: Glance, { address, space }: Place): number {
	if (space === 'ram') return glance.ram[address];
	const value = valueAt(glance, address);
	if (address === VIC + REG.control1)
		return (value & ~RASTER_BIT_8) | (glance.rasterCompare > 255 ? RASTER_BIT_8 : 0);
	return holdsColour(address) ? value & 15 : value;
}

const lowestBit = ({ mask }: Place): number => mask & -mask;

/** The number that a place's bits make. */
export const fieldAt = (glance: Glance, place: Place): number =>
	(byteAt(glance, place) & place.mask) / lowestBit(place);

/** The write that makes a place's bits count `field`. */
export const put = (place: Place, field: number): Write => ({
	...place,
	value: (field * lowestBit(place)) & place.mask
});

/** The write that would bring a place back to how it is now. */
export const asItIs = (glance: Glance, place: Place): Write => put(place, fieldAt(glance, place));

export const applied = (byte: number, { mask, value }: Write): number => (byte & ~mask) | value;

export const holds = (glance: Glance, write: Write): boolean =>
	(byteAt(glance, write) & write.mask) === write.value;

/** One write for each byte. Where they disagree, the later wins. */
export function merged(writes: Write[]): Write[] {
	const byKey = new Map<number, Write>();
	for (const write of writes) {
		const { mask = 0, value = 0 } = byKey.get(keyOf(write)) ?? {};
		byKey.set(keyOf(write), { ...write, mask: mask | write.mask, value: applied(value, write) });
	}
	return [...byKey.values()];
}

/** Whether a write leaves nothing of the byte's old value. */
const isWhole = ({ address, space, mask }: Place): boolean =>
	mask === 0xff || (mask === 15 && space === 'io' && holdsColour(address));

/** What a POKE keeps of the PEEK. The beam's ninth bit must not be written back. */
const bitsKept = ({ address, mask, value }: Write): number =>
	0xff & ~(mask & ~value) & ~(address === VIC + REG.control1 ? RASTER_BIT_8 : 0);

/** The byte that `pokeFor` writes, where PEEK gives `peeked`. */
export const pokedBy = (write: Write, peeked: number): number =>
	isWhole(write) ? write.value : (peeked & bitsKept(write)) | write.value;

/** The BASIC statement that makes a write and leaves the other bits alone. */
export function pokeFor(write: Write): string {
	const { address, value } = write;
	if (isWhole(write)) return `POKE ${address},${value}`;
	const keep = bitsKept(write);
	const peek = `PEEK(${address})`;
	if (!value) return `POKE ${address},${peek} AND ${keep}`;
	return `POKE ${address},${keep < 255 ? `(${peek} AND ${keep})` : peek} OR ${value}`;
}
