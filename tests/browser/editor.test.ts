import type { Locator, Page } from '@playwright/test';
import { expect, type MachineOnPage, openExample, test } from './page.ts';
import { dropFile, expectListing, paste, useTool } from './workbench.ts';

const lesson = (page: Page) => openExample(page, 'defining-sprites', 'rocket');
const problems = (c64: MachineOnPage) => c64.root.getByRole('list', { name: 'Things to check' });
const word = (c64: MachineOnPage, text: string): Locator =>
	c64.listing.getByText(text, { exact: true });

test('the editor explains addresses and codes, and completes them', async ({ page }) => {
	const c64 = await lesson(page);
	const tip = page.locator('.cm-tip');
	await c64.write('10 V=53248:POKE V+21,5:PRINT "{red}"');
	await expect(word(c64, 'POKE')).toHaveClass('word-keyword');
	await c64.listing.getByText('{red}').hover({ position: { x: 15, y: 8 } });
	await expect(tip).toContainText('CHR$(28)');
	await expect(tip.locator('.cm-glyph')).toBeVisible();

	await c64.listing.press('ControlOrMeta+Enter');
	await expect(c64.text).toContainText('RUN');
	const registers = await c64.openPanel('registers');
	await word(c64, '21').hover();
	await expect(tip).toContainText('53269');
	await expect(tip).toContainText('sprites 0 and 2');

	await c64.write('10 POKE 53272,21');
	await word(c64, '53272').hover();
	await expect(registers.locator('[data-register="53272"] b.lit')).toBeVisible();
	await page.mouse.move(0, 0);
	await expect(registers.locator('b.lit')).toHaveCount(0);

	await c64.listing.press('ControlOrMeta+a');
	for (const [typed, offered] of [
		['10 RESTO', 'RESTORE'],
		[':POKE bord', '53280'],
		[',0:PRINT "{clea', 'SHIFT CLR/HOME']
	]) {
		await page.keyboard.type(typed);
		const offers = page.locator('.cm-tooltip-autocomplete').getByRole('option');
		await expect(offers).toHaveCount(1);
		await offers.filter({ hasText: offered }).click();
	}
	await expectListing(c64, '10 RESTORE:POKE 53280,0:PRINT "{clr}');
	await page.keyboard.press('ControlOrMeta+i');
	await expect(tip).toContainText('CHR$(147), typed as SHIFT CLR/HOME');

	await page.keyboard.press('Tab');
	await expect(c64.listing).not.toBeFocused();
});

test('slips are pointed out, and mended only on request', async ({ page }) => {
	const c64 = await lesson(page);
	const slips = '1 SCORE=1\n2 POKE 5328O,1\n3 GOTO 9';
	await c64.write(slips);
	await c64.listing.blur();
	await c64.button('3 to check').click();
	await expect(problems(c64)).toContainText('BASIC reads the keyword OR inside SCORE');
	await expectListing(c64, slips);

	await useTool(c64, /Renumber/);
	await expect(c64.root.locator('.listing')).toContainText('line 9, which does not exist');
	for (const [index, fix] of ['Go to 3', 'Change to 53280', 'Rename to SC'].entries()) {
		await c64.button(fix).click();
		await expect(problems(c64).getByRole('listitem')).toHaveCount(2 - index);
	}
	await useTool(c64, /Renumber/);
	await expectListing(c64, '10 SC=1\n20 POKE 53280,1\n30 GOTO 30');

	await c64.button('Restore the original').click();
	await expect(c64.listing).toContainText('SCENERY');
	await c64.listing.press('ControlOrMeta+z');
	await expectListing(c64, '10 SC=1\n20 POKE 53280,1\n30 GOTO 30');

	await c64.write('10 END\n20 PRINT "{mauve}"\n');
	await expect(problems(c64)).toContainText('Row 2, column 11: {mauve} is not a code');
});

test('a book’s lines and commands can be typed as on a C64', async ({ page }) => {
	const c64 = await lesson(page);
	const { keyboard } = page;
	await c64.write('10 END\n');
	await keyboard.type('NEW\nPOKE 2,77\n');
	await c64.button('Carry it out').click();
	await expectListing(c64, '10 END\nNEW\n');
	await expect(problems(c64).getByRole('listitem')).toHaveCount(1);
	await c64.button('Clear the lines above').click();

	await keyboard.type('10 STOP\n10 PRINT "');
	for (const keys of ['Shift+Home', 'Control+2', 'Alt+Shift+Q']) await keyboard.press(keys);
	await keyboard.type('"PEEK(2)\nRUN\n');
	await expect(c64.text).toHaveText(/^▒ 77/);
	await c64.button('Put that one here').click();
	await expectListing(c64, '10 PRINT "{clr}{wht}{shift-q}"PEEK(2)\n');

	await keyboard.press('ControlOrMeta+End');
	await keyboard.type('20 POKE 2,300:GOSUB 90\n30 PRINT "{CL');
	await expect(problems(c64).getByRole('listitem')).toHaveText([/POKE will refuse 300/]);
	await keyboard.press('Tab');
	await expect(problems(c64).getByRole('listitem')).toHaveCount(3);
});

test('the editor follows the machine', async ({ page }) => {
	const c64 = await lesson(page);
	await c64.run('10 POKE 53280,2\n20 READ A');
	await expect(c64.listing.locator('.cm-failed')).toHaveText('20 READ A');
	await expect(c64.listing.locator('.cm-remark')).toContainText('?OUT OF DATA ERROR');

	const log = await c64.openPanel('log');
	await log.getByRole('button', { name: /10/ }).first().click();
	await expect(c64.listing).toBeFocused();
	await page.keyboard.type('1');
	await expectListing(c64, '110 POKE 53280,2\n20 READ A');

	await c64.type('15 print "typed"\nlist\n');
	await expect(c64.text).toContainText(/LIST[^]*20 READ A/);
	await useTool(c64, /Pull the program/);
	await expectListing(c64, '10 POKE 53280,2\n15 PRINT "TYPED"\n20 READ A');

	await c64.type('15\n');
	await c64.button('Put that program here').waitFor();
	await c64.button('Reset').click();
	await c64.button('Put that program here').click();
	await expectListing(c64, '10 POKE 53280,2\n20 READ A');

	await c64.run('10 REM\n20 GOTO 20');
	await expect(c64.status).toHaveText('Running');
	await (await c64.openPanel('time')).getByRole('button', { name: 'Pause' }).click();
	await expect(c64.listing.locator('.cm-running')).toHaveText('20 GOTO 20');
});

test('a listing is taken as it comes, with what was guessed', async ({ page }) => {
	const c64 = await lesson(page);
	const box = c64.root.locator('.listing');
	await paste(c64.listing, '\n5 print "hi"\n');
	await expect(box).toContainText('The new ones were put in capitals to match');
	await c64.button('Keep only what was pasted').click();
	await expectListing(c64, '\n5 print "hi"\n');

	const magazine = 'From a magazine\r\n10 PRINT “{CLR}{2 DOWN}AZ”\r\nRUN';
	await dropFile(c64.listing, 'type-in.txt', Buffer.from(`\ufeff${magazine}`, 'utf16le'));
	await expect(box).toContainText('The listing has 1 line. Capitals are read as plain letters');
	await expect(problems(c64).getByRole('listitem')).toHaveText([/Skipped/, /this command is not/]);
	await c64.run();
	await expect(c64.text).toHaveText(/^\s*AZ/);
	await c64.button('Read them as shifted keys').click();
	await c64.run();
	await expect(c64.text).toHaveText(/^\s*▒▒/);

	await dropFile(c64.listing, 'wrong.asm', Buffer.from('  LDA #1\n  STA nowhere'));
	await expect(problems(c64)).toContainText('Row 2: "nowhere" is not defined');
	await dropFile(c64.listing, 'empty.bas', Buffer.alloc(0));
	await expect(box).toContainText('empty.bas: This file is empty.');
});
