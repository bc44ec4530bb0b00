import { expect, expectAccessible, openExample, pixelsOn, test } from './page.ts';

const LIT = [0xff, 0xe1, 0x4d];
/** Two solid sprites that overlap each other and the first, a letter. */
const SPRITES = [
	'10 PRINT "{clr}HELLO"',
	'20 FOR I=832 TO 894:POKE I,255:NEXT',
	'30 V=53248:POKE 2040,13:POKE 2041,13',
	'40 POKE V,14:POKE V+1,50:POKE V+2,30:POKE V+3,66',
	'50 POKE V+39,7',
	'60 POKE V+21,3'
].join('\n');

const machineOn = (page) => openExample(page, 'video-banks', 'bank-two');

test('clicking a bit flips it and shows the POKE that does the same', async ({ page }) => {
	const c64 = await machineOn(page);
	const register = c64.root.locator('[data-register="53272"]');
	await register.getByRole('button', { name: 'bit 1,' }).click();
	await expect(register).toContainText('characters at 6144');
	const sum = c64.root.getByRole('group', { name: 'The latest POKE' });
	await expect(sum).toContainText('POKE 53272,PEEK(53272) OR 2');
	await c64.command('POKE 53272,(PEEK(53272)AND240)OR12');
	await expect(sum.getByRole('group')).toHaveText([
		/before.*23/,
		/AND.*240/,
		/OR.*12/,
		/result.*28/
	]);
	await expect(c64.root.locator('[data-finding]').first()).toContainText('12288');
	await c64.root.getByLabel('Add a register').selectOption('all');
	await expect(c64.root.locator('[data-register]')).toHaveCount(52);
	await expect(c64.root.locator('[data-register="53266"]')).toContainText(
		/beam on line \d+, comparing with line \d+/
	);
});

test('the map zooms to bytes, edits one, and marks an overlap', async ({ page }) => {
	const c64 = await machineOn(page);
	const map = c64.panel('map');
	await map.getByRole('button', { name: /^Screen/ }).click();
	await map.getByLabel('Value').fill('26');
	await map.getByLabel('Value').press('Enter');
	await expect(c64.text).toContainText(/^Z/);
	await map.getByLabel('Value').fill('256');
	await map.getByLabel('Value').press('Enter');
	await expect(map.getByRole('alert')).toContainText('0 to 255');
	await c64.command('POKE 53272,37');
	await expect(map).toContainText('Overlap: Screen and BASIC program');
});

test('pointing at prose, a field or a cell lights the same bytes everywhere', async ({ page }) => {
	const c64 = await openExample(page);
	const band = c64.panel('map').getByRole('button', { name: /^Screen/ });
	const register = c64.root.locator('[data-register="53272"]');
	await page.locator('.address', { hasText: 'top four bits' }).hover();
	await expect(register.locator('.place.lit')).toHaveCount(4);
	await register.locator('.fields').getByText('screen').hover();
	await expect(band).toHaveClass(/lit/);
	await expect
		.poll(() => pixelsOn(c64.root.locator('.overlays canvas'), LIT))
		.toBeGreaterThan(1000);
	await c64.screen.hover(await c64.placeOf(100, 100));
	await expect(register.locator('.place.lit')).toHaveCount(0);
	await expect(band).toHaveClass(/lit/);
	await expect(page.locator('.address', { hasText: /^1024$/ }).first()).toHaveClass(/lit/);
	await c64.command('POKE 53272,245');
	await expect(band).toContainText('15360');
	await expect(band).toHaveClass(/lit/);
	await page.mouse.move(0, 0);
	await expect(page.locator('.lit')).toHaveCount(0);
});

test('each overlay draws, says what it shows, and goes away', async ({ page }) => {
	const c64 = await machineOn(page);
	await c64.run(SPRITES);
	const drawn = () => pixelsOn(c64.root.locator('.overlays canvas'));
	for (const [id, words] of [
		['grid', 'from 1024 to 2023'],
		['sprites', 'Sprite 0 at X 14, Y 50, pointer 13, shape at 832'],
		['border', '40 columns and 25 rows'],
		['scroll', 'X scroll 0: unmoved · Y scroll 3: unmoved'],
		['collisions', 'Sprites touch each other. A sprite touches the background.'],
		['beam', 'The beam is on line']
	] as const) {
		await c64.setOverlay(id);
		await expect(c64.root.locator(`[data-overlay="${id}"]`)).toContainText(words);
		await expect.poll(drawn).toBeGreaterThan(500);
		await c64.setOverlay(id, false);
		await expect.poll(drawn).toBe(0);
	}
});

test('a dot names its bytes and the lines that wrote them, by pointer and by keyboard', async ({
	page
}) => {
	const c64 = await machineOn(page);
	await c64.run(SPRITES);
	const panel = await c64.openPanel('dot');
	await c64.screen.click(await c64.placeOf(2, 12));
	const step = (name: string) => panel.getByRole('listitem').filter({ hasText: name });
	await expect(step('Sprite pointer')).toContainText(/2040 holds 13.*line 30/);
	await expect(step('Sprite shape')).toContainText(/869 holds 255.*line 20/);
	await expect(step('53287')).toContainText('line 50');
	await panel.getByRole('button', { name: 'Magnifier' }).focus();
	for (const key of ['Shift+ArrowRight', 'Shift+ArrowRight', 'Shift+ArrowUp'])
		await page.keyboard.press(key);
	await expect(step('1026')).toContainText(/holds 12.*line 10/);
});

test('time stops, steps, breaks on a write and goes back', async ({ page }) => {
	const c64 = await machineOn(page);
	const [time, log] = [await c64.openPanel('time'), await c64.openPanel('log')];
	const border = () => c64.dot(-10, 0);
	await time.getByRole('button', { name: 'Pause' }).click();
	await c64.run(
		'10 POKE 53280,2\n20 POKE 53280,5\n30 FOR I=0 TO 39:POKE 1024+I,42:NEXT\n40 POKE 53281,0\n50 POKE 53280,7'
	);
	for (const colour of [2, 5]) {
		await time.getByRole('button', { name: 'POKE' }).click();
		await expect.poll(border).toBe(colour);
	}
	await time.getByRole('button', { name: 'Statement' }).click();
	await expect(c64.status).toHaveText('Paused at line 30');
	for (const name of ['Frame', 'Scan line', 'Instruction']) {
		const before = await time.getByText('next instruction').textContent();
		await time.getByRole('button', { name }).click();
		await expect(time.getByText('next instruction')).not.toHaveText(before!);
	}

	await time.getByLabel('Pause on a write').fill('$D021');
	await time.getByRole('button', { name: 'Resume' }).click();
	await expect(c64.root).toContainText('Paused: line 40 wrote 0 to 53281.');
	await expect(log.getByRole('row', { name: '1024–1063' })).toContainText('×40');
	await time.getByRole('button', { name: 'Resume' }).click();
	await expect.poll(border).toBe(7);

	await log.getByRole('row', { name: /^10 / }).getByRole('button', { name: 'Go back' }).click();
	await expect.poll(border).toBe(2);
	await time.getByLabel('Rewind').press('End');
	await expect.poll(border).toBe(7);
	await time.getByLabel('Rewind').press('Home');
	await expect.poll(border).toBe(14);
	await expectAccessible(page, '.prose > :not([data-example="bank-two"])');
});

test('with reduced motion the map’s bands jump and no bit flashes', async ({ page }) => {
	const c64 = await machineOn(page);
	await c64.panel('map').locator('canvas').waitFor();
	/** Flips a bit of 53272. Gives the flashes begun, and the places at which the map drew the screen. */
	const motionOn = (bit: number) =>
		c64.root.evaluate(async (root, bit) => {
			const frame = () => new Promise(requestAnimationFrame);
			const band = root.querySelector<HTMLElement>('[data-screen-at]')!;
			const sum = root.querySelector('[aria-label="Memory map"] li .sum')!;
			const [before, places] = [sum.textContent, new Set<string>()];
			const register = root.querySelector('[data-register="53272"]')!;
			register.querySelector<HTMLElement>(`[aria-label*="bit ${bit},"]`)!.click();
			while (sum.textContent === before) await frame();
			const flashes = register.getAnimations({ subtree: true }).length;
			do {
				await frame();
				places.add(band.dataset.screenAt!);
			} while (!sum.textContent!.endsWith(`= ${band.dataset.screenAt}`));
			return { flashes, places: places.size };
		}, bit);
	await page.emulateMedia({ reducedMotion: 'reduce' });
	expect(await motionOn(7)).toEqual({ flashes: 0, places: 1 });
	await page.emulateMedia({ reducedMotion: 'no-preference' });
	expect((await motionOn(6)).flashes).toBe(1);
});

test('the views of a split screen follow each part of it', async ({ page }) => {
	const c64 = await openExample(page, 'split-screen', 'adventure');
	await c64.run();
	const characters = await c64.openPanel('characters');
	await expect(characters.getByRole('button', { name: 'rows 17–24' })).toHaveAttribute(
		'aria-pressed',
		'true'
	);
	await expect(characters).toContainText('4096–6143 in ROM');
	await characters.getByRole('button', { name: 'rows 0–16' }).click();
	await expect(characters).toContainText('it shows a bitmap');
	await expect(await c64.openPanel('registers')).toContainText('This program splits the screen');
});
