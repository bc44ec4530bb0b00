/**
 * Runs a stretch of one raster line in which no register and no memory changes. The result is that
 * of `Vic.step` for each cycle, but the work is done one layer at a time, in tight loops.
 */
import { placeOf, shiftSprites, showSprites } from './mixer.ts';
import { REG, SCROLL } from './registers.ts';
import { BA_WARNING, CYCLE } from './schedule.ts';
import type { Vic } from './vic.ts';

/** A cell is fetched this many cycles before it starts to show. */
const DELAY = 2;
/** At `cycle + DELAY`, the cell fetched in that cycle; so at `cycle`, the cell that starts to show. */
const cells = new Int32Array(72);

/** Runs up to `limit` cycles, at most to the end of a line. Returns false if the next needs a `step`. */
export function runStretch(vic: Vic, limit: number): boolean {
	if (vic.settling.cyclesLeft || vic.listener) return false;
	const before = vic.cycle;
	const first = vic.lineCycle === vic.model.cyclesPerLine ? 1 : vic.lineCycle + 1;
	if (first === 1) {
		vic.cycle++;
		vic.startLine();
	}
	const last = Math.min(first + limit - 1, lastPlainCycle(vic, first));
	if (last < first) return false;

	const { border, counters } = vic;
	const spritesBusy = (vic.busySprites | vic.dma.startingAt(vic.line)) !== 0;
	const painted = vic.canvas.enabled && vic.rowOffset >= 0;
	border.pass(first, last);
	const open = painted && border.opensAt < border.closesAt;

	if (first <= CYCLE.reloadCounter && last >= CYCLE.reloadCounter) counters.startLine(vic.badLine);
	if (vic.badLine) fetchScreen(vic, first, last);
	fetchCells(vic, first, last, open || spritesBusy);
	if (first <= CYCLE.nextRow && last >= CYCLE.nextRow) counters.endLine(vic.badLine);
	if (open) paintCells(vic);
	if (spritesBusy) runSprites(vic, first, last, before + 1 - first);
	else {
		if (vic.spritesAwake) passIdleSlots(vic, first, last);
		holdBus(vic, first, last);
	}
	if (painted) paintBorder(vic, first, last);

	vic.lineCycle = last;
	vic.cycle = before + 1 + last - first;
	return true;
}

/** How far the line can go before something happens that only `step` knows how to do. */
function lastPlainCycle(vic: Vic, first: number): number {
	const { border } = vic;
	if (vic.raster.value !== vic.line || vic.pen.isOnLine) return 1;
	if (!border.steady) return 0;
	if (vic.badLine && first > CYCLE.badLineWarning && first <= CYCLE.lastScreenFetch) {
		const warned = vic.baLowCycles + Math.max(CYCLE.firstScreenFetch - first, 0);
		if (warned < BA_WARNING) return 0;
	}
	const scrollJumps = vic.sequencer.scroll !== (vic.registers[REG.control2] & SCROLL);
	return scrollJumps && !border.vertical && first <= CYCLE.lastPatternFetch
		? CYCLE.firstPatternFetch - 1
		: vic.model.cyclesPerLine;
}

function fetchScreen({ counters }: Vic, first: number, last: number): void {
	// The counters move on before each fetch but the line's first.
	const counted = Math.max(first - 1, CYCLE.firstScreenFetch);
	const to = Math.min(last, CYCLE.lastScreenFetch);
	for (let cycle = Math.max(first, CYCLE.firstScreenFetch); cycle <= to; cycle++)
		counters.fetchScreen(cycle - counted);
}

/** Fills `cells`. Those that are not `seen` are left out, but for the last, which stay in the sequencer. */
function fetchCells(vic: Vic, first: number, last: number, seen: boolean): void {
	const { sequencer, counters } = vic;
	const { vertical } = vic.border;
	const fetchFrom = Math.max(first, CYCLE.firstPatternFetch);
	const fetchTo = Math.min(last, CYCLE.lastPatternFetch);
	const from = seen ? first : Math.max(first, (vertical ? last : fetchTo) - DELAY);
	let blank = sequencer.queued & ~0xff;
	cells[first - 1] = sequencer.current;
	cells[first] = sequencer.next;
	cells[first + 1] = sequencer.queued;

	let cycle = from;
	if (fetchFrom <= fetchTo) {
		const wantedFrom = vertical ? fetchTo : Math.max(from, fetchFrom);
		counters.advance(wantedFrom - fetchFrom);
		counters.fetchPatterns(cells, wantedFrom + DELAY, fetchTo + DELAY);
		vic.lastPattern = cells[fetchTo + DELAY] & 0xff;
		if (!vertical) {
			for (; cycle < fetchFrom; cycle++) cells[cycle + DELAY] = blank;
			blank = cells[fetchTo + DELAY] & ~0xff;
			cycle = fetchTo + 1;
		}
	}
	for (; cycle <= last; cycle++) cells[cycle + DELAY] = blank;

	sequencer.load(cells[last]);
	sequencer.next = cells[last + 1];
	sequencer.queued = cells[last + 2];
}

/** Paints the cycles that the border does not wholly cover. */
function paintCells(vic: Vic): void {
	const { opensAt, closesAt } = vic.border;
	const from = Math.max(opensAt >> 3, CYCLE.firstInFrame);
	const to = Math.min((closesAt - 1) >> 3, CYCLE.lastInFrame);
	if (from <= to) vic.sequencer.paint(placeOf(vic, from), cells, from, to, vic.registers);
}

function paintBorder(vic: Vic, first: number, last: number): void {
	const { canvas, border } = vic;
	const origin = canvas.start + vic.rowOffset - 8 * CYCLE.firstInFrame;
	const from = 8 * Math.max(first, CYCLE.firstInFrame);
	const to = 8 * (Math.min(last, CYCLE.lastInFrame) + 1);
	const colour = vic.registers[REG.border];
	canvas.fill(origin + from, origin + Math.min(border.opensAt, to), colour);
	canvas.fill(origin + Math.max(border.closesAt, from), origin + to, colour);
}

/** `origin` plus a cycle of this line is that cycle's number since power-on. */
function runSprites(vic: Vic, first: number, last: number, origin: number): void {
	const { shifters, schedule } = vic;
	for (let cycle = first; cycle <= last; cycle++) {
		if (cycle >= CYCLE.badLineWarning && cycle < CYCLE.lastScreenFetch && !shifters.shifting) {
			// No sprite is fetched in the middle of the line, so go on to where one starts or ends.
			const from = cycle;
			const to = Math.min(
				last,
				from > CYCLE.firstPatternFetch ? CYCLE.lastScreenFetch : CYCLE.firstPatternFetch
			);
			cycle = shifters.nextStart(schedule.dotX, from, to);
			if (cycle > from) holdBus(vic, from, cycle - 1);
		}
		const awake = vic.spritesAwake;
		const sprites = awake ? shiftSprites(vic, cycle) : 0;
		if (sprites) {
			const foreground = vic.sequencer.foregroundOf(cells[cycle - 1], cells[cycle]);
			vic.cycle = origin + cycle;
			showSprites(vic, sprites, foreground, placeOf(vic, cycle), vic.registers);
		}
		vic.claimBus(cycle, awake);
	}
}

/** A sprite that is not fetched still takes in what is on the bus, and may show it as it starts. */
function passIdleSlots({ dma, shifters, schedule }: Vic, first: number, last: number): void {
	const { spriteSlot, spriteDisplayCycle } = schedule;
	for (let cycle = first; cycle <= last; cycle++) {
		if (cycle >= CYCLE.badLineWarning && cycle < spriteDisplayCycle) cycle = spriteDisplayCycle - 1;
		else {
			if (spriteSlot[cycle - 1] >= 0) shifters.passSlot(spriteSlot[cycle - 1]);
			if (spriteSlot[cycle] >= 0) dma.fetchNothing(spriteSlot[cycle]);
		}
	}
}

/** Follows BA through cycles in which only a bad line can hold it low. */
function holdBus(vic: Vic, first: number, last: number): void {
	if (!vic.badLine || last < CYCLE.badLineWarning || last > CYCLE.lastScreenFetch)
		vic.baLowCycles = 0;
	else if (first < CYCLE.badLineWarning) vic.baLowCycles = last + 1 - CYCLE.badLineWarning;
	else vic.baLowCycles += last + 1 - first;
}
