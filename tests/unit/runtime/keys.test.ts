import { expect, test } from 'vitest';
import { keysForCharacter, keysForPress, Typing } from '../../../src/lib/runtime/keys.ts';

const NONE_HELD = { shiftKey: false, ctrlKey: false, altKey: false, metaKey: false };
const press = (key: string, code = '', held = {}) =>
	keysForPress({ key, code, ...NONE_HELD, ...held }, false);

test('a key gives the character on it, wherever the layout has put it', () => {
	expect(press('z', 'KeyY')).toEqual(['z']);
	expect(press('1', 'Digit1', { shiftKey: true })).toEqual(['1']);
	expect(press('"', 'Digit3')).toEqual(['left-shift', '2']);
	expect(press('*', 'Digit8', { shiftKey: true })).toEqual(['*']);
	expect(press('@', 'KeyQ', { ctrlKey: true, altKey: true })).toEqual(['@']);
	expect(press('@', 'KeyL', { altKey: true })).toEqual(['@']);
	expect(press('{', 'Digit8', { altKey: true })).toEqual([]);
	expect(press('^')).toEqual(['up-arrow']);
	expect(press('£')).toEqual(['pound']);
});

test('a capital needs SHIFT only where there are small letters', () => {
	expect(keysForCharacter('P', false)).toEqual(['p']);
	expect(keysForCharacter('P', true)).toEqual(['left-shift', 'p']);
});

test.each([
	['pO', 'p left-shift o'],
	['goS', 'g o left-shift s'],
	['POKE', 'p o k e'],
	['pokeV', 'p o k e v'],
	['p O', 'p space o']
])('Shift is the C64’s own only where it shortens a keyword: %s', (typed, keys) => {
	const typing = new Typing();
	const pressed = [...typed].flatMap((key) => {
		const shiftKey = /[A-Z]/.test(key);
		return (shiftKey ? ['Shift', key] : [key]).flatMap((key) =>
			typing.keysFor({ ...NONE_HELD, key, code: '', shiftKey }, false)
		);
	});
	expect(pressed.join(' ')).toBe(keys);
});

test('Alt is the Commodore key, Alt with Shift is SHIFT, and Ctrl picks colours', () => {
	expect(press('å', 'KeyA', { altKey: true })).toEqual(['commodore', 'a']);
	expect(press('S', 'KeyS', { altKey: true, shiftKey: true })).toEqual(['left-shift', 's']);
	expect(press('2', 'Digit2', { ctrlKey: true })).toEqual(['control', '2']);
	expect(press('Home', 'Home', { shiftKey: true })).toEqual(['left-shift', 'home']);
});

test('Tab, dead keys and the browser’s shortcuts are left alone', () => {
	const left = [
		press('Tab'),
		press('Dead'),
		press('v', 'KeyV', { ctrlKey: true }),
		press('r', 'KeyR', { metaKey: true }),
		press('ArrowLeft', '', { altKey: true })
	];
	expect(left.flat()).toEqual([]);
});
