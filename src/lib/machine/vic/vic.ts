import { type InterruptLines, SOURCE } from '../cpu/interrupt-lines.ts';
import type { Memory } from '../memory.ts';
import { frameRow, type Model } from '../model.ts';
import { notState } from '../state.ts';
import { IDLE_ADDRESS } from './addresses.ts';
import { Border } from './border.ts';
import { Canvas } from './canvas.ts';
import { LightPen } from './light-pen.ts';
import type { VicListener } from './listener.ts';
import { cyclesUntilBaMayRise, findNextEvent, startOfLine } from './look-ahead.ts';
import { drawCycle } from './mixer.ts';
import { Raster } from './raster.ts';
import { INTERRUPT, RASTER_BIT_8, REG, SCROLL, unusedBits } from './registers.ts';
import { BA_WARNING, CYCLE, type Schedule, scheduleFor } from './schedule.ts';
import { Sequencer } from './sequencer.ts';
import { Settling } from './settling.ts';
import { SpriteDma } from './sprite-dma.ts';
import { SpriteShifters } from './sprite-shifters.ts';
import { runStretch } from './stretch.ts';
import { VideoCounters } from './video-counters.ts';
import { VideoMemory } from './video-memory.ts';

/** A read keeps a collision register clear for twelve dots. */
const CLEARING_DOTS = 0xfff0;
/** What is read in place of the idle byte in the cycle in which a late bad line begins. */
const WAKING_ADDRESS = 0x38ff;

/**
 * The VIC-II: its registers, and the order of events within a cycle. It lags behind the CPU, and
 * catches up when it is touched, when memory that it may read is about to change, and at `nextEvent`.
 */
export class Vic {
	/** The next cycle in which it may stop or interrupt the CPU. */
	nextEvent = 0;
	cycle = 0;
	frameCount = 0;
	/** The line being scanned, and the cycle within it, from 1. */
	line: number;
	lineCycle: number;
	/** Where this line starts within a frame, or -1 if it is not shown. */
	rowOffset = -1;
	badLine = false;
	/** For how many cycles BA has been low. */
	baLowCycles = 0;
	/** The byte that a stopped CPU is trying to read. */
	cpuByte = 0xff;
	lastPattern = 0;
	listener: VicListener | undefined = undefined;

	/** As written. Colours have only their four bits. */
	readonly registers = new Uint8Array(64);
	readonly settling = new Settling();
	readonly pen = new LightPen(this);
	readonly schedule: Schedule;
	readonly canvas: Canvas;
	readonly video: VideoMemory;
	readonly raster: Raster;
	readonly counters: VideoCounters;
	readonly sequencer: Sequencer;
	readonly border: Border;
	readonly dma: SpriteDma;
	readonly shifters: SpriteShifters;

	private clearingCollisions = 0;

	constructor(
		readonly model: Model,
		memory: Memory,
		private readonly lines: InterruptLines
	) {
		this.line = model.linesPerFrame - 1;
		this.lineCycle = model.cyclesPerLine;
		this.schedule = scheduleFor(model);
		this.canvas = notState(new Canvas(model));
		this.video = new VideoMemory(memory);
		this.raster = new Raster(this.registers, this.line);
		this.counters = new VideoCounters(this.registers, this.video, memory);
		this.sequencer = new Sequencer(this.canvas);
		this.border = new Border(this.registers);
		this.dma = new SpriteDma(this.registers, this.video);
		this.shifters = new SpriteShifters(this.registers, this.dma, this.canvas);
	}

	get rasterCompare(): number {
		return this.raster.wanted;
	}

	/** The cycle in which `frameCount` will next go up. */
	get frameEnd(): number {
		const { firstFrameLine, frameHeight, linesPerFrame } = this.model;
		return startOfLine(this, (firstFrameLine + frameHeight) % linesPerFrame);
	}

	/** The sprites that are being fetched or shown. */
	get busySprites(): number {
		const { dma, shifters } = this;
		return dma.fetching | dma.displayed | shifters.armed | shifters.shifting;
	}

	get spritesAwake(): boolean {
		return this.registers[REG.spriteEnable] !== 0 || this.busySprites !== 0;
	}

	runTo(cycle: number): void {
		while (this.cycle < cycle) if (!runStretch(this, cycle - this.cycle)) this.step();
		this.nextEvent = findNextEvent(this);
	}

	/** Runs on for as long as BA is low, and returns the cycle in which the CPU may read. */
	runUntilBusIsFree(): number {
		while (this.baLowCycles) if (!runStretch(this, cyclesUntilBaMayRise(this))) this.step();
		this.nextEvent = findNextEvent(this);
		return this.cycle;
	}

	// ---- Registers

	peek(register: number): number {
		let value = this.registers[register];
		if (register === REG.control1)
			value = (value & ~RASTER_BIT_8) | ((this.raster.value >> 1) & RASTER_BIT_8);
		if (register === REG.raster) value = this.raster.value & 0xff;
		if (register === REG.interrupts && value & this.registers[REG.interruptMask]) value |= 0x80;
		return value | unusedBits(register);
	}

	read(register: number): number {
		const value = this.peek(register);
		if (register === REG.spriteSprite || register === REG.spriteBackground) {
			this.clearingCollisions = register;
			if (register === REG.spriteSprite) this.shifters.deafToSprites = CLEARING_DOTS;
			else this.shifters.deafToForeground = CLEARING_DOTS;
			this.unsettle();
		}
		this.overhear(value);
		return value;
	}

	write(register: number, value: number): void {
		this.overhear(value);
		const readOnly =
			register === REG.penX || register === REG.penY || register >> 1 === REG.spriteSprite >> 1;
		if (readOnly || register > REG.last) return;
		this.unsettle(register);
		if (register < REG.spriteXHigh && register & 1) this.dma.setY(register >> 1, value);
		if (register === REG.spriteExpandY)
			this.dma.setExpansion(value, this.lineCycle === CYCLE.firstPatternFetch - 1);
		if (register === REG.interrupts) value = this.registers[register] & ~value;
		this.registers[register] = value & ~unusedBits(register);
		if (register === REG.interrupts || register === REG.interruptMask)
			this.driveIrq(this.cycle + 1);
	}

	/** The byte that the VIC read in the first half of this cycle, which lingers on the bus. */
	get lastRead(): number {
		const { lineCycle: cycle, dma } = this;
		const slot = this.schedule.spriteSlot[cycle];
		if (cycle >= CYCLE.firstPatternFetch && cycle <= CYCLE.lastPatternFetch)
			return this.lastPattern;
		if (cycle >= CYCLE.firstRefresh && cycle < CYCLE.firstPatternFetch) {
			return this.video.read(0x3f00 | (~(5 * this.line + cycle - CYCLE.firstRefresh) & 0xff));
		}
		if (slot >= 0 && !(slot & 1)) return this.video.read(dma.pointerAddress(slot >> 1));
		if (slot >= 0 && dma.fetching & (1 << (slot >> 1))) return (dma.rows[slot >> 1] >> 8) & 0xff;
		return this.video.read(IDLE_ADDRESS);
	}

	/** Call before a register, or anything else that the next cycles depend on, changes. */
	unsettle(register = 0): void {
		this.settling.begin(register, this.registers[register]);
		this.nextEvent = this.cycle + 1;
	}

	interrupt(source: number): void {
		this.registers[REG.interrupts] |= source;
		this.driveIrq(this.cycle);
		this.listener?.interrupted(source);
	}

	private overhear(value: number): void {
		const slot = this.schedule.spriteSlot[this.lineCycle];
		if (slot >= 0 && this.spritesAwake) this.dma.overhear(slot, value);
	}

	private driveIrq(from: number): void {
		if (this.registers[REG.interrupts] & this.registers[REG.interruptMask])
			this.lines.pull(SOURCE.vic, from);
		else this.lines.release(SOURCE.vic, this.cycle);
	}

	// ---- One cycle, with everything that can happen in it

	private step(): void {
		const { counters, settling } = this;
		const cycle = this.lineCycle === this.model.cyclesPerLine ? 1 : this.lineCycle + 1;
		const { spritesAwake } = this;
		this.lineCycle = cycle;
		this.cycle++;

		const fetches = cycle >= CYCLE.firstPatternFetch && cycle <= CYCLE.lastPatternFetch;
		const fetched = fetches ? this.fetchPattern() : -1;
		this.border.compareCycle(cycle, this.line);
		drawCycle(this, spritesAwake);
		this.feedSequencer(fetched);

		if (cycle === 1) this.startLine();
		else if (cycle === 2 && this.line === 0) this.startFrame();
		else if (settling.cyclesLeft) this.compareLine();
		if (cycle === CYCLE.reloadCounter) counters.startLine(this.badLine);
		if (cycle === CYCLE.nextRow) counters.endLine(this.badLine);

		this.claimBus(cycle, spritesAwake);
		if (this.badLine && cycle >= CYCLE.firstScreenFetch && cycle <= CYCLE.lastScreenFetch) {
			const ownsBus = this.baLowCycles > BA_WARNING;
			if (ownsBus) counters.fetchScreen(0);
			else counters.missScreen(this.cpuByte);
			this.listener?.screenFetched(ownsBus);
		}

		this.pen.endCycle();
		if (settling.cyclesLeft) this.settle();
		this.listener?.cycleEnded();
	}

	/** Decides which sprites need the bus, sets BA, and makes the cycle's sprite fetches. */
	claimBus(cycle: number, spritesAwake: boolean): void {
		const { dma, schedule } = this;
		if (spritesAwake) this.controlSprites(cycle);
		const forScreen =
			this.badLine && cycle >= CYCLE.badLineWarning && cycle <= CYCLE.lastScreenFetch;
		this.baLowCycles =
			forScreen || schedule.spriteBa[cycle] & dma.fetching ? this.baLowCycles + 1 : 0;
		const slot = schedule.spriteSlot[cycle];
		if (spritesAwake && slot >= 0) {
			dma.fetch(slot, this.baLowCycles > BA_WARNING);
			this.listener?.spriteFetched(slot);
		}
	}

	startLine(): void {
		const { linesPerFrame, frameHeight, frameWidth } = this.model;
		this.line = this.line + 1 === linesPerFrame ? 0 : this.line + 1;
		this.raster.startLine(this.line);
		const row = frameRow(this.model, this.line);
		this.rowOffset = row < frameHeight ? row * frameWidth : -1;
		if (row === frameHeight) {
			this.frameCount++;
			this.canvas.flip();
		}
		this.compareLine();
		this.border.startLine();
	}

	private startFrame(): void {
		this.raster.value = this.counters.rowStart = this.counters.cell = 0;
		this.pen.startFrame();
		this.compareLine();
	}

	/** Everything that compares the raster line with a register. */
	private compareLine(): void {
		if (this.raster.compare()) this.interrupt(INTERRUPT.raster);
		this.border.compareLine(this.raster.value);
		this.badLine = this.raster.isBadLine;
		if (this.badLine) this.counters.idle = false;
	}

	private fetchPattern(): number {
		const { counters, settling } = this;
		const control = this.registers[REG.control1];
		let address = counters.patternAddress(control);
		if (settling.justWrote(REG.control1)) {
			const { ramLatchesEarly } = this.schedule;
			address = counters.changingPatternAddress(settling.overwritten, control, ramLatchesEarly);
			if (counters.idle && this.raster.isBadLine) address = WAKING_ADDRESS;
		}
		this.listener?.patternFetched(address);
		const cell = counters.fetchPattern(address);
		this.lastPattern = cell & 0xff;
		return cell;
	}

	private feedSequencer(fetched: number): void {
		const { sequencer } = this;
		if (fetched < 0 || this.border.vertical) return sequencer.advance(sequencer.queued & ~0xff);
		sequencer.advance(fetched);
		const scroll = this.registers[REG.control2] & SCROLL;
		if (scroll === sequencer.scroll) return;
		sequencer.scroll = scroll;
		// The next two cycles show the jump.
		this.settling.prolong();
	}

	private controlSprites(cycle: number): void {
		const { dma, schedule } = this;
		if (cycle === CYCLE.firstPatternFetch) dma.finishRow();
		if (cycle < schedule.spriteStartCycle) return;
		if (cycle <= schedule.spriteStartCycle + 1) dma.start(this.line);
		if (cycle === CYCLE.lastPatternFetch + 1) dma.toggleExpansion();
		if (cycle === schedule.spriteDisplayCycle) dma.prepareRow(this.line);
	}

	private settle(): void {
		this.settling.cyclesLeft--;
		this.shifters.latch();
		if (this.clearingCollisions) this.registers[this.clearingCollisions] = 0;
		this.clearingCollisions = 0;
	}
}
