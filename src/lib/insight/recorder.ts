import {
	basicLine,
	type C64,
	ERROR_VECTOR,
	isWaitingForKey,
	MAIN_LOOP_VECTOR,
	STATEMENT_VECTOR,
	wordAt
} from '../machine/index.ts';
import {
	type Evidence,
	gatherEvidence,
	noEvidence,
	noteError,
	notePoke
} from './findings/evidence.ts';
import { type Finding, type Suspicions, weigh } from './findings/index.ts';
import { logPoke, type OutsidePoke, type PokeRow } from './poke-log.ts';
import { watch } from './watch.ts';

const FRAMES_BETWEEN_JUDGEMENTS = 10;
/** BASIC passes numbers from here up through its error vector on the way to READY. */
const NOT_AN_ERROR = 0x80;

/** What has been seen of a machine, as plain data. */
export interface Recording {
	/** BASIC is asking for a line, not running one. */
	atPrompt: boolean;
	/** The error that stopped the last program or command. */
	error: { number: number; line: number | null } | null;
	pokes: PokeRow[];
	evidence: Evidence;
	suspicions: Suspicions;
	findings: Finding[];
}

/** Keeps the POKE log and the findings. Create it at the prompt, and call `frameEnded` after each frame. */
export class Recorder {
	recording: Recording = {
		atPrompt: true,
		error: null,
		pokes: [],
		evidence: noEvidence(),
		suspicions: {},
		findings: []
	};

	constructor(private readonly machine: C64) {
		const trap = (vector: number, action: () => void): unknown =>
			machine.trap(wordAt(machine.ram, vector), action);
		trap(MAIN_LOOP_VECTOR, () => {
			this.recording.atPrompt = true;
			for (const row of this.recording.pokes) row.place = null;
		});
		trap(STATEMENT_VECTOR, () => {
			this.recording.atPrompt = false;
			this.recording.error = null;
		});
		trap(ERROR_VECTOR, () => {
			if (machine.cpu.x >= NOT_AN_ERROR) return;
			this.recording.error = { number: machine.cpu.x, line: basicLine(machine) };
			noteError(this.recording.evidence, machine);
		});
		watch(machine, {
			...gatherEvidence(machine, () => this.recording.evidence),
			poke: (address, value) => this.note(address, value)
		});
	}

	/** Makes a POKE from outside, and treats it as one of BASIC's. */
	poke(poke: OutsidePoke): void {
		const { address, value } = poke;
		this.note(address, value, poke);
		this.machine.input({ type: 'poke', address, value });
	}

	private note(address: number, value: number, outside?: OutsidePoke): void {
		const { pokes, evidence } = this.recording;
		notePoke(evidence, this.machine, logPoke(pokes, this.machine, address, value, outside));
	}

	/** At the prompt, with nothing left to type. */
	get ready(): boolean {
		return this.recording.atPrompt && isWaitingForKey(this.machine);
	}

	/** The line that BASIC is running. */
	get line(): number | null {
		return this.recording.atPrompt ? null : basicLine(this.machine);
	}

	frameEnded(): void {
		if (this.machine.frameCount % FRAMES_BETWEEN_JUDGEMENTS === 0) this.judge();
	}

	judge(): Finding[] {
		const { recording } = this;
		recording.findings = weigh(this.machine, recording.evidence, recording.suspicions, this.ready);
		return recording.findings;
	}
}
