/** Colours the words in sight, and puts its glyph before each {code}. */
import type { Extension, Range } from '@codemirror/state';
import {
	Decoration,
	type DecorationSet,
	type EditorView,
	ViewPlugin,
	type ViewUpdate,
	WidgetType
} from '@codemirror/view';
import { codesNamed } from '$lib/listing/index.ts';
import { type Language, stretchesOf } from '../code/colouring.ts';
import { glyphOf } from './glyphs.ts';

const COMMENTED_CODE = /^\s*[^\s;].*;/;
/** A DATA line with a row of its picture in a remark. */
const DRAWING = /data.*rem [.#\d][.#\d ]{7,}$/i;

class Glyph extends WidgetType {
	constructor(
		readonly code: number,
		readonly chargen: () => Uint8Array
	) {
		super();
	}

	override eq(other: Glyph): boolean {
		return other.code === this.code;
	}

	override ignoreEvent(): boolean {
		return false;
	}

	toDOM(): HTMLElement {
		const holder = document.createElement('span');
		holder.append(glyphOf(this.code, this.chargen()));
		return holder;
	}
}

/** Each pair of braces in a row that names some codes. */
export function codesIn(row: string): { from: number; to: number; codes: number[] }[] {
	return [...row.matchAll(/\{([^{}]*)\}/g)].flatMap(({ 0: whole, 1: name, index }) => {
		const codes = codesNamed(name);
		return codes?.length ? { from: index, to: index + whole.length, codes } : [];
	});
}

export function colours(language: Language, chargen: () => Uint8Array): Extension {
	function decorate({ state: { doc }, viewport }: EditorView): DecorationSet {
		const ranges: Range<Decoration>[] = [];
		for (let row = doc.lineAt(viewport.from).number; row <= doc.lineAt(viewport.to).number; row++) {
			const line = doc.line(row);
			let at = line.from;
			if (DRAWING.test(line.text)) ranges.push(Decoration.line({ class: 'cm-drawing' }).range(at));
			if (language === 'asm' && COMMENTED_CODE.test(line.text))
				ranges.push(Decoration.line({ class: 'cm-commented' }).range(at));
			for (const { text, shade } of stretchesOf(line.text, language)) {
				if (shade)
					ranges.push(Decoration.mark({ class: `word-${shade}` }).range(at, at + text.length));
				at += text.length;
			}
			for (const { from, codes } of language === 'basic' ? codesIn(line.text) : []) {
				const widget = new Glyph(codes[0], chargen);
				ranges.push(Decoration.widget({ widget, side: 1 }).range(line.from + from));
			}
		}
		return Decoration.set(ranges, true);
	}

	return ViewPlugin.define(
		(view) => ({
			decorations: decorate(view),
			update({ docChanged, viewportChanged }: ViewUpdate): void {
				if (docChanged || viewportChanged) this.decorations = decorate(view);
			}
		}),
		{ decorations: (plugin) => plugin.decorations }
	);
}
