const REG = { cutoffLow: 21, cutoffHigh: 22, routing: 23, modeAndVolume: 24 } as const;
const MODE = { lowPass: 0x10, bandPass: 0x20, highPass: 0x40, muteVoice3: 0x80 } as const;
/** The data sheet's range for the cut-off frequency, in hertz. */
const LOWEST_CUTOFF = 30;
const HIGHEST_CUTOFF = 12_000;
/** The chip is listened to this many times per sample, and the results are averaged. */
const OVERSAMPLING = 3;
/** The constant level that the volume also scales, which makes changes of volume click. */
const VOLUME_OFFSET = 0.15;
/** Above this share of its own rate, the filter would run away. */
const STABLE_CUTOFF = 1 / 7;
const DC_BLOCKING = 0.998;
/** Sound that nobody collects is dropped after this many seconds. */
const LONGEST_BACKLOG = 1;

/** The SID's filter and volume. Nothing here can be read by a program, so it is not machine state. */
export class Mixer {
	readonly cyclesPerPoint: number;
	/** Each voice's signal, from -1 to 1. */
	readonly voices = new Float64Array(3);
	private readonly samples: Float32Array;
	private count = 0;
	private points = 0;
	private sum = 0;
	private low = 0;
	private band = 0;
	private drift = 0;

	constructor(
		clockHz: number,
		private readonly sampleRate: number
	) {
		this.cyclesPerPoint = clockHz / sampleRate / OVERSAMPLING;
		this.samples = new Float32Array(sampleRate * LONGEST_BACKLOG);
	}

	/** Mixes `voices` according to the SID's registers. */
	addPoint(registers: Uint8Array): void {
		const routing = registers[REG.routing];
		const mode = registers[REG.modeAndVolume];
		let filtered = 0;
		let output = VOLUME_OFFSET;
		for (let voice = 0; voice < 3; voice++) {
			if (routing & (1 << voice)) filtered += this.voices[voice];
			else if (voice < 2 || !(mode & MODE.muteVoice3)) output += this.voices[voice];
		}
		const cutoff =
			LOWEST_CUTOFF +
			(((registers[REG.cutoffHigh] << 3) | (registers[REG.cutoffLow] & 7)) *
				(HIGHEST_CUTOFF - LOWEST_CUTOFF)) /
				2047;
		const turn = Math.min(cutoff / (this.sampleRate * OVERSAMPLING), STABLE_CUTOFF);
		const tuning = 2 * Math.sin(Math.PI * turn);
		this.low += tuning * this.band;
		const high = filtered - this.low - this.band / (0.707 + (routing >> 4) / 15);
		this.band += tuning * high;
		if (mode & MODE.lowPass) output += this.low;
		if (mode & MODE.bandPass) output += this.band;
		if (mode & MODE.highPass) output += high;

		this.sum += (output * (mode & 15)) / 15;
		if (++this.points < OVERSAMPLING) return;
		const sample = this.sum / OVERSAMPLING / 4;
		this.drift = sample + (this.drift - sample) * DC_BLOCKING;
		if (this.count < this.samples.length)
			this.samples[this.count++] = Math.max(-1, Math.min(1, sample - this.drift));
		this.sum = this.points = 0;
	}

	take(): Float32Array {
		const samples = this.samples.slice(0, this.count);
		this.count = 0;
		return samples;
	}
}
