import { exampleOn, expect, openExample, PHONE, pixelsOn, test } from './page.ts';

const SCREEN_BAND = [0x0a, 0x61, 0xb0];

test('a POKE typed on the keyboard moves the picture, the bits and the map', async ({ page }) => {
	const c64 = await openExample(page);
	await c64.run();
	await expect(c64.text).toContainText(/THIS IS THE SCREEN AT 1024\.\s+READY/);
	const map = c64.panel('map');
	const bandAtTheEnd = () => pixelsOn(map.locator('canvas'), SCREEN_BAND, [0.94, 1]);
	await expect(map).toContainText('bank 0 + 1 × 1024 = 1024');
	await expect.poll(() => pixelsOn(map.locator('canvas'), SCREEN_BAND)).toBeGreaterThan(100);
	expect(await bandAtTheEnd()).toBe(0);
	const lowerCell = async () =>
		new Set(await Promise.all([0, 2, 4, 6].map((x) => c64.dot(160 + x, 160))));
	expect(await lowerCell()).toEqual(new Set([6]));

	await c64.type('POKE 53272,245\n');

	await expect(map).toContainText('bank 0 + 15 × 1024 = 15360');
	await expect(c64.panel('registers')).toContainText('screen at 15360, characters at 4096');
	await expect.poll(bandAtTheEnd).toBeGreaterThan(100);
	await expect.poll(lowerCell).toEqual(new Set([6, 14]));
});

test('a POKE line’s effect reaches the picture and the bits in one paint', async ({ page }) => {
	const c64 = await openExample(page);
	await c64.panel('registers').getByLabel('Add a register').selectOption('53280');
	const bits = c64.root.locator('[data-register="53280"] .meaning');
	await expect(bits).toContainText('light blue');
	const watcher = await c64.root.evaluateHandle((root) => {
		const seen = new Set<string>();
		const look = () => {
			const [red] = root
				.querySelector<HTMLCanvasElement>('.frame')!
				.getContext('2d')!
				.getImageData(2, 2, 1, 1).data;
			seen.add(
				`${red === 0} ${root.querySelector('[data-register="53280"] .meaning')!.textContent.includes('black')}`
			);
			requestAnimationFrame(look);
		};
		look();
		return seen;
	});
	await c64.command('POKE 53280,0');
	await expect
		.poll(() => watcher.evaluate((seen) => [...seen]))
		.toEqual(['false false', 'true true']);
});

test('the machines of a lesson are independent', async ({ page }) => {
	const first = await openExample(page);
	await first.command('POKE 53280,2');
	await expect.poll(() => first.dot(-10, 0)).toBe(2);
	const second = await exampleOn(page, 'bank-two');
	await second.run();
	await expect(second.panel('map')).toContainText('bank 32768 + 3 × 1024 = 35840');
	expect(await second.dot(-10, 0)).toBe(14);
	await expect(first.panel('map')).toContainText('bank 0 + 1 × 1024 = 1024');
});

test('Stop breaks into a program, and Reset keeps the listing', async ({ page }) => {
	const c64 = await openExample(page, 'video-banks', 'bank-two');
	await c64.run('10 POKE 53280,7\n20 GOTO 20');
	await expect.poll(() => c64.dot(-10, 0)).toBe(7);
	await c64.button('Stop').click();
	await expect(c64.text).toContainText('BREAK IN 20');
	await c64.button('Reset').click();
	await expect.poll(() => c64.dot(-10, 0)).toBe(14);
	await c64.run();
	await expect.poll(() => c64.dot(-10, 0)).toBe(7);
});

test('the fast-forward button gets through a long wait, and then lets go', async ({ page }) => {
	const c64 = await openExample(page, 'video-banks', 'bank-two');
	await c64.run('10 IF TI<3600 THEN 10\n20 PRINT "A MINUTE HAS PASSED"');
	await c64.button('Fast-forward').click();
	await expect(c64.status).toHaveText('Fast-forwarding…');
	await expect(c64.text).toContainText('A MINUTE HAS PASSED');
	await expect(c64.status).toHaveText('Ready');
});

test('a suggested command that comes before Run says so', async ({ page }) => {
	const c64 = await openExample(page);
	await c64.button(/OR 240/).click();
	await expect(c64.root.getByText('not running yet')).toBeVisible();
	await c64.run();
	await expect(c64.root.getByText('not running yet')).toBeHidden();
});

test('fast typing, composed text and capitals all arrive, and Tab leaves', async ({ page }) => {
	const c64 = await openExample(page);
	await c64.type('Print "the QUICK brown fox, 1234567890";2');
	await expect(c64.root.getByText('Typing on the C64')).toBeVisible();
	await page.keyboard.insertText('^');
	await page.keyboard.type('5\n');
	await expect(c64.text).toContainText('THE QUICK BROWN FOX, 1234567890 32');
	await page.keyboard.press('Tab');
	await expect(c64.root.getByRole('textbox', { name: 'POKE line' })).toBeFocused();
	await expect(c64.root.getByText('Typing on the C64')).toBeHidden();
});

test('a bad command, a bad listing and a jam are each explained', async ({ page }) => {
	const c64 = await openExample(page);
	const line = c64.root.getByRole('textbox', { name: 'POKE line' });
	await line.fill('POKE 53280,300');
	await line.press('Enter');
	await expect(c64.root.locator('.poke-line')).toContainText('ILLEGAL QUANTITY');
	await expect(line).toHaveValue('POKE 53280,300');
	const findings = c64.root.getByRole('status', { name: 'Findings' });
	await c64.run('10 PRINT "{nonsense}"');
	await expect(findings).toContainText('Row 1, column 11');
	await c64.run('10 POKE 49152,2:SYS 49152');
	await expect(findings).toContainText('jammed: the byte at 49152');
	await c64.button('Reset the machine').click();
	await expect(c64.status).toHaveText('Ready');
});

test('an exercise says what it saw, gives hints one by one, and is remembered', async ({
	page
}) => {
	let c64 = await openExample(page, 'video-banks', 'move-screen');
	await c64.button('Check my answer').click();
	await expect(c64.root).toContainText('Not yet. The VIC is looking at bank 0');
	const hints = c64.root.getByRole('list', { name: 'Hints' }).getByRole('listitem');
	for (const count of [1, 2, 3]) {
		await c64.button(`Hint ${count} of 3`).click();
		await expect(hints).toHaveCount(count);
	}
	await c64.button('Show the solution').click();
	await c64.button('Put the solution in the listing').click();
	await c64.button('Check my answer').click();
	await expect(c64.root).toContainText('That works.');

	await page.getByRole('link', { name: 'Lessons', exact: true }).click();
	await expect(page.getByText(/\b1 of \d+\s+exercises\s+solved/)).toBeVisible();
	c64 = await openExample(page, 'video-banks', 'move-screen');
	await expect(c64.root.getByText('Solved')).toBeVisible();
	await c64.run();
	await expect(c64.panel('map')).toContainText('= 33792');
});

test.describe('on a phone', () => {
	test.use(PHONE);

	test('Run brings the picture into sight, and a long listing offers more', async ({ page }) => {
		const c64 = await openExample(page, 'collisions', 'wiped');
		await expect(c64.listing).toBeVisible();
		await c64.button('Run').evaluate((button) => button.scrollIntoView({ block: 'end' }));
		await expect(c64.screen).not.toBeInViewport();
		const lowerLine = c64.listing.getByText('FIRST READ');
		await expect(lowerLine).not.toBeInViewport();
		await c64.root.getByText('More', { exact: true }).tap();
		await expect(lowerLine).toBeInViewport();
		await c64.button('Run').tap();
		await expect(c64.screen).toBeInViewport({ ratio: 1 });
	});

	test('on its side, the picture and the joystick are in sight together', async ({ page }) => {
		await page.setViewportSize({ width: 740, height: 360 });
		const c64 = await openExample(page, 'game', 'diver');
		await c64.button('Fire').evaluate((button) => button.scrollIntoView({ block: 'center' }));
		await expect(c64.screen).toBeInViewport({ ratio: 1 });
	});

	test('a tapped address stays lit, and a panel opens in sight of its button', async ({ page }) => {
		const c64 = await openExample(page);
		const address = page.locator('.address').first();
		await address.tap();
		await expect(address).toHaveClass(/\blit\b/);
		await page.getByRole('heading', { level: 1 }).tap();
		await expect(address).not.toHaveClass(/\blit\b/);

		await c64.panel('map').locator('canvas').waitFor();
		await c64.button('Look inside').evaluate((button) => button.scrollIntoView());
		const picture = (await c64.screen.boundingBox())!;
		const button = (await c64.button('Look inside').boundingBox())!;
		expect(button.y).toBeGreaterThan(picture.y + picture.height);
		await expect(await c64.openPanel('log')).toBeInViewport();
	});
});

test.describe('without JavaScript', () => {
	test.use({ javaScriptEnabled: false });

	test('the prose, the listings and the answers can be read', async ({ page }) => {
		await page.goto('/lessons/video-banks/');
		await expect(page.getByRole('heading', { name: 'Four banks' })).toBeVisible();
		await expect(page.getByText('20 FOR I=0 TO 999')).toBeVisible();
		await page.getByText('Show the answer').click();
		await expect(page.getByText('that is the clock ticking')).toBeVisible();
	});
});

test('an exercise can be finished by keyboard alone', async ({ page }) => {
	const c64 = await openExample(page, 'video-banks', 'move-screen');
	await expect(c64.listing).toBeVisible();
	const tabTo = async (target) => {
		for (let presses = 0; presses < 300; presses++) {
			if (await target.evaluate((element) => element === document.activeElement)) return;
			await page.keyboard.press('Tab');
		}
		throw new Error('Tab does not get there');
	};
	await tabTo(c64.listing);
	await page.keyboard.press('ControlOrMeta+a');
	await page.keyboard.insertText(
		'10 POKE 56,128:CLR:POKE 56576,149:POKE 648,132\n20 PRINT "{clr}A NEW HOME"'
	);
	await tabTo(c64.button('Check my answer'));
	await page.keyboard.press('Enter');
	await expect(c64.root).toContainText('That works.');
});
