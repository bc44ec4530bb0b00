import { isVersionOf } from '$lib/course/edits.ts';
import type { Example } from '$lib/course/example.ts';
import type { Finding } from '$lib/insight/findings/index.ts';
import { prepareProgram, type Program, type ProgramError } from '$lib/insight/program.ts';
import { RUN_KEYS } from '$lib/insight/run-program.ts';
import type { Dot } from '$lib/insight/trace.ts';
import type { OverlayId, PanelId } from '$lib/insight/views.ts';
import type { LetterCase } from '$lib/listing/index.ts';
import type { MachineInput, ModelName, RomSet } from '$lib/machine/index.ts';
import { Session } from '$lib/runtime/session.svelte.ts';
import type { Wants } from '$lib/runtime/view.ts';

export type DeskSettings = Partial<
	Pick<
		Example,
		| keyof Program
		| 'model'
		| 'panels'
		| 'overlays'
		| 'registers'
		| 'autorun'
		| 'fastForwardTo'
		| 'silence'
		| 'tries'
		| 'tab'
	>
>;

/** What a pointer on the screen does, besides asking about dots. */
export type PointerUse = 'keyboard' | 'light-pen';

const USUAL_REGISTERS = [53265, 53270, 53272, 56576];
const TRACED_OVERLAYS: OverlayId[] = ['sprites', 'border', 'collisions', 'beam'];

/** One machine on the page, with its program and the views that are open. Every panel is given one. */
export class Desk {
	readonly session = new Session();
	listing = $state('');
	assembly = $state('');
	letterCase: LetterCase | undefined = $state();
	/** The text that the editor shows. */
	source: ProgramError['source'] = $state('listing');
	model: ModelName = $state('pal');
	panels: PanelId[] = $state.raw([]);
	overlays: OverlayId[] = $state.raw([]);
	registers: number[] = $state.raw([]);
	/** The dot of the frame that is pointed at or was last chosen. */
	aim: Dot | null = $state.raw(null);
	pointer: PointerUse = $state('keyboard');
	/** While this is set, the arrow keys and space move the joystick in that port. */
	joystickPort: 1 | 2 | null = $state(null);
	/** Whether the machine was last started by Run. */
	hasRun = $state(false);
	/** Whether that run began at top speed. */
	wasHurried = $state(false);
	/** Why the last Run did not start. */
	problem: string | null = $state(null);
	/** A line that the editor is asked to show. Each request is a new object. */
	reveal: { line: number } | null = $state.raw(null);
	/** The reader's own ROM images, used from the next Run or Reset. */
	roms: RomSet | undefined;

	constructor(readonly settings: DeskSettings = {}) {
		this.setProgram({ listing: '', ...settings });
		this.model = settings.model ?? 'pal';
		this.panels = settings.panels ?? [];
		this.overlays = settings.overlays ?? [];
		this.registers = settings.registers?.length ? settings.registers : USUAL_REGISTERS;
	}

	get program(): Program {
		return { listing: this.listing, assembly: this.assembly, letterCase: this.letterCase };
	}

	/** The example's setting, unless the reader has typed another program, which might never get there. */
	get fastForwardTo(): DeskSettings['fastForwardTo'] {
		const { listing = '', fastForwardTo } = this.settings;
		return isVersionOf(listing, this.listing) ? fastForwardTo : undefined;
	}

	get findings(): Finding[] {
		const { silence = [] } = this.settings;
		return this.session.view?.findings.filter(({ id }) => !silence.includes(id)) ?? [];
	}

	get wants(): Wants {
		const { panels, overlays } = this;
		return {
			trace: panels.includes('beam') || overlays.some((id) => TRACED_OVERLAYS.includes(id)),
			aim: panels.includes('dot') ? this.aim : null,
			beam: panels.includes('beam') || overlays.includes('beam')
		};
	}

	setProgram({ listing, assembly = '', letterCase }: Program): void {
		Object.assign(this, { listing, assembly, letterCase });
		this.source =
			assembly && (!listing || this.settings.tab === 'assembly') ? 'assembly' : 'listing';
	}

	/** A panel opens above the others, next to the button that opened it. */
	togglePanel(id: PanelId): void {
		const others = this.panels.filter((other) => other !== id);
		this.panels = this.panels.includes(id) ? others : [id, ...others];
	}

	/** The latest overlay is drawn last, over the others. */
	toggleOverlay(id: OverlayId): void {
		const others = this.overlays.filter((other) => other !== id);
		this.overlays = this.overlays.includes(id) ? others : [...others, id];
	}

	/** Shows a line of the BASIC program, by its number. */
	goToLine(line: number): void {
		this.source = 'listing';
		this.reveal = { line };
	}

	/** Switches the machine off and on, loads the program and types RUN. */
	async run(fastForwardTo = this.fastForwardTo): Promise<void> {
		const { inputs, errors } = prepareProgram(this.program);
		if (!errors.length)
			return this.start([...inputs, { type: 'type', petscii: RUN_KEYS }], fastForwardTo);
		const [{ source, line, column, message }] = errors;
		if (!this.session.starts) await this.start();
		this.source = source;
		this.problem = `Row ${line}, column ${column} of the ${source}: ${message}`;
	}

	/** Switches the machine off and on, and gives it `inputs` at READY. */
	async start(inputs: MachineInput[] = [], fastForwardTo?: number | 'end'): Promise<void> {
		this.problem = null;
		this.hasRun = inputs.length > 0;
		this.wasHurried = fastForwardTo !== undefined;
		try {
			await this.session.start({ model: this.model, roms: this.roms, inputs, fastForwardTo });
		} catch (error) {
			this.problem = (error as Error).message;
		}
	}
}
