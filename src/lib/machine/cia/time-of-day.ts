const TENTHS = 0;
const SECONDS = 1;
const MINUTES = 2;
const HOURS = 3;
const PM = 0x80;
const USED_BITS = [0x0f, 0x7f, 0x7f, 0x9f];

/** The BCD clock of a CIA. */
export class TimeOfDay {
	private readonly time = Uint8Array.of(0, 0, 0, 1);
	private readonly alarm = new Uint8Array(4);
	private readonly frozenTime = new Uint8Array(4);
	private frozen = false;
	private running = false;
	private mainsCount = 0;
	private matched = false;

	reset(): void {
		this.time.set([0, 0, 0, 1]);
		this.alarm.fill(0);
		this.frozen = this.running = this.matched = false;
	}

	peek(register: number): number {
		return (this.frozen ? this.frozenTime : this.time)[register];
	}

	/** Reading the hours freezes what is read until the tenths have been read too. */
	read(register: number): number {
		if (!this.frozen) this.frozenTime.set(this.time);
		if (register === HOURS) this.frozen = true;
		if (register === TENTHS) this.frozen = false;
		return this.frozenTime[register];
	}

	/** Returns whether the alarm rings. */
	write(register: number, value: number, toAlarm: boolean): boolean {
		value &= USED_BITS[register];
		if (toAlarm) this.alarm[register] = value;
		else {
			if (register === TENTHS && !this.running) this.mainsCount = 0;
			if (register === TENTHS) this.running = true;
			if (register === HOURS) this.running = false;
			// The flag flips whenever the hour becomes 12, even by a write.
			const twelve = register === HOURS && (value & 0x1f) === 0x12;
			this.time[register] = twelve ? value ^ PM : value;
		}
		return this.rings();
	}

	/** One cycle of the mains. Returns whether the alarm rings. */
	tick(expects50Hz: boolean): boolean {
		if (!this.running) return false;
		if (this.mainsCount !== (expects50Hz ? 4 : 5)) {
			this.mainsCount = (this.mainsCount + 1) % 6;
			return false;
		}
		this.mainsCount = 0;
		const carried =
			this.countDigit(TENTHS, 0, 0x0f, 9) &&
			this.countDigit(SECONDS, 0, 0x0f, 9) &&
			this.countDigit(SECONDS, 4, 0x07, 5) &&
			this.countDigit(MINUTES, 0, 0x0f, 9) &&
			this.countDigit(MINUTES, 4, 0x07, 5);
		if (carried) this.countHour();
		return this.rings();
	}

	/** A digit carries only from its proper last value; from any higher one it just wraps. */
	private countDigit(register: number, shift: number, mask: number, last: number): boolean {
		const digit = (this.time[register] >> shift) & mask;
		const next = digit === last ? 0 : (digit + 1) & mask;
		this.time[register] ^= (digit ^ next) << shift;
		return digit === last;
	}

	private countHour(): void {
		const hour = this.time[HOURS] & 0x1f;
		const next = hour === 0x09 ? 0x10 : hour === 0x12 ? 0x01 : (hour & 0x10) | ((hour + 1) & 0x0f);
		this.time[HOURS] = ((this.time[HOURS] & PM) ^ (next === 0x12 ? PM : 0)) | next;
	}

	private rings(): boolean {
		const before = this.matched;
		this.matched = this.time.every((value, register) => value === this.alarm[register]);
		return this.matched && !before;
	}
}
