/** Mistakes with modes, colours and interrupts. */
import {
	BITMAP,
	COLOUR_NAMES,
	COLUMNS_40,
	DISPLAY_ON,
	EDITOR_SCREEN_PAGE,
	EXTENDED,
	MULTICOLOUR_ON,
	REG,
	ROWS_25,
	SCROLL
} from '../../machine/index.ts';
import {
	BANK_PORT,
	CELLS,
	CHARSET_BYTES,
	COLOUR_RAM,
	isBitmapMode,
	isRomImage,
	isTextMode,
	VIC
} from '../glance.ts';
import type { PokeRow } from '../poke-log.ts';
import { MULTICOLOUR_CELL } from '../shapes.ts';
import type { Rule, Scene } from './scene.ts';
import { isInWindow } from './sprite-rules.ts';

/** The bits that a register has, where it lacks some. */
const BITS_KEPT: Record<number, number> = { [VIC + REG.control2]: 0x3f, [VIC + REG.memory]: 0xfe };

export const invisibleInk: Rule = (scene) => {
	const { mode, screen } = scene.layout;
	if (!scene.plain || mode !== 'text') return;
	const paper = scene.register(REG.background);
	const ink = paper === 1 ? 0 : 1;
	const sprite = scene.enabled.find(
		(candidate) =>
			candidate.colour === paper &&
			!candidate.multicolour &&
			isInWindow(candidate, scene.glance.model)
	);
	if (sprite) {
		const address = VIC + REG.spriteColour + sprite.number;
		return {
			message: `Sprite ${sprite.number} is ${COLOUR_NAMES[paper]}, and so is the background.`,
			fix: `POKE ${address},${ink}`,
			line:
				scene.chipLine(address) ??
				scene.chipLine(VIC + REG.background) ??
				scene.chipLine(VIC + REG.spriteEnable)
		};
	}
	const poked = scene.inkedCells().filter((cell) => scene.stored(screen + cell));
	const hidden = poked.filter((cell) => scene.glance.colourRam[cell] === paper);
	if (hidden.length * 2 <= poked.length) return;
	return {
		message: `The character at ${screen + hidden[0]} is there, but its colour at ${COLOUR_RAM + hidden[0]} is ${COLOUR_NAMES[paper]}, the same as the background.`,
		fix: `POKE ${COLOUR_RAM + hidden[0]},${ink}`,
		line: scene.ramLine(screen + hidden[0])
	};
};

/** What else a whole-register POKE did, and the bits that it should have kept. */
function sideEffect(
	scene: Scene,
	{ address, old, value }: PokeRow
): { effect: string; keep: number } | false {
	const [set, cleared] = [value & ~old, old & ~value];
	const { screen, charset, mode, bank } = scene.layout;
	switch (address) {
		case VIC + REG.control1: {
			const setsMode = (set & (EXTENDED | BITMAP)) !== 0;
			const keep = setsMode ? 127 : 120;
			if (cleared & DISPLAY_ON && (setsMode || (value > 0 && value <= SCROLL)))
				return { effect: 'cleared bit 4, which blanks the screen', keep };
			return (
				setsMode &&
				(cleared & ROWS_25) !== 0 && {
					effect: 'cleared bit 3, which shrinks the window to 24 rows',
					keep
				}
			);
		}
		case VIC + REG.control2:
			return (
				(value & 0x1f) === MULTICOLOUR_ON &&
				(set & MULTICOLOUR_ON) !== 0 &&
				(cleared & COLUMNS_40) !== 0 && {
					effect: 'cleared bit 3, which shrinks the window to 38 columns',
					keep: 255
				}
			);
		case VIC + REG.memory: {
			const screenReady =
				scene.machine.ram[EDITOR_SCREEN_PAGE] === screen >> 8 ||
				(bank > 0 && !scene.untouched(screen, CELLS));
			if (value < 16 && value > 1 && old >= 16 && !screenReady)
				return {
					effect: `cleared the top four bits, which moves the screen to ${screen}`,
					// As a field, 2 would put the characters on the BASIC program. It is the small letters' bit.
					keep: value === 2 ? 255 : 240
				};
			const lostCharacters =
				value >= 16 &&
				!(value & 0x0e) &&
				(old & 0x0e) !== 0 &&
				!isBitmapMode(mode) &&
				!isRomImage(charset);
			return (
				lostCharacters &&
				scene.untouched(charset, CHARSET_BYTES) && {
					effect: `cleared the low four bits, which moves the characters to ${charset}`,
					keep: 15
				}
			);
		}
		default:
			return (
				[4, 8, 16, 32].includes(value) &&
				(old & 3) !== 0 &&
				scene.untouched(screen, CELLS) && {
					effect: 'cleared the bank bits, which selects bank 3',
					keep: 255
				}
			);
	}
}

export const registerClobbered: Rule = (scene) => {
	for (const poke of Object.values(scene.evidence.controlPokes)) {
		const { address, value, statement, line } = poke;
		const kind = scene.machine.lastWriter(address, 'io')?.kind;
		const stands =
			(kind === 'poke' || kind === 'outside') &&
			(address === BANK_PORT ||
				scene.register(address - VIC) === (value & (BITS_KEPT[address] ?? 0xff)));
		const side = stands && !statement.includes('peek') && sideEffect(scene, poke);
		if (!side) continue;
		return {
			line,
			message: `POKE ${address},${value} sets all eight bits, so it also ${side.effect}.`,
			fix: `POKE ${address},PEEK(${address})${side.keep < 255 ? ` AND ${side.keep}` : ''} OR ${value}`
		};
	}
};

export const multicolourHalfSet: Rule = (scene) => {
	const { everSet } = scene.evidence;
	const chosen = (first: number, defaults: number[]): number | undefined =>
		[first, first + 1].find(
			(register, index) =>
				scene.chipSet(VIC + register) && scene.register(register) !== defaults[index]
		);
	const forSprites = chosen(REG.spriteShared1, [4, 0]);
	const [sprite] = scene.enabled;
	if (forSprites && sprite && !everSet[REG.spriteMulticolour]) {
		return {
			line: scene.chipLine(VIC + forSprites),
			message:
				'The sprites’ shared colours are set, but no sprite has its bit in 53276, so none uses them.',
			fix: `POKE 53276,PEEK(53276) OR ${1 << sprite.number}`
		};
	}
	const { mode } = scene.layout;
	const forText = chosen(REG.background + 1, [1, 2]);
	if (!forText || !scene.plain || !isTextMode(mode)) return;
	const line = scene.chipLine(VIC + forText);
	if (
		mode === 'text' &&
		!(everSet[REG.control2] & MULTICOLOUR_ON) &&
		!(everSet[REG.control1] & EXTENDED)
	) {
		return {
			line,
			message: `The shared colour at ${VIC + forText} is set, but multicolour mode is off, so nothing uses it.`,
			fix: 'POKE 53270,PEEK(53270) OR 16'
		};
	}
	const cells = mode === 'multicolour-text' ? scene.inkedCells() : [];
	const poked = cells.filter((cell) => scene.stored(scene.layout.screen + cell));
	const used = poked.length ? poked : cells;
	if (!used.length || used.some((cell) => scene.glance.colourRam[cell] & MULTICOLOUR_CELL)) return;
	return {
		line,
		message:
			'Multicolour mode is on, but a cell uses it only if its own colour is 8 or more, and yours are all below 8.',
		fix: `POKE ${COLOUR_RAM + used[0]},${scene.glance.colourRam[used[0]] + MULTICOLOUR_CELL}`
	};
};

export const invalidMode: Rule = (scene) =>
	scene.plain &&
	scene.layout.mode === 'invalid' && {
		message: `Extended background (bit 6 of 53265) is on together with ${scene.register(REG.control1) & BITMAP ? 'bitmap mode' : 'multicolour'}. The VIC has no such mode, and shows black.`,
		fix: 'POKE 53265,PEEK(53265) AND 63',
		line: scene.chipLine(VIC + REG.control1)
	};

export const rasterIrqHalfSet: Rule = (scene) => {
	if (!(scene.register(REG.interruptMask) & 1)) return;
	const { rasterCompare } = scene.glance;
	const lines = scene.machine.model.linesPerFrame;
	if (scene.register(REG.interrupts) & 1 && !scene.within(scene.evidence.acknowledgedAt, 0.5)) {
		return {
			line: scene.chipLine(VIC + REG.interruptMask),
			message:
				'The raster interrupt is never acknowledged: bit 0 of 53273 stays set, so the CPU is interrupted again as soon as it returns.',
			fix: 'In the handler: LDA #1, then STA $D019'
		};
	}
	return (
		rasterCompare >= lines && {
			line: scene.chipLine(VIC + REG.raster),
			message: `The raster interrupt waits for line ${rasterCompare}, and the last line is ${lines - 1}. Bit 7 of 53265 is set, and adds 256.`,
			fix: 'POKE 53265,PEEK(53265) AND 127'
		}
	);
};
