import { sameBytes } from '../../formats/bytes.ts';
import type { Recorder } from '../../insight/recorder.ts';
import { basicProgram, type C64 } from '../../machine/index.ts';

/** Notices lines that are entered at BASIC's prompt, which no listing on the page has. */
export class TypedLines {
	/** The program when BASIC last waited, unless something other than typing may have changed it since. */
	private before: Uint8Array | undefined;

	constructor(
		private readonly machine: C64,
		private readonly recorder: Recorder
	) {}

	/** Call it when the page writes to memory. */
	forget(): void {
		this.before = undefined;
	}

	/** The whole program as a PRG file, if typing has changed it since the last call. */
	take(): Uint8Array | undefined {
		const { before, recorder } = this;
		if (!recorder.recording.atPrompt) this.forget();
		if (!recorder.ready) return undefined;
		const now = (this.before = basicProgram(this.machine));
		return before && !sameBytes(now, before) ? now : undefined;
	}
}
