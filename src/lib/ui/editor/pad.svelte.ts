import {
	defaultKeymap,
	history,
	historyKeymap,
	isolateHistory,
	redoDepth,
	undoDepth
} from '@codemirror/commands';
import { nextDiagnostic } from '@codemirror/lint';
import { type Annotation, EditorState } from '@codemirror/state';
import {
	dropCursor,
	EditorView,
	keymap,
	lineNumbers,
	placeholder,
	tooltips,
	type ViewUpdate
} from '@codemirror/view';
import type { LetterCase } from '$lib/listing/index.ts';
import type { Desk } from '../machine/desk.svelte.ts';
import { type Arrival, arrivals } from './arrivals.ts';
import { colours } from './colours.ts';
import { completion } from './completion.ts';
import { commandAction, directMode } from './direct-mode.ts';
import { hoverHelp } from './hover.ts';
import { marks } from './marks.ts';
import { type Problem, problems } from './problems.ts';
import { quoteMode } from './quote-mode.ts';
import { forceCase, reading } from './reading.ts';
import { theme } from './theme.ts';

type Source = Desk['source'];

const EXAMPLES = { listing: '10 PRINT "HELLO"', assembly: 'INC 53280 ; assembled at 49152' };

/** CodeMirror, kept in step with a desk. Each of the two sources has its own history. */
export class Pad {
	readonly view: EditorView;
	problems: Problem[] = $state.raw([]);
	showsProblems = $state(false);
	/** Counts the runs that did not take a fresh machine. */
	runsInPlace = $state(0);
	/** The listing that has just been pasted or dropped. */
	arrival: Arrival | null = $state.raw(null);
	/** What the last tool had to say. */
	reply: { text: string; failed: boolean } | null = $state.raw(null);
	canUndo = $state(false);
	canRedo = $state(false);
	private source: Source;
	private resting: EditorState | undefined;

	constructor(
		private readonly desk: Desk,
		private readonly dropped: (file: File) => void
	) {
		this.source = desk.source;
		this.view = new EditorView({ state: this.freshState() });
	}

	/** Takes over what the desk holds. A change made there can be undone here. */
	follow(source: Source, text: string, letterCase: LetterCase | undefined): void {
		const { view } = this;
		if (source !== this.source) {
			const left = view.state;
			this.source = source;
			view.setState(this.resting ?? this.freshState());
			this.resting = left;
			[this.problems, this.arrival, this.reply] = [[], null, null];
			this.countSteps();
		}
		if (source === 'listing' && view.state.field(reading).forced !== letterCase)
			view.dispatch({ effects: forceCase.of(letterCase) });
		this.replace(text);
	}

	/** Changes only the stretch that differs, so that the cursor and the scrolling stay. */
	replace(text: string): void {
		const [old, next] = [this.view.state.doc.toString(), text.replace(/\r\n?/g, '\n')];
		if (old === next) return;
		const shorter = Math.min(old.length, next.length);
		let [from, kept] = [0, 0];
		while (from < shorter && old[from] === next[from]) from++;
		while (kept < shorter - from && old.at(-1 - kept) === next.at(-1 - kept)) kept++;
		this.view.dispatch({
			changes: { from, to: old.length - kept, insert: next.slice(from, next.length - kept) },
			annotations: isolateHistory.of('full')
		});
	}

	replaceAll(insert: string, annotation: Annotation<unknown>): void {
		this.view.dispatch({
			changes: { from: 0, to: this.view.state.doc.length, insert },
			annotations: [annotation, isolateHistory.of('full')]
		});
	}

	say(text: string, failed = false): void {
		this.reply = { text, failed };
	}

	private countSteps(): void {
		this.canUndo = undoDepth(this.view.state) > 0;
		this.canRedo = redoDepth(this.view.state) > 0;
	}

	private changed({ docChanged, state }: ViewUpdate): void {
		if (!docChanged) return;
		this.desk[this.source] = state.doc.toString();
		[this.arrival, this.reply] = [null, null];
		this.countSteps();
	}

	private arrived(arrival: Arrival): void {
		if (!arrival.isAmongOthers) this.desk.letterCase = undefined;
		this.arrival = arrival;
		this.showsProblems = true;
	}

	private freshState(): EditorState {
		const { desk, source, dropped } = this;
		const isListing = source === 'listing';
		const chargen = (): Uint8Array => desk.session.view!.glance.chargen;
		return EditorState.create({
			doc: desk[source],
			extensions: [
				keymap.of([{ key: 'Mod-Enter', run: () => (void desk.run(), true) }]),
				isListing ? [reading, marks, quoteMode, directMode(this, desk)] : lineNumbers(),
				colours(isListing ? 'basic' : 'asm', chargen),
				completion(chargen),
				hoverHelp(desk, chargen),
				problems(
					(found) => (this.problems = found),
					(row) => commandAction(this, desk, row)
				),
				EditorView.updateListener.of((update) => this.changed(update)),
				arrivals({ arrived: (arrival) => this.arrived(arrival), dropped }),
				history(),
				keymap.of([...defaultKeymap, ...historyKeymap, { key: 'F8', run: nextDiagnostic }]),
				dropCursor(),
				placeholder(EXAMPLES[source]),
				tooltips({ parent: document.querySelector('main') ?? document.body }),
				EditorView.lineWrapping,
				EditorView.contentAttributes.of({
					'aria-label': isListing ? 'Listing' : 'Assembly',
					tabindex: '0'
				}),
				theme
			]
		});
	}
}
