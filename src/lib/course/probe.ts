import { planCommand } from '../insight/command.ts';
import type { FindingId } from '../insight/findings/index.ts';
import {
	COLOUR_RAM,
	type Glance,
	glanceAt,
	glyphAddress,
	isChipAddress,
	type Layout,
	layoutOf,
	SHAPE_BYTES,
	type Sprite,
	spritesOf,
	vicByte,
	vicBytes
} from '../insight/glance.ts';
import { machineAtReady } from '../insight/power-on.ts';
import { prepareProgram, type Program } from '../insight/program.ts';
import { Recorder } from '../insight/recorder.ts';
import { RUN_KEYS } from '../insight/run-program.ts';
import { FRAMES_TO_DRAW } from '../insight/timeline.ts';
import { startTracing } from '../insight/trace.ts';
import { parseKeys } from '../listing/index.ts';
import {
	type C64,
	type FrameTrace,
	JOYSTICK,
	type KeyName,
	type ModelName,
	screenText
} from '../machine/index.ts';
import { builtInRoms } from '../roms/index.ts';

/** What a check saw that was not right, in words for the learner. */
export class Unmet extends Error {}

const ROMS = builtInRoms();
const FRAMES_A_KEY = 4;

/** A machine on which a program has just been RUN, for a check to drive and look at. Time passes only when asked. */
export class Probe {
	readonly machine: C64;
	/** Every finding that has been raised so far. */
	readonly findings = new Set<FindingId>();
	/** Set this when a BASIC error is the point. Otherwise one fails the check. */
	allowErrors = false;
	private readonly recorder: Recorder;

	constructor(
		program: Program,
		readonly model: ModelName
	) {
		this.machine = machineAtReady(ROMS, model);
		this.recorder = new Recorder(this.machine);
		const { inputs, errors } = prepareProgram(program);
		if (errors.length)
			throw new Unmet(`Row ${errors[0].line} of the ${errors[0].source}: ${errors[0].message}`);
		for (const input of inputs) this.machine.input(input);
		this.machine.input({ type: 'type', petscii: RUN_KEYS });
		this.frames(FRAMES_TO_DRAW);
	}

	/** Ends the check with `saw` unless `holds`. */
	expect(holds: unknown, saw: string): void {
		if (!holds) throw new Unmet(saw);
	}

	// ---- Letting time pass

	frames(count: number): this {
		for (let left = count; left > 0; left--) {
			this.machine.drawing = left <= FRAMES_TO_DRAW + 1;
			this.frame();
		}
		return this;
	}

	seconds(count: number): this {
		return this.frames(Math.round(count * this.machine.model.mainsHz));
	}

	/** Tests `condition` after each frame, and says whether it came true in time. */
	until(condition: () => unknown, seconds = 60): boolean {
		this.machine.drawing = true;
		for (let left = seconds * this.machine.model.mainsHz; left > 0; left--) {
			if (condition()) return true;
			this.frame();
		}
		return Boolean(condition());
	}

	/** Waits for BASIC's prompt, but no longer than `seconds`: a program may well end in a loop. */
	settle(seconds = 30): this {
		this.machine.drawing = false;
		const end = this.machine.frameCount + seconds * this.machine.model.mainsHz;
		for (let idle = 0; idle < 2 && this.machine.frameCount < end; idle = this.ready ? idle + 1 : 0)
			this.frame();
		return this.frames(FRAMES_TO_DRAW);
	}

	/** Runs until BASIC is at this line or beyond it. */
	untilLine(line: number, seconds = 200): this {
		this.machine.drawing = false;
		const end = this.machine.frameCount + seconds * this.machine.model.mainsHz;
		while ((this.line ?? -1) < line && this.machine.frameCount < end) this.frame();
		this.expect((this.line ?? -1) >= line, `The program did not reach line ${line}.`);
		return this.frames(FRAMES_TO_DRAW);
	}

	/** What `look` gives after each of the next frames. */
	sample<Value>(frames: number, look: () => Value): Value[] {
		return Array.from({ length: frames }, () => (this.frames(1), look()));
	}

	private frame(): void {
		const stop = this.machine.runFrame();
		this.expect(stop?.reason !== 'jam', 'The processor has jammed.');
		this.recorder.frameEnded();
		const { error, findings } = this.recorder.recording;
		for (const { id } of findings) this.findings.add(id);
		if (!error || this.allowErrors || !this.ready) return;
		const said = this.text.findLast((row) => row.startsWith('?'));
		const where = error.line === null ? '' : ` in line ${error.line}`;
		throw new Unmet(`BASIC stopped with ${said ?? `an error${where}`}.`);
	}

	// ---- Acting on it

	/** Gives a command as the POKE line does, and returns BASIC's answer to a PRINT. */
	command(text: string): string {
		const plan = planCommand(this.machine, text, this.recorder.recording.atPrompt);
		if (plan.kind === 'refused') throw new Unmet(`${text}: ${plan.reason}`);
		if (plan.kind === 'keys') {
			this.machine.input({ type: 'type', petscii: plan.petscii });
			this.settle(5);
			return '';
		}
		this.expect(!plan.failed || this.allowErrors, `${text}: ${plan.printed}`);
		for (const poke of plan.pokes) this.recorder.poke(poke);
		this.frames(FRAMES_TO_DRAW);
		return plan.printed;
	}

	/** Puts keys in the keyboard buffer, in petcat notation: small letters are unshifted. */
	type(keys: string): this {
		this.machine.input({ type: 'type', petscii: parseKeys(keys) });
		this.until(() => !this.machine.typing, 10);
		return this.frames(FRAMES_A_KEY);
	}

	/** Holds a key down for a moment. With `restore`, RESTORE is tapped meanwhile. */
	press(key: KeyName, restore = false): this {
		this.machine.input({ type: 'key', key, down: true });
		this.frames(FRAMES_A_KEY);
		if (restore) this.machine.input({ type: 'restore', down: true });
		this.frames(FRAMES_A_KEY).machine.input({ type: 'key', key, down: false });
		return this.frames(FRAMES_A_KEY);
	}

	/** Holds the joystick in port 2 until the next call. */
	joystick(...held: (keyof typeof JOYSTICK)[]): this {
		const bits = held.reduce((sum, name) => sum | JOYSTICK[name], 0);
		this.machine.input({ type: 'joystick', port: 2, bits });
		return this;
	}

	// ---- Looking at it

	/** At BASIC's prompt, with nothing left to type. */
	get ready(): boolean {
		return this.recorder.ready;
	}

	get line(): number | null {
		return this.recorder.line;
	}

	get layout(): Layout {
		return layoutOf(this.machine);
	}

	/** The 25 rows that PRINT writes to. */
	get text(): string[] {
		return screenText(this.machine);
	}

	private get glance(): Glance {
		return glanceAt(this.machine);
	}

	/** RAM, or a chip from 53248 to 57343. Colour registers keep their unused high bits, as with PEEK. */
	peek(address: number): number {
		return isChipAddress(address) ? this.machine.peekIo(address) : this.machine.peek(address);
	}

	/** The screen code and the colour that the VIC finds for a cell. */
	cell(row: number, column: number): { code: number; colour: number } {
		const offset = 40 * row + column;
		return {
			code: this.machine.vicPeek(this.layout.screen + offset),
			colour: this.peek(COLOUR_RAM + offset) & 15
		};
	}

	/** The eight bytes that the VIC finds for a screen code. */
	glyph(code: number): number[] {
		return vicBytes(this.glance, glyphAddress(this.layout, code), 8);
	}

	/** Whether a dot of the bitmap is 1. */
	bit(x: number, y: number): boolean {
		const address = this.layout.bitmap + 320 * (y >> 3) + (x & ~7) + (y & 7);
		return (vicByte(this.glance, address) & (128 >> (x & 7))) !== 0;
	}

	sprite(number: number): Sprite & { bytes: number[] } {
		const sprite = spritesOf(this.glance)[number];
		return { ...sprite, bytes: vicBytes(this.glance, sprite.shape, SHAPE_BYTES) };
	}

	/** The colour of a dot of the picture. (0, 0) is the window's top left, so the border has negative ones. */
	dot(x: number, y: number): number {
		const { frame, model } = this.machine;
		return frame.pixels[(y + model.windowY) * frame.width + x + model.windowX];
	}

	/** How many dots of a rectangle have each of the 16 colours. */
	colours(x = 0, y = 0, width = 320, height = 200): number[] {
		const counts = new Array<number>(16).fill(0);
		for (let row = y; row < y + height; row++)
			for (let column = x; column < x + width; column++) counts[this.dot(column, row)]++;
		return counts;
	}

	/** Runs two frames, and returns the sprites shown and the events along the beam. */
	trace(): FrameTrace {
		const tracing = startTracing(this.machine);
		this.frames(FRAMES_TO_DRAW);
		const result = tracing.result();
		tracing.stop();
		return result;
	}
}
