/** The commands that reach into the drive: M-W, M-R, M-E and U3 to U8. Their arguments are raw bytes. */
import { bytesOf, RETURN, textOf } from './names.ts';
import type { Processor } from './processor.ts';
import { DosError } from './status.ts';

/** U3 starts here, and each of the next five three bytes further on. */
const USER_JUMPS = 0x500;

export const isMemoryCommand = (request: string): boolean => /^(M-|U[3-8C-H])/.test(request);

/** Returns what the command channel is to send, if that is not the usual status. */
export function memoryCommand(processor: Processor, request: string): string | void {
	const { board } = processor;
	const [, digit, , low, high, count, ...data] = bytesOf(request);
	// A letter counts as the digit with the same low four bits.
	if (request[0] === 'U') return processor.schedule(USER_JUMPS + 3 * ((digit & 0x0f) - 3));
	if (high === undefined) throw new DosError('unknownCommand');
	const at = (offset: number): number => (low + (high << 8) + offset) & 0xffff;
	switch (request[2]) {
		case 'W':
			return data.slice(0, count).forEach((byte, offset) => board.store(at(offset), byte));
		case 'R': {
			const hasCount = count !== undefined && (count !== RETURN || data.length > 0);
			const length = hasCount ? count || 256 : 1;
			return textOf(Uint8Array.from({ length }, (_, offset) => board.peek(at(offset))));
		}
		case 'E':
			return processor.schedule(at(0));
		default:
			throw new DosError('unknownCommand');
	}
}
