import { expect, test } from 'vitest';
import { prepareProgram } from '../../../src/lib/insight/program.ts';
import { RUN_KEYS } from '../../../src/lib/insight/run-program.ts';
import { listProgram } from '../../../src/lib/listing/index.ts';
import { MODELS } from '../../../src/lib/machine/index.ts';
import { keysForCharacter } from '../../../src/lib/runtime/keys.ts';
import { Host } from '../../../src/lib/runtime/worker/host.ts';

const { clockHz, cyclesPerFrame } = MODELS.pal;

function running(listing: string) {
	const inputs = [...prepareProgram({ listing }).inputs, { type: 'type', petscii: RUN_KEYS }];
	return new Host({ model: 'pal', inputs });
}

function after(host: Host, seconds: number, hertz = 50) {
	let view;
	for (let tick = 0; tick < seconds * hertz; tick++) view = host.advance(1000 / hertz) ?? view;
	return view;
}

test.each([60, 120, 144])(
	'two seconds on a %i Hz display are two seconds of the machine',
	(hertz) => {
		const host = new Host({ model: 'pal' });
		const { cycle } = host.advance(0);
		expect(Math.abs(after(host, 2, hertz).cycle - cycle - 2 * clockHz)).toBeLessThan(
			cyclesPerFrame
		);
	}
);

test('a tab that has been hidden does not race to catch up', () => {
	const host = new Host({ model: 'pal' });
	const { cycle } = host.advance(0);
	expect(host.advance(600_000).cycle - cycle).toBeLessThan(6 * cyclesPerFrame);
});

test('keys that come all at once are none of them lost, even while BASIC is busy', () => {
	const host = running('10 FOR I=1 TO 1000:NEXT');
	for (const character of 'print "aabbccddeeffgg";11*11\n') {
		host.press(keysForCharacter(character, false));
		host.release();
	}
	expect(after(host, 4).text).toContain('AABBCCDDEEFFGG 121');
});

test('lines typed at the prompt are reported, and other changes to the program are not', () => {
	const host = running('10 POKE 2058,48');
	const reports = (keys: string) => {
		for (const character of keys) host.press(keysForCharacter(character, false));
		host.release();
		const views = Array.from({ length: 50 }, () => host.advance(20));
		return views.flatMap((view) => (view?.typed ? listProgram(view.typed) : []));
	};
	expect(reports('')).toEqual([]);
	expect(reports('20 end\n')).toEqual(['10 poke 2050,48\n20 end\n']);
	host.input(...prepareProgram({ listing: '30 END' }).inputs);
	expect(reports('run\n')).toEqual([]);
});

test('Stop ends machine code that ignores RUN/STOP', () => {
	const host = running('10 POKE 49152,76:POKE 49153,0:POKE 49154,192:SYS 49152');
	expect(after(host, 0.5).atPrompt).toBe(false);
	host.stop(false);
	expect(after(host, 1.5).atPrompt).toBe(true);
});

test('the POKE line uses a running program’s variables and leaves it running', () => {
	const host = running('10 V=53248\n20 GOTO 20');
	after(host, 0.5);
	expect(host.command('POKE V+32,2:PRINT PEEK(V+32) AND 15')).toEqual({ text: '2', failed: false });
	expect(after(host, 0.1)).toMatchObject({ line: 20, atPrompt: false });
});

test('the text of a view is that of the screen that the VIC shows', () => {
	const host = running('10 POKE 15360,8:POKE 15361,9:POKE 53272,245');
	expect(after(host, 0.5).text[0]).toMatch(/^HI@/);
});

test('a tap on Fire that takes no time is still seen, and then let go', () => {
	const host = running('10 WAIT 56320,16,16:PRINT "FIRED"');
	after(host, 0.5);
	host.input({ type: 'joystick', port: 2, bits: 16 }, { type: 'joystick', port: 2, bits: 0 });
	const view = after(host, 0.5);
	expect([view.text.includes('FIRED'), view.joysticks[2]]).toEqual([true, 0]);
});
