import { FRAMES_TO_DRAW, type Timeline } from '../../insight/timeline.ts';
import { startTracing, type Tracing } from '../../insight/trace.ts';
import { C64, type Frame, frameRow, type FrameTrace, REG } from '../../machine/index.ts';
import type { Wants } from '../view.ts';

export interface Picture {
	frame: Frame;
	trace: FrameTrace | null;
}

/** Takes the picture of a machine, and its trace if that is wanted. */
export class Camera {
	wants: Wants = { trace: false, aim: null, beam: false };
	private tracing: Tracing | undefined;
	private double: C64 | undefined;

	constructor(private readonly timeline: Timeline) {}

	private get traces(): boolean {
		return this.wants.trace || this.wants.aim !== null;
	}

	/** Call before running on. Tracing is too slow for fast-forward. */
	follow(fast: boolean): void {
		if (fast || !this.traces) return this.stopTracing();
		this.tracing ??= startTracing(this.timeline.machine);
		this.tracing.aim(this.wants.aim);
	}

	/** Goes to a moment, with its picture and trace made afresh. */
	seek(cycle: number): void {
		this.stopTracing();
		this.timeline.seek(cycle, () => this.follow(false));
	}

	/** The last whole frame, or the screen as it stands with the beam part of the way down. */
	take(midFrame: boolean): Picture {
		const { frame, vic, model } = this.timeline.machine;
		const trace = this.tracing?.result() ?? null;
		const row = frameRow(model, vic.line);
		if (!midFrame || row >= frame.height) return { frame, trace };
		const pixels = frame.pixels.slice();
		pixels.set(vic.canvas.inProgress.pixels.subarray(0, row * frame.width));
		return { frame: { ...frame, pixels }, trace };
	}

	/**
	 * What the screen would come to show if the CPU stood still, so that a step over a POKE shows its
	 * effect at once. A picture that interrupts take part in cannot be foreseen like this.
	 */
	foresee(): Picture {
		const { machine } = this.timeline;
		if (this.wants.beam || machine.vic.registers[REG.interruptMask] & 15) return this.take(true);
		const double = (this.double ??= new C64({ roms: machine.roms, model: machine.model.name }));
		double.restore(machine.snapshot());
		double.cpu.jammed = true;
		const tracing = this.traces ? startTracing(double, this.wants.aim) : undefined;
		for (let frame = 0; frame < FRAMES_TO_DRAW; frame++) double.runFrame();
		const trace = tracing?.result() ?? null;
		tracing?.stop();
		return { frame: double.frame, trace };
	}

	private stopTracing(): void {
		this.tracing?.stop();
		this.tracing = undefined;
	}
}
