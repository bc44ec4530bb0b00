import { listProgram } from '../../listing/index.ts';
import { basicProgram, type C64, DISPLAY_ON, REG } from '../../machine/index.ts';
import {
	CELLS,
	type Glance,
	glanceAt,
	glyphAddress,
	isRomImage,
	type Layout,
	type Sprite,
	spritesOf,
	vicBytes
} from '../glance.ts';
import { range } from '../numbers.ts';
import type { Evidence } from './evidence.ts';

/** What a rule says when it sees its mistake. */
export interface Symptom {
	message: string;
	/** The statement that would mend it. */
	fix: string;
	line: number | null;
	/** Waiting starts again whenever this changes. */
	key?: string;
	/** It has happened, so there is no need to wait and see. */
	certain?: boolean;
}

export type Rule = (scene: Scene) => Symptom | undefined | false;

const SYSTEM_AREA_END = 0x800;

/** A machine at one moment, with the questions that rules ask of it. */
export class Scene {
	readonly glance: Glance;
	readonly layout: Layout;
	readonly sprites: Sprite[];
	readonly enabled: Sprite[];
	/** The registers tell the whole story: the display is on, and no machine code changes them mid-frame. */
	readonly plain: boolean;
	private usedCodes?: number[];
	private text?: string;

	constructor(
		readonly machine: C64,
		readonly evidence: Evidence,
		readonly atPrompt: boolean
	) {
		this.glance = glanceAt(machine);
		this.layout = this.glance.layout;
		this.sprites = spritesOf(this.glance);
		this.plain =
			(this.register(REG.control1) & DISPLAY_ON) !== 0 && !this.within(evidence.trickAt, 0.1);
		this.enabled = this.plain ? this.sprites.filter(({ enabled }) => enabled) : [];
	}

	/** The different codes on the screen. */
	get codes(): number[] {
		const { screen } = this.layout;
		return (this.usedCodes ??= isRomImage(screen)
			? []
			: [...new Set(this.machine.ram.subarray(screen, screen + CELLS))]);
	}

	/** The BASIC program, without spaces. */
	get program(): string {
		return (this.text ??= listProgram(basicProgram(this.machine)).replace(/(?<!^\d+) /gm, ''));
	}

	register(offset: number): number {
		return this.machine.vic.registers[offset];
	}

	within(cycle: number, seconds: number): boolean {
		return this.machine.cycle - cycle < seconds * this.machine.model.clockHz;
	}

	/** Whether a program, not the system, last wrote to a chip or to colour RAM. */
	chipSet(address: number): boolean {
		const kind = this.machine.lastWriter(address, 'io')?.kind;
		return kind !== undefined && kind !== 'rom';
	}

	/** The same for RAM. */
	stored(address: number): boolean {
		const kind = this.machine.lastWriter(address)?.kind;
		return kind !== undefined && kind !== 'rom';
	}

	/** The addresses in a stretch of RAM that a program has written. */
	storedIn(start: number, length: number): number[] {
		const addresses: number[] = [];
		for (let address = start; address < start + length; address++)
			if (this.stored(address)) addresses.push(address);
		return addresses;
	}

	/** Whether nothing at all was put in a stretch of RAM, not even by PRINT or LOAD. */
	untouched(start: number, length: number): boolean {
		for (let address = start; address < start + length; address++) {
			if (this.stored(address) || (address >= SYSTEM_AREA_END && this.machine.ram[address]))
				return false;
		}
		return true;
	}

	glyphOf(code: number): number {
		return glyphAddress(this.layout, code);
	}

	/** The cells whose glyph has a dot in it. */
	inkedCells(): number[] {
		const inked = new Set(
			this.codes.filter((code) => vicBytes(this.glance, this.glyphOf(code), 8).some(Boolean))
		);
		return range(CELLS).filter((cell) => inked.has(this.machine.ram[this.layout.screen + cell]));
	}

	chipLine(address: number): number | null {
		return this.machine.lastWriter(address, 'io')?.line ?? null;
	}

	ramLine(address: number): number | null {
		return this.machine.lastWriter(address)?.line ?? null;
	}
}
