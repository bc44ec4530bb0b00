/** What the findings need to know of the past, which the machine's state does not show. */
import {
	basicLine,
	type C64,
	EDITOR_SCREEN_PAGE,
	firstImage,
	type Observer,
	REG,
	TEXT_POINTER,
	wordAt
} from '../../machine/index.ts';
import {
	BANK_PORT,
	CELLS,
	COLOUR_RAM,
	CONTROL_ADDRESSES,
	isChipAddress,
	isSpriteY,
	PROCESSOR_PORT,
	VIC
} from '../glance.ts';
import { type PokeRow, pokeStatement } from '../poke-log.ts';
import { isInRom } from '../watch.ts';

export interface Moment {
	line: number | null;
	cycle: number;
}

export interface Evidence {
	/** When a POKE last carried on filling memory that no program had written. */
	filledAt: number;
	/** When machine code last changed the mode, the addresses or a sprite's Y. */
	trickAt: number;
	acknowledgedAt: number;
	/** Every bit that has ever been written as 1, by register. */
	everSet: number[];
	banksChosen: number;
	/** A sum over the editor's screen when the display last moved. */
	editorSum: number;
	/** The latest POKE to each of the registers that hold several fields. */
	controlPokes: Record<number, PokeRow>;
	readRun: { next: number; length: number };
	romCopy: (Moment & { from: number }) | null;
	hiddenInterrupt: Moment | null;
	refusedX: (Moment & { sprite: number }) | null;
	/** Per sprite: its last step in X, when its ninth bit last changed, and its last leap. */
	motion: {
		step: number;
		ninthAt: number;
		crossed: boolean;
		leap: (Moment & { from: number; to: number }) | null;
	}[];
	collisionRead: (Moment & { address: number; place: number }) | null;
	secondReads: { address: number; first: number | null; second: number | null }[];
}

const ILLEGAL_QUANTITY = 14;
const POKE_ADDRESS = 20;
const IRQ_VECTOR = 788;
const KERNAL_IRQ = 0xea31;
const SMALL_STEP = 32;
/** No program has a reason to read this far into the registers and their images. */
const LONG_READ_RUN = 56;

export function noEvidence(): Evidence {
	return {
		filledAt: -Infinity,
		trickAt: -Infinity,
		acknowledgedAt: -Infinity,
		everSet: Array<number>(64).fill(0),
		banksChosen: 0,
		editorSum: 0,
		controlPokes: {},
		readRun: { next: 0, length: 0 },
		romCopy: null,
		hiddenInterrupt: null,
		refusedX: null,
		motion: Array.from({ length: 8 }, () => ({
			step: 0,
			ninthAt: -Infinity,
			crossed: false,
			leap: null
		})),
		collisionRead: null,
		secondReads: []
	};
}

const now = (machine: C64): Moment => ({ line: basicLine(machine), cycle: machine.cycle });

const spriteOfX = (address: number): number | undefined =>
	address >= VIC && address < VIC + 16 && address % 2 === 0 ? (address - VIC) / 2 : undefined;

export function editorSum({ ram }: C64): number {
	const start = ram[EDITOR_SCREEN_PAGE] << 8;
	let sum = start;
	for (let cell = 0; cell < CELLS; cell++) sum = (sum * 31 + ram[(start + cell) & 0xffff]) | 0;
	return sum;
}

export function notePoke(evidence: Evidence, machine: C64, row: PokeRow): void {
	const { address, old, value } = row;
	const space = isChipAddress(address) && machine.ioVisible ? 'io' : 'ram';
	const poked = (at: number): boolean => machine.lastWriter(at, space)?.kind === 'poke';
	if (row.count > 2 && !poked(address) && row.highest - row.lowest < 4 * row.count + 64)
		evidence.filledAt = machine.cycle;
	if (CONTROL_ADDRESSES.includes(address)) evidence.controlPokes[address] = { ...row };
	if (address === PROCESSOR_PORT && !(value & 4)) evidence.romCopy = null;
	evidence.collisionRead = null;

	const sprite = spriteOfX(address);
	if (sprite === undefined || value === old) return;
	const motion = evidence.motion[sprite];
	const step = value - old;
	const turnsBack = Math.abs(motion.step) <= SMALL_STEP && step * motion.step < 0;
	if (turnsBack && Math.abs(step) > 2 * SMALL_STEP)
		motion.leap = { ...now(machine), from: old, to: value };
	motion.step = step;
}

export function noteError(evidence: Evidence, machine: C64): void {
	const sprite = spriteOfX(wordAt(machine.ram, POKE_ADDRESS));
	const inPoke = /^poke[^:]*,[^:]*$/.test(pokeStatement(machine));
	if (machine.cpu.x === ILLEGAL_QUANTITY && sprite !== undefined && inPoke)
		evidence.refusedX = { ...now(machine), sprite };
}

function noteCollisionRead(evidence: Evidence, machine: C64, address: number, value: number): void {
	const first = evidence.collisionRead;
	const read = { ...now(machine), address, place: wordAt(machine.ram, TEXT_POINTER) };
	if (
		!value &&
		first?.address === address &&
		read.place > first.place &&
		read.cycle - first.cycle < 1.5 * machine.model.cyclesPerFrame
	) {
		const known = evidence.secondReads.some(({ second }) => second === read.line);
		if (!known) evidence.secondReads.push({ address, first: first.line, second: read.line });
	}
	if (value || first?.address === address) evidence.collisionRead = value ? read : null;
}

function noteWrite(evidence: Evidence, machine: C64, address: number, value: number): void {
	const register = address - VIC;
	if (address === BANK_PORT) evidence.banksChosen |= 1 << (~value & 3);
	else if (register >= 64) return;
	else evidence.everSet[register] |= value;
	if (register === REG.interrupts && value & 1) evidence.acknowledgedAt = machine.cycle;
	if (register === REG.spriteXHigh) {
		for (const [sprite, motion] of evidence.motion.entries()) {
			if (!((machine.vic.registers[register] ^ value) & (1 << sprite))) continue;
			motion.ninthAt = machine.cycle;
			motion.crossed = motion.step !== 0;
			if (evidence.refusedX?.sprite === sprite) evidence.refusedX = null;
		}
	}
	const moves =
		register === REG.memory || (address === BANK_PORT && (~value & 3) !== machine.vic.video.bank);

	if (!isInRom(machine) && (isSpriteY(address) || CONTROL_ADDRESSES.includes(address)))
		evidence.trickAt = machine.cycle;
	if (moves) evidence.editorSum = editorSum(machine);
}

export function gatherEvidence(machine: C64, current: () => Evidence): Observer {
	return {
		ioWrite: (address, value) => noteWrite(current(), machine, firstImage(address), value),
		ioRead(address, value) {
			if (address >= COLOUR_RAM) return;
			const evidence = current();
			const run = evidence.readRun;
			run.length = address === run.next ? run.length + 1 : 1;
			run.next = address + 1;
			const from = run.next - run.length;
			const inImages = from >= VIC + 64 && from < VIC + 0x400;
			if (run.length === (inImages ? 8 : LONG_READ_RUN))
				evidence.romCopy = { ...now(machine), from };
			const isCollision =
				address === VIC + REG.spriteSprite || address === VIC + REG.spriteBackground;
			if (isCollision && isInRom(machine)) noteCollisionRead(evidence, machine, address, value);
		},
		interrupt(kind) {
			const kernalHandles =
				machine.peek(PROCESSOR_PORT) & 2 && wordAt(machine.ram, IRQ_VECTOR) === KERNAL_IRQ;
			if (kind !== 'irq' || machine.ioVisible || !kernalHandles) return;
			current().hiddenInterrupt ??= {
				line: machine.lastWriter(PROCESSOR_PORT)?.line ?? null,
				cycle: machine.cycle
			};
		}
	};
}
