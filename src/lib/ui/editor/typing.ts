/** Whether the reader is in the middle of typing, when it is too early to find fault. */
import {
	type EditorState,
	type Extension,
	type Line,
	StateEffect,
	StateField
} from '@codemirror/state';
import { EditorView } from '@codemirror/view';

const blurred = StateEffect.define();

/** From a key that changes the text until the cursor moves or the focus leaves. */
export const isTyping = StateField.define<boolean>({
	create: () => false,
	update(value, transaction) {
		if (transaction.effects.some((effect) => effect.is(blurred))) return false;
		if (!transaction.docChanged) return value && !transaction.selection;
		const is = (event: string): boolean => transaction.isUserEvent(event);
		return (is('input') || is('delete')) && !is('input.paste') && !is('input.drop');
	}
});

export const typing: Extension = [
	isTyping,
	EditorView.focusChangeEffect.of((_, hasFocus) => (hasFocus ? null : blurred.of(null)))
];

/** The row at whose end the cursor stands. */
export function rowEndingAtCursor({ doc, selection: { main } }: EditorState): Line | undefined {
	const row = doc.lineAt(main.head);
	return main.empty && main.head === row.to ? row : undefined;
}

export const unfinishedRow = (state: EditorState): Line | undefined =>
	state.field(isTyping) ? rowEndingAtCursor(state) : undefined;
