import { listTokens, tokenOf } from '../listing/index.ts';
import { basicLine, type C64, TEXT_POINTER, wordAt } from '../machine/index.ts';
import { isChipAddress, isColourRam } from './glance.ts';

/** A POKE statement, and all the times that a loop has run it. */
export interface PokeRow {
	id: number;
	line: number | null;
	/** In petcat notation. */
	statement: string;
	count: number;
	lowest: number;
	highest: number;
	/** Of the latest time. */
	address: number;
	old: number;
	value: number;
	cycle: number;
	/** Where the statement ends in memory, while a loop may still come back to it. */
	place: number | null;
}

/** A POKE made from outside the machine. Those of one `place` are folded like a loop's. */
export interface OutsidePoke {
	address: number;
	value: number;
	statement: string;
	place: number;
}

const MOST_ROWS = 200;
/** A loop with up to this many POKEs in it is folded. */
const LOOP_ROWS = 24;
const POKE = tokenOf('POKE');

/** The POKE statement whose arguments BASIC has just read. */
export function pokeStatement({ ram }: C64): string {
	const end = wordAt(ram, TEXT_POINTER);
	let start = end - 1;
	while (start > end - 255 && start > 0 && ram[start] && ram[start] !== POKE) start--;
	return ram[start] === POKE
		? listTokens(ram.subarray(start, end)).replace(/(\{space\}| )+$/, '')
		: '';
}

/** Adds a POKE that is about to happen to `rows`, and returns its row. */
export function logPoke(
	rows: PokeRow[],
	machine: C64,
	address: number,
	value: number,
	outside?: OutsidePoke
): PokeRow {
	const place = outside?.place ?? wordAt(machine.ram, TEXT_POINTER);
	const isChip = isChipAddress(address) && machine.ioVisible;
	const seen = isChip || address < 2 ? machine.peek(address) : machine.ram[address];
	const old = isChip && isColourRam(address) ? seen & 15 : seen;
	for (let index = rows.length - 1; index >= 0 && index >= rows.length - LOOP_ROWS; index--) {
		const row = rows[index];
		if (row.place !== place || (outside && row.statement !== outside.statement)) continue;
		row.count++;
		row.lowest = Math.min(row.lowest, address);
		row.highest = Math.max(row.highest, address);
		row.address = address;
		row.old = old;
		row.value = value;
		row.cycle = machine.cycle;
		return row;
	}
	const id = (rows.at(-1)?.id ?? 0) + 1;
	rows.push({
		id,
		line: outside ? null : basicLine(machine),
		statement: outside?.statement ?? pokeStatement(machine),
		count: 1,
		lowest: address,
		highest: address,
		address,
		old,
		value,
		cycle: machine.cycle,
		place
	});
	if (rows.length > MOST_ROWS) rows.shift();
	return rows.at(-1)!;
}
