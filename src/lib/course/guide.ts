/** Finds the listings in the Project 64 etext of the Programmer's Reference Guide. */
import { guessCase, inCase, startsLikeStatement } from '../listing/index.ts';
import { withEdits } from './edits.ts';

export interface GuideListing {
	page: number;
	/** As the page's footer names it. */
	chapter: string;
	/** The whole program. */
	text: string;
	/** Its first line on the page. */
	opening: string;
	/** Where the page gives only changes to an earlier listing: that listing's page. */
	changes?: number;
}

interface Row {
	text: string;
	page: number;
	chapter: string;
}

interface Printed extends Omit<Row, 'text'> {
	lines: string[];
	isWhole: boolean;
}

/** The chapters that build programs up step by step. The others show lines that stand alone. */
const TUTORIAL = /^PROGRAMMING/;
const HIGHEST_FIRST_LINE = 10;
const FURTHEST_CHANGE = 3;
const PAGE_BREAK = /^[~\f]+\r?$/m;
const START = /^\s*start tok64 +\D*(\d*)/i;
const STOP = /^\s*stop tok64/i;
/** A row of a box that the book draws round a tip. */
const BOXED = /^\| (.*?) *\|$/;

function isLine(row: string): boolean {
	const statement = /^\s{0,6}\d+ ?(\S.*)/.exec(row)?.[1] ?? '';
	return statement === '<RETURN>' || startsLikeStatement(statement);
}

const hasSmallLetters = (text: string): boolean =>
	/[a-z]/.test(text.replace(/"[^"]*"|\{[^}]*\}/g, ''));

export const isGuide = (text: string): boolean =>
	/^\s?start tok64/im.test(text) && text.split(PAGE_BREAK, 3).length === 3;

/** The rows of every page, without its footer. A page with no number or title has those of the next. */
function rowsOf(text: string): Row[] {
	let [page, chapter] = [0, ''];
	return text
		.split(PAGE_BREAK)
		.reverse()
		.map((sheet) => {
			const rows = sheet.trimEnd().split(/\r?\n/);
			const last = rows.at(-1)!.trim();
			const footer =
				/^(?<page>\d+) {2,}(?<chapter>[A-Z][A-Z /]*)/.exec(last)?.groups ??
				/^(?<chapter>[A-Z][A-Z /]*\s)?(?<page>\d+)$/.exec(last)?.groups;
			if (footer) rows.pop();
			page = footer ? Number(footer.page) : Math.max(0, page - 1);
			chapter = footer?.chapter?.trim() ?? chapter;
			return rows.map((row) => ({ text: row.trimEnd().replace(BOXED, '$1'), page, chapter }));
		})
		.reverse()
		.flat();
}

/** A row without the remark or second column that the book sets beside it. */
function withoutMargin(row: string): string {
	const masked = row.replace(/"[^"]*"/g, (quoted) => '"'.repeat(quoted.length));
	const margin = /(?<=\S)( {2,}\(.*[a-z]| {4,}(?![\s:]|REM))/.exec(masked);
	return row.slice(0, margin?.index);
}

function printedIn(rows: Row[]): Printed[] {
	const found: Printed[] = [];
	let open: Printed | undefined;
	/** The indent of the row before, while the next may be the rest of that line. */
	let indent = Infinity;
	for (const { text, page, chapter } of rows) {
		const start = START.exec(text);
		const code = withoutMargin(text);
		const isCode = !hasSmallLetters(code);
		const last = open?.lines.at(-1) ?? '';
		const follows = isCode && parseInt(code) > parseInt(last) && /^\s{0,6}\d+ [A-Z]/.test(code);
		if (start) {
			// A long listing runs over a page's end, so its own name tells best where it starts.
			found.push((open = { page: Number(start[1]) || page, chapter, lines: [], isWhole: true }));
		} else if (open?.isWhole) {
			if (STOP.test(text)) open = undefined;
			else if (last.endsWith('\\')) open.lines.splice(-1, 1, last.slice(0, -1) + text.trim());
			else if (text) open.lines.push(text.trim());
		} else if (isCode && (follows || isLine(code))) {
			if (!open || parseInt(code) <= parseInt(last))
				found.push((open = { page, chapter, lines: [], isWhole: false }));
			open.lines.push(code.trim().replace(/ *<RETURN>$/, ''));
			indent = code === text ? text.search(/\S/) : Infinity;
			continue;
		} else if (open && isCode && text.search(/\S/) > indent) {
			open.lines.splice(-1, 1, `${last} ${text.trim()}`);
			continue;
		} else if (text && !/^\s{20}/.test(text)) open = undefined;
		indent = Infinity;
	}
	return found.filter(({ lines }) => lines.length);
}

/** The etext has whole listings in small letters, and the changes to them in capitals. */
function changed(listing: string, changes: string): string {
	const letterCase = guessCase(listing);
	return withEdits(
		listing,
		letterCase === guessCase(changes) ? changes : inCase(changes, letterCase)
	);
}

export function readGuide(text: string): GuideListing[] {
	const listings: GuideListing[] = [];
	let before: { text: string; page: number; firstPage: number } | undefined;
	for (const { page, chapter, lines, isWhole } of printedIn(rowsOf(text))) {
		const isTutorial = TUTORIAL.test(chapter);
		const isChange = isTutorial && !isWhole && parseInt(lines[0]) > HIGHEST_FIRST_LINE;
		const base = isChange && before && page - before.page <= FURTHEST_CHANGE ? before : undefined;
		const whole = base ? changed(base.text, lines.join('\n')) : lines.join('\n');
		const isNumbered = lines.every((line) => /^\d/.test(line));
		before = isNumbered ? { text: whole, page, firstPage: base?.firstPage ?? page } : undefined;
		const opening = lines.find((line) => /\D/.test(line));
		if (page && opening && (isWhole || isTutorial || lines.length > 1))
			listings.push({ page, chapter, text: whole, opening, changes: base?.firstPage });
	}
	return listings;
}
