/** Commands with no line number, which a reader of the Guide types among the lines. */
import { insertNewline } from '@codemirror/commands';
import type { Action } from '@codemirror/lint';
import type { Extension, Line } from '@codemirror/state';
import { type EditorView, keymap } from '@codemirror/view';
import { startsLikeStatement } from '$lib/listing/index.ts';
import type { Desk } from '../machine/desk.svelte.ts';
import type { Pad } from './pad.svelte.ts';
import { listingIn } from './reading.ts';
import { runInPlace, tidy } from './tools.ts';
import { rowEndingAtCursor } from './typing.ts';

const isWord = (word: string, { text }: Line): boolean => text.trim().toUpperCase() === word;

function remove(view: EditorView, from: number, to: number): void {
	view.dispatch({ changes: { from, to: Math.min(to + 1, view.state.doc.length) } });
}

async function carryOut(pad: Pad, desk: Desk, row: Line): Promise<void> {
	const { from, to, text } = row;
	if (isWord('RUN', row)) {
		remove(pad.view, from, to);
		return runInPlace(pad, desk);
	}
	const { doc } = pad.view.state;
	const answer = await desk.session.command(text);
	if (!answer.failed && pad.view.state.doc === doc) remove(pad.view, from, to);
	if (answer.text) pad.say(answer.text, answer.failed);
}

/** What can be done with a row that the listing skips, if it is a command. */
export function commandAction(pad: Pad, desk: Desk, row: Line): Action | undefined {
	if (!startsLikeStatement(row.text)) return undefined;
	if (isWord('NEW', row))
		return { name: 'Clear the lines above', apply: (view) => remove(view, 0, row.to) };
	if (isWord('LIST', row)) return { name: 'Tidy the listing', apply: () => tidy(pad) };
	return { name: 'Carry it out', apply: () => void carryOut(pad, desk, row) };
}

/** Enter after RUN runs the listing, and after another command shows what can be done with it. */
export function directMode(pad: Pad, desk: Desk): Extension {
	function enter(view: EditorView): boolean {
		const row = rowEndingAtCursor(view.state);
		if (row && isWord('RUN', row)) {
			view.dispatch({ changes: { from: row.from, to: row.to } });
			void runInPlace(pad, desk);
			return true;
		}
		if (row && commandAction(pad, desk, row))
			pad.showsProblems ||= listingIn(view.state).notes.some(
				({ kind, line }) => kind === 'skipped' && line === row.number
			);
		// An indent would join the next row to this one, so it is not carried on.
		return insertNewline(view);
	}
	return keymap.of([{ key: 'Enter', run: enter }]);
}
