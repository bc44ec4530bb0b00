import type { Timeline } from '../../insight/timeline.ts';
import { watch } from '../../insight/watch.ts';
import { firstImage, STATEMENT_VECTOR, type Stop, wordAt } from '../../machine/index.ts';
import type { Speed, Start, Step } from '../view.ts';
import type { Camera } from './camera.ts';

/** After a stall, such as a hidden tab, no more than this is made up. */
const MOST_ELAPSED_MS = 100;
const TOP_SPEED_SLICE_MS = 30;
const SECONDS_TO_FIND = { statement: 2, poke: 20 };

/** Moves a machine through time: at a pace, in steps, or up to a write. */
export class Transport {
	paused = false;
	speed: Speed = 1;
	destination: Start['fastForwardTo'];
	notice: string | null = null;
	breakAddress: number | null = null;
	/** Cycles that the clock on the wall has allowed and the machine has not yet run. */
	private owed = 0;
	private unwatch: (() => void) | undefined;

	/** `betweenFrames` is called about once a frame. */
	constructor(
		private readonly timeline: Timeline,
		private readonly camera: Camera,
		private readonly betweenFrames: () => void
	) {}

	get isFast(): boolean {
		return this.speed === 'top' || this.destination !== undefined;
	}

	/** Runs for some real time, and says whether the machine has moved. */
	advance(elapsedMs: number): boolean {
		const { machine } = this.timeline;
		const { clockHz, cyclesPerFrame } = machine.model;
		const start = machine.cycle;
		if (this.paused) return false;
		this.camera.follow(this.isFast);
		if (this.speed === 'top' || this.isFast) {
			this.race();
			return true;
		}
		this.owed += (Math.min(elapsedMs, MOST_ELAPSED_MS) / 1000) * clockHz * this.speed;
		if (this.speed < 1) this.runUntil(start + Math.ceil(this.owed));
		else
			while (!this.paused && this.owed - (machine.cycle - start) > cyclesPerFrame / 2)
				this.runUntil(machine.vic.frameEnd);
		this.owed -= machine.cycle - start;
		return machine.cycle > start;
	}

	pause(paused: boolean): void {
		this.paused = paused;
		this.notice = null;
		this.destination = undefined;
		this.owed = 0;
	}

	step(step: Step): void {
		const { machine } = this.timeline;
		const { cyclesPerLine, cyclesPerFrame, clockHz } = machine.model;
		this.pause(true);
		this.camera.follow(false);
		if (step !== 'statement' && step !== 'poke') {
			const cycles = { instruction: 1, line: cyclesPerLine, frame: cyclesPerFrame }[step];
			return void this.runUntil(machine.cycle + cycles);
		}
		const remove =
			step === 'poke'
				? watch(machine, { poke: () => machine.requestStop() })
				: machine.trap(wordAt(machine.ram, STATEMENT_VECTOR), () => true);
		const end = machine.cycle + SECONDS_TO_FIND[step] * clockHz;
		let stop: Stop | null;
		do stop = this.runUntil(machine.vic.frameEnd);
		while (!stop && machine.cycle < end && !this.timeline.recorder.ready);
		remove();
		if (stop) return;
		this.notice = this.timeline.recorder.ready
			? 'BASIC is waiting at READY. Press Run while paused to step through the program.'
			: `No ${step === 'poke' ? 'POKE' : 'new statement'} came in ${SECONDS_TO_FIND[step]} seconds.`;
	}

	breakOnWrite(address: number | null): void {
		const { timeline } = this;
		const { machine } = timeline;
		this.unwatch?.();
		this.breakAddress = address;
		const written = (at: number, value: number): void => {
			if (at !== address || timeline.replaying) return;
			const { line } = timeline.recorder;
			this.pause(true);
			this.notice = `Paused: ${line === null ? 'the machine' : `line ${line}`} wrote ${value} to ${at}.`;
			machine.requestStop();
		};
		this.unwatch =
			address === null
				? undefined
				: watch(machine, {
						ramWrite: written,
						ioWrite: (at, value) => written(firstImage(at), value)
					});
	}

	private runUntil(cycle: number): Stop | null {
		this.betweenFrames();
		return this.timeline.runUntil(cycle);
	}

	private race(): void {
		const { machine, recorder } = this.timeline;
		const end = performance.now() + TOP_SPEED_SLICE_MS;
		machine.drawing = false;
		while (this.isFast && !this.paused && performance.now() < end) {
			this.runUntil(machine.vic.frameEnd);
			const { line } = recorder;
			const isThere = typeof this.destination === 'number' && (line ?? -1) >= this.destination;
			if (isThere || recorder.ready || machine.cpu.jammed) this.destination = undefined;
		}
		machine.drawing = true;
		if (this.paused) this.camera.seek(machine.cycle);
		else this.runUntil(machine.vic.frameEnd);
	}
}
