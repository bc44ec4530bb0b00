import { describe, expect, test } from 'vitest';
import { assemble } from '../../../src/lib/assembler/index.ts';
import { offsetOf } from '../../../src/lib/formats/d64/geometry.ts';
import { blankDisk, withDiskFile } from '../../../src/lib/formats/index.ts';
import { readListing } from '../../../src/lib/listing/index.ts';
import { basicProgram, type ModelName } from '../../../src/lib/machine/index.ts';
import { Console } from '../support/console.ts';

const HELLO = readListing('10 print "hello"').prg;
const DISK = withDiskFile(blankDisk('demo'), 'hello', HELLO);
const START = 'print#15,"m-e"chr$(0)chr$(5)';
const STATUS = 'input#15,e,e$,t,s:print e;e$';

const read = (address: number): string =>
	`print#15,"m-r"chr$(${address & 255})chr$(${address >> 8}):get#15,a$:print asc(a$+chr$(0))`;

/** A machine whose drive has been sent this code, at $0500. */
function withDriveCode(source: string, model?: ModelName): Console {
	const c64 = new Console(model);
	const { bytes } = assemble(`* = $0500\n${source}`).segments[0];
	c64.machine.input({ type: 'insert-disk', image: DISK });
	c64.machine.input({ type: 'write-ram', address: 0x3000, bytes });
	c64.run(`
		10 open 15,8,15:for i=0 to ${bytes.length - 1}
		20 print#15,"m-w"chr$(i)chr$(5)chr$(1)chr$(peek(12288+i));:next:close 15`);
	return c64;
}

const send = (c64: Console, statements: string): string[] =>
	c64.run(`10 open 15,8,15:${statements}`).map((row) => row.trim());

/** Has the queue do a job on buffer 0, and waits for the result. */
const job = (code: number, track: number, sector: number): string =>
	`lda #${track}\nsta 6\nlda #${sector}\nsta 7\nlda #${code}\nsta 0\nwait: lda 0\nbmi wait`;

describe("the drive's memory", () => {
	test('takes any byte from M-W, even a last RETURN, and gives it back to M-R', () => {
		const write = 'print#15,"m-w"chr$(0)chr$(3)chr$(2)chr$(200)chr$(13);';
		expect(send(withDriveCode('rts'), `${write}:${read(0x300)}:${read(0x301)}`)).toEqual([
			'200',
			'13'
		]);
	});

	test('gives M-R as many bytes as it asks for', () => {
		const ask = 'print#15,"m-r"chr$(0)chr$(5)chr$(3):get#15,a$,b$,c$:print a$b$c$;st';
		expect(send(withDriveCode('.text "abcd"'), ask)).toEqual(['ABC 64']);
	});

	test('has a job queue that M-W alone can use', () => {
		const queue =
			'print#15,"m-w"chr$(6)chr$(0)chr$(2)chr$(18)chr$(0):print#15,"m-w"chr$(0)chr$(0)chr$(1)chr$(128)';
		expect(send(withDriveCode('rts'), `${queue}:${read(0)}:${read(0x390)}`)).toEqual(['1', '68']);
	});
});

describe('a program in the drive', () => {
	test.each([
		['M-E', START],
		['U3', 'print#15,"u3"']
	])('is started by %s, and gives the drive back with RTS', (_, start) => {
		const c64 = withDriveCode('lda #42\nsta $0300\nrts');
		expect(send(c64, `${start}:${STATUS}:${read(0x300)}`)).toEqual(['0 OK', '42']);
		c64.enter('load"hello",8');
		expect(basicProgram(c64.machine)).toEqual(HELLO);
	});

	test('keeps the computer waiting until it ends', () => {
		const c64 = withDriveCode(
			'lda #3\nsta $80\nloop: dex\nbne loop\ndey\nbne loop\ndec $80\nbne loop\nrts'
		);
		const { machine } = c64;
		const before = machine.cycle;
		expect(send(c64, `${START}:${STATUS}`)).toEqual(['0 OK']);
		// The loops take 0.99 seconds.
		expect((machine.cycle - before) / machine.model.clockHz).toBeGreaterThan(0.99);
	});

	test('goes on after a BRK and the byte behind it', () => {
		const c64 = withDriveCode('brk\n.byte $60\ninc $0300\nrts');
		expect(send(c64, `${START}:${read(0x300)}`)).toEqual(['1']);
	});

	test('ends with a status that says so if it calls the ROM', () => {
		const c64 = withDriveCode('jsr $d042\ninc $0300\nrts');
		expect(send(c64, `${START}:${STATUS}:${read(0x300)}`)).toEqual([
			'39 NO DRIVE ROM TO CALL',
			'0'
		]);
	});

	test.each([
		['reads a sector', job(0x80, 18, 0), 1],
		['finds no sector 21', job(0x80, 1, 21), 2],
		['finds no track 36', job(0xb0, 36, 0), 2],
		['finds that a sector differs from its buffer', job(0xa0, 18, 0), 7],
		['cannot take over the head', job(0xe0, 18, 0), 3]
	])('%s', (_, source, result) => {
		const c64 = withDriveCode(`${source}\nrts`);
		expect(send(c64, `${START}:${read(0)}`)).toEqual([String(result)]);
		expect(c64.machine.diskChanges).toBe(0);
	});

	test('writes a sector', () => {
		const c64 = withDriveCode(`inc $0305\n${job(0x90, 1, 2)}\nrts`);
		send(c64, `${START}:${STATUS}`);
		expect(c64.machine.disk![offsetOf({ track: 1, sector: 2 }) + 5]).toBe(1);
		expect(c64.machine.diskChanges).toBe(1);
	});

	test.each(['loop: jmp loop', '.byte 2'])('that hangs in "%s" is ended by a reset', (source) => {
		const c64 = withDriveCode(source);
		send(c64, START);
		c64.machine.input({ type: 'reset' });
		c64.machine.runFrames(150);
		c64.enter('load"hello",8');
		expect(basicProgram(c64.machine)).toEqual(HELLO);
	});
});

/** After each call from the computer, sends a byte of the directory's header as four pairs, by the clock. */
const SENDER = `
		${job(0x80, 18, 0)}
		sei
		lda #4
hold:	bit $1800
		beq hold
		ldy #0
next:	lda $0300,y
		sta $80
		ldx #3
split:	lda #0
		asl $80
		rol
		asl
		asl $80
		rol
		asl
		sta $81,x
		dex
		bpl split
		lda #2
		sta $1800
		lda #4
call:	bit $1800
		bne call
		${[0x84, 0x83, 0x82, 0x81].map((at) => `lda ${at}\nsta $1800\nnop\nnop\nnop\nnop\nbit 0`).join('\n')}
		lda #0
		sta $1800
		iny
		bne next
		rts`;

/** Leaves what it has sampled at $4000, $4100, $4200 and $4300. */
const RECEIVER = `
		* = 49152
		sei
		lda #11
		sta $d011
blank:	lda $d012
		cmp #47
		bne blank
		ldy #0
next:	bit $dd00
		bmi next
		lda #$07
		sta $dd00
		ldx #$17
		nop
		nop
		nop
		nop
		nop
		nop
		nop
		${[0, 1, 2, 3].map((page) => `lda $dd00\nsta $4000+${page * 256},y\nnop\nnop\nnop\nbit 0`).join('\n')}
		stx $dd00
		ldx #4
rest:	dex
		bne rest
		iny
		bne next
		cli
		rts`;

describe('a fast loader that sends two bits at a time', () => {
	function loading(model?: ModelName): Console {
		const c64 = withDriveCode(SENDER, model);
		c64.machine.input({ type: 'write-ram', ...assemble(RECEIVER).segments[0] });
		return c64.load(`10 open 15,8,15:${START}:poke 56576,23:sys 49152`).press('{clr}run\n');
	}

	/** CLOCK carries a pair's high bit and DATA its low one, both inverted. */
	const received = ({ machine: { ram } }: Console): Uint8Array =>
		Uint8Array.from({ length: 256 }, (_, index) =>
			[0, 1, 2, 3].reduce((byte, page) => {
				const low = ~ram[0x4000 + 256 * page + index];
				return (byte << 2) | ((low >> 5) & 2) | ((low >> 7) & 1);
			}, 0)
		);
	const header = offsetOf({ track: 18, sector: 0 });

	test.each(['pal', 'ntsc'] as const)('keeps in step on %s', (model) => {
		expect(received(loading(model).finish())).toEqual(DISK.slice(header, header + 256));
	});

	test('goes on from a snapshot, however the run is divided', () => {
		const first = loading().machine;
		first.trap(49152, () => true);
		expect(first.runFrames(50)).toEqual({ reason: 'trap', pc: 49152 });
		first.runFrames(2);
		expect([first.ram[0x4000] > 0, first.ram[0x40ff] > 0]).toEqual([true, false]);
		const second = new Console().machine;
		second.restore(structuredClone(first.snapshot()));
		first.runFrames(5);
		while (second.cycle < first.cycle) second.stepInstruction();
		expect(JSON.stringify(second.snapshot()) === JSON.stringify(first.snapshot())).toBe(true);
	});
});
