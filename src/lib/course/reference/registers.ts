/** The register table, arranged for reading. */
import { BANK_SIZE, type Glance, valueAt, VIC } from '../../insight/glance.ts';
import { range } from '../../insight/numbers.ts';
import { type Field, type Register, REGISTERS } from '../../insight/registers.ts';
import { RASTER_BIT_8, REG } from '../../machine/index.ts';

/** One register, or the eight that do the same job for each sprite. */
export interface Family {
	name: string;
	members: Register[];
}

const familyName = ({ name }: Register): string => name.replace(/^Sprite \d /, 'Sprite ');

/** In the order of the table. */
export const FAMILIES: readonly Family[] = [...new Set(REGISTERS.map(familyName))].map((name) => ({
	name,
	members: REGISTERS.filter((register) => familyName(register) === name)
}));

export const isVicRegister = ({ address }: Register): boolean =>
	address >= VIC && address <= VIC + REG.last;

export const hasBitPerSprite = ({ fields }: Register): boolean => fields.length === 8;

/** "3" or "4–7" */
export const bitsOf = ({ high, low }: Field): string =>
	high === low ? `${low}` : `${low}–${high}`;

/** What a field's values mean, a line to each: all of a few, or the two ends of many. Addresses are those in bank 0. */
export function valuesInWords({ high, low, role, say }: Field): string {
	const count = 2 << (high - low);
	const meaning = (value: number): string =>
		say?.(value, role === 'bank' ? (3 - value) * BANK_SIZE : 0) ?? '';
	const isMany = count > 4;
	if (isMany && meaning(count - 1).endsWith(` ${count - 1}`)) return `0 to ${count - 1}`;
	const values = (isMany ? [0, count - 1] : range(count)).filter(meaning);
	return [...new Set(values.map(meaning))]
		.map((words) => `${values.filter((value) => meaning(value) === words).join(', ')}: ${words}`)
		.join(isMany ? ' …\n' : '\n');
}

/** What PEEK gives, by address. The beam's position is left out, since it never holds still. */
export function restingValues(glance: Glance): Record<number, number | undefined> {
	const values = Object.fromEntries(
		REGISTERS.map(({ address }) => [address, valueAt(glance, address)])
	);
	return {
		...values,
		[VIC + REG.control1]: values[VIC + REG.control1] & ~RASTER_BIT_8,
		[VIC + REG.raster]: undefined
	};
}
