/** Mistakes about where things are in memory. */
import { EDITOR_SCREEN_PAGE, REG } from '../../machine/index.ts';
import { basicBands, graphicsBands, overlap } from '../bands.ts';
import {
	BANK_PORT,
	BANK_SIZE,
	BITMAP_BYTES,
	CELLS,
	CHARSET_BYTES,
	COLOUR_RAM,
	isBitmapMode,
	isRomImage,
	isTextMode,
	VIC
} from '../glance.ts';
import { range } from '../numbers.ts';
import { editorSum } from './evidence.ts';
import type { Rule, Scene } from './scene.ts';

const POINTERS = VIC + REG.memory;
const SPACE = 32;
const selectBank = (bank: number): string => `POKE 56576,PEEK(56576) AND 252 OR ${3 - bank}`;
const moveEditorTo = (screen: number): string => `POKE 648,${screen >> 8}:PRINT CHR$(147)`;
/** Not on the system's own variables, and not where the CPU reads a ROM or the chips. */
const editorCanUse = (screen: number): boolean =>
	screen >= 1024 && !isRomImage(screen) && (screen < 0xa000 || screen >> 12 === 0xc);

export const underRomImage: Rule = (scene) => {
	if (!scene.plain) return;
	// The ROM's own characters lie there by default, so any other use of the same bytes explains them better.
	const bands = graphicsBands(scene.glance).sort(
		(a, b) => Number(a.role === 'characters') - Number(b.role === 'characters')
	);
	for (const { role, start, end } of bands) {
		if (!isRomImage(start) && !isRomImage(end - 1)) continue;
		// Machine code often lives under the image while the ROM's characters are shown.
		if (role === 'characters' && !scene.chipSet(POINTERS) && /sys|usr/.test(scene.program))
			continue;
		const fetched =
			role === 'characters'
				? scene.codes.flatMap((code) => range(8, scene.glyphOf(code)))
				: range(end - start, start);
		const lost = fetched.find(
			(address) =>
				isRomImage(address) &&
				scene.stored(address) &&
				(role !== 'characters' || scene.machine.lastWriter(address)?.kind !== 'outside')
		);
		if (lost === undefined) continue;
		const [image, free] = [lost & 0xf000, (lost & 0xc000) + 0x3000];
		const fixes: Record<string, string> = {
			shapes: `Store the shape at ${free}, then POKE ${scene.enabled.find(({ shape }) => shape === start)?.pointerAddress},192`,
			characters: `Store the glyphs from ${free}, then POKE 53272,PEEK(53272) AND 240 OR 12`,
			bitmap: 'Use the bank’s upper half: POKE 53272,PEEK(53272) OR 8'
		};
		return {
			message: `Your bytes at ${lost} are in RAM, but from ${image} to ${image + 4095} the VIC sees the character ROM instead.`,
			fix:
				fixes[role] ??
				`Use ${free} for the screen: POKE 53272,PEEK(53272) AND 15 OR 192:POKE 648,${free >> 8}`,
			line: scene.ramLine(lost)
		};
	}
};

export const basicOverlapsGraphics: Rule = (scene) => {
	if (!scene.plain) return;
	for (const graphics of graphicsBands(scene.glance)) {
		if (isRomImage(graphics.start) || graphics.start < 0x800) continue;
		const shown =
			graphics.role === 'characters'
				? scene.codes.map((code) => ({ start: scene.glyphOf(code), end: scene.glyphOf(code) + 8 }))
				: [graphics];
		const basic = basicBands(scene.glance).find(
			(band) => band.end - band.start > 2 && shown.some((span) => overlap(band, span))
		);
		if (!basic) continue;
		const page = graphics.start >> 8;
		return {
			message: `The ${basic.label} (${basic.start} to ${basic.end - 1}) and the ${graphics.label.toLowerCase()} at ${graphics.start} use the same memory, and spoil each other.`,
			fix:
				basic.id === 'strings'
					? `Start with POKE 52,${page}:POKE 56,${page}:CLR`
					: `Move the ${graphics.label.toLowerCase()} above ${basic.end}, into another bank if need be; POKE 56,${page}:CLR makes BASIC stop short of it`,
			line: scene.ramLine(Math.max(basic.start, graphics.start))
		};
	}
};

export const editorLeftBehind: Rule = (scene) => {
	const { screen, mode } = scene.layout;
	const editor = scene.machine.ram[EDITOR_SCREEN_PAGE] << 8;
	const printed = scene.atPrompt || editorSum(scene.machine) !== scene.evidence.editorSum;
	if (!scene.plain || !isTextMode(mode) || editor === screen || !printed) return;
	const moved = scene.chipLine(POINTERS) ?? scene.chipLine(BANK_PORT);
	return {
		message: `The VIC shows the screen at ${screen}, but PRINT and the cursor write to ${editor}, where nobody can see them.`,
		fix: editorCanUse(screen)
			? moveEditorTo(screen)
			: `The editor cannot work at ${screen}; go back with POKE 53272,PEEK(53272) AND 15 OR 16:${moveEditorTo((screen & 0xc000) + 1024)}`,
		line: editor === 1024 ? moved : scene.ramLine(EDITOR_SCREEN_PAGE),
		key: `${screen} ${editor}`
	};
};

/** The screen and the glyphs or bitmap, as they would lie in a bank. */
function picturePlaces(
	{ layout }: Scene,
	bank: number
): { name: string; start: number; length: number }[] {
	const moved = (address: number): number => bank * BANK_SIZE + (address % BANK_SIZE);
	return [
		{ name: 'screen', start: moved(layout.screen), length: CELLS },
		isBitmapMode(layout.mode)
			? { name: 'bitmap', start: moved(layout.bitmap), length: BITMAP_BYTES }
			: { name: 'character set', start: moved(layout.charset), length: CHARSET_BYTES }
	].filter(({ start }) => !isRomImage(start));
}

export const bankEmpty: Rule = (scene) => {
	const { bank } = scene.layout;
	const empty =
		scene.plain &&
		bank > 0 &&
		picturePlaces(scene, bank).find(({ start, length }) => scene.untouched(start, length));
	if (!empty) return;
	return {
		message: `The VIC now looks at bank ${bank}, but nothing has been put at ${empty.start}, where it expects the ${empty.name}. Changing the bank moves no data.`,
		fix:
			empty.name === 'screen' && editorCanUse(empty.start)
				? moveEditorTo(empty.start)
				: `Fill the ${empty.name} from ${empty.start}, or go back with ${selectBank(0)}`,
		line: scene.chipLine(BANK_PORT)
	};
};

export const bankInverted: Rule = (scene) => {
	const { bank } = scene.layout;
	const meant = 3 - bank;
	if (!scene.plain || !scene.chipSet(BANK_PORT) || scene.evidence.banksChosen & (1 << meant))
		return;
	const prepared = (which: number): { name: string; start: number } | undefined =>
		picturePlaces(scene, which).find(({ start, length }) =>
			which
				? !scene.untouched(start, length) &&
					(start >> 8 === scene.machine.ram[EDITOR_SCREEN_PAGE] ||
						scene.storedIn(start, length).length)
				: scene.storedIn(start, length).length
		);
	const data = !prepared(bank) && prepared(meant);
	if (!data) return;
	return {
		message: `Your ${data.name} is at ${data.start}, in bank ${meant}, but the VIC looks at bank ${bank}. The bank bits count backwards: bank ${meant} needs the value ${bank}.`,
		fix: selectBank(meant),
		line: scene.chipLine(BANK_PORT)
	};
};

export const charsetEmpty: Rule = (scene) => {
	const { mode, charset } = scene.layout;
	if (!scene.plain || !isTextMode(mode) || isRomImage(charset)) return;
	const codes = scene.codes.filter((code) => code % 128 !== SPACE);
	const missing = codes.filter((code) => scene.untouched(scene.glyphOf(code), 8));
	if (codes.length ? missing.length * 2 <= codes.length : !scene.untouched(charset, CHARSET_BYTES))
		return;
	const example = missing[0] ?? SPACE;
	return {
		message: `The VIC takes its characters from ${charset}, but most of those on the screen have no glyph there: nothing was written at ${scene.glyphOf(example)} for code ${example}.`,
		fix: `Copy the ROM’s characters to ${charset} first${scene.layout.bank % 2 ? '' : ', or go back with POKE 53272,PEEK(53272) AND 240 OR 4'}`,
		line: scene.chipLine(POINTERS) ?? scene.chipLine(BANK_PORT)
	};
};

export const bitmapNotPrepared: Rule = (scene) => {
	const { mode, bitmap, screen } = scene.layout;
	if (!scene.plain || !isBitmapMode(mode)) return;
	const line = scene.chipLine(VIC + REG.control1);
	if (bitmap === 0)
		return {
			line,
			message: 'The bitmap is at 0, so it shows BASIC’s workspace and the character ROM.',
			fix: 'POKE 53272,PEEK(53272) OR 8'
		};
	// DIM and LOAD can also clear or fill it, so any writer will do.
	if (
		range(BITMAP_BYTES / 8).filter((cell) => scene.machine.lastWriter(bitmap + 8 * cell + 7))
			.length <
		CELLS / 2
	) {
		return {
			line,
			message: `Most of the bitmap at ${bitmap} has never been written. On a real C64 it would show whatever happened to be there.`,
			fix: `FOR I=${bitmap} TO ${bitmap + BITMAP_BYTES - 1}:POKE I,0:NEXT`
		};
	}
	const coloured =
		mode === 'bitmap' ? range(CELLS, COLOUR_RAM).filter((address) => scene.chipSet(address)) : [];
	if (!coloured.length || scene.storedIn(screen, CELLS).length) return;
	return {
		line: scene.chipLine(coloured[0]),
		message: `A high-resolution bitmap ignores colour RAM. Its colours come from the screen at ${screen}: 16 times the ink, plus the paper.`,
		fix: `FOR I=${screen} TO ${screen + CELLS - 1}:POKE I,16*${scene.glance.colourRam[coloured[0] - COLOUR_RAM]}+0:NEXT`
	};
};

export const romCopyReadIo: Rule = ({ evidence: { romCopy } }) =>
	romCopy !== null && {
		certain: true,
		line: romCopy.line,
		message: `Reading from ${romCopy.from} onwards gave the VIC’s registers, not the character ROM, because bit 2 of location 1 was still set.`,
		fix: 'Before the loop: POKE 56334,PEEK(56334) AND 254:POKE 1,PEEK(1) AND 251'
	};

export const ioHiddenWithInterrupts: Rule = ({ evidence: { hiddenInterrupt } }) =>
	hiddenInterrupt !== null && {
		certain: true,
		line: hiddenInterrupt.line,
		message:
			'An interrupt came while the character ROM hid the chips. The KERNAL cannot reach the timer to answer it, so it is interrupted again and again.',
		fix: 'Stop the timer first: POKE 56334,PEEK(56334) AND 254'
	};
