/** Follows machine code that changes the registers while the beam is on its way down. */
import { BITMAP, type C64, EXTENDED, firstImage, SCROLL } from '../machine/index.ts';
import {
	CONTROL_ADDRESSES,
	type Controls,
	controlsOf,
	FIRST_ROW_LINE,
	type Glance,
	glanceAt,
	isSpriteY,
	layoutWith,
	ROWS,
	type Strip
} from './glance.ts';
import { isInRom, watch } from './watch.ts';

interface Change {
	cycle: number;
	address: number;
	before: Controls;
}

const FRAMES_KEPT = 2;
/** Too short a time for a write that comes once a frame to come three times. */
const UNDER_TWO_FRAMES = 1.9;
const LAST_ROW_LINE = FIRST_ROW_LINE + 8 * ROWS - 1;
/** The cycle of a line by which a row of cells must be due, to start on it. */
const ROW_CYCLE = 14;
/** A row is known by the line this far into it, since a split often lands a line or two late. */
const INTO_ROW = 3;

const areAlike = (a: Controls, b: Controls): boolean =>
	!((a.control1 ^ b.control1) & (EXTENDED | BITMAP)) &&
	a.control2 === b.control2 &&
	a.memory === b.memory &&
	a.bank === b.bank;

/** It costs far less than a trace, so it is always on. */
export class SplitWatch {
	private changes: Change[] = [];

	constructor(private readonly machine: C64) {
		watch(machine, {
			ioWrite: (image) => {
				const address = firstImage(image);
				if (!(CONTROL_ADDRESSES.includes(address) || isSpriteY(address)) || isInRom(machine))
					return;
				this.forgetOld();
				this.changes.push({ cycle: machine.cycle, address, before: controlsOf(machine) });
			}
		});
	}

	/** Call when the machine is taken to another moment. */
	forget(): void {
		this.changes = [];
	}

	/** The machine now, with the picture's strips as the beam last drew them. */
	glance(): Glance {
		this.forgetOld();
		const glance = glanceAt(this.machine);
		const controls = this.changes.filter(({ address }) => !isSpriteY(address));
		// A program that only sets the screen up is not splitting it.
		const isEveryFrame = [0, 1].every((frame) =>
			controls.some((change) => Math.floor(this.framesSince(change)) === frame)
		);
		const strips = isEveryFrame ? this.strips() : [];
		return {
			...glance,
			strips: strips.length ? strips : glance.strips,
			splitsScreen: this.hasRepeats(controls),
			reusesSprites: this.hasRepeats(this.changes.filter(({ address }) => isSpriteY(address)))
		};
	}

	private framesSince({ cycle }: Change): number {
		return (this.machine.cycle - cycle) / this.machine.model.cyclesPerFrame;
	}

	private forgetOld(): void {
		while (this.changes.length && this.framesSince(this.changes[0]) >= FRAMES_KEPT)
			this.changes.shift();
	}

	/** Whether any one register is written more than once a frame. */
	private hasRepeats(changes: Change[]): boolean {
		const recent = changes.filter((change) => this.framesSince(change) < UNDER_TWO_FRAMES);
		return [...new Set(recent.map(({ address }) => address))].some(
			(register) => recent.filter(({ address }) => address === register).length > 2
		);
	}

	private controlsOn(line: number): Controls {
		const { cycle: now, vic, model } = this.machine;
		const ahead = (line - vic.line) * model.cyclesPerLine + ROW_CYCLE - vic.lineCycle;
		const then = now + ahead - (ahead > 0 ? model.cyclesPerFrame : 0);
		return this.changes.find(({ cycle }) => cycle >= then)?.before ?? controlsOf(this.machine);
	}

	/** A row starts on the first free line whose low three bits equal the Y scroll. */
	private strips(): Strip[] {
		const strips: Strip[] = [];
		for (let line = FIRST_ROW_LINE, row = 0; line <= LAST_ROW_LINE; line++) {
			if ((this.controlsOn(line).control1 ^ line) & SCROLL) continue;
			const [last, controls] = [strips.at(-1), this.controlsOn(line + INTO_ROW)];
			if (last && last.line + 8 * last.rows === line && areAlike(last.controls, controls))
				last.rows++;
			else
				strips.push({
					firstRow: row,
					rows: 1,
					line,
					controls,
					layout: layoutWith(this.machine, controls)
				});
			row++;
			line += 7;
		}
		return strips;
	}
}
