/** Mistakes with sprites. */
import { type ModelName, REG } from '../../machine/index.ts';
import { BANK_SIZE, isRomImage, SHAPE_BYTES, type Sprite, VIC } from '../glance.ts';
import { range } from '../numbers.ts';
import type { Rule, Scene } from './scene.ts';

const USUAL_POINTERS = 2040;
const WINDOW = { left: 24, right: 344, top: 50, bottom: 250 };
/** X starts again from the left here. */
const X_WRAP = { pal: 504, ntsc: 512 };

export function isInWindow({ x, y, width, height }: Sprite, model: ModelName): boolean {
	const wrap = X_WRAP[model];
	const across =
		(x + width > WINDOW.left && x < WINDOW.right) || (x < wrap && x + width - wrap > WINDOW.left);
	return across && y + height > WINDOW.top && y < WINDOW.bottom;
}

export const pointersLeftBehind: Rule = (scene) => {
	const sprite = scene.enabled.find(
		({ number, pointerAddress }) =>
			scene.stored(USUAL_POINTERS + number) && !scene.stored(pointerAddress)
	);
	if (!sprite) return;
	const old = USUAL_POINTERS + sprite.number;
	return {
		message: `Sprite ${sprite.number}’s pointer was written to ${old}, but the pointers move with the screen, and it is now at ${sprite.pointerAddress}.`,
		fix: `POKE ${sprite.pointerAddress},${scene.machine.ram[old]}`,
		line: scene.ramLine(old)
	};
};

export const spriteNotEnabled: Rule = (scene) => {
	const everOn = scene.evidence.everSet[REG.spriteEnable];
	const sprite = scene.sprites.find(
		({ number, pointerAddress, x, y }) =>
			!(everOn & (1 << number)) && scene.stored(pointerAddress) && x + y > 0
	);
	if (!sprite) return;
	// A running program with a switch that it has not reached may be keeping the sprite for later.
	const switches = scene.program.match(/poke(53269|\w+\+21),/g)?.length ?? 0;
	if (
		!scene.atPrompt &&
		(switches > (scene.chipSet(VIC + REG.spriteEnable) ? 1 : 0) || /sys/.test(scene.program))
	)
		return;
	return {
		message: `Sprite ${sprite.number} has a shape and a position, but it was never switched on: bit ${sprite.number} of 53269, worth ${1 << sprite.number}, is 0.`,
		fix: `POKE 53269,PEEK(53269) OR ${1 << sprite.number}`,
		line: scene.chipLine(VIC + 2 * sprite.number) ?? scene.ramLine(sprite.pointerAddress)
	};
};

export const spriteOffScreen: Rule = (scene) => {
	const isHidden = (sprite: Sprite): boolean => !isInWindow(sprite, scene.glance.model);
	const sprite = scene.enabled.find(isHidden);
	if (!sprite) return;
	const { number, x, y } = sprite;
	const [xRegister, yRegister] = [VIC + 2 * number, VIC + 2 * number + 1];
	const [badX, badY] = [isHidden({ ...sprite, y: 100 }), isHidden({ ...sprite, x: 100 })];
	const fixes = [
		badX && x > 255 && `POKE 53264,PEEK(53264) AND ${255 - (1 << number)}`,
		badX && `POKE ${xRegister},160`,
		badY && `POKE ${yRegister},130`
	];
	return {
		message: `Sprite ${number} is on, but at X=${x}, Y=${y} the border hides it. The window runs from X=24 to 343 and from Y=50 to 249.`,
		fix: fixes.filter(Boolean).join(':'),
		line: scene.chipLine(badY ? yRegister : xRegister) ?? scene.chipLine(VIC + REG.spriteEnable),
		key: `${number} ${x} ${y}`
	};
};

export const spriteNinthBit: Rule = (scene) => {
	const { refusedX, motion } = scene.evidence;
	const both = (sprite: number): string =>
		`POKE ${VIC + 2 * sprite},X AND 255:POKE 53264,PEEK(53264) AND ${255 - (1 << sprite)} OR ${1 << sprite}*INT(X/256)`;
	if (refusedX) {
		const { sprite, line } = refusedX;
		return {
			certain: true,
			line,
			fix: both(sprite),
			message: `POKE refused sprite ${sprite}’s X, because ${VIC + 2 * sprite} holds only 0 to 255. Further right, the ninth bit goes in 53264.`
		};
	}
	for (const { number, x, enabled } of scene.sprites) {
		const { leap, ninthAt, crossed } = motion[number];
		if (
			!enabled ||
			!leap ||
			(!scene.atPrompt && scene.within(leap.cycle, 0.5)) ||
			ninthAt > leap.cycle - scene.machine.model.clockHz / 4
		)
			continue;
		const symptom = { certain: true, line: leap.line, fix: both(number) };
		if (x > 255 && crossed && leap.to < leap.from)
			return {
				...symptom,
				message: `Sprite ${number}’s X went back to ${leap.to}, but its ninth bit in 53264 is still set, so it is at ${leap.to + 256}.`
			};
		// A loop that merely ends at 255 and starts again is no mistake.
		const meansToGoOn = /and255|256/.test(scene.program) && Math.abs(leap.from - leap.to) > 220;
		if (meansToGoOn && !(scene.evidence.everSet[REG.spriteXHigh] & (1 << number))) {
			return {
				...symptom,
				message: `Sprite ${number}’s X wrapped from ${leap.from} to ${leap.to} and its ninth bit in 53264 did not change, so it jumps across the screen.`
			};
		}
	}
};

/** Where a run of about one shape's bytes starts, if it straddles an edge of the block. */
function straddlingRun(scene: Scene, block: number): number | undefined {
	let start = scene.storedIn(block, SHAPE_BYTES)[0];
	let end = start;
	while (scene.stored(start - 1) && start > block - 128) start--;
	while (scene.stored(end) && end < block + 192) end++;
	const length = end - start;
	return start % 64 !== 0 && length >= 60 && length <= 64 ? start : undefined;
}

export const spriteShape: Rule = (scene) => {
	for (const { number, shape, pointerAddress } of scene.enabled) {
		if (isRomImage(shape)) continue;
		const pointer = (shape % BANK_SIZE) / 64;
		const line = scene.ramLine(pointerAddress) ?? scene.chipLine(VIC + REG.spriteEnable);
		const inScreen = shape >> 10 === scene.layout.screen >> 10;
		if (scene.untouched(shape, SHAPE_BYTES) && !inScreen) {
			const base = shape - 64 * pointer;
			const filled = range(256).find(
				(block) =>
					block > 10 &&
					(base + 64 * block) >> 10 !== scene.layout.screen >> 10 &&
					scene.machine.lastWriter(base + 64 * block + 31)?.kind === 'poke'
			);
			return {
				line,
				message: `Sprite ${number}’s pointer at ${pointerAddress} ${scene.stored(pointerAddress) ? 'is' : 'was never set. It is'} ${pointer}, which means the shape at ${shape}, and no shape was put there.`,
				fix:
					filled === undefined
						? `POKE ${pointerAddress},13:FOR I=0 TO 62:POKE ${base + 832}+I,255:NEXT`
						: `POKE ${pointerAddress},${filled}`
			};
		}
		const start = scene.storedIn(shape, SHAPE_BYTES).length
			? straddlingRun(scene, shape)
			: undefined;
		if (start === undefined) continue;
		return {
			line: scene.ramLine(start),
			message: `Sprite ${number}’s data starts at ${start}, but a shape must start at a multiple of 64, and pointer ${pointer} means ${shape}.`,
			fix: `FOR I=0 TO 62:READ B:POKE ${shape}+I,B:NEXT`
		};
	}
};

export const collisionReadTwice: Rule = (scene) => {
	const decides = (line: number | null): boolean =>
		new RegExp(`^${line} (.*:)?(if|on|print).*peek`, 'm').test(scene.program);
	const reads = scene.evidence.secondReads.find(
		({ first, second }) => decides(first) && decides(second)
	);
	if (!reads) return;
	const { address, first, second } = reads;
	return {
		certain: true,
		line: second,
		message: `Reading ${address} clears it. Line ${first} saw a collision, and ${first === second ? 'its second PEEK' : `line ${second}`} then found 0.`,
		fix: `Read it once, with C=PEEK(${address}), and test C`
	};
};
