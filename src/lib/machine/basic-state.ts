/** What BASIC and the screen editor are doing, read from documented locations so that any ROM set will do. */
import type { C64 } from './c64.ts';
import { VIC_AT } from './io-area.ts';
import {
	CURRENT_LINE,
	CURSOR_OFF,
	EDITOR_SCREEN_PAGE,
	KEYS_WAITING,
	MAIN_LOOP_VECTOR,
	PROGRAM_START,
	VARIABLES_START,
	wordAt
} from './system-variables.ts';
import { CHARACTER_ROM_IMAGE, characterBase } from './vic/addresses.ts';
import { REG } from './vic/registers.ts';

const BOOT_FRAME_LIMIT = 400;
const LOWER_CASE_SET = CHARACTER_ROM_IMAGE + 0x800;

/** The line that BASIC is running, or null in direct mode. */
export function basicLine({ ram }: C64): number | null {
	return ram[CURRENT_LINE + 1] === 0xff ? null : wordAt(ram, CURRENT_LINE);
}

/** Whether the cursor is blinking with nothing left to type, at the prompt or in an INPUT. */
export function isWaitingForKey(machine: C64): boolean {
	return machine.ram[CURSOR_OFF] === 0 && machine.ram[KEYS_WAITING] === 0 && !machine.typing;
}

/** Runs a machine that has just been switched on until BASIC waits for its first line. */
export function bootToReady(machine: C64): C64 {
	const { ram } = machine;
	for (let frame = 0; frame < BOOT_FRAME_LIMIT; frame++) {
		machine.runFrame();
		const started = wordAt(ram, MAIN_LOOP_VECTOR) !== 0 && wordAt(ram, VARIABLES_START) !== 0;
		if (started && isWaitingForKey(machine)) return machine;
	}
	throw new Error('These ROMs do not reach the READY prompt');
}

/** The program in memory as a PRG file. */
export function basicProgram({ ram }: C64): Uint8Array {
	const start = wordAt(ram, PROGRAM_START);
	return Uint8Array.from([
		start & 0xff,
		start >> 8,
		...ram.subarray(start, wordAt(ram, VARIABLES_START))
	]);
}

function characterFor(screenCode: number, lowerCase: boolean): string {
	const code = screenCode & 0x7f;
	if (code >= 1 && code <= 26) return String.fromCharCode(code + (lowerCase ? 96 : 64));
	if (code < 32) return code ? '[£]↑←'[code - 27] : '@';
	if (code < 64 || (lowerCase && code >= 65 && code <= 90)) return String.fromCharCode(code);
	return code === 96 ? ' ' : '▒';
}

/** The 25 rows that the editor writes to. Reverse video is ignored, and a graphics character is ▒. */
export function screenText(machine: C64, screen = machine.ram[EDITOR_SCREEN_PAGE] << 8): string[] {
	const lowerCase = characterBase(machine.peekIo(VIC_AT + REG.memory)) === LOWER_CASE_SET;
	return Array.from({ length: 25 }, (_, row) => {
		const codes = machine.ram.subarray(screen + 40 * row, screen + 40 * row + 40);
		return Array.from(codes, (code) => characterFor(code, lowerCase))
			.join('')
			.trimEnd();
	});
}
