/** For authors: one PNG that shows how each of a lesson's blocks looks when its check ends. */
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { writePng } from '../src/cli/files.ts';
import type { Checks } from '../src/lib/course/checks.ts';
import { lessonFolders, readLesson } from '../src/lib/course/content.ts';
import { Probe, Unmet } from '../src/lib/course/probe.ts';
import { MODELS } from '../src/lib/machine/index.ts';

const ACROSS = 3;
const { frameWidth, frameHeight } = MODELS.pal;
const [name, output] = process.argv.slice(2);
const folder = output && lessonFolders().find((it) => it.includes(name));
if (!folder) {
	console.error('Usage: npm run pictures -- LESSON FILE.png');
	process.exit(1);
}

const checksFile = resolve('content', folder, 'checks.ts');
const checks: Checks = existsSync(checksFile)
	? (await import(pathToFileURL(checksFile).href)).default
	: {};
const { examples } = readLesson(folder);
const width = ACROSS * frameWidth;
const height = Math.ceil(examples.length / ACROSS) * frameHeight;
const pixels = new Uint8Array(width * height);

examples.forEach((example, index) => {
	const c64 = new Probe(example.exercise?.solution ?? example, 'pal');
	let outcome = 'ok';
	try {
		(checks[example.name] ?? (() => c64.settle(10)))(c64);
	} catch (error) {
		if (!(error instanceof Unmet)) throw error;
		outcome = error.message;
	}
	console.log(`${index + 1}. ${example.name}: ${outcome}`, ...c64.findings);
	const corner = Math.floor(index / ACROSS) * frameHeight * width + (index % ACROSS) * frameWidth;
	c64.machine.frame.pixels.forEach((colour, dot) => {
		pixels[corner + Math.floor(dot / frameWidth) * width + (dot % frameWidth)] = colour;
	});
});
writePng(output, { width, height, pixels });
