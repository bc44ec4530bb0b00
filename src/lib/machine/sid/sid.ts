import type { Model } from '../model.ts';
import { Envelope } from './envelope.ts';
import { Mixer } from './mixer.ts';
import { Oscillator, WAVE, WAVEFORMS } from './oscillator.ts';

const REGISTERS_PER_VOICE = 7;
const READ = { paddleX: 25, paddleY: 26, oscillator3: 27, envelope3: 28 } as const;
/** A write-only register reads as the last byte written to the chip, for about this many cycles. */
const BUS_MEMORY = 0x1d00;

/** The sound chip. It runs when it is touched, and makes samples only while somebody listens. */
export class Sid {
	readonly registers = new Uint8Array(32);
	private readonly oscillators = [new Oscillator(), new Oscillator(), new Oscillator()];
	private readonly envelopes = [new Envelope(), new Envelope(), new Envelope()];
	private cycle = 0;
	private lastWritten = 0;
	private writtenAt = 0;
	#mixer: Mixer | null = null;
	#nextPoint = 0;

	constructor(private readonly model: Model) {}

	/** Starts making samples at this rate, or stops. */
	listen(sampleRate: number | null): void {
		this.#mixer = sampleRate ? new Mixer(this.model.clockHz, sampleRate) : null;
	}

	/** The samples made since the last call, from -1 to 1. */
	takeSamples(): Float32Array {
		return this.#mixer?.take() ?? new Float32Array(0);
	}

	reset(): void {
		for (let register = 0; register < READ.paddleX; register++) this.write(register, 0);
	}

	runTo(cycle: number): void {
		const mixer = this.#mixer;
		if (mixer) {
			// Restoring a snapshot moves the clock.
			if (Math.abs(this.#nextPoint - this.cycle) > mixer.cyclesPerPoint + 1)
				this.#nextPoint = this.cycle;
			for (; this.#nextPoint <= cycle; this.#nextPoint += mixer.cyclesPerPoint) {
				this.advanceTo(Math.floor(this.#nextPoint));
				for (let voice = 0; voice < 3; voice++) {
					const wave =
						this.oscillators[voice].control & WAVEFORMS ? this.output(voice) / 2048 - 1 : 0;
					mixer.voices[voice] = (wave * this.envelopes[voice].level) / 255;
				}
				mixer.addPoint(this.registers);
			}
		}
		this.advanceTo(cycle);
	}

	peek(register: number): number {
		if (register === READ.paddleX || register === READ.paddleY) return 0xff;
		if (register === READ.oscillator3) return this.output(2) >> 4;
		if (register === READ.envelope3) return this.envelopes[2].level;
		return this.cycle - this.writtenAt < BUS_MEMORY ? this.lastWritten : 0;
	}

	write(register: number, value: number): void {
		this.registers[register] = this.lastWritten = value;
		this.writtenAt = this.cycle;
		const voice = Math.floor(register / REGISTERS_PER_VOICE);
		if (voice > 2) return;
		const [low, high, widthLow, widthHigh, control, attackDecay, sustainRelease] =
			this.registers.subarray(voice * REGISTERS_PER_VOICE);
		const [oscillator, envelope] = [this.oscillators[voice], this.envelopes[voice]];
		oscillator.frequency = low | (high << 8);
		oscillator.pulseWidth = widthLow | ((widthHigh & 15) << 8);
		oscillator.setControl(control);
		envelope.attackDecay = attackDecay;
		envelope.sustainRelease = sustainRelease;
		envelope.setGate((control & WAVE.gate) !== 0);
	}

	private output(voice: number): number {
		return this.oscillators[voice].output(this.oscillators[(voice + 2) % 3]);
	}

	private advanceTo(cycle: number): void {
		const { oscillators } = this;
		while (this.cycle < cycle) {
			let cycles = cycle - this.cycle;
			let restarting = 0;
			for (let voice = 0; voice < 3; voice++) {
				if (!(oscillators[voice].control & WAVE.sync)) continue;
				const wait = oscillators[(voice + 2) % 3].cyclesToSync();
				if (wait < cycles) restarting = 0;
				if (wait <= cycles) restarting |= 1 << voice;
				cycles = Math.min(cycles, wait);
			}
			for (let voice = 0; voice < 3; voice++) {
				oscillators[voice].run(cycles);
				this.envelopes[voice].run(cycles);
				if (restarting & (1 << voice)) oscillators[voice].phase = 0;
			}
			this.cycle += cycles;
		}
	}
}
