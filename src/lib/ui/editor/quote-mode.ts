/** Between quotes, the keys that give a code on the C64's screen put in its name. */
import { Prec } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { notationOf } from '$lib/listing/index.ts';
import { petsciiForKey } from '$lib/machine/index.ts';
import { keysForPress } from '$lib/runtime/keys.ts';
import { rowEndingAtCursor } from './typing.ts';

function notationFor(event: KeyboardEvent): string | undefined {
	const [modifier, key] = keysForPress(event, false);
	if (modifier !== 'left-shift' && modifier !== 'commodore' && modifier !== 'control')
		return undefined;
	// A capital would be a plain letter in a listing that is in capitals.
	if (modifier === 'left-shift' && /^[a-z]$/.test(key)) return `{shift-${key}}`;
	const code = modifier !== 'left-shift' || key === 'home' ? petsciiForKey(key, modifier) : null;
	return code === null ? undefined : notationOf(code);
}

function keydown(event: KeyboardEvent, view: EditorView): boolean {
	const { state } = view;
	const { head } = state.selection.main;
	const isQuoted = state.sliceDoc(state.doc.lineAt(head).from, head).split('"').length % 2 === 0;
	// Shift+Home still selects, except in a string that has yet to be closed.
	const isOurs = isQuoted && (event.key !== 'Home' || rowEndingAtCursor(state));
	const notation = isOurs && notationFor(event);
	if (!notation) return false;
	view.dispatch(state.replaceSelection(notation), {
		userEvent: 'input.type',
		scrollIntoView: true
	});
	return true;
}

export const quoteMode = Prec.high(EditorView.domEventHandlers({ keydown }));
