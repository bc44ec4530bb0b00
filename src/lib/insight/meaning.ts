/** Registers and POKEs in words. */
import { RASTER_BIT_8, REG } from '../machine/index.ts';
import { BANK_SIZE, type Glance, isBitmapMode, type Layout, valueAt, VIC } from './glance.ts';
import { type Field, fieldValue, type Register } from './registers.ts';

export const MODE_NAMES: Readonly<Record<Layout['mode'], string>> = {
	text: 'standard characters',
	'multicolour-text': 'multicolour characters',
	'extended-background': 'extended background',
	bitmap: 'high-resolution bitmap',
	'multicolour-bitmap': 'multicolour bitmap',
	invalid: 'an invalid mode'
};

/** A register's fields in the present mode. */
export function fieldsOf(register: Register, { mode }: Pick<Layout, 'mode'>): Field[] {
	if (register.address !== VIC + REG.memory || !isBitmapMode(mode)) return register.fields;
	return [
		register.fields[0],
		{
			name: 'bitmap',
			high: 3,
			low: 3,
			role: 'bitmap',
			say: (value, base) => `bitmap at ${base + 8192 * value}`
		}
	];
}

export function meaningOf(register: Register, glance: Glance): string {
	const value = valueAt(glance, register.address);
	const raster = glance.vic[REG.raster] + 2 * (glance.vic[REG.control1] & RASTER_BIT_8);
	const lines = `beam on line ${raster}, comparing with line ${glance.rasterCompare}`;
	if (register.address === VIC + REG.raster) return lines;
	const base = glance.layout.bank * BANK_SIZE;
	const parts = fieldsOf(register, glance.layout).map((field) =>
		field.say?.(fieldValue(field, value), base)
	);
	if (register.address === VIC + REG.control1) parts.push(lines);
	return register.say?.(value) ?? (parts.filter(Boolean).join(', ') || 'none');
}

export interface BitRow {
	label: string;
	value: number;
}

/** A POKE as rows of bits: before, each AND and OR that it spells out in numbers, and the result. */
export function bitRows(statement: string, before: number, result: number): BitRow[] {
	const tail =
		/,\(*peek\([^()]*\)((?:\)*(?:and|or)\d+)+)\)*$/.exec(statement.replaceAll(' ', ''))?.[1] ?? '';
	const steps = [...tail.matchAll(/(and|or)(\d+)/g)].map(([, operator, operand]) => ({
		operator,
		operand: Number(operand) & 255
	}));
	const outcome = steps.reduce(
		(value, { operator, operand }) => (operator === 'and' ? value & operand : value | operand),
		before
	);
	const masks =
		outcome === result
			? steps.map(({ operator, operand }) => ({ label: operator.toUpperCase(), value: operand }))
			: [];
	return [{ label: 'before', value: before }, ...masks, { label: 'result', value: result }];
}
