/** What the VIC will do if left alone, which says how far it may lag behind the CPU. */
import {
	bitmapBase,
	CHARACTER_ROM_IMAGE,
	characterBase,
	EXTENDED_MASK,
	IDLE_ADDRESS
} from './addresses.ts';
import { FIRST_BAD_LINE, LAST_BAD_LINE } from './raster.ts';
import { BITMAP, INTERRUPT, REG, SCROLL } from './registers.ts';
import { CYCLE } from './schedule.ts';
import type { Vic } from './vic.ts';

const COLLISIONS = INTERRUPT.spriteSprite | INTERRUPT.spriteBackground;
/** Masks of 512-byte blocks of the bank. */
const IDLE_BLOCKS = (1 << (IDLE_ADDRESS >> 9)) | (1 << (EXTENDED_MASK >> 9));
const CHARACTER_ROM_BLOCKS = 0xff << (CHARACTER_ROM_IMAGE >> 9);

/** The number of the next first cycle of a raster line. */
export function startOfLine(vic: Vic, line: number): number {
	const { cyclesPerLine, linesPerFrame } = vic.model;
	const linesBetween = (line - vic.line - 1 + linesPerFrame) % linesPerFrame;
	return vic.cycle + (linesBetween + 1) * cyclesPerLine - vic.lineCycle + 1;
}

/** The next cycle in which the VIC may stop or interrupt the CPU. */
export function findNextEvent(vic: Vic): number {
	const { cycle, lineCycle, dma } = vic;
	if (vic.baLowCycles || vic.settling.cyclesLeft || vic.listener || vic.raster.value !== vic.line)
		return cycle + 1;
	const mask = vic.registers[REG.interruptMask];
	const sprites = dma.fetching | dma.startingAt(vic.line);
	if (mask & COLLISIONS && sprites | vic.busySprites) return cycle + 1;
	if (mask & INTERRUPT.lightPen && vic.pen.aimedAt >= 0) return cycle + 1;

	const badLineAhead = vic.badLine && lineCycle < CYCLE.badLineWarning;
	if (!sprites && !badLineAhead) return startOfLine(vic, nextEventfulLine(vic));
	const latest = badLineAhead ? CYCLE.badLineWarning : vic.model.cyclesPerLine + 1;
	let next = sprites ? lineCycle + 1 : latest;
	while (next < latest && !(vic.schedule.spriteBa[next] & sprites)) next++;
	return cycle + next - lineCycle;
}

function nextEventfulLine({ line, model, raster, registers, dma }: Vic): number {
	const { wanted } = raster;
	const scroll = registers[REG.control1] & SCROLL;
	while (++line < model.linesPerFrame) {
		const mayBeBad = (line & 7) === scroll && line >= FIRST_BAD_LINE && line <= LAST_BAD_LINE;
		if (mayBeBad || line === wanted || dma.startingAt(line)) return line;
	}
	return 0;
}

/** While BA is low: a number of cycles before which it cannot rise. */
export function cyclesUntilBaMayRise({ lineCycle, badLine, schedule, dma, model }: Vic): number {
	let cycle = lineCycle + 1;
	if (badLine && cycle >= CYCLE.badLineWarning && cycle <= CYCLE.lastScreenFetch)
		return CYCLE.lastScreenFetch + 1 - lineCycle;
	while (cycle < model.cyclesPerLine && schedule.spriteBa[cycle] & dma.fetching) cycle++;
	return cycle - lineCycle;
}

/**
 * One bit for each 512 bytes of the bank's RAM that the VIC may read while it lags, until the next
 * register write. The screen and the sprites are read only while BA is low, when it never lags.
 */
export function watchedBlocks({ registers, video, listener, settling }: Vic): number {
	if (listener || settling.cyclesLeft) return -1;
	const pointers = registers[REG.memory];
	const patterns =
		registers[REG.control1] & BITMAP
			? 0xffff << (bitmapBase(pointers) >> 9)
			: 0xf << (characterBase(pointers) >> 9);
	return (
		IDLE_BLOCKS | (video.isRom(CHARACTER_ROM_IMAGE) ? patterns & ~CHARACTER_ROM_BLOCKS : patterns)
	);
}
