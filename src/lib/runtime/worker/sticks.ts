import type { Timeline } from '../../insight/timeline.ts';

/** A game looks at the stick once a frame, and a tap on glass can be shorter than that. */
const SHORTEST_PRESS_FRAMES = 2;

/** Works the joysticks' switches, keeping each press for long enough to be seen. */
export class Sticks {
	private readonly pressedAt = { 1: -Infinity, 2: -Infinity };
	private readonly releases = new Map<1 | 2, number>();

	constructor(private readonly timeline: Timeline) {}

	set(port: 1 | 2, bits: number): void {
		const { machine } = this.timeline;
		this.releases.delete(port);
		if (bits & ~machine.joystick(port)) this.pressedAt[port] = machine.frameCount;
		else if (Math.abs(machine.frameCount - this.pressedAt[port]) < SHORTEST_PRESS_FRAMES)
			return void this.releases.set(port, bits);
		this.timeline.input({ type: 'joystick', port, bits });
	}

	/** Call between frames. */
	update(): void {
		for (const [port, bits] of [...this.releases]) this.set(port, bits);
	}
}
