/** Finds the program's lines in text that may have been wrapped, indented or surrounded by prose. */
import { startsLikeStatement } from './keywords.ts';

export interface Remark {
	message: string;
	/** Offsets in the whole text. */
	from: number;
	to: number;
}

/** A guess, or text that is not part of the program. A `bare` number has no line to delete. */
export type Note = Remark &
	(
		| { kind: 'skipped' | 'joined' | 'read-otherwise' | 'bare' }
		| { kind: 'superseded'; by: Omit<Remark, 'message'> }
	);

export interface SourceLine {
	number: number;
	/** Where the number starts in the whole text. */
	from: number;
	/** What follows the number, with wrapped parts joined. */
	text: string;
	/** For each character of `text`, and for its end, the offset in the whole text. */
	offsets: number[];
}

const WRAPPER = /^\s*(start|stop) tok64\b|^\s*;.*==[\da-f]{4}==/i;

function append(line: SourceLine, text: string, from: number): void {
	line.text += text;
	line.offsets.splice(
		-1,
		1,
		...Array.from({ length: text.length + 1 }, (_, index) => from + index)
	);
}

function continues(previous: SourceLine, row: string, indent: number): boolean {
	if (/^\s*\d/.test(row))
		return /^\s*[\d.]+\s*[,)]/.test(row) || (/,$/.test(previous.text) && /^\s*\d+\s*$/.test(row));
	if (/^\s*(run|list|new|ready\.?)\s*$/i.test(row)) return false;
	if (/(:|for|then)$/i.test(previous.text) && startsLikeStatement(row)) return true;
	return row.search(/\S/) > indent || /^\s*[:,;)=+*/]/.test(row) || /[,(=+*]$/.test(previous.text);
}

export function sourceLines(text: string): { lines: SourceLine[]; notes: Note[] } {
	const lines: SourceLine[] = [];
	const notes: Note[] = [];
	let open: SourceLine | undefined;
	let indent = 0;
	for (const { 0: whole, index } of text.matchAll(/^.*$/gm)) {
		if (whole === '' && text[index - 1] === '\r' && text[index] === '\n') continue;
		const row = whole.trimEnd();
		const start = row.search(/\S/);
		const numbered = /^\s*(\d+)\s*/.exec(row);
		const place = { from: index + Math.max(0, start), to: index + row.length };
		if (!row || WRAPPER.test(row)) open = undefined;
		else if (open?.text.endsWith('\\') && !(numbered && /^\s*\d+ [a-z]/i.test(row))) {
			open.text = open.text.slice(0, -1);
			open.offsets.pop();
			append(open, row.slice(start), place.from);
		} else if (open && continues(open, row, indent)) {
			append(open, row.slice(start), place.from);
			notes.push({
				...place,
				kind: 'joined',
				message: `Joined to line ${open.number}, as it has no number of its own`
			});
		} else if (numbered) {
			open = { number: Number(numbered[1]), from: place.from, text: '', offsets: [0] };
			append(open, row.slice(numbered[0].length), index + numbered[0].length);
			lines.push(open);
			indent = start;
		} else {
			open = undefined;
			notes.push({ ...place, kind: 'skipped', message: 'Skipped, as it has no line number' });
		}
	}
	return { lines, notes };
}
