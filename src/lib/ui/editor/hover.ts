/** Explains the address or {code} that is pointed at, tapped, or asked about at the cursor. */
import type { EditorState, Extension } from '@codemirror/state';
import {
	activateHover,
	closeHoverTooltips,
	EditorView,
	hasHoverTooltips,
	hoverTooltip,
	keymap,
	type Tooltip
} from '@codemirror/view';
import { mount, unmount } from 'svelte';
import { assemble } from '$lib/assembler/index.ts';
import { describeAddress } from '$lib/insight/addresses.ts';
import { parseAddress } from '$lib/insight/numbers.ts';
import { ASSEMBLY_ORIGIN } from '$lib/insight/program.ts';
import { addressAt } from '$lib/listing/index.ts';
import type { Desk } from '../machine/desk.svelte.ts';
import AddressTip from './AddressTip.svelte';
import { codesIn } from './colours.ts';
import { describeCode, glyphOf } from './glyphs.ts';
import { isBasic, listingIn } from './reading.ts';

type Found = ReturnType<typeof addressAt>;

/** Below this, a number counts as an address only where BASIC wants one. */
const LOWEST_LIKELY_ADDRESS = 704;

function inBasic(state: EditorState, offset: number): Found {
	const found = addressAt(listingIn(state).lines, offset);
	if (!found) return undefined;
	const before = state.sliceDoc(state.doc.lineAt(found.from).from, found.from);
	if (/(poke|peek *\(|wait|sys)[ (]*$/i.test(before)) return found;
	const isLineNumber = /(go ?to|gosub|then|run)[\d, ]*$/i.test(before);
	const isLikely = found.address >= LOWEST_LIKELY_ADDRESS && describeAddress(found.address);
	return isLikely && !isLineNumber ? found : undefined;
}

function inAssembly({ doc }: EditorState, offset: number): Found {
	const line = doc.lineAt(offset);
	const terms = line.text.split(';')[0].matchAll(/(#[<>]?)?([$%@]?\w+)(?:\+(\d+))?/g);
	for (const { 0: whole, 1: immediate, 2: term, 3: added = '0', index } of terms) {
		const [from, to] = [line.from + index, line.from + index + whole.length];
		if (offset < from || offset > to || immediate) continue;
		const base =
			parseAddress(term) ?? assemble(doc.toString(), { origin: ASSEMBLY_ORIGIN }).symbols.get(term);
		if (base === undefined) continue;
		const address = base + Number(added);
		const isOperand = !/^\s*([\w@]+:)?\s*(\.|\w+\s*=)/.test(line.text);
		if (address <= 0xffff && address >= (isOperand ? 0 : LOWEST_LIKELY_ADDRESS))
			return { address, from, to };
	}
	return undefined;
}

function codeTip(state: EditorState, offset: number, chargen: Uint8Array): Tooltip | null {
	const line = state.doc.lineAt(offset);
	const at = offset - line.from;
	const found = codesIn(line.text).findLast(({ from, to }) => from <= at && at <= to);
	if (!found) return null;
	const dom = Object.assign(document.createElement('div'), { className: 'cm-tip' });
	for (const code of new Set(found.codes))
		dom.append(glyphOf(code, chargen), ` ${describeCode(code)}\n`);
	return { pos: line.from + found.from, end: line.from + found.to, create: () => ({ dom }) };
}

function addressTip(state: EditorState, offset: number, desk: Desk): Tooltip | null {
	const found = (isBasic(state) ? inBasic : inAssembly)(state, offset);
	if (!found) return null;
	return {
		pos: found.from,
		end: found.to,
		create() {
			const dom = Object.assign(document.createElement('div'), { className: 'cm-tip' });
			const tip = mount(AddressTip, { target: dom, props: { desk, address: found.address } });
			return { dom, destroy: () => void unmount(tip) };
		}
	};
}

export function explainAtCursor(view: EditorView): boolean {
	activateHover(view, view.state.selection.main.head, 1, {
		until: ({ docChanged, selection }) => docChanged || selection !== undefined
	});
	return true;
}

function closeTips(view: EditorView): boolean {
	const wasOpen = hasHoverTooltips(view.state);
	if (wasOpen) view.dispatch({ effects: closeHoverTooltips });
	return wasOpen;
}

export function hoverHelp(desk: Desk, chargen: () => Uint8Array): Extension {
	return [
		hoverTooltip(
			({ state }, offset) =>
				(isBasic(state) ? codeTip(state, offset, chargen()) : null) ??
				addressTip(state, offset, desk),
			{ hideOnChange: true, hoverTime: 200 }
		),
		keymap.of([
			{ key: 'Mod-i', run: explainAtCursor, preventDefault: true },
			{ key: 'Escape', run: closeTips }
		]),
		EditorView.domEventObservers({
			click(event, view) {
				if ((event as PointerEvent).pointerType === 'touch')
					requestAnimationFrame(() => explainAtCursor(view));
			}
		}),
		EditorView.updateListener.of(({ focusChanged, view }) => {
			if (focusChanged && !view.hasFocus) closeTips(view);
		})
	];
}
