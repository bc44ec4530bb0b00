import type { Checks, Probe } from '$lib/course/checks.ts';

const STRIPES = [
	['left', 'blue', 6],
	['middle', 'white', 1],
	['right', 'red', 2]
] as const;

/** The colours in a rectangle, in the order of their numbers. */
const coloursIn = (c64: Probe, ...box: [number, number, number, number]): string =>
	c64
		.colours(...box)
		.flatMap((dots, colour) => (dots ? [colour] : []))
		.join();

const PATIENCE_SECONDS = 15;

/** What is wrong with the bunting, or nothing. */
function faultInFlags(c64: Probe): string {
	if (c64.layout.mode !== 'multicolour-text')
		return 'Multicolour is off: bit 4 of 53270 is still 0.';
	const flags = Array.from({ length: 1000 }, (_, cell) => cell).filter(
		(cell) => c64.cell(0, cell).code === 0
	);
	for (const cell of flags) {
		const { colour } = c64.cell(0, cell);
		if (colour < 8) return `A flag's cell has colour ${colour}, so it is not multicolour.`;
		for (const [place, [stripe, name, wanted]] of STRIPES.entries()) {
			const seen = c64.dot(8 * (cell % 40) + 2 * place, 8 * Math.floor(cell / 40) + 4);
			if (seen !== wanted) return `The ${stripe} stripe is colour ${seen}; ${name} is ${wanted}.`;
		}
	}
	return flags.length ? '' : 'There is no @ on the screen.';
}

export default {
	penguins(c64) {
		const scarfCell = (): string => coloursIn(c64, 24, 160, 8, 8);
		c64.untilLine(150);
		c64.expect(scarfCell() === '0,1,2,14', `The cell has colours ${scarfCell()}.`);
		c64.expect(c64.glyph(2)[0] === 63, 'The scarf is not 63.');
		c64.command('POKE 53270,PEEK(53270) AND 239');
		c64.expect(scarfCell() === '10,14', `With the mode off it has colours ${scarfCell()}.`);
		c64.command('POKE 53272,21:POKE 53270,200');
		const { mode, charset } = c64.layout;
		c64.expect(mode === 'text' && charset === 4096, 'The built-in set has not come back.');
		c64.command('POKE 53272,28:POKE 53270,PEEK(53270) OR 16');
	},

	sixteen(c64) {
		c64.settle();
		const [sharp, wide] = [coloursIn(c64, 0, 24, 320, 8), coloursIn(c64, 0, 96, 320, 8)];
		c64.expect(sharp === '2,14', `The line in colour 2 has colours ${sharp}.`);
		c64.expect(wide === '2,9,13,14', `The line in colour 10 has colours ${wide}.`);
		for (const [key, ink] of [
			['control', 2],
			['commodore', 10]
		] as const) {
			c64.machine.input({ type: 'key', key, down: true });
			c64.press('3').machine.input({ type: 'key', key, down: false });
			c64.expect(c64.peek(646) === ink, `${key} + 3 gives ink ${c64.peek(646)}.`);
		}
	},

	seasons(c64) {
		const leaves = c64.untilLine(110).colours()[5];
		const autumn = c64.type('x').colours();
		c64.expect(leaves > 5000 && autumn[8] === leaves && !autumn[5], 'The leaves have not turned.');
	},

	bunting(c64) {
		for (let left = PATIENCE_SECONDS; left > 0 && faultInFlags(c64); left--) c64.seconds(1);
		const fault = faultInFlags(c64.settle(2));
		c64.expect(!fault, fault);
	}
} satisfies Checks;
