import { DiskError } from '../../formats/d64/geometry.ts';

/** What the error channel can say. The odd spaces are those of a 1541. */
const STATUS = {
	ok: '00, OK',
	scratched: '01, FILES SCRATCHED',
	badCommand: '30,SYNTAX ERROR',
	unknownCommand: '31,SYNTAX ERROR',
	longLine: '32,SYNTAX ERROR',
	badName: '33,SYNTAX ERROR',
	noName: '34,SYNTAX ERROR',
	noRom: '39,NO DRIVE ROM TO CALL',
	writeFileOpen: '60, WRITE FILE OPEN',
	fileNotOpen: '61, FILE NOT OPEN',
	fileNotFound: '62, FILE NOT FOUND',
	fileExists: '63, FILE EXISTS',
	typeMismatch: '64, FILE TYPE MISMATCH',
	illegalBlock: '66,ILLEGAL TRACK OR SECTOR',
	noChannel: '70,NO CHANNEL',
	diskFull: '72, DISK FULL',
	switchedOn: '73,PEEKABOO DOS 1541',
	notReady: '74,DRIVE NOT READY'
} as const;

export type Status = keyof typeof STATUS;

export function statusLine(status: Status, track = 0, sector = 0): string {
	const twoDigits = (value: number): string => String(value).padStart(2, '0');
	return `${STATUS[status]},${twoDigits(track)},${twoDigits(sector)}\r`;
}

/** Ends a command and leaves its status in the error channel. */
export class DosError extends Error {
	constructor(status: Status) {
		super(statusLine(status));
	}
}

export function statusLineOf(error: unknown): string {
	if (error instanceof DosError) return error.message;
	if (!(error instanceof DiskError)) throw error;
	const { track, sector } = error.place;
	return statusLine(error.kind === 'full' ? 'diskFull' : 'illegalBlock', track, sector);
}
