import { readFileSync } from 'node:fs';
import { expect, expectAccessible, MachineOnPage, openExample, test } from './page.ts';
import { dropFile, expectListing, Playground } from './workbench.ts';

const BOOK = 'tests/fixtures/guide.txt';

test('the reader’s Guide gives lessons a second tab, which is not stored', async ({ page }) => {
	const own = await openExample(page, 'defining-sprites', 'rocket');
	const prose = page.getByRole('heading', { level: 1 });
	await dropFile(prose, 'notes.txt', Buffer.from('10 END'));
	await expect(page.getByText('notes.txt: This is not the Guide’s etext')).toBeVisible();
	await dropFile(prose, 'C64PRG11.TXT', readFileSync(BOOK));
	await expect(page.getByText('Found 7 listings')).toBeVisible();

	await page.reload();
	await own.ready();
	await own.button('The Guide’s').click();
	const book = await new MachineOnPage(own.root.locator('.machine').first()).ready();
	await book.run();
	await expect(book.text).toHaveText(/^FROM THE BOOK/);
	await own.root.getByLabel('The Guide’s listing').selectOption({ index: 1 });
	await expect(own.root).toContainText('Page 139’s program, with the book’s changes');
	await book.run();
	await expect(book.text).toHaveText(/^FROM THE BOOK\s+CHANGED\s+AND WRAPPED/);
	await book.write('10 REM NOT KEPT');
	await own.button('This lesson’s').click();
	await expect(own.listing).toContainText('SCENERY');
	await expect(own.button('Restore the original')).toHaveCount(0);
	await own.button('The Guide’s').click();
	await expect(book.listing).toContainText('from the book');
	await expectAccessible(page);
});

test('the playground takes the Guide and offers every chapter', async ({ page }) => {
	const c64 = await Playground.open(page);
	await c64.choose(/Guide/);
	const chooser = page.waitForEvent('filechooser');
	await c64.button('Choose the file…').click();
	await (await chooser).setFiles(BOOK);
	await c64.sheet.getByText('PROGRAMMING SOUND AND MUSIC').click();
	await c64.button(/Page 185/).click();
	await expectListing(c64, '10 print"a sound program"');
	await expect(c64.text).toContainText('A SOUND PROGRAM');

	await c64.choose(/Guide/);
	await c64.button('Remove the Guide').click();
	await expect(c64.sheet.getByRole('group')).toHaveCount(0);
});
