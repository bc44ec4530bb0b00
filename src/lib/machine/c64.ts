import { Bus } from './bus.ts';
import type { CiaBatch } from './cia/shift-register.ts';
import { Cpu } from './cpu/cpu.ts';
import { execute } from './cpu/execute.ts';
import { SOURCE } from './cpu/interrupt-lines.ts';
import { firstImage } from './io-area.ts';
import { IO } from './memory.ts';
import { type Model, type ModelName, MODELS } from './model.ts';
import type { Sid } from './sid/sid.ts';
import { notState, restoreState, saveState } from './state.ts';
import {
	ARRAYS_END,
	ARRAYS_START,
	LAST_DEVICE,
	LOAD_END,
	PROGRAM_START,
	VARIABLES_START,
	wordAt
} from './system-variables.ts';
import type {
	AddressSpace,
	Frame,
	MachineInput,
	Observer,
	RomSet,
	Snapshot,
	Stop,
	Writer
} from './types.ts';
import type { Vic } from './vic/vic.ts';
import { WRITTEN_BY } from './writers.ts';

const SNAPSHOT_VERSION = 1;
const DRIVE = 8;

export interface MachineOptions {
	roms: RomSet;
	model?: ModelName;
	ciaBatch?: CiaBatch;
}

/** Called before the instruction at its address runs. Returning true stops the machine there. */
export type Trap = () => boolean | void;

/** A whole Commodore 64, just switched on. The same inputs at the same cycles give the same result. */
export class C64 {
	readonly model: Model;
	readonly roms: RomSet;
	readonly cpu: Cpu;
	readonly vic: Vic;
	readonly sid: Sid;
	/** Read these freely, but change them only through `input`. */
	readonly ram: Uint8Array;
	readonly colourRam: Uint8Array;

	private readonly bus: Bus;
	readonly #traps = new Map<number, Set<Trap>>();
	readonly #trapped = new Uint8Array(0x10000);
	/** A trap that has stopped the machine must not fire again when it goes on. */
	#trappedInCycle = -1;
	#stopRequested = false;

	constructor({ roms, model = 'pal', ciaBatch = 'usual' }: MachineOptions) {
		this.model = MODELS[model];
		this.roms = roms;
		this.bus = new Bus(this.model, roms, ciaBatch);
		this.cpu = new Cpu(this.bus, this.bus.lines);
		this.vic = this.bus.vic;
		this.sid = this.bus.sid;
		this.ram = this.bus.memory.ram;
		this.colourRam = this.bus.memory.colourRam;
		this.cpu.reset();
	}

	get cycle(): number {
		return this.bus.cycle;
	}

	get frameCount(): number {
		return this.vic.frameCount;
	}

	/** The last complete picture. Its memory is reused two frames later. */
	get frame(): Frame {
		return this.vic.canvas.complete;
	}

	/** Without drawing the machine runs faster, and otherwise exactly the same. */
	get drawing(): boolean {
		return this.vic.canvas.enabled;
	}

	set drawing(enabled: boolean) {
		this.vic.canvas.enabled = enabled;
	}

	get observer(): Observer | undefined {
		return this.bus.observer;
	}

	set observer(observer: Observer | undefined) {
		this.bus.observer = observer && notState(observer);
	}

	/** Whether the CPU sees the chips at $D000. */
	get ioVisible(): boolean {
		return this.bus.memory.offsets[0xd] === IO;
	}

	/** Whether text given to the `type` input is still waiting for the keyboard buffer. */
	get typing(): boolean {
		return !this.bus.typist.done;
	}

	/** The D64 image in drive 8. Copy it to keep it: `restore` overwrites it. */
	get disk(): Uint8Array | null {
		return this.bus.drive.image;
	}

	/** Goes up whenever the drive changes its disk. Restoring a snapshot does not set it back. */
	get diskChanges(): number {
		return this.bus.drive.changes;
	}

	/** Whether the computer and the drive are in the middle of a transfer. */
	get driveBusy(): boolean {
		return this.bus.serial.busy;
	}

	/** The address of the instruction being run, or last run. */
	get instructionPc(): number {
		return this.bus.instructionPc;
	}

	// ---- Running

	/** Runs whole instructions until `cycle` is reached or just passed. */
	runUntil(cycle: number): Stop | null {
		const stop = this.runInstructions(cycle);
		this.bus.catchUp();
		return stop;
	}

	/** Runs until the next picture is complete. */
	runFrame(): Stop | null {
		return this.runUntil(this.vic.frameEnd);
	}

	runFrames(count: number): Stop | null {
		let stop: Stop | null = null;
		for (let frame = 0; frame < count && !stop; frame++) stop = this.runFrame();
		return stop;
	}

	stepInstruction(): Stop | null {
		return this.runUntil(this.cycle + 1);
	}

	/** For observers: ends the current run after this instruction. */
	requestStop(): void {
		this.#stopRequested = true;
	}

	/** Returns a function that removes the trap. */
	trap(address: number, trap: Trap): () => void {
		const traps = this.#traps.get(address) ?? new Set();
		this.#traps.set(address, traps.add(trap));
		this.#trapped[address] = 1;
		return () => {
			traps.delete(trap);
			this.#trapped[address] = traps.size ? 1 : 0;
		};
	}

	private runInstructions(until: number): Stop | null {
		const { bus, cpu } = this;
		const { lines } = bus;
		const trapped = this.#trapped;
		this.#stopRequested = false;
		while (bus.cycle < until && !cpu.jammed) {
			if (lines.active && cpu.serveInterrupt()) continue;
			if (trapped[cpu.pc] && this.fireTraps()) return { reason: 'trap', pc: cpu.pc };
			execute(cpu);
			if (this.#stopRequested) return { reason: 'requested' };
		}
		if (!cpu.jammed) return null;
		// The other chips do not notice.
		bus.cycle = Math.max(bus.cycle, until);
		return { reason: 'jam', pc: cpu.pc };
	}

	private fireTraps(): boolean {
		if (this.#trappedInCycle === this.cycle) return false;
		this.#trappedInCycle = this.cycle;
		let stops = false;
		for (const trap of this.#traps.get(this.cpu.pc) ?? []) if (trap()) stops = true;
		return stops;
	}

	// ---- Changing it

	input(input: MachineInput): void {
		const { bus } = this;
		switch (input.type) {
			case 'key':
				bus.keyboard.setKey(input.key, input.down);
				return bus.switchesChanged();
			case 'joystick':
				bus.keyboard.setJoystick(input.port, input.bits);
				return bus.switchesChanged();
			case 'restore':
				// The key gives one short pulse, however long it is held.
				if (input.down) bus.lines.pull(SOURCE.restore, this.cycle);
				return bus.lines.release(SOURCE.restore, this.cycle);
			case 'light-pen':
				return this.vic.pen.aim(input.position);
			case 'poke':
				return bus.store(input.address & 0xffff, input.value & 0xff, WRITTEN_BY.outside);
			case 'write-ram':
				return this.writeRam(input.address, input.bytes);
			case 'load-program':
				return this.loadProgram(input.prg);
			case 'type':
				return bus.typist.add(input.petscii);
			case 'insert-disk':
				bus.drive.insert(input.image);
				bus.serial.powered ||= input.image !== null;
				return;
			case 'reset':
				for (const part of [bus.port, bus.cia1, bus.cia2, bus.sid, bus.drive, bus.serial])
					part.reset();
				bus.typist.clear();
				bus.memory.select(bus.port.banking);
				return this.cpu.reset();
		}
	}

	private writeRam(address: number, bytes: ArrayLike<number>): void {
		if (address < 0 || address + bytes.length > 0x10000) {
			throw new RangeError(`${bytes.length} bytes at ${address} do not fit in the 64K of memory`);
		}
		for (let index = 0; index < bytes.length; index++)
			this.bus.storeInRam(address + index, bytes[index], WRITTEN_BY.outside);
	}

	private loadProgram(prg: Uint8Array): void {
		if (prg.length < 2) throw new RangeError('A PRG file starts with a two-byte load address');
		const start = wordAt(prg, 0);
		this.writeRam(start, prg.subarray(2));
		// Programs look here for the drive that they came from.
		if (start > LAST_DEVICE) this.writeRam(LAST_DEVICE, [DRIVE]);
		const end = start + prg.length - 2;
		const isBasic = start <= wordAt(this.ram, PROGRAM_START);
		for (const pointer of isBasic
			? [LOAD_END, VARIABLES_START, ARRAYS_START, ARRAYS_END]
			: [LOAD_END]) {
			this.writeRam(pointer, [end & 0xff, (end >> 8) & 0xff]);
		}
	}

	// ---- Looking at it. None of this disturbs the machine.

	/** What the CPU would read. */
	peek(address: number): number {
		return this.bus.peek(address);
	}

	/** A chip register or colour RAM, even while the CPU cannot see it. */
	peekIo(address: number): number {
		return this.bus.peekIo(address);
	}

	/** The switches of a joystick that are closed; see `JOYSTICK`. */
	joystick(port: 1 | 2): number {
		return this.bus.keyboard.joystick(port);
	}

	/** What the VIC would read at an offset within its bank. */
	vicPeek(offset: number): number {
		return this.vic.video.read(offset & 0x3fff);
	}

	lastWriter(address: number, space: AddressSpace = 'ram'): Writer | null {
		return this.bus.writers.of(space === 'io' ? firstImage(address) : address, space);
	}

	/** Everything but the ROMs and the picture. What has not changed since `earlier` is shared with it. */
	snapshot(earlier?: Snapshot): Snapshot {
		const { cycle, frameCount } = this;
		return {
			version: SNAPSHOT_VERSION,
			model: this.model.name,
			cycle,
			frameCount,
			state: saveState(this.cpu, earlier?.state)
		};
	}

	restore(snapshot: Snapshot): void {
		if (snapshot.version !== SNAPSHOT_VERSION || snapshot.model !== this.model.name) {
			throw new Error(
				`This is not a version ${SNAPSHOT_VERSION} snapshot of a ${this.model.name.toUpperCase()} machine`
			);
		}
		// A snapshot need not include the drive's processor.
		this.bus.drive.processor.reset();
		restoreState(this.cpu, snapshot.state);
		this.#trappedInCycle = -1;
	}
}
