import { BlockMap } from './block-map.ts';
import {
	BYTES_PER_BLOCK,
	DIRECTORY_TRACK,
	DiskError,
	IMAGE_SIZE,
	offsetOf,
	type Place,
	SECTOR_SIZE,
	sectorsOn,
	tracksIn
} from './geometry.ts';

export const FILE_TYPES = ['DEL', 'SEQ', 'PRG', 'USR', 'REL'] as const;
export type FileType = (typeof FILE_TYPES)[number];

export const NAME_LENGTH = 16;
/** Names are filled up with shifted spaces. */
export const PADDING = 0xa0;

const HEADER: Place = { track: DIRECTORY_TRACK, sector: 0 };
const FIRST_DIRECTORY_BLOCK: Place = { track: DIRECTORY_TRACK, sector: 1 };
const IN_HEADER = { version: 2, name: 0x90, id: 0xa2, format: 0xa5, end: 0xab } as const;
const ENTRY_SIZE = 32;
const IN_ENTRY = { type: 2, start: 3, name: 5, sideSectors: 21, blocks: 30 } as const;
const CLOSED = 0x80;
const LOCKED = 0x40;

export interface Entry {
	/** PETSCII, without the padding. */
	name: Uint8Array;
	type: FileType;
	closed: boolean;
	locked: boolean;
	blocks: number;
	/** Where the entry lies in the image. */
	offset: number;
}

function writeName(bytes: Uint8Array, offset: number, name: Uint8Array): void {
	bytes.fill(PADDING, offset, offset + NAME_LENGTH).set(name.subarray(0, NAME_LENGTH), offset);
}

/** The files of a D64 image, which it changes in place. After a `DiskError`, discard the image. */
export class Disk {
	private readonly tracks: number;
	private readonly header: Uint8Array;
	private readonly map: BlockMap;

	constructor(readonly image: Uint8Array) {
		const tracks = tracksIn(image.length);
		if (!tracks) {
			throw new DiskError(
				'damaged',
				`A disk image usually has ${IMAGE_SIZE} bytes and this one has ${image.length}, so it is cut short or not a D64.`
			);
		}
		this.tracks = tracks;
		this.header = this.block(HEADER);
		this.map = new BlockMap(this.header);
	}

	/** An empty disk of 35 tracks. */
	static formatted(name: Uint8Array, id: Uint8Array): Disk {
		const disk = new Disk(new Uint8Array(IMAGE_SIZE));
		const { header, map } = disk;
		header.set([FIRST_DIRECTORY_BLOCK.track, FIRST_DIRECTORY_BLOCK.sector]);
		header[IN_HEADER.version] = 'A'.charCodeAt(0);
		header.fill(PADDING, IN_HEADER.name, IN_HEADER.end);
		writeName(header, IN_HEADER.name, name);
		header.set(id.subarray(0, 2), IN_HEADER.id);
		header.set(['2'.charCodeAt(0), 'A'.charCodeAt(0)], IN_HEADER.format);
		disk.block(FIRST_DIRECTORY_BLOCK)[1] = 0xff;
		map.freeAll();
		disk.markUsedBlocks();
		return disk;
	}

	/** With its padding. */
	get name(): Uint8Array {
		return this.header.slice(IN_HEADER.name, IN_HEADER.name + NAME_LENGTH);
	}

	/** The five characters that follow the name in a directory: the ID, a gap and the format. */
	get id(): Uint8Array {
		return this.header.slice(IN_HEADER.id, IN_HEADER.format + 2);
	}

	get blocksFree(): number {
		return this.map.blocksFree;
	}

	entries(): Entry[] {
		return this.slots()
			.filter((offset) => this.image[offset + IN_ENTRY.type] !== 0)
			.map((offset) => {
				const bytes = this.image.subarray(offset, offset + ENTRY_SIZE);
				const name = bytes.slice(IN_ENTRY.name, IN_ENTRY.name + NAME_LENGTH);
				const type = bytes[IN_ENTRY.type];
				return {
					name: name.includes(PADDING) ? name.slice(0, name.indexOf(PADDING)) : name,
					type: FILE_TYPES[type & 7] ?? 'DEL',
					closed: (type & CLOSED) !== 0,
					locked: (type & LOCKED) !== 0,
					blocks: bytes[IN_ENTRY.blocks] | (bytes[IN_ENTRY.blocks + 1] << 8),
					offset
				};
			});
	}

	read(entry: Entry): Uint8Array {
		return this.contents([...this.chain(this.placeAt(entry.offset + IN_ENTRY.start), 'a file')]);
	}

	/** The header and the directory as they are stored. */
	readRawDirectory(): Uint8Array {
		return this.contents([HEADER, ...this.directoryBlocks()]);
	}

	/** Adds a file, or puts it in the place of another. */
	write(name: Uint8Array, type: FileType, bytes: Uint8Array, replaced?: Entry): void {
		if (replaced) this.scratch(replaced);
		// Some images call blocks free that are not.
		else this.markUsedBlocks();
		const offset = replaced?.offset ?? this.freeSlot();
		const count = Math.max(1, Math.ceil(bytes.length / BYTES_PER_BLOCK));
		let link = offset + IN_ENTRY.start;
		let place: Place | undefined;
		this.image.fill(0, offset + IN_ENTRY.type, offset + ENTRY_SIZE);
		for (let index = 0; index < count; index++) {
			place = this.map.takeFileBlock(place);
			if (!place) {
				throw new DiskError(
					'full',
					`The disk is full: the file needs ${count} ${count === 1 ? 'block' : 'blocks'} and there is room for ${index}.`
				);
			}
			this.image.set([place.track, place.sector], link);
			link = offsetOf(place);
			const part = bytes.subarray(index * BYTES_PER_BLOCK, (index + 1) * BYTES_PER_BLOCK);
			const block = this.block(place).fill(0);
			// In the last block, the link is track 0 and the position of the last byte.
			block[1] = part.length + 1;
			block.set(part, 2);
		}
		this.image[offset + IN_ENTRY.type] = CLOSED | FILE_TYPES.indexOf(type);
		writeName(this.image, offset + IN_ENTRY.name, name);
		this.image.set([count & 0xff, count >> 8], offset + IN_ENTRY.blocks);
	}

	scratch(entry: Entry): void {
		for (const place of this.blocksOf(entry)) this.map.mark(place, true);
		this.image[entry.offset + IN_ENTRY.type] = 0;
		// Another entry may lead to the same blocks.
		this.markUsedBlocks();
	}

	rename(entry: Entry, name: Uint8Array): void {
		writeName(this.image, entry.offset + IN_ENTRY.name, name);
	}

	/** Drops the files that were never closed, and frees every block that no file uses. */
	validate(): void {
		for (const { closed, offset } of this.entries())
			if (!closed) this.image[offset + IN_ENTRY.type] = 0;
		this.map.freeAll();
		this.markUsedBlocks();
	}

	/** A sector's bytes, within the image. */
	sectorAt(place: Place): Uint8Array {
		if (this.has(place)) return this.block(place);
		const message = `The disk has no track ${place.track}, sector ${place.sector}.`;
		throw new DiskError('damaged', message, place);
	}

	private has({ track, sector }: Place): boolean {
		return track >= 1 && track <= this.tracks && sector < sectorsOn(track);
	}

	private block(place: Place): Uint8Array {
		const offset = offsetOf(place);
		return this.image.subarray(offset, offset + SECTOR_SIZE);
	}

	private placeAt(offset: number): Place {
		return { track: this.image[offset], sector: this.image[offset + 1] };
	}

	private *chain(start: Place, what: string): Generator<Place> {
		const seen = new Set<number>();
		for (let place = start; place.track; place = this.placeAt(offsetOf(place))) {
			const { track, sector } = place;
			const exists = this.has(place);
			if (!exists || seen.has(offsetOf(place))) {
				const fault = exists ? 'runs in a circle at' : 'leads off the disk to';
				const message = `The disk is damaged: ${what} ${fault} track ${track}, sector ${sector}.`;
				throw new DiskError('damaged', message, place);
			}
			seen.add(offsetOf(place));
			yield place;
		}
	}

	private contents(places: Place[]): Uint8Array {
		const bytes = new Uint8Array(places.length * BYTES_PER_BLOCK);
		let length = 0;
		for (const block of places.map((place) => this.block(place))) {
			const part = block.subarray(2, block[0] ? SECTOR_SIZE : block[1] + 1);
			bytes.set(part, length);
			length += part.length;
		}
		return bytes.slice(0, length);
	}

	/** As far as they can be followed. */
	private blocksOf({ offset, type }: Entry): Place[] {
		const places: Place[] = [];
		for (const link of type === 'REL' ? [IN_ENTRY.start, IN_ENTRY.sideSectors] : [IN_ENTRY.start]) {
			try {
				for (const place of this.chain(this.placeAt(offset + link), 'a file')) places.push(place);
			} catch (error) {
				if (!(error instanceof DiskError)) throw error;
			}
		}
		return places;
	}

	private markUsedBlocks(): void {
		const files = this.entries().flatMap((entry) => this.blocksOf(entry));
		for (const place of [HEADER, ...this.directoryBlocks(), ...files]) this.map.mark(place, false);
	}

	private directoryBlocks(): Place[] {
		return [...this.chain(FIRST_DIRECTORY_BLOCK, 'its directory')];
	}

	private slots(): number[] {
		return this.directoryBlocks().flatMap((place) =>
			Array.from({ length: SECTOR_SIZE / ENTRY_SIZE }, (_, n) => offsetOf(place) + n * ENTRY_SIZE)
		);
	}

	private freeSlot(): number {
		const slot = this.slots().find((offset) => this.image[offset + IN_ENTRY.type] === 0);
		if (slot !== undefined) return slot;
		const last = this.directoryBlocks().at(-1)!;
		const added = this.map.takeDirectoryBlock(last);
		if (!added) throw new DiskError('full', 'The disk is full: its directory takes no more files.');
		this.block(last).set([added.track, added.sector]);
		this.block(added).fill(0)[1] = 0xff;
		return offsetOf(added);
	}
}
