import { isShiftedLetter } from './characters.ts';
import { HIGHEST_LINE_NUMBER, PROGRAM_ADDRESS } from './keywords.ts';
import { guessCase, isInCapitals, type LetterCase } from './letter-case.ts';
import { encodeText } from './notation.ts';
import { type Note, type Remark, type SourceLine, sourceLines } from './source-lines.ts';
import { type Piece, piecesOf } from './tokenize.ts';

export interface Message extends Remark {
	/** The line and column of the text, from 1. */
	line: number;
	column: number;
}

export interface ProgramLine {
	number: number;
	/** Offsets in the text: of the number, and of the line's end. */
	from: number;
	to: number;
	/** With `start` and `end` as offsets in the text. */
	pieces: Piece[];
	/** How many keys it takes to type after the number. */
	typedLength: number;
}

export interface Listing {
	/** Without the lines that have errors. */
	prg: Uint8Array;
	/** In the program's order. */
	lines: ProgramLine[];
	letterCase: LetterCase;
	errors: Message[];
	/** What was guessed or skipped. */
	notes: (Message & Note)[];
}

const LONGEST_LINE = 250;
const BASIC_TOP = 0xa000;

/** Tokenizes, reading a capital outside quotes as a plain letter unless it shortens a keyword. */
function forgivingPieces(petscii: number[]): { pieces: Piece[]; firstCapital?: number } {
	let firstCapital: number | undefined;
	for (;;) {
		const pieces = piecesOf(petscii);
		const stray = pieces.find(({ kind, byte }) => kind === 'dropped' && isShiftedLetter(byte));
		if (!stray) return { pieces, firstCapital };
		let from = stray.start;
		while (isShiftedLetter(petscii[from - 1])) from--;
		firstCapital ??= from;
		for (let index = from; isShiftedLetter(petscii[index]); index++) petscii[index] &= 0x7f;
	}
}

function readLine(
	source: SourceLine,
	letterCase: LetterCase,
	errors: Remark[],
	notes: Note[]
): ProgramLine | undefined {
	const { number, from } = source;
	const { petscii, offsets, errors: unknown } = encodeText(source.text, letterCase === 'upper');
	const to = source.offsets.at(-1)!;
	const offsetOf = (index: number): number =>
		index < offsets.length ? source.offsets[offsets[index]] : to;
	const around = (index: number): Omit<Remark, 'message'> => ({
		from: offsetOf(index),
		to: offsetOf(index + 1)
	});
	const before = errors.length;
	for (const { offset, length, message } of unknown)
		errors.push({ from: source.offsets[offset], to: source.offsets[offset + length], message });
	if (petscii.includes(0))
		errors.push({
			...around(petscii.indexOf(0)),
			message: 'Code 0 would end the line; use chr$(0)'
		});
	if (number > HIGHEST_LINE_NUMBER)
		errors.push({ from, to, message: `Line numbers go up to ${HIGHEST_LINE_NUMBER}` });

	const { pieces, firstCapital } = forgivingPieces(petscii);
	if (firstCapital !== undefined)
		notes.push({
			...around(firstCapital),
			kind: 'read-otherwise',
			message: 'Read as a plain letter, not as a shifted one'
		});
	for (const { kind, start } of pieces)
		if (kind === 'dropped')
			notes.push({
				...around(start),
				kind: 'read-otherwise',
				message: 'Left out, as BASIC keeps this character only between quotes'
			});
	const kept = pieces.filter(({ kind }) => kind !== 'dropped');
	if (kept.length > LONGEST_LINE)
		errors.push({
			from,
			to,
			message: `Line ${number} takes ${kept.length} bytes, and BASIC can hold ${LONGEST_LINE}; split it in two`
		});
	if (errors.length > before) return undefined;
	return {
		number,
		from,
		to,
		typedLength: petscii.length,
		pieces: kept.map((piece) => ({
			...piece,
			start: offsetOf(piece.start),
			end: offsetOf(piece.end)
		}))
	};
}

function linkLines(lines: ProgramLine[]): Uint8Array {
	const word = (value: number): number[] => [value & 0xff, (value >> 8) & 0xff];
	let address = PROGRAM_ADDRESS;
	const body = lines.flatMap(({ number, pieces }) => {
		address += pieces.length + 5;
		return [...word(address), ...word(number), ...pieces.map(({ byte }) => byte), 0];
	});
	return Uint8Array.from([...word(PROGRAM_ADDRESS), ...body, 0, 0]);
}

function located<Said extends Remark>(text: string, remarks: Said[]): (Said & Message)[] {
	const starts = [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
	let row = 0;
	return remarks
		.sort((a, b) => a.from - b.from)
		.map((remark) => {
			while (starts[row + 1] <= remark.from) row++;
			return { ...remark, line: row + 1, column: remark.from - starts[row] + 1 };
		});
}

/** Turns a listing, as people have them, into a program. Lines are entered as if typed in turn. */
export function readListing(text: string, forcedCase?: LetterCase): Listing {
	const { lines: sources, notes } = sourceLines(text);
	const letterCase = forcedCase ?? guessCase(sources.map((source) => source.text).join('\n'));
	const errors: Remark[] = [];
	const byNumber = new Map<number, ProgramLine>();
	for (const source of sources) {
		const ownCase = !forcedCase && isInCapitals(source.text) ? 'upper' : letterCase;
		const line = readLine(source, ownCase, errors, notes);
		if (!line) continue;
		const { number, from, to, pieces } = line;
		const earlier = byNumber.get(number);
		if (earlier)
			notes.push({
				kind: 'superseded',
				from: earlier.from,
				to: earlier.to,
				by: { from, to },
				message: `${pieces.length ? 'Replaced' : 'Deleted'} by a later line ${number}`
			});
		else if (!pieces.length)
			notes.push({ kind: 'bare', from, to, message: `There is no line ${number} to delete` });
		if (pieces.length) byNumber.set(number, line);
		else byNumber.delete(number);
	}
	const lines = [...byNumber.values()].sort((a, b) => a.number - b.number);
	const prg = linkLines(lines);
	const room = BASIC_TOP - PROGRAM_ADDRESS;
	if (prg.length - 2 > room)
		errors.push({
			from: 0,
			to: 0,
			message: `The program takes ${prg.length - 2} bytes, and BASIC has ${room}`
		});

	return { prg, lines, letterCase, errors: located(text, errors), notes: located(text, notes) };
}
