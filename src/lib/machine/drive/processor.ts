import { Cpu } from '../cpu/cpu.ts';
import { execute } from '../cpu/execute.ts';
import { InterruptLines } from '../cpu/interrupt-lines.ts';
import { Board, INTERRUPT_HANDLER } from './board.ts';
import { type Sectors, serveJobs } from './jobs.ts';

const CLOCK_HZ = 1_000_000;
/** About as long as a 1541 takes to understand the command. */
const CYCLES_TO_START = 500;
/** An instruction reaches an absolute address, such as the port's, in its fourth cycle. */
const CYCLES_TO_ACCESS = 4;
const ROM_START = 0x8000;
/** Where a program's last RTS leads. */
const BACK_IN_DOS = 0xc000;
const TOP_OF_STACK = 0x45;

/** The rest of the drive. */
export interface Host extends Sectors {
	/** There is no ROM, so a program that calls it ends there. */
	programEnded(calledRom: boolean): void;
}

/** The drive's own 6502. It runs only the programs that it is sent, and lags behind the computer. */
export class Processor extends Cpu {
	state: 'idle' | 'due' | 'running' = 'idle';

	constructor(
		private readonly host: Host,
		private readonly computerHz: number,
		readonly board = new Board()
	) {
		super(board, new InterruptLines());
		this.reset();
	}

	/** The computer's cycle that the drive has reached. */
	get computerCycle(): number {
		return Math.floor((this.board.cycle / CLOCK_HZ) * this.computerHz);
	}

	override reset(): void {
		this.state = 'idle';
		this.board.ram.fill(0);
		this.board.releaseLines();
	}

	/** The program starts when the bus is free. */
	schedule(address: number): void {
		this.state = 'due';
		this.pc = address;
	}

	start(computerCycle: number): void {
		this.state = 'running';
		this.jammed = false;
		this.status = 0;
		this.sp = TOP_OF_STACK;
		this.push((BACK_IN_DOS - 1) >> 8);
		this.push((BACK_IN_DOS - 1) & 0xff);
		this.board.releaseLines();
		this.board.cycle = this.ownCycle(computerCycle) + CYCLES_TO_START;
	}

	/** Catches up, given the lines that the computer has pulled meanwhile. Returns those that the drive pulls. */
	runTo(computerCycle: number, computer: number): number {
		const { board, host } = this;
		const lastStart = this.ownCycle(computerCycle) - CYCLES_TO_ACCESS;
		board.computer = computer;
		while (this.state === 'running' && board.cycle <= lastStart && !this.jammed) {
			execute(this);
			// A 1541 serves its queue in an interrupt.
			const inHandler = this.pc === INTERRUPT_HANDLER;
			if (inHandler || !this.interruptMask) serveJobs(board.ram, host);
			if (this.pc >= ROM_START && !inHandler) {
				this.state = 'idle';
				board.releaseLines();
				host.programEnded(this.pc !== BACK_IN_DOS);
			}
		}
		return board.pulled;
	}

	private ownCycle(computerCycle: number): number {
		return Math.floor((computerCycle / this.computerHz) * CLOCK_HZ);
	}
}
