import { describeWriter } from '../lib/insight/addresses.ts';
import { type Report, runAndReport } from '../lib/insight/report.ts';
import { SECONDS_CAP } from '../lib/insight/run-program.ts';
import type { Dot } from '../lib/insight/trace.ts';
import type { LetterCase } from '../lib/listing/index.ts';
import { type ModelName, screenText } from '../lib/machine/index.ts';
import { builtInRoms } from '../lib/roms/index.ts';
import { readRoms, writePng } from './files.ts';
import { loadFile } from './load.ts';

interface Flags {
	model: ModelName;
	frames?: number;
	keys?: number[];
	case?: LetterCase;
	exitRegister?: boolean;
	roms?: string;
	pixel?: Dot;
	png?: string;
	json?: boolean;
}

const base64 = (bytes: Uint8Array): string => Buffer.from(bytes).toString('base64');

function asJson(
	{ machine, stop, exitCode, layout, pixel, findings }: Report,
	notes: string[]
): string {
	const { width, height, pixels } = machine.frame;
	return JSON.stringify({
		stop,
		exitCode,
		ram: base64(machine.ram),
		colours: [...machine.colourRam.subarray(0, 1000)],
		frame: { width, height, pixels: base64(pixels) },
		layout,
		pixel: pixel && {
			colour: pixel.colour,
			source: pixel.source,
			bytes: pixel.bytes.map(({ role, address, value, line }) => ({ role, address, value, line }))
		},
		findings,
		notes
	});
}

function asText({ machine, pixel, findings }: Report): string {
	const paragraphs = [screenText(machine).join('\n').trimEnd()];
	if (pixel) {
		const steps = pixel.bytes.map(
			({ address, value, says, writer, inRom }) =>
				`  ${address} holds ${value}, ${inRom ? 'in the character ROM' : describeWriter(writer)}. ${says}`
		);
		paragraphs.push(
			[pixel.summary, ...steps, ...pixel.covers.map((covered) => `  It covers ${covered}.`)].join(
				'\n'
			)
		);
	}
	for (const { id, line, message, fix } of findings)
		paragraphs.push(`${line === null ? '' : `Line ${line}: `}${message} [${id}]\n  ${fix}`);
	return paragraphs.join('\n\n');
}

function describeStop({ stop, exitCode, machine }: Report, { frames }: Flags): string | undefined {
	if (stop === 'jam') return `The CPU jammed at ${machine.instructionPc}.`;
	if (stop === 'exit-register') return `The program wrote ${exitCode} to the exit register.`;
	return stop === 'frames' && frames === undefined
		? `Still running after ${SECONDS_CAP} emulated seconds; use --frames to choose when to stop.`
		: undefined;
}

export function run(path: string, flags: Flags): void {
	const { inputs, notes } = loadFile(path, flags.case);
	const report = runAndReport({
		...flags,
		inputs,
		roms: flags.roms ? readRoms(flags.roms) : builtInRoms()
	});
	if (flags.png) writePng(flags.png, report.machine.frame);
	console.log(flags.json ? asJson(report, notes) : asText(report));
	if (flags.json) return;
	for (const remark of [...notes, describeStop(report, flags)]) if (remark) console.error(remark);
	if (report.stop === 'jam' || report.exitCode) process.exitCode = report.exitCode ?? 1;
}
