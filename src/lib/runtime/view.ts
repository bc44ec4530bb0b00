/** What passes between a machine in the worker and the page. */
import type { Finding } from '../insight/findings/index.ts';
import type { Glance } from '../insight/glance.ts';
import type { PokeRow } from '../insight/poke-log.ts';
import type { Recording } from '../insight/recorder.ts';
import type { Dot } from '../insight/trace.ts';
import type { DotExplanation } from '../insight/why-this-dot.ts';
import type { WrittenBlocks } from '../insight/write-glow.ts';
import type { Frame, FrameTrace, MachineInput, ModelName, RomSet } from '../machine/index.ts';

/** A multiple of real time. */
export type Speed = 0.01 | 0.1 | 1 | 'top';
export type Step = 'statement' | 'poke' | 'line' | 'frame' | 'instruction';

/** How a fresh machine is set going. */
export interface Start {
	model: ModelName;
	/** Ours, if left out. */
	roms?: RomSet;
	/** Given at READY. */
	inputs?: MachineInput[];
	/** Go at top speed until BASIC reaches this line, or its prompt. */
	fastForwardTo?: number | 'end';
}

/** The costly things that the open views ask for. */
export interface Wants {
	trace: boolean;
	/** The dot to explain. */
	aim: Dot | null;
	/** Show the picture only as far as the beam has drawn it, also after a step. */
	beam: boolean;
}

/** One moment of a machine. Every view draws from the same one, so they all change together. */
export interface View {
	frame: Frame;
	glance: Glance;
	/** Since the last view. */
	written: WrittenBlocks;
	/** The present cycle, and the span that can be gone back to. */
	cycle: number;
	earliest: number;
	latest: number;
	paused: boolean;
	speed: Speed;
	/** Paused or in slow motion, so that the eye can follow the beam and the running line. */
	isSlow: boolean;
	/** On its way to `fastForwardTo`. */
	hurrying: boolean;
	/** Why the machine has paused by itself, or why a step found nothing. */
	notice: string | null;
	breakAddress: number | null;
	/** The BASIC line being run. */
	line: number | null;
	atPrompt: boolean;
	error: Recording['error'];
	pc: number;
	/** The next instruction, disassembled. */
	instruction: string;
	jammed: boolean;
	beam: { line: number; cycle: number };
	/** The closed switches of each port's joystick. */
	joysticks: Record<1 | 2, number>;
	findings: Finding[];
	pokes: PokeRow[];
	trace: FrameTrace | null;
	dot: DotExplanation | null;
	/** The rows of text that the VIC is showing; none where the mode has no text. */
	text: string[];
	/** Whether the sound chip's volume has been turned up since the machine started. */
	audible: boolean;
	/** Sound made since the last view. */
	samples: Float32Array;
	/** Present when the drive has changed its disk since the last view. */
	disk?: Uint8Array;
	/** Present when a line typed at the prompt has changed the program: all of it, as a PRG file. */
	typed?: Uint8Array;
}

/** BASIC's reply to the POKE line. */
export interface Answer {
	text: string;
	failed: boolean;
}
