import { frameAtBeam } from '../../insight/beam.ts';
import { type Glance, glanceAt, isTextMode } from '../../insight/glance.ts';
import { SplitWatch } from '../../insight/split-watch.ts';
import { FRAMES_TO_DRAW, type Timeline } from '../../insight/timeline.ts';
import { startTracing, type Tracing } from '../../insight/trace.ts';
import { watchWrites, type WrittenBlocks } from '../../insight/write-glow.ts';
import { C64, type Frame, type FrameTrace, REG, screenText } from '../../machine/index.ts';
import type { View, Wants } from '../view.ts';

export type Picture = Pick<View, 'frame' | 'trace' | 'glance' | 'written' | 'text'>;

/** Takes the picture of a machine with what it is made of, and its trace if that is wanted. */
export class Camera {
	wants: Wants = { trace: false, aim: null, beam: false };
	private tracing: Tracing | undefined;
	private double: C64 | undefined;

	private readonly splits: SplitWatch;
	private readonly takeWrites: () => WrittenBlocks;

	constructor(private readonly timeline: Timeline) {
		this.splits = new SplitWatch(timeline.machine);
		this.takeWrites = watchWrites(timeline.machine);
	}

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
		this.splits.forget();
		this.timeline.seek(cycle, () => this.follow(false));
		// What is written on the way there is old news.
		this.takeWrites();
	}

	/** The last whole frame, or the screen as it stands with the beam part of the way down. */
	take(midFrame: boolean): Picture {
		const { machine } = this.timeline;
		const frame = midFrame ? frameAtBeam(machine) : machine.frame;
		return this.picture(frame, this.tracing?.result() ?? null, this.splits.glance());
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
		return this.picture(double.frame, trace, glanceAt(machine));
	}

	private picture(frame: Frame, trace: FrameTrace | null, glance: Glance): Picture {
		const text = glance.strips
			.filter(({ layout }) => isTextMode(layout.mode))
			.flatMap(({ layout, firstRow, rows }) =>
				screenText(this.timeline.machine, layout.screen).slice(firstRow, firstRow + rows)
			);
		return { frame, trace, glance, text, written: this.takeWrites() };
	}

	private stopTracing(): void {
		this.tracing?.stop();
		this.tracing = undefined;
	}
}
