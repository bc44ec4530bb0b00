import { decodeText, PROGRAM_ADDRESS } from '../listing/index.ts';
import { wordAt } from './bytes.ts';
import { tracksIn } from './d64/geometry.ts';
import { diskDirectory } from './disks.ts';
import {
	type CharacterSet,
	isCharacterSet,
	isKoala,
	isSpritePad,
	type KoalaPicture,
	readCharacters,
	readKoala,
	readSpritePad,
	type SpriteSet
} from './graphics.ts';
import { diskFromT64, isP00, isT64, type Program, readP00, readPrg } from './programs.ts';
import { readRom, romHeld, type RomImage, romNamed } from './rom-images.ts';
import { checkSize } from './size.ts';

export type OpenedFile =
	| { kind: 'listing'; text: string }
	| { kind: 'assembly'; text: string }
	| Program
	| { kind: 'disk'; image: Uint8Array }
	| KoalaPicture
	| SpriteSet
	| CharacterSet
	| RomImage;

interface File {
	/** In lower case, without its folder. */
	name: string;
	/** Without folder and extension. */
	stem: string;
	bytes: Uint8Array;
}

/** The file's text, unless it is full of codes that no text has. */
function textOf(bytes: Uint8Array): string | undefined {
	const text = decodeText(bytes);
	let controls = 0;
	for (const character of text) if (character < ' ' && !'\t\n\f'.includes(character)) controls++;
	return text.includes('\0') || controls > text.length / 20 ? undefined : text;
}

function openText(kind: 'listing' | 'assembly', { bytes }: File): OpenedFile {
	const text = textOf(bytes);
	if (text === undefined) throw new Error('This file is named like a text but does not hold one.');
	if (!text.trim()) throw new Error('This file is empty.');
	return { kind, text };
}

/** Tokenized programs are often called .bas too. */
function openListing(file: File): OpenedFile {
	return wordAt(file.bytes, 0) === PROGRAM_ADDRESS ? openProgram(file) : openText('listing', file);
}

function openProgram({ stem, bytes }: File): OpenedFile {
	if (isP00(bytes)) return readP00(stem, bytes);
	return isKoala(bytes) ? readKoala(bytes) : readPrg(stem, bytes);
}

function openDisk({ bytes }: File): OpenedFile {
	// Throws if the size is wrong or the directory cannot be followed.
	diskDirectory(bytes);
	return { kind: 'disk', image: bytes };
}

function openTape({ bytes }: File): OpenedFile {
	return { kind: 'disk', image: diskFromT64(bytes) };
}

function openRom({ name, bytes }: File): OpenedFile {
	const rom = romHeld(bytes) ?? romNamed(name) ?? (bytes.length === 4096 ? 'chargen' : undefined);
	if (!rom) throw new Error('This is not a BASIC or KERNAL ROM (8K) or a character ROM (4K).');
	return readRom(rom, bytes);
}

function openByContents(file: File): OpenedFile {
	const { name, bytes } = file;
	if (isP00(bytes) || isKoala(bytes)) return openProgram(file);
	if (isT64(bytes)) return openTape(file);
	if (isSpritePad(bytes)) return readSpritePad(bytes);
	const isRaw = /\.(bin|raw)$/.test(name);
	if (!isRaw && textOf(bytes) !== undefined) return openText('listing', file);
	if (romHeld(bytes) ?? romNamed(name)) return openRom(file);
	if (tracksIn(bytes.length)) return openDisk(file);
	if (wordAt(bytes, 0) === PROGRAM_ADDRESS) return openProgram(file);
	if (isCharacterSet(bytes) && (isRaw || bytes.length % 2048 <= 2)) return readCharacters(bytes);
	throw new Error(
		'This is not a listing, program, disk, tape archive, Koala picture, sprite file, character set or ROM.'
	);
}

const OPENERS: [RegExp, (file: File) => OpenedFile][] = [
	[/\.(bas|txt)$/, openListing],
	[/\.(asm|s)$/, (file) => openText('assembly', file)],
	[/\.prg$/, openProgram],
	[/\.p\d\d$/, ({ stem, bytes }) => readP00(stem, bytes)],
	[/\.d64$/, openDisk],
	[/\.t64$/, openTape],
	[/\.(koa|kla|koala)$/, ({ bytes }) => readKoala(bytes)],
	[/\.spd$/, ({ bytes }) => readSpritePad(bytes)],
	[/\.(64c|chr|fnt)$/, ({ bytes }) => readCharacters(bytes)],
	[/\.rom$/, openRom]
];

/** Tells what a file is by its extension, or else by its contents. Throws one clear sentence. */
export function openFile(name: string, bytes: Uint8Array): OpenedFile {
	if (!bytes.length) throw new Error('This file is empty.');
	checkSize(bytes.length);
	const base = name.split(/[\\/]/).at(-1)!;
	const file = {
		name: base.toLowerCase(),
		stem: base.replace(/(?<=.)\.[^.]*$/, ''),
		// Node's buffers share their memory with their slices.
		bytes: new Uint8Array(bytes)
	};
	const open = OPENERS.find(([extension]) => extension.test(file.name))?.[1] ?? openByContents;
	return open(file);
}
