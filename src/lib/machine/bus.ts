import { Cia } from './cia/cia.ts';
import type { CiaBatch } from './cia/shift-register.ts';
import type { CpuBus } from './cpu/cpu.ts';
import { InterruptLines, SOURCE } from './cpu/interrupt-lines.ts';
import { ProcessorPort } from './cpu/port.ts';
import { Dos } from './drive/dos.ts';
import { SerialPort } from './drive/serial-port.ts';
import { CIA_1_AT, CIA_2_AT, COLOUR_RAM_AT, EXPANSION_AT, firstImage, SID_AT } from './io-area.ts';
import { Keyboard } from './keyboard.ts';
import { IO, Memory } from './memory.ts';
import type { Model } from './model.ts';
import { Sid } from './sid/sid.ts';
import { CURRENT_LINE } from './system-variables.ts';
import type { Observer, RomSet } from './types.ts';
import { Typist } from './typist.ts';
import { watchedBlocks } from './vic/look-ahead.ts';
import { Vic } from './vic/vic.ts';
import { IO_RECORDS, Writers, WRITTEN_BY } from './writers.ts';

/** The light pen shares a line of CIA 1's port B with the keyboard. */
const PEN_LINE = 0x10 << 8;

/** The board. Each `read` or `write` is one cycle; the chips catch up when they must. */
export class Bus implements CpuBus {
	cycle = 0;
	instructionPc = 0;
	observer: Observer | undefined = undefined;

	readonly lines = new InterruptLines();
	readonly port = new ProcessorPort();
	readonly keyboard = new Keyboard();
	readonly writers = new Writers();
	readonly drive: Dos;
	readonly serial: SerialPort;
	readonly memory: Memory;
	readonly vic: Vic;
	readonly sid: Sid;
	readonly cia1: Cia;
	readonly cia2: Cia;
	readonly typist: Typist;

	private readonly bytes: Uint8Array;
	private readonly offsets: Int32Array;
	private nextEvent = 0;
	private watchedBlocks = -1;

	constructor(model: Model, roms: RomSet, ciaBatch: CiaBatch) {
		this.drive = new Dos(model.clockHz);
		this.serial = new SerialPort(this.drive);
		this.memory = new Memory(roms);
		this.bytes = this.memory.bytes;
		this.offsets = this.memory.offsets;
		this.vic = new Vic(model, this.memory, this.lines);
		this.sid = new Sid(model);
		this.typist = new Typist(this.memory.ram);
		this.cia1 = new Cia(
			model,
			this.lines,
			SOURCE.cia1,
			Object.freeze({
				levels: (a: number, b: number) => this.keyboard.levels(a, b),
				outputsChanged: () => this.switchesChanged()
			}),
			ciaBatch
		);
		this.cia2 = new Cia(
			model,
			this.lines,
			SOURCE.cia2,
			Object.freeze({
				levels: (a: number, b: number) => this.serial.levels(a, this.cycle) | (b << 8),
				outputsChanged: () => {
					this.serial.setOutput(this.cia2.outputA, this.cycle);
					this.selectVideoBank();
				}
			}),
			ciaBatch
		);
	}

	read(address: number): number {
		if (++this.cycle >= this.nextEvent) this.waitForBus(address);
		const offset = this.offsets[address >> 12];
		return offset !== IO && address > 1 ? this.bytes[offset + address] : this.readChip(address);
	}

	write(address: number, value: number): void {
		if (++this.cycle >= this.nextEvent) this.serveEvents();
		this.store(
			address,
			value,
			this.offsets[this.instructionPc >> 12] ? WRITTEN_BY.rom : WRITTEN_BY.machineCode
		);
	}

	/** It is a POKE only if the ROM makes it. */
	writeAsPoke(address: number, value: number): void {
		if (!this.offsets[this.instructionPc >> 12]) return this.write(address, value);
		if (++this.cycle >= this.nextEvent) this.serveEvents();
		this.observer?.poke?.(address, value);
		this.store(address, value, WRITTEN_BY.poke);
	}

	/** A write that takes no time. */
	store(address: number, value: number, kind: number): void {
		if (address < 2 || this.offsets[address >> 12] === IO) this.writeChip(address, value, kind);
		else this.storeInRam(address, value, kind);
	}

	storeInRam(address: number, value: number, kind: number): void {
		const watched =
			(this.watchedBlocks >> (address >> 9)) & 1 && address >> 14 === this.vic.video.bank;
		if (watched || this.observer?.ramWrite) this.storeWatched(address, value, kind);
		else this.bytes[address] = value;
		this.record(address, kind);
	}

	/** What the CPU would read, without the side effects. The chips must have caught up. */
	peek(address: number): number {
		const offset = this.offsets[address >> 12];
		if (address < 2) return this.port.read(address, this.cycle);
		return offset === IO ? this.peekIo(address) : this.bytes[offset + address];
	}

	peekIo(address: number): number {
		if (address < SID_AT) return this.vic.peek(address & 0x3f);
		if (address < COLOUR_RAM_AT) return this.sid.peek(address & 0x1f);
		if (address < CIA_1_AT)
			return this.memory.colourRam[address & 0x3ff] | (this.vic.lastRead & 0xf0);
		return address < EXPANSION_AT ? this.ciaAt(address).peek(address & 0x0f) : this.vic.lastRead;
	}

	/** Brings every chip up to the present cycle. */
	catchUp(): void {
		this.vic.runTo(this.cycle);
		this.cia1.runTo(this.cycle);
		this.cia2.runTo(this.cycle);
		this.sid.runTo(this.cycle);
		this.serial.runTo(this.cycle);
		this.watchedBlocks = -1;
		this.nextEvent = 0;
	}

	/** A key, a joystick or one of CIA 1's outputs has changed. */
	switchesChanged(): void {
		this.vic.runTo(this.cycle);
		this.vic.pen.setLine(!(this.keyboard.levels(this.cia1.outputA, this.cia1.outputB) & PEN_LINE));
	}

	private selectVideoBank(): void {
		this.vic.runTo(this.cycle);
		this.vic.video.select(~this.cia2.outputA & 3);
		this.watchedBlocks = -1;
	}

	private ciaAt(address: number): Cia {
		return address & 0x100 ? this.cia2 : this.cia1;
	}

	private record(index: number, kind: number): void {
		const { bytes, writers } = this;
		writers.kinds[index] = kind;
		writers.places[index] =
			this.instructionPc | (bytes[CURRENT_LINE] << 16) | (bytes[CURRENT_LINE + 1] << 24);
	}

	private storeWatched(address: number, value: number, kind: number): void {
		this.observer?.ramWrite?.(address, value, kind === WRITTEN_BY.rom);
		if (!((this.watchedBlocks >> (address >> 9)) & 1)) {
			this.bytes[address] = value;
			return;
		}
		this.vic.runTo(this.cycle);
		this.bytes[address] = value;
		this.watchedBlocks = watchedBlocks(this.vic);
		this.findNextEvent();
	}

	/** A read cannot go ahead while the VIC holds BA low. */
	private waitForBus(address: number): void {
		const { vic } = this;
		if (this.cycle >= vic.nextEvent) {
			vic.cpuByte = this.bytes[Math.max(this.offsets[address >> 12], 0) + address];
			vic.runTo(this.cycle);
			if (vic.baLowCycles) this.cycle = vic.runUntilBusIsFree();
		}
		this.serveEvents();
	}

	private serveEvents(): void {
		const { cycle, vic, cia1, cia2, typist } = this;
		if (cycle >= vic.nextEvent) vic.runTo(cycle);
		if (cycle >= cia1.nextEvent) cia1.runTo(cycle);
		if (cycle >= cia2.nextEvent) cia2.runTo(cycle);
		if (cycle >= typist.nextEvent) typist.feed(cycle);
		this.findNextEvent();
	}

	private findNextEvent(): void {
		this.nextEvent = Math.min(
			this.vic.nextEvent,
			this.cia1.nextEvent,
			this.cia2.nextEvent,
			this.typist.nextEvent
		);
	}

	private readChip(address: number): number {
		if (address < 2) return this.port.read(address, this.cycle);
		const chip = this.chipAt(address);
		chip.runTo(this.cycle);
		let value: number;
		if (address < SID_AT) value = this.vic.read(address & 0x3f);
		else if (chip instanceof Cia) value = chip.read(address & 0x0f);
		else value = this.peekIo(address);
		if ((address & 0xff0f) === CIA_2_AT) this.serial.wasRead(this.cycle);
		this.findNextEvent();
		this.observer?.ioRead?.(address, value);
		return value;
	}

	private writeChip(address: number, value: number, kind: number): void {
		const chip = this.chipAt(address);
		// The VIC reads colour RAM only while BA is low, when it never lags.
		if (address >> 10 !== COLOUR_RAM_AT >> 10) chip.runTo(this.cycle);
		if (address < 2) {
			this.port.write(address, value, this.cycle);
			this.memory.select(this.port.banking);
			// The CPU keeps the byte to itself, so the RAM underneath gets what the VIC left on the bus.
			this.bytes[address] = this.vic.lastRead;
			this.record(address, kind);
		} else {
			this.observer?.ioWrite?.(address, value);
			if (address < SID_AT) {
				this.vic.write(address & 0x3f, value);
				this.watchedBlocks = -1;
			} else if (chip instanceof Cia) chip.write(address & 0x0f, value);
			else if (address < COLOUR_RAM_AT) this.sid.write(address & 0x1f, value);
			else if (address < CIA_1_AT) this.memory.colourRam[address & 0x3ff] = value & 0x0f;
			this.record(firstImage(address) + IO_RECORDS, kind);
		}
		this.findNextEvent();
	}

	/** The chip that must be up to date for an access. */
	private chipAt(address: number): Vic | Sid | Cia {
		if (address >> 10 === SID_AT >> 10) return this.sid;
		return address >> 9 === CIA_1_AT >> 9 ? this.ciaAt(address) : this.vic;
	}
}
