import {
	type C64,
	type MachineInput,
	savedSize,
	type Snapshot,
	type Stop
} from '../machine/index.ts';
import type { OutsidePoke } from './poke-log.ts';
import { Recorder, type Recording } from './recorder.ts';

/** `statement` is a POKE that also goes in the log. */
export type TimelineInput = MachineInput | ({ type: 'statement' } & OutsidePoke);

const SECONDS_KEPT = 64;
/** A picture or a trace needs this many frames to be whole. */
export const FRAMES_TO_DRAW = 2;

interface Keyframe {
	snapshot: Snapshot;
	recording: Recording;
	/** How many inputs had been given, ever. */
	inputs: number;
}

/**
 * Runs a machine and remembers its last minute: a snapshot each second, and every input with its
 * cycle. Any moment is reached by running on from the snapshot before it.
 */
export class Timeline {
	readonly recorder: Recorder;
	/** True while old ground is being covered, so that breakpoints can stand aside. */
	replaying = false;
	private keyframes: Keyframe[] = [];
	/** A keyframe just before the last moment sought, which makes going there again quick. */
	private nearby: Keyframe | undefined;
	private inputs: { cycle: number; input: TimelineInput }[] = [];
	private forgotten = 0;
	private given = 0;
	private furthest: number;

	/** The machine must stand at BASIC's prompt. */
	constructor(readonly machine: C64) {
		this.recorder = new Recorder(machine);
		this.keyframes.push(this.keyframe());
		this.furthest = machine.cycle;
		for (let frame = 0; frame < FRAMES_TO_DRAW; frame++) this.runFrame();
	}

	get earliest(): number {
		return this.keyframes[0].snapshot.cycle + FRAMES_TO_DRAW * this.machine.model.cyclesPerFrame;
	}

	get latest(): number {
		return this.furthest;
	}

	/** Roughly the bytes that the snapshots take. */
	get size(): number {
		return savedSize(this.keyframes.map(({ snapshot }) => snapshot.state));
	}

	input(input: TimelineInput): void {
		this.dropFuture();
		this.give(input);
		this.inputs.push({ cycle: this.machine.cycle, input });
		this.given++;
	}

	runFrame(): Stop | null {
		return this.runUntil(this.machine.vic.frameEnd);
	}

	/** Runs on from the present moment. Whatever had been rewound is given up. */
	runUntil(cycle: number): Stop | null {
		const { machine, keyframes } = this;
		this.dropFuture();
		const stop = this.advance(cycle);
		this.furthest = machine.cycle;
		if (machine.cycle - keyframes.at(-1)!.snapshot.cycle >= machine.model.clockHz)
			this.addKeyframe();
		return stop;
	}

	/** Goes to a moment that is still remembered, and draws its picture. `beforeDrawing` is called two frames short of it. */
	seek(cycle: number, beforeDrawing?: () => void): void {
		const { machine } = this;
		const target = Math.min(Math.max(cycle, this.earliest), this.furthest);
		const drawFrom = target - FRAMES_TO_DRAW * machine.model.cyclesPerFrame;
		// An instruction may run a little past the cycle asked for.
		const usable = [...this.keyframes, ...(this.nearby ? [this.nearby] : [])].filter(
			({ snapshot }) => snapshot.cycle <= drawFrom + 64
		);
		const from = usable.reduce(
			(best, next) => (next.snapshot.cycle > best.snapshot.cycle ? next : best),
			this.keyframes[0]
		);
		machine.restore(from.snapshot);
		this.recorder.recording = structuredClone(from.recording);
		this.given = from.inputs;

		this.replaying = true;
		machine.drawing = false;
		this.replay(drawFrom);
		this.nearby = this.keyframe();
		machine.drawing = true;
		beforeDrawing?.();
		this.replay(target);
		this.replaying = false;
		machine.sid.takeSamples();
	}

	private give(input: TimelineInput): void {
		if (input.type === 'statement') this.recorder.poke(input);
		else this.machine.input(input);
	}

	private replay(until: number): void {
		for (
			let next;
			(next = this.inputs[this.given - this.forgotten]) && next.cycle <= until;
			this.given++
		) {
			this.advance(next.cycle);
			this.give(next.input);
		}
		this.advance(until);
	}

	private advance(until: number): Stop | null {
		const { machine } = this;
		let stop: Stop | null = null;
		while (machine.cycle < until && (!stop || stop.reason === 'jam')) {
			const frame = machine.frameCount;
			stop = machine.runUntil(Math.min(until, machine.vic.frameEnd));
			if (machine.frameCount !== frame) this.recorder.frameEnded();
		}
		return stop;
	}

	private keyframe(): Keyframe {
		return {
			snapshot: this.machine.snapshot(this.keyframes.at(-1)?.snapshot),
			recording: structuredClone(this.recorder.recording),
			inputs: this.given
		};
	}

	private addKeyframe(): void {
		this.keyframes.push(this.keyframe());
		if (this.keyframes.length <= SECONDS_KEPT) return;
		this.keyframes.shift();
		this.inputs.splice(0, this.keyframes[0].inputs - this.forgotten);
		this.forgotten = this.keyframes[0].inputs;
		this.nearby = undefined;
	}

	private dropFuture(): void {
		const { cycle } = this.machine;
		if (cycle >= this.furthest) return;
		this.keyframes = this.keyframes.filter(({ snapshot }) => snapshot.cycle <= cycle);
		this.inputs.length = this.given - this.forgotten;
		this.furthest = cycle;
	}
}
