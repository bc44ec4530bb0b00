/** What the editor's menu does. A tool that changes the text does so in one step that can be undone, or says why not. */
import { prepareProgram } from '$lib/insight/program.ts';
import { inCase, listProgram, parseKeys, renumber } from '$lib/listing/index.ts';
import type { Desk } from '../machine/desk.svelte.ts';
import type { Pad } from './pad.svelte.ts';
import { listingIn } from './reading.ts';

/** As typing RUN does on a C64, this keeps what earlier programs have left in memory. A busy machine is switched off. */
export async function runInPlace(pad: Pad, desk: Desk): Promise<void> {
	const { inputs, errors } = prepareProgram(desk.program);
	if (errors.length || !desk.session.view?.atPrompt) return desk.run();
	Object.assign(desk, { hasRun: true, wasHurried: false, problem: null });
	pad.runsInPlace++;
	// The cursor may be in the middle of a row.
	await desk.session.input(...inputs, { type: 'type', petscii: parseKeys('{sret}run\n') });
}

export function renumberLines(pad: Pad, desk: Desk): void {
	try {
		pad.replace(renumber(desk.listing, desk.letterCase));
	} catch (error) {
		pad.say(`${(error as Error).message}.`, true);
	}
}

/** Puts a tokenized program in the editor, in the case that the listing has now. */
function show(pad: Pad, prg: Uint8Array): void {
	const text = listProgram(prg).trimEnd();
	pad.replace(listingIn(pad.view.state).letterCase === 'upper' ? inCase(text, 'upper') : text);
}

/** Sorts the lines, spells out short keywords, and drops whatever is not part of the program. */
export function tidy(pad: Pad): void {
	const { prg, errors } = listingIn(pad.view.state);
	if (errors.length) pad.say(`Mend row ${errors[0].line} first. ${errors[0].message}.`, true);
	else show(pad, prg);
}

/** Takes over the lines that were typed on the screen, which the machine may have lost since. */
export function keepTyped(pad: Pad, { session }: Desk): void {
	show(pad, session.typed!);
	session.typed = null;
	pad.say('This is now the program from the C64’s screen. Undo brings back the listing.');
}

export async function pullFromMachine(pad: Pad, desk: Desk): Promise<void> {
	const prg = await desk.session.program();
	if (!listProgram(prg)) return pad.say('The machine holds no BASIC program.', true);
	const before = desk.listing;
	show(pad, prg);
	pad.say(
		desk.listing === before
			? 'The machine holds the same program as the listing.'
			: 'This is now the program that the machine holds. Undo brings back the listing.'
	);
}
