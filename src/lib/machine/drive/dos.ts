import { sameBytes } from '../../formats/bytes.ts';
import { Disk } from '../../formats/d64/disk.ts';
import { IMAGE_SIZE, type Place } from '../../formats/d64/geometry.ts';
import { Channel } from './channel.ts';
import { DISK_COMMANDS } from './commands.ts';
import { serveJobs } from './jobs.ts';
import { isMemoryCommand, memoryCommand } from './memory-commands.ts';
import { bytesOf, checkNewName, findFile, RETURN, textOf } from './names.ts';
import { type Host, Processor } from './processor.ts';
import type { Device } from './serial-port.ts';
import { DosError, statusLine, statusLineOf } from './status.ts';

const COMMAND_CHANNEL = 15;
const LONGEST_REQUEST = 58;

/** What drive 8 makes of the bytes on the bus: files on sixteen channels, commands and a status. */
export class Dos implements Device, Host {
	readonly number = 8;
	image: Uint8Array | null = null;
	readonly processor: Processor;
	private readonly channels = Array.from({ length: 16 }, (_, number) => new Channel(number));
	private selected = 0;
	/** The name or command that is arriving. */
	private request = '';
	private opening = false;
	/** Not part of a snapshot, so that it never goes down. */
	#changes = 0;

	constructor(computerHz: number) {
		this.processor = new Processor(this, computerHz);
		this.reset();
	}

	get changes(): number {
		return this.#changes;
	}

	get next(): number | undefined {
		const { mode, bytes, position } = this.channels[this.selected];
		return mode === 'read' ? bytes[position] : undefined;
	}

	get nextIsLast(): boolean {
		const { bytes, position } = this.channels[this.selected];
		return position === bytes.length - 1;
	}

	reset(): void {
		this.processor.reset();
		this.discardFiles();
		this.request = '';
		this.opening = false;
		this.report(statusLine('switchedOn'));
	}

	/** Files that are open on the old disk are lost. Throws if the image has not a D64's size. */
	insert(image: Uint8Array | null): void {
		this.image = image && new Disk(new Uint8Array(image)).image;
		this.discardFiles();
	}

	select(channel: number): void {
		this.selected = channel;
	}

	open(channel: number): void {
		this.selected = channel;
		this.opening = true;
	}

	/** Closing the command channel closes all the others. */
	close(channel: number): void {
		const closing = channel === COMMAND_CHANNEL ? this.files : [this.channels[channel]];
		for (const file of closing) {
			if (file.mode === 'write') this.attempt(() => this.store(file));
			file.discard();
		}
	}

	receive(byte: number): void {
		const channel = this.channels[this.selected];
		if (this.opening || this.selected === COMMAND_CHANNEL) {
			if (this.request.length <= LONGEST_REQUEST) this.request += String.fromCharCode(byte);
		} else if (channel.mode === 'write') {
			// What is beyond this cannot fit, and closing the file will say so.
			if (channel.position < IMAGE_SIZE) channel.add(byte);
		} else if (!this.hasFailed) this.report(statusLine('fileNotOpen'));
	}

	unlisten(): void {
		const { request, opening, selected } = this;
		this.request = '';
		this.opening = false;
		if (!request) return;
		if (opening && selected !== COMMAND_CHANNEL) this.close(selected);
		this.attempt(() => {
			if (request.length > LONGEST_REQUEST) throw new DosError('longLine');
			if (selected === COMMAND_CHANNEL && isMemoryCommand(request))
				return this.reachInside(request);
			const text = request.replace(/\r\n?$/, '');
			if (selected === COMMAND_CHANNEL) return this.execute(text);
			return this.channels[selected].open(this.disk(), text);
		});
	}

	sent(): void {
		if (this.selected === COMMAND_CHANNEL && this.nextIsLast) this.report(statusLine('ok'));
		else this.channels[this.selected].position++;
	}

	readSector(place: Place): Uint8Array {
		return this.disk().sectorAt(place);
	}

	writeSector(place: Place, bytes: Uint8Array): void {
		this.change((disk) => disk.sectorAt(place).set(bytes));
	}

	programEnded(calledRom: boolean): void {
		if (calledRom) this.report(statusLine('noRom'));
	}

	private get files(): Channel[] {
		return this.channels.slice(0, COMMAND_CHANNEL);
	}

	/** Whether an error is waiting to be read. Their numbers start at 20. */
	private get hasFailed(): boolean {
		const line = textOf(this.channels[COMMAND_CHANNEL].bytes);
		return parseInt(line) >= 20 && line !== statusLine('switchedOn');
	}

	private discardFiles(): void {
		for (const file of this.files) file.discard();
	}

	private report(line: string): void {
		this.channels[COMMAND_CHANNEL].startReading(bytesOf(line));
	}

	private attempt(action: () => string | void): void {
		try {
			this.report(action() ?? statusLine('ok'));
		} catch (error) {
			this.report(statusLineOf(error));
		}
	}

	private disk(): Disk {
		if (!this.image) throw new DosError('notReady');
		return new Disk(this.image);
	}

	/** Makes all of a change or none of it. */
	private change(action: (disk: Disk) => string | void): string | void {
		const { image } = this.disk();
		const copy = new Disk(image.slice());
		const status = action(copy);
		if (!sameBytes(copy.image, image)) this.#changes++;
		this.image = copy.image;
		return status;
	}

	private store({ name, type, replaces, bytes, position }: Channel): void {
		// A 1541 cannot store an empty file, and writes a RETURN instead.
		const contents = position ? bytes.subarray(0, position) : Uint8Array.of(RETURN);
		this.change((disk) => {
			if (!replaces) checkNewName(disk, name);
			disk.write(bytesOf(name), type, contents, findFile(disk, name));
		});
	}

	private reachInside(request: string): string | void {
		const answer = memoryCommand(this.processor, request);
		serveJobs(this.processor.board.ram, this);
		return answer;
	}

	private execute(text: string): string | void {
		if (!text) return undefined;
		if (text.startsWith('I')) return void this.disk();
		if (/^U[I9][+-]/.test(text)) return undefined;
		if (/^U[IJ9:]/.test(text)) {
			this.discardFiles();
			return statusLine('switchedOn');
		}
		const command = DISK_COMMANDS[text[0]];
		if (!command) throw new DosError('unknownCommand');
		return this.change((disk) => command(disk, text));
	}
}
