import type { Checks, Probe } from '$lib/course/checks.ts';

const [WHITE, YELLOW] = [1, 7];
/** A sprite may be in the wrong place for a moment as it crosses 255. */
const STRAY_FRAMES = 10;
/** How near counts as having reached an end of the patrol, and a place between the ends. */
const [NEAR, ON_THE_WAY] = [6, 19];

const reaches = (c64: Probe, axis: 'x' | 'y', value: number): void =>
	c64.expect(
		c64.until(() => c64.sprite(2)[axis] === value, 10),
		`${axis} does not reach ${value}.`
	);

export default {
	corners(c64) {
		const yellowAfter = (pokes: string): number => (c64.command(pokes), c64.colours()[YELLOW]);
		const all = c64.settle().colours()[YELLOW];
		c64.expect(c64.dot(0, 0) === YELLOW, 'The parcel is not in the corner.');
		c64.expect(yellowAfter('POKE V+3,229:POKE V+2,255') === all, 'It is not in view at 255.');
		c64.command('POKE V+16,PEEK(V+16) OR 2');
		c64.expect(c64.sprite(1).x === 511 && !c64.colours()[YELLOW], 'It does not vanish at 511.');
		c64.expect(yellowAfter('POKE V+2,87') > 0 && !yellowAfter('POKE V+2,88'), '87 is no limit.');
		c64.expect(yellowAfter('POKE V+2,65') < all, '65 is wholly in view.');
		c64.expect(yellowAfter('POKE V+2,64') === all, '64 is not wholly in view.');
		c64.expect(c64.dot(319, 199) === YELLOW, 'The parcel is not in the far corner.');
		c64.command('POKE V+3,50');
		c64.expect(c64.dot(319, 0) === YELLOW, 'The parcel is not in the fourth corner.');
		c64.command('POKE V+2,24:POKE V+16,PEEK(V+16) AND 253');
		c64.expect(c64.dot(0, 0) === YELLOW, 'The parcel has not come home.');
	},

	fleet(c64) {
		const all = c64.settle().colours()[WHITE];
		c64.command('POKE V,65:POKE V+16,1');
		c64.expect(c64.colours()[WHITE] === all - 1, 'More or less than the tip is hidden at 321.');
		c64.command('POKE V+4,20:POKE V+16,4');
		c64.expect(c64.sprite(0).x === 65, 'The white boat has kept its ninth bit.');
		c64.command('POKE V+16,0:FOR N=0 TO 2:POKE V+2*N,160+10*N:POKE V+2*N+1,200-6*N:NEXT');
		c64.expect(c64.colours()[WHITE] === all, 'The white boat is not in front.');
	},

	crossing(c64) {
		c64.untilLine(110).until(() => c64.sprite(2).x > 250, 10);
		c64.expect(
			c64.until(() => c64.sprite(2).x > 280 && c64.sprite(2).x < 344, 3),
			'The boat does not cross 255.'
		);
	},

	ferry(c64) {
		c64.untilLine(100).until(() => c64.sprite(2).x > 230, 10);
		const hulls = c64.sample(200, () => c64.colours(180, 135, 140, 1)[WHITE]);
		const home = hulls.findIndex((dots) => dots < 24);
		c64.expect(c64.sprite(2).shape === 896, 'The ferry has not turned round.');
		c64.expect(home < 0 || hulls.slice(home).every((dots) => dots < 24), 'The ferry blinks.');
	},

	spider(c64) {
		reaches(c64.untilLine(100), 'y', 200);
		c64.expect(c64.cell(15, 19).code === 103, 'There is no thread.');
		reaches(c64, 'y', 120);
		c64.expect(c64.cell(15, 19).code === 32, 'The thread is left behind.');
	},

	patrol(c64) {
		const isOn = c64.until(() => c64.sprite(2).enabled, 15);
		c64.expect(isOn, 'Sprite 2 is switched off.');
		let strayed = 0;
		for (const place of [200, 230, 275, 300, 275, 230, 200, 230]) {
			const slack = place === 200 || place === 300 ? NEAR : ON_THE_WAY;
			const arrived = c64.until(() => {
				const { x } = c64.sprite(2);
				strayed = Math.abs(x - 250) > 50 + NEAR ? strayed + 1 : 0;
				const cause =
					x < 100 ? ' Its ninth bit is 0.' : x > 400 ? ' Its ninth bit is still 1.' : '';
				c64.expect(strayed < STRAY_FRAMES, `The boat has strayed to X=${x}.${cause}`);
				c64.expect(!c64.ready, `The program has ended, with the boat at X=${x}.`);
				return Math.abs(x - place) <= slack;
			}, 15);
			c64.expect(arrived, `The boat did not sail on to X=${place}; it is at ${c64.sprite(2).x}.`);
		}
	}
} satisfies Checks;
