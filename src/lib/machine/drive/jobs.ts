/** A 1541's job queue, through which a program in the drive reads and writes sectors. */
import { sameBytes } from '../../formats/bytes.ts';
import { DiskError, type Place, SECTOR_SIZE } from '../../formats/d64/geometry.ts';
import { DosError } from './status.ts';

/** Buffer N has its job at address N, its track and sector at 6 + 2N, and its bytes in page 3 + N. */
const BUFFERS = 5;
const PLACES = 6;
const FIRST_BUFFER = 0x300;

const WAITING = 0x80;
const JOB = { read: 0x80, write: 0x90, verify: 0xa0, seek: 0xb0, bump: 0xc0 } as const;
/** What takes the place of a job that has been done. */
const RESULT = { ok: 1, noHeader: 2, noSync: 3, verifyError: 7, noDisk: 15 } as const;

/** Both throw if there is no disk, or no such place on it. */
export interface Sectors {
	readSector(place: Place): Uint8Array;
	writeSector(place: Place, bytes: Uint8Array): void;
}

function perform(job: number, place: Place, buffer: Uint8Array, disk: Sectors): number {
	switch (job) {
		case JOB.read:
			buffer.set(disk.readSector(place));
			return RESULT.ok;
		case JOB.write:
			disk.writeSector(place, buffer);
			return RESULT.ok;
		case JOB.verify:
			return sameBytes(disk.readSector(place), buffer) ? RESULT.ok : RESULT.verifyError;
		case JOB.seek:
			disk.readSector({ track: place.track, sector: 0 });
			return RESULT.ok;
		case JOB.bump:
			return RESULT.ok;
		default:
			// The other jobs hand the head to the program, and a D64 has no surface for it to read.
			return RESULT.noSync;
	}
}

/** Does every job that is waiting, at once. */
export function serveJobs(ram: Uint8Array, disk: Sectors): void {
	for (let index = 0; index < BUFFERS; index++) {
		if (!(ram[index] & WAITING)) continue;
		const place = { track: ram[PLACES + 2 * index], sector: ram[PLACES + 2 * index + 1] };
		const start = FIRST_BUFFER + index * SECTOR_SIZE;
		try {
			ram[index] = perform(
				ram[index] & 0xf0,
				place,
				ram.subarray(start, start + SECTOR_SIZE),
				disk
			);
		} catch (error) {
			if (!(error instanceof DiskError || error instanceof DosError)) throw error;
			ram[index] = error instanceof DiskError ? RESULT.noHeader : RESULT.noDisk;
		}
	}
}
