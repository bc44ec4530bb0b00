export const WAVE = {
	gate: 1,
	sync: 2,
	ring: 4,
	test: 8,
	triangle: 0x10,
	sawtooth: 0x20,
	pulse: 0x40,
	noise: 0x80
} as const;

export const WAVEFORMS = WAVE.triangle | WAVE.sawtooth | WAVE.pulse | WAVE.noise;

const TOP_BIT = 0x800000;
const PHASES = 0x1000000;
/** The noise register moves on whenever bit 19 of the phase rises. */
const NOISE_PERIOD = 0x100000;
const NOISE_SEED = 0x7fffff;
const NOISE_TAPS = [20, 18, 14, 11, 9, 5, 2, 0];

/** One voice's 24-bit phase counter and its waveforms. */
export class Oscillator {
	frequency = 0;
	pulseWidth = 0;
	control = 0;
	phase = 0;
	private noise = NOISE_SEED;

	setControl(control: number): void {
		this.control = control;
		if (!(control & WAVE.test)) return;
		this.phase = 0;
		this.noise = NOISE_SEED;
	}

	/** The cycles until the top bit next rises, which is what synchronises the next voice. */
	cyclesToSync(): number {
		if (!this.frequency || this.control & WAVE.test) return Infinity;
		return Math.ceil(((this.phase & TOP_BIT ? PHASES : 0) + TOP_BIT - this.phase) / this.frequency);
	}

	run(cycles: number): void {
		if (this.control & WAVE.test) return;
		const travelled = this.frequency * cycles;
		let shifts = Math.floor(
			(((this.phase + NOISE_PERIOD / 2) % NOISE_PERIOD) + travelled) / NOISE_PERIOD
		);
		for (; shifts > 0; shifts--)
			this.noise =
				((this.noise << 1) & NOISE_SEED) | (((this.noise >> 22) ^ (this.noise >> 17)) & 1);
		this.phase = (this.phase + travelled) % PHASES;
	}

	/** Twelve bits. Waveforms that are chosen together are combined with AND. */
	output(modulator: Oscillator): number {
		const { control, phase } = this;
		let output = control & WAVEFORMS ? 0xfff : 0;
		if (control & WAVE.triangle) {
			const falling = (control & WAVE.ring ? phase ^ ~modulator.phase : phase) & TOP_BIT;
			output &= ((falling ? ~phase : phase) >> 11) & 0xffe;
		}
		if (control & WAVE.sawtooth) output &= phase >> 12;
		if (control & WAVE.pulse && phase >> 12 < this.pulseWidth && !(control & WAVE.test)) output = 0;
		if (control & WAVE.noise) {
			let noise = 0;
			for (const tap of NOISE_TAPS) noise = (noise << 1) | ((this.noise >> tap) & 1);
			output &= noise << 4;
		}
		return output;
	}
}
