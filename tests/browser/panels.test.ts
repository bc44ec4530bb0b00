import type { Locator, Page } from '@playwright/test';
import type { PanelId } from '../../src/lib/insight/views.ts';
import { expect, expectAccessible, type MachineOnPage, openExample, PHONE, test } from './page.ts';

const [BLACK, WHITE, GREEN, BLUE] = [0, 1, 5, 6];
const ROCKET = [
	'10 FOR I=0 TO 5:READ B:POKE 832+I,B:NEXT',
	'20 POKE 2040,13:POKE 53248,124:POKE 53249,150:POKE 53269,1',
	'30 DATA 0,24,0, 0,60,0'
].join('\n');

async function machineWith(page: Page, id: PanelId, listing?: string) {
	const c64 = await openExample(page, 'first-poke', 'night');
	const panel = await c64.openPanel(id);
	if (listing) await c64.run(listing);
	const button = (name: string | RegExp) => panel.getByRole('button', { name, exact: true });
	return { c64, panel, button };
}

const dotOf = (panel: Locator, x: number, y: number) =>
	panel.getByRole('gridcell', { name: `Row ${y}, dot ${x}:` });
const bytesOf = (panel: Locator) => panel.getByRole('group', { name: 'Its bytes' });
const expectDot = (c64: MachineOnPage, x: number, y: number, colour: number) =>
	expect.poll(() => c64.dot(x, y)).toBe(colour);

test('the viewers follow memory, the keyboard and the pointer on the screen', async ({ page }) => {
	const { c64, panel } = await machineWith(page, 'characters', `5 PRINT "{clr}B"\n${ROCKET}`);
	await expect(c64.text).toContainText(/^B\s+READY/);
	await c64.screen.hover(await c64.placeOf(3, 3));
	await expect(panel).toContainText('Screen code 2 at 4112–4119');
	const picker = panel.getByRole('slider');
	for (const key of ['PageUp', 'Home', 'ArrowDown', 'ArrowRight']) await picker.press(key);
	await expect(picker).toHaveAttribute('aria-valuetext', /^17, at 4232/);

	const sprites = await c64.openPanel('sprites');
	await expect(bytesOf(sprites)).toContainText(/^\s*0\s*24\s*0\s*0\s*60/);
	await c64.screen.hover(await c64.placeOf(105, 105));
	await expect(sprites.getByRole('button', { name: 'Sprite 0 on' })).toHaveClass(/lit/);
	const registers = await c64.openPanel('registers');
	await registers.getByLabel('Add a register').selectOption('53287');
	await sprites.getByText('Own colour').hover();
	await expect(registers.locator('[data-register="53287"] .lit').first()).toBeVisible();

	const bitmap = await c64.openPanel('bitmap');
	await expect(bitmap).toContainText('Bitmap mode is off');
	await c64.command('POKE 53272,24:POKE 53265,59:POKE 8520,193');
	await c64.screen.hover(await c64.placeOf(9, 9));
	await expect(bitmap).toContainText('Row 1, column 1 at 8520–8527');
	await expect(bitmap).toContainText('128 + 64 + 1 = 193');
});

test('the beam view lists a frame’s events, reads a line, and steps', async ({ page }) => {
	const listing = `${ROCKET}\n40 POKE 53280,2:GOTO 40`;
	const { panel, button } = await machineWith(page, 'beam', listing);
	await expect(panel).toContainText(
		'25 bad lines, from 51 to 243. Sprite 0 is read on lines 150–170'
	);
	await expect(panel.getByRole('list', { name: 'Events' })).toContainText('(53280) becomes 2');
	await expect(panel.locator('[data-marks=sprite-fetch]')).toHaveAttribute('d', /^(M[^M]+){21}$/);
	await panel.getByRole('slider').press('PageDown');
	await expect(panel.getByRole('list', { name: 'line 59' })).toContainText('cycle 12: A bad line');
	await button('Step').click();
	const line = Number(/at line (\d+)/.exec(await panel.getByText('yellow spot').innerText())![1]);
	await button('Step').click();
	await expect(panel).toContainText(`the beam, at line ${(line + 1) % 312},`);
});

test('a sprite is painted by mouse and keys, undone, and written into its DATA', async ({
	page
}) => {
	const { c64, panel, button } = await machineWith(page, 'draw-sprite', ROCKET);
	await expect(bytesOf(panel)).toContainText('60');
	await dotOf(panel, 0, 0).dragTo(dotOf(panel, 7, 0));
	await expect(panel).toContainText('128 + 64 + 32 + 16 + 8 + 4 + 2 + 1 = 255');
	await expectDot(c64, 104, 100, WHITE);
	await button('Undo').click();
	await expectDot(c64, 104, 100, BLUE);
	await button('Redo').click();
	for (const key of ['ArrowDown', 'Space', 'Shift+ArrowLeft'])
		await panel.getByRole('grid').press(key);
	await expect(panel).toContainText('Byte at 835: 2 + 1 = 3');

	await c64.run();
	await expect(bytesOf(panel)).toContainText(/^\s*0\s*24\s*0\s*0\s*60/);
	await button('Bring it back').click();
	await expect(bytesOf(panel)).toContainText(/^\s*255\s*24\s*0\s*3\s*60/);
	await button('Write DATA into the listing').click();
	await expect(panel).toContainText('Changed line 30.');
	await expect(c64.listing).toContainText('30 DATA 255,24,0, 3,60,0');
});

test('characters are copied to RAM, drawn in multicolour, and come back on Run', async ({
	page
}) => {
	const { c64, panel, button } = await machineWith(page, 'draw-character', '10 PRINT "{clr}QQQ"');
	await expect(c64.text).toContainText(/^QQQ\s+READY/);
	await button('Copy the characters to RAM').click();
	await expect(panel).toContainText('Screen code 17 at 12424');
	await button('Clear').click();

	await button('Multicolour').click();
	await button(/Background 1/).click();
	await button('Colour…').click();
	await button('green').click();
	await dotOf(panel, 0, 7).click();
	await expectDot(c64, 17, 7, GREEN);
	await button('Write DATA into the listing').click();
	await button('run it with a fast-forward').click();
	await expect(button('Undo')).toBeHidden();
	await expect(panel).toContainText('Byte at 12431: 1×64 = 64');
	await expectDot(c64, 17, 7, GREEN);
});

test('a bitmap is set up, painted, and taken away again by Undo', async ({ page }) => {
	const { c64, panel, button } = await machineWith(page, 'draw-bitmap');
	await button('Set up a bitmap').click();
	await expectDot(c64, 160, 100, BLACK);
	await button('Brush').click();
	await panel.getByRole('slider').click();
	await expectDot(c64, 160, 100, WHITE);
	await button('Undo').click();
	await expectDot(c64, 160, 100, BLACK);
	await panel.getByRole('grid').press('Control+z');
	await expect(panel).toContainText('not showing a bitmap');
	await expect(c64.text).toContainText('READY');
});

test('the joystick answers to pointer, keys and gamepad, and lets go when closed', async ({
	page
}) => {
	const listing = '10 PRINT "{clr}"\n20 PRINT "{home}" PEEK(56320) PEEK(53268) "  ":GOTO 20';
	const { c64, panel, button } = await machineWith(page, 'joystick', listing);
	await button('Fire').hover();
	await page.mouse.down();
	await expect(c64.text).toContainText(/^\s*111 /);
	await page.mouse.up();
	await c64.screen.click();
	await page.keyboard.down('ArrowLeft');
	await expect(panel).toContainText('PEEK(56320) is 123: left');
	await page.keyboard.up('ArrowLeft');
	await panel.getByLabel('Light pen').check();
	await c64.screen.hover(await c64.placeOf(100, 100));
	await expect(c64.text).toContainText(/^\s*127\s+151$/);

	await page.evaluate(() => {
		navigator.getGamepads = () => [{ axes: [1, -1], buttons: [] } as unknown as Gamepad];
	});
	await expect(c64.text).toContainText(/^\s*118 /);
	await button('Port 1').click();
	await expect(panel).toContainText('PEEK(56321) is 246: up and right');
	await button('Port 2').click();
	await expect(c64.text).toContainText(/^\s*118 /);
	await button('Close Joystick').click();
	await expect(c64.text).toContainText(/^\s*127 /);
});

test.describe('on a phone', () => {
	test.use(PHONE);

	test('the keyboard types graphics and colours, and a finger paints', async ({ page }) => {
		const { c64, button } = await machineWith(page, 'keyboard');
		const keys = ['SHIFT', /^CLR HOME/, 'A', 'CTRL', '2: white', 'SHIFT', 'SHIFT', /^S: /, /^Q: /];
		for (const key of [...keys, 'SHIFT', 'B']) await button(key).tap();
		await expect(c64.text).toContainText(/^A▒▒B$/);

		await expectDot(c64, 11, 3, WHITE);
		await button('STOP + RESTORE').tap();
		await expect(c64.text).toContainText(/^\s*READY/);

		const easel = await c64.openPanel('draw-sprite');
		await easel.getByRole('button', { name: 'Set up sprite 0' }).tap();
		await dotOf(easel, 9, 2).tap();
		await expect(easel).toContainText('Byte at 839: 64');
		await expectDot(c64, 109, 112, WHITE);
	});
});

test('all nine panels pass axe in both themes, and fit a phone', async ({ page }) => {
	const { c64, button } = await machineWith(page, 'draw-character');
	await button('Copy the characters to RAM').click();
	await button('Colour…').click();
	await button('Choose another…').click();
	const viewers = ['characters', 'sprites', 'bitmap', 'beam'] as const;
	for (const id of [...viewers, 'draw-sprite', 'draw-bitmap', 'keyboard', 'joystick'] as const)
		await (await c64.openPanel(id)).locator('p').first().waitFor();
	await c64.button('Set up sprite 0').click();
	await c64.panel('beam').getByRole('button', { name: 'Pause' }).click();
	await expectAccessible(page);
	const overflowing = await c64.root
		.locator('.panel')
		.evaluateAll((all) =>
			all.filter((it) => it.scrollWidth > it.clientWidth).map((it) => it.ariaLabel)
		);
	expect(overflowing).toEqual([]);
});
