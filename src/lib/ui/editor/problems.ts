/** Errors, warnings and notes about the text, each with its fix if it has one. */
import { type Action, type Diagnostic, forceLinting, linter } from '@codemirror/lint';
import type { EditorState, Extension, Line } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { assemble } from '$lib/assembler/index.ts';
import { ASSEMBLY_ORIGIN } from '$lib/insight/program.ts';
import { type Fix, lint, type Note } from '$lib/listing/index.ts';
import { isBasic, listingIn, reading } from './reading.ts';
import { isTyping, typing, unfinishedRow } from './typing.ts';

export interface Problem extends Diagnostic {
	/** Such as "Line 20" or "Row 3, column 9". */
	place: string;
}

const MOST_PROBLEMS = 100;
const PAUSE_MS = 600;

const isIn = (row: Line | undefined, { from }: { from: number }): boolean =>
	row !== undefined && row.length > 0 && row.from <= from && from <= row.to;

type CommandAction = (row: Line) => Action | undefined;

const actionFor = ({ label, changes }: Fix): Action => ({
	name: label,
	apply: (view) => view.dispatch({ changes, userEvent: 'fix' })
});

/** An action holds offsets in the text, so it is void once that has changed. */
function whileUnchanged({ name, apply }: Action, { doc }: EditorState): Action {
	return {
		name,
		apply(view, from, to): void {
			if (view.state.doc === doc) apply(view, from, to);
			view.focus();
		}
	};
}

/** Does to the text what typing a line again does to a program. */
function retyping({ from, to, by }: Note & { kind: 'superseded' }, { doc }: EditorState): Fix {
	const insert = doc.sliceString(by.from, by.to);
	const later = { from: doc.lineAt(by.from).from - 1, to: doc.lineAt(by.to).to, insert: '' };
	if (/\D/.test(insert))
		return { label: 'Put that one here', changes: [{ from, to, insert }, later] };
	const end = Math.min(doc.lineAt(to).to + 1, later.from);
	return {
		label: 'Remove both',
		changes: [{ from: doc.lineAt(from).from, to: end, insert: '' }, later]
	};
}

function aboutNote(note: Note, state: EditorState, commandAction: CommandAction): Diagnostic {
	const { from, to, message } = note;
	const plain: Diagnostic = { from, to, severity: 'info', message: `${message}.` };
	if (note.kind === 'superseded')
		return { ...plain, markClass: 'cm-superseded', actions: [actionFor(retyping(note, state))] };
	const action = note.kind === 'skipped' && commandAction(state.doc.lineAt(from));
	if (!action) return plain;
	const command = 'With no line number, this command is not part of the program.';
	return { ...plain, message: command, actions: [action] };
}

function inListing(state: EditorState, commandAction: CommandAction): Problem[] {
	const listing = listingIn(state);
	const row = unfinishedRow(state);
	// Whoever is typing at the end has yet to come to the later lines.
	const highest = row?.to === state.doc.length ? (listing.lines.at(-1)?.number ?? 0) : Infinity;
	const warnings = lint(state.doc.toString(), listing).filter(
		({ rule, from, to }) => rule !== 'missing-line' || parseInt(state.sliceDoc(from, to)) <= highest
	);
	// 10 may be on its way to 100.
	const notes = listing.notes.filter((note) => note.kind !== 'superseded' || !isIn(row, note.by));
	const placed = (found: Diagnostic): Problem => {
		const { text, number } = state.doc.lineAt(found.from);
		const numbered = /^\s*(\d+)\s*[a-z?:]/i.exec(text);
		const actions = found.actions?.map((action) => whileUnchanged(action, state));
		return { ...found, actions, place: numbered ? `Line ${numbered[1]}` : `Row ${number}` };
	};
	return [
		...listing.errors.map(({ from, to, line, column, message }): Problem => {
			const place = `Row ${line}, column ${column}`;
			return { from, to, place, severity: 'error', message: `${message}.` };
		}),
		...warnings.map(({ from, to, message, fix }) =>
			placed({ from, to, severity: 'warning', message, actions: fix && [actionFor(fix)] })
		),
		...notes.slice(0, MOST_PROBLEMS).map((note) => placed(aboutNote(note, state, commandAction)))
	];
}

function inAssembly({ doc }: EditorState): Problem[] {
	return assemble(doc.toString(), { origin: ASSEMBLY_ORIGIN }).errors.map(({ line, message }) => {
		const { from, to, text } = doc.line(Math.max(1, Math.min(line, doc.lines)));
		const indent = Math.max(0, text.search(/\S/));
		return { from: from + indent, to, place: `Row ${line}`, severity: 'error', message };
	});
}

/** Underlines the problems after each pause in typing, and hands them to `found`. A row is left alone until it is finished. */
export function problems(
	found: (problems: Problem[]) => void,
	commandAction: CommandAction
): Extension {
	function source({ state }: { state: EditorState }): Problem[] {
		const row = unfinishedRow(state);
		const all = isBasic(state) ? inListing(state, commandAction) : inAssembly(state);
		const shown = all.filter((problem) => !isIn(row, problem)).slice(0, MOST_PROBLEMS);
		found(shown);
		return shown;
	}
	return [
		typing,
		linter(source, {
			delay: PAUSE_MS,
			needsRefresh: ({ state, startState }) =>
				state.field(reading, false) !== startState.field(reading, false) ||
				state.field(isTyping) !== startState.field(isTyping)
		}),
		// After Enter or a fix there is nothing to wait for, and the old fixes are void.
		EditorView.updateListener.of(({ docChanged, state, startState, view }) => {
			const staysInRow = state.field(isTyping) && state.doc.lines === startState.doc.lines;
			if (docChanged && !staysInRow) forceLinting(view);
		})
	];
}
