/** The 64K as the CPU and the VIC see it, and under that the VIC's bank, enlarged, with a lane for each role. */
import { type Band, type Region, type Stretch, VIC_REGIONS } from '../insight/bands.ts';
import { BANK_SIZE } from '../insight/glance.ts';
import { clamp, range } from '../insight/numbers.ts';
import type { Role } from '../insight/roles.ts';
import type { Spot } from '../insight/write-glow.ts';
import type { Sheet } from './sheet.ts';
import { themeColour } from './theme.ts';

export interface MapScene {
	/** The start of the VIC's bank. On its way between two banks it is no multiple of 16K. */
	base: number;
	/** Where each is drawn, which lags while it slides. The labels are those of its destination. */
	bands: Band[];
	cpuRegions: Region[];
	clashes: Stretch[];
	glow: Spot[];
	lit: Stretch[];
	/** The same two for the registers and colour RAM, which only the CPU's bar has. */
	chips: Pick<MapScene, 'glow' | 'lit'>;
}

export const MAP_HEIGHT = 240;
const MEMORY = 0x10000;
const GUTTER = 30;
const CPU = { y: 19, height: 20 };
const VIC = { y: 43, height: 20 };
const BANK = { y: 104, height: 118 };
const LANE = { first: BANK.y + 6, step: 19.5, height: 16 };
const LANES: Partial<Record<Role, number>> = {
	screen: 0,
	characters: 1,
	bitmap: 1,
	pointers: 2,
	shapes: 3,
	basic: 4
};
const THINNEST = 3;
const GLOW = '#ffb800';

const SMALL = 10;
/** From a bar to the middle of the names beside it, and between one name and the next. */
const CALLOUT = { reach: 13, gap: 7 };

/** A strip of the drawing, and the addresses that it spans. */
class Bar {
	constructor(
		readonly sheet: Sheet,
		readonly left: number,
		readonly y: number,
		readonly height: number,
		readonly start: number,
		readonly size: number
	) {}

	x(address: number): number {
		const part = clamp((address - this.start) / this.size, 0, 1);
		return this.left + part * (this.sheet.width - 1 - this.left);
	}

	has({ start, end }: Stretch): boolean {
		return end > this.start && start < this.start + this.size;
	}

	rect(stretch: Stretch, y = this.y, height = this.height): Sheet['shapes'] {
		const width = Math.max(THINNEST, this.x(stretch.end) - this.x(stretch.start));
		return this.sheet.shapes.rect(
			Math.min(this.x(stretch.start), this.sheet.width - 1 - width),
			y,
			width,
			height
		);
	}

	fill(stretch: Stretch, color: string, alpha = 1, y = this.y, height = this.height): void {
		if (this.has(stretch)) this.rect(stretch, y, height).fill({ color, alpha });
	}

	caption(stretch: Stretch, text: string, colour: string, bold = false): void {
		this.sheet.label(text, this.middleOf(stretch), this.y + 9, {
			colour,
			size: SMALL,
			anchor: 0.5,
			bold
		});
	}

	/** A region of 4K is too narrow for its name, so the names stand above the bar (-1) or below it (1), on leads. */
	callOut(regions: readonly Region[], side: -1 | 1): void {
		const { sheet } = this;
		const style = { colour: themeColour('ink-soft'), size: SMALL, anchor: 0.5 };
		const edge = side < 0 ? this.y : this.y + this.height;
		let limit = sheet.width;
		for (const region of regions.toReversed()) {
			const half = sheet.measure(region.label, style) / 2;
			const x = Math.min(this.middleOf(region), limit - half);
			limit = x - half - CALLOUT.gap;
			sheet.label(region.label, x, edge + side * CALLOUT.reach, style);
			sheet.shapes
				.moveTo(this.middleOf(region), edge)
				.lineTo(
					clamp(this.middleOf(region), x - half / 2, x + half / 2),
					edge + (side * CALLOUT.reach) / 2
				)
				.stroke(style.colour);
		}
	}

	middleOf({ start, end }: Stretch): number {
		return this.x((start + end) / 2);
	}
}

const roleColour = (role: Role | 'rom'): string => themeColour(`role-${role}`);

function barsOf(sheet: Sheet, base: number): [cpu: Bar, vic: Bar, bank: Bar] {
	return [
		new Bar(sheet, GUTTER, CPU.y, CPU.height, 0, MEMORY),
		new Bar(sheet, GUTTER, VIC.y, VIC.height, 0, MEMORY),
		new Bar(sheet, 1, BANK.y, BANK.height, base, BANK_SIZE)
	];
}

function drawWhole(cpu: Bar, vic: Bar, { base, bands, cpuRegions }: MapScene): void {
	const { sheet } = cpu;
	const [ink, soft] = ['ink', 'ink-soft'].map(themeColour);
	sheet.label('CPU', 0, cpu.y + 10, { colour: ink, bold: true });
	sheet.label('VIC', 0, vic.y + 10, { colour: ink, bold: true });
	for (const [bar, regions, side] of [
		[cpu, cpuRegions, -1],
		[vic, VIC_REGIONS, 1]
	] as const) {
		for (const region of regions)
			bar.fill(
				{ ...region, end: region.end - 128 },
				roleColour('rom'),
				region.kind === 'io' ? 0.6 : 1
			);
		bar.callOut(regions, side);
	}
	cpu.caption({ start: 0, end: 0xa000 }, 'RAM', soft);
	for (const band of bands) {
		const bar = band.role === 'basic' ? cpu : vic;
		bar.fill(band, roleColour(band.role), 1, bar.y + 14, 6);
	}
	for (const bank of range(4)) {
		const stretch = { start: bank * BANK_SIZE, end: (bank + 1) * BANK_SIZE };
		const isChosen = Math.round(base / BANK_SIZE) === bank;
		vic.rect(stretch).stroke(themeColour('rule-strong'));
		const beside = { ...stretch, start: stretch.start + (bank % 2 ? 0 : 0x2000) };
		const isRoomy = sheet.measure('bank 0', { size: SMALL, bold: true }) < vic.x(0x2000) - vic.left;
		vic.caption(
			beside,
			`${isRoomy ? 'bank ' : ''}${bank}`,
			isChosen ? roleColour('bank') : soft,
			isChosen
		);
	}
	cpu.rect({ start: 0, end: MEMORY }).stroke(themeColour('rule-strong'));
	vic.rect({ start: base, end: base + BANK_SIZE }).stroke({ color: roleColour('bank'), width: 2 });
}

function drawBank(bar: Bar, vic: Bar, { base, bands, clashes }: MapScene): void {
	const { sheet } = bar;
	const bank = Math.round(base / BANK_SIZE);
	const all = { start: base, end: base + BANK_SIZE };
	const [top, soft] = [vic.y + vic.height, themeColour('ink-soft')];
	sheet.shapes
		.poly([
			vic.x(all.start),
			top,
			vic.x(all.end),
			top,
			bar.x(all.end),
			bar.y - 16,
			bar.x(all.end),
			bar.y,
			bar.left,
			bar.y,
			bar.left,
			bar.y - 16
		])
		.fill({ color: roleColour('bank'), alpha: 0.13 });
	sheet.label(`Bank ${bank}, enlarged: the 16K that the VIC sees`, sheet.width / 2, bar.y - 9, {
		colour: roleColour('bank'),
		bold: true,
		anchor: 0.5
	});
	for (const kilobyte of range(15, 1))
		sheet.shapes.rect(Math.round(bar.x(base + 1024 * kilobyte)), bar.y, 1, bar.height);
	sheet.shapes.fill({ color: themeColour('rule'), alpha: 0.7 });
	for (const region of VIC_REGIONS.filter((it) => bar.has(it))) {
		bar.fill(region, roleColour('rom'), 0.16);
		sheet.label('ROM image', bar.middleOf(region), bar.y + bar.height - 9, {
			colour: soft,
			size: SMALL,
			anchor: 0.5
		});
	}
	for (const clash of clashes.filter((it) => bar.has(it)))
		bar
			.rect(clash)
			.fill({ color: themeColour('bad'), alpha: 0.2 })
			.stroke(themeColour('bad'));
	for (const quarter of range(5))
		sheet.label(
			`${bank * BANK_SIZE + Math.min(BANK_SIZE - 1, 4096 * quarter)}`,
			bar.x(base + 4096 * quarter),
			bar.y + bar.height + 10,
			{ colour: soft, size: SMALL, anchor: 0.5 }
		);
	bar.rect(all).stroke({ color: roleColour('bank'), width: 2 });

	for (const lane of range(5)) {
		const own = bands
			.filter((band) => LANES[band.role] === lane && bar.has(band))
			.sort((a, b) => a.start - b.start);
		const y = LANE.first + lane * LANE.step;
		for (const band of own)
			bar.fill({ ...band, end: band.end - 16 }, roleColour(band.role), 1, y, LANE.height);
		if (own.length) labelLane(bar, own, y + LANE.height / 2);
	}
}

/** Names a lane's bands beside them, on the side that has room, or else upon them. */
function labelLane(bar: Bar, bands: Band[], y: number): void {
	const [{ role, label }] = bands;
	const text =
		bands.length === 1 ? label : role === 'basic' ? 'BASIC' : `${bands.length} sprite shapes`;
	const [left, right] = [bar.x(bands[0].start), bar.x(Math.max(...bands.map(({ end }) => end)))];
	const style = { colour: roleColour(role), bold: true };
	const room = bar.sheet.measure(text, style) + 10;
	if (bar.sheet.width - right > room) bar.sheet.label(text, right + 6, y, style);
	else if (left > room) bar.sheet.label(text, left - 5, y, { ...style, anchor: 1 });
	else
		bar.sheet.label(text, (left + right) / 2, y, {
			...style,
			anchor: 0.5,
			plate: themeColour('surface')
		});
}

export function drawMap(sheet: Sheet, scene: MapScene): void {
	const [cpu, vic, bank] = barsOf(sheet, scene.base);
	for (const spot of scene.glow)
		for (const bar of [cpu, bank]) bar.fill(spot, GLOW, spot.heat * (bar === bank ? 0.45 : 0.9));
	drawWhole(cpu, vic, scene);
	drawBank(bank, vic, scene);
	for (const spot of scene.chips.glow) cpu.fill(spot, GLOW, spot.heat);
	for (const [bar, stretches] of [
		[cpu, [...scene.lit, ...scene.chips.lit]],
		[bank, scene.lit]
	] as const)
		for (const stretch of stretches.filter((it) => bar.has(it)))
			bar
				.rect(stretch)
				.fill({ color: themeColour('glow'), alpha: 0.45 })
				.stroke(themeColour('ink'));
}

/** The address drawn at a point of a map of some width, and the band there. */
export function placeAt(
	{ base, bands }: MapScene,
	width: number,
	x: number,
	y: number
): { address: number; band?: Band } {
	const [left, start, size] = y < BANK.y - 16 ? [GUTTER, 0, MEMORY] : [1, base, BANK_SIZE];
	const bytesPerPixel = size / (width - 1 - left);
	const address = Math.round(start + clamp((x - left) * bytesPerPixel, 0, size - 1));
	const slack = 2 * THINNEST * bytesPerPixel;
	const lane = Math.floor((y - LANE.first) / LANE.step);
	const band = bands.find(
		(it) => LANES[it.role] === lane && address > it.start - slack && address < it.end + slack
	);
	return { address: band ? clamp(address, band.start, band.end - 1) : address, band };
}
