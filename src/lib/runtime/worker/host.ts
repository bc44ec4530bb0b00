import { disassemble } from '../../assembler/index.ts';
import { planCommand } from '../../insight/command.ts';
import { machineAtReady } from '../../insight/power-on.ts';
import { Timeline, type TimelineInput } from '../../insight/timeline.ts';
import { explainDot } from '../../insight/why-this-dot.ts';
import {
	type AddressSpace,
	basicProgram,
	type C64,
	type KeyName,
	type Writer
} from '../../machine/index.ts';
import { builtInRoms } from '../../roms/index.ts';
import type { Answer, Speed, Start, Step, View, Wants } from '../view.ts';
import { Camera } from './camera.ts';
import { KeyQueue } from './key-queue.ts';
import { Sticks } from './sticks.ts';
import { Transport } from './transport.ts';
import { TypedLines } from './typed-lines.ts';

const OUR_ROMS = builtInRoms();
const SID_VOLUME = 24;
/** Frames into a stop at which RESTORE joins RUN/STOP, and at which both are let go. */
const STOPPING = { restore: 25, done: 30 };

/** One machine with its past and its instruments. These are the methods that the page may call. */
export class Host {
	private machine!: C64;
	private timeline!: Timeline;
	private camera!: Camera;
	private transport!: Transport;
	private keys!: KeyQueue;
	private sticks!: Sticks;
	private typedLines!: TypedLines;
	private sampleRate: number | null = null;
	private audible = false;
	private diskChanges = 0;
	/** The frame in which RUN/STOP went down, and whether RESTORE is still to come. */
	private stopping: { since: number; restore: boolean } | undefined;
	private changed = true;
	/** Memory has changed since the beam drew the picture. */
	private aheadOfBeam = false;

	constructor(start: Start) {
		this.start(start);
	}

	/** Replaces the machine with a fresh one. The disk, the pace and the instruments stay. */
	start({ model, roms = OUR_ROMS, inputs = [], fastForwardTo }: Start): void {
		// These are still undefined when the constructor calls.
		const { machine: old, transport, camera } = this;
		this.machine = machineAtReady(roms, model);
		if (old?.disk) this.machine.input({ type: 'insert-disk', image: old.disk });
		this.timeline = new Timeline(this.machine);
		this.camera = new Camera(this.timeline);
		this.keys = new KeyQueue(this.timeline);
		this.sticks = new Sticks(this.timeline);
		this.typedLines = new TypedLines(this.machine, this.timeline.recorder);
		this.transport = new Transport(this.timeline, this.camera, () => this.betweenFrames());
		this.stopping = undefined;
		this.audible = false;
		this.diskChanges = this.machine.diskChanges;
		if (camera) this.camera.wants = camera.wants;
		this.listen(this.sampleRate);
		this.input(...inputs);
		this.transport.speed = transport?.speed ?? 1;
		this.transport.breakOnWrite(transport?.breakAddress ?? null);
		if (transport?.paused && inputs.length) this.step('statement');
		else if (this.transport.speed === 1) this.transport.destination = fastForwardTo;
	}

	input(...inputs: TimelineInput[]): void {
		for (const input of inputs) {
			if (input.type === 'joystick') this.sticks.set(input.port, input.bits);
			else this.timeline.input(input);
		}
		if (inputs.some(({ type }) => type === 'load-program' || type === 'statement'))
			this.typedLines.forget();
		this.changed = this.aheadOfBeam = true;
	}

	command(text: string): Answer {
		const plan = planCommand(this.machine, text, this.timeline.recorder.recording.atPrompt);
		if (plan.kind === 'refused') return { text: plan.reason, failed: true };
		if (plan.kind === 'keys') {
			this.input({ type: 'type', petscii: plan.petscii });
			this.pause(false);
			return { text: '', failed: false };
		}
		for (const poke of plan.pokes) this.input({ type: 'statement', ...poke });
		this.showInputs();
		return { text: plan.printed, failed: plan.failed };
	}

	/** Writes bytes as POKE would, whatever the program is doing. */
	poke(address: number, values: number[], statement: string): void {
		for (const [index, value] of values.entries())
			this.input({ type: 'statement', address: address + index, value, statement, place: -1 });
		this.showInputs();
	}

	press(keys: KeyName[]): void {
		this.keys.press(keys);
	}

	release(): void {
		this.keys.release();
	}

	/** Holds RUN/STOP. RESTORE follows at once if asked for, and otherwise only if the program goes on. */
	stop(withRestore: boolean): void {
		this.pause(false);
		if (this.transport.speed !== 'top') this.transport.speed = 1;
		const since = this.machine.frameCount - (withRestore ? STOPPING.restore - 2 : 0);
		this.stopping = { since, restore: withRestore };
		this.input({ type: 'key', key: 'run-stop', down: true });
	}

	pause(paused: boolean): void {
		this.transport.pause(paused);
		this.changed = true;
		this.aheadOfBeam = false;
	}

	setSpeed(speed: Speed): void {
		this.transport.speed = speed;
		this.pause(false);
	}

	/** Starts or ends a run at top speed that lasts until BASIC is back at its prompt. */
	hurry(hurrying: boolean): void {
		this.setSpeed(1);
		if (hurrying) this.transport.destination = 'end';
	}

	step(step: Step): void {
		this.transport.step(step);
		this.changed = true;
		this.aheadOfBeam = step === 'statement' || step === 'poke';
	}

	/** Pauses at a moment of the past. `afterWrite` shows the picture that the moment's memory makes. */
	seek(cycle: number, afterWrite: boolean): void {
		this.pause(true);
		this.camera.seek(cycle);
		this.typedLines.forget();
		this.aheadOfBeam = afterWrite;
	}

	breakOnWrite(address: number | null): void {
		this.transport.breakOnWrite(address);
		this.changed = true;
	}

	want(wants: Wants): void {
		this.camera.wants = wants;
		if (this.transport.paused) this.camera.seek(this.machine.cycle);
		this.changed = true;
	}

	listen(sampleRate: number | null): void {
		this.machine.sid.listen((this.sampleRate = sampleRate));
	}

	lastWriter(address: number, space: AddressSpace): Writer | null {
		return this.machine.lastWriter(address, space);
	}

	/** The BASIC program in memory, as a PRG file. */
	program(): Uint8Array {
		return basicProgram(this.machine);
	}

	/** Lets some real time pass. Null if there is nothing new to show. */
	advance(elapsedMs: number): View | null {
		const moved = this.transport.advance(elapsedMs);
		if (moved) this.aheadOfBeam = this.transport.paused || this.transport.speed !== 1;
		if (!moved && !this.changed) return null;
		this.changed = false;
		return this.view();
	}

	/** Draws a frame that shows what has just been given, so that picture and bits change together. */
	private showInputs(): void {
		if (this.transport.paused || this.transport.speed !== 1) return;
		this.camera.follow(false);
		this.timeline.runFrame();
	}

	private betweenFrames(): void {
		this.keys.update();
		this.sticks.update();
		const { stopping, timeline } = this;
		if (!stopping) return;
		const frames = this.machine.frameCount - stopping.since;
		const hasStopped = timeline.recorder.recording.atPrompt && !stopping.restore;
		if (frames === STOPPING.restore) timeline.input({ type: 'restore', down: true });
		if (frames < STOPPING.done && !(hasStopped && frames > 2)) return;
		timeline.input({ type: 'key', key: 'run-stop', down: false });
		this.stopping = undefined;
	}

	private view(): View {
		const { machine, timeline, transport, camera } = this;
		const { paused, speed, notice, breakAddress } = transport;
		const { atPrompt, error, findings, pokes } = timeline.recorder.recording;
		const isSlow = paused || (speed !== 'top' && speed < 1);
		const picture = isSlow && this.aheadOfBeam ? camera.foresee() : camera.take(isSlow);
		const samples = machine.sid.takeSamples();
		const disk = machine.diskChanges === this.diskChanges ? undefined : machine.disk?.slice();
		this.diskChanges = machine.diskChanges;
		const { pc, jammed } = machine.cpu;
		return {
			...picture,
			paused,
			speed,
			isSlow,
			notice,
			breakAddress,
			atPrompt,
			error,
			findings,
			pokes,
			pc,
			jammed,
			disk,
			typed: this.typedLines.take(),
			cycle: machine.cycle,
			earliest: timeline.earliest,
			latest: timeline.latest,
			hurrying: transport.destination !== undefined,
			line: timeline.recorder.line,
			instruction: disassemble((address) => machine.peek(address), pc).text,
			beam: { line: machine.vic.line, cycle: machine.vic.lineCycle },
			joysticks: { 1: machine.joystick(1), 2: machine.joystick(2) },
			dot: picture.trace?.dot ? explainDot(picture.trace.dot) : null,
			audible: (this.audible ||= (machine.sid.registers[SID_VOLUME] & 15) !== 0),
			samples: isSlow || transport.isFast ? new Float32Array(0) : samples
		};
	}
}
