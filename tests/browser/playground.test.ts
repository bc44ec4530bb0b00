import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { decode } from 'fast-png';
import { writeLink } from '../../src/lib/course/share-link.ts';
import { newWork } from '../../src/lib/course/work.ts';
import { blankDisk, diskDirectory, withDiskFile } from '../../src/lib/formats/index.ts';
import { readListing } from '../../src/lib/listing/index.ts';
import { readBackup } from '../../src/lib/runtime/storage/backup.ts';
import { expect, expectAccessible, MachineOnPage, openExample, PHONE, test } from './page.ts';
import { dropFile, expectListing, expectStored, Playground } from './workbench.ts';

const BACKUP = readFileSync('tests/fixtures/v1/backup.json.gz');
const LINK = readFileSync('tests/fixtures/v1/link.txt', 'utf8').trim();
const DIRECTORY = 0x16600;

const diskWith = (listing: string) => withDiskFile(blankDisk(), 'game', readListing(listing).prg);

for (const [device, options] of Object.entries({ 'a desk': {}, 'a phone': PHONE }))
	test.describe(`on ${device}`, () => {
		test.use(options);

		test('a drawn sprite reaches a fresh profile by a link', async ({
			page,
			browser,
			hasTouch
		}) => {
			const c64 = await Playground.open(page);
			await c64.name.fill('<b>Dot</b>');
			await c64.run('10 PRINT "{clr}MINE"');
			await expect(c64.text).toHaveText(/^MINE/);
			const studio = await c64.openPanel('draw-sprite');
			await studio.getByRole('button', { name: 'Set up sprite 0' }).click();
			const dot = studio.getByRole('gridcell', { name: /^Row 20, dot 9:/ });
			await (hasTouch ? dot.tap() : dot.click());
			await expect(dot).toHaveAccessibleName(/: 1$/);
			await studio.getByRole('button', { name: 'Write DATA' }).click();
			await expect(studio).toContainText('Run now makes this drawing');
			await c64.button('Share').click();
			const link = await c64.sheet.getByLabel('Link').inputValue();

			const profile = await browser.newContext(options);
			const other = await Playground.open(await profile.newPage(), link);
			await expect(other.name).toHaveValue('<b>Dot</b>');
			await expect(other.text).toHaveText(/^MINE/);
			const drawn = other.panel('draw-sprite').getByRole('gridcell', { name: /: 1$/ });
			await expect(drawn).toHaveAccessibleName('Row 20, dot 9: 1');
			await profile.close();
		});

		test('SAVE, reload, LOAD', async ({ page }) => {
			const c64 = await Playground.open(page);
			await c64.run('10 PRINT "SAVED";6*7');
			await expect(c64.text).toContainText(/SAVED 42\s*READY/);
			await c64.type('save"answer",8\n');
			await expectStored(page, 'My disk');
			await page.reload();
			await c64.ready();
			await expectListing(c64, '10 PRINT "SAVED";6*7');
			await c64.type('load"answer",8\n');
			await expect(c64.text).toContainText(/LOADING\s*READY/);
			await c64.command('RUN');
			await expect(c64.text).toContainText('SAVED 42');
		});
	});

test('files go in and come out', async ({ page }) => {
	const c64 = await Playground.open(page);
	await c64.openFile('Hello.prg', readListing('10 print "hello":poke 53280,1').prg);
	await expect(c64.text).toContainText('HELLO');
	await expect.poll(() => c64.dot(-10, 0)).toBe(1);
	expect(String(await c64.download(/\.bas/))).toBe('10 print "hello":poke 53280,1\n');
	expect(diskDirectory(await c64.download(/\.d64/))).toMatchObject([{ name: 'HELLO' }]);
	expect(decode(await c64.download(/\.png/))).toMatchObject({ width: 384, height: 272 });

	await dropFile(c64.listing, 'games.d64', diskWith('10 print "from disk"'));
	await c64.button('Run GAME').click();
	await expect(c64.text).toContainText('FROM DISK');

	await c64.openFile('chargen.bin', new Uint8Array(4096).fill(0xff));
	await expect.poll(() => c64.dot(319, 199)).toBe(14);
	await c64.button('Remove chargen.bin').click();
	await expect.poll(() => c64.dot(319, 199)).toBe(6);
});

test('bad files and links are refused in words, and lose nothing', async ({ page }) => {
	const c64 = await Playground.open(page);
	await c64.write('10 REM KEEP ME');
	const circular = diskWith('10 end');
	circular.set([18, 1], DIRECTORY);
	const files: [string, Uint8Array | string, string][] = [
		['short.d64', blankDisk().subarray(0, 9000), 'cut short'],
		['loop.d64', circular, 'runs in a circle'],
		['kernal.rom', new Uint8Array(8000), 'A KERNAL ROM has 8192 bytes'],
		['huge.prg', new Uint8Array(4 * 1024 * 1024 + 1), 'larger than 4 MB'],
		['<img src=x>.txt', 'Dear reader', '<img src=x>.txt: This text has no numbered BASIC lines'],
		['export.json.gz', BACKUP.subarray(0, 200), 'damaged']
	];
	for (const [name, contents, words] of files) {
		await c64.openFile(name, contents);
		await expect(c64.notices).toContainText(words);
	}
	for (const [link, words] of [
		[LINK.slice(0, -9), 'This link is damaged'],
		[`v1.${gzipSync(' '.repeat(2e6)).toString('base64url')}`, 'more than 1 MB']
	]) {
		await page.goto(`/playground/#${link}`);
		await expect(c64.notices).toContainText(words);
		await expect(page).toHaveURL('/playground/');
	}
	await expectListing(c64, '10 REM KEEP ME');

	for (const name of ['basic.rom', 'kernal.rom']) {
		await c64.openFile(name, new Uint8Array(8192).fill(2));
		await c64.button('Close').click();
	}
	await expect(c64.root.getByLabel('Findings')).toContainText('so ours are in use');
	await expect(c64.text).toContainText('READY');

	const long = Array.from({ length: 600 }, (_, n) => `${n} REM ${'X'.repeat(70)}`);
	await c64.openFile('long.bas', long.join('\n'));
	await expect(c64.root.getByLabel('Findings')).toContainText('and BASIC has 38911');
	await c64.expectPrograms('long', 'Ghost');
});

test('a link cannot harm what is on the disk', async ({ page }) => {
	const c64 = await Playground.open(page);
	await c64.openFile('games.d64', diskWith('10 end'));
	await c64.button('Close').click();
	const listing = '10 OPEN 15,8,15,"S:GAME":CLOSE 15';
	await page.goto(`/playground/#${writeLink(newWork('Wiper', { listing }))}`);
	await expect(c64.notices).toContainText('“games” is as it was');
	await c64.button('Disk').click();
	await expect(c64.sheet).toContainText('This disk is empty');
	await c64.sheet.getByLabel('Disk in the drive').selectOption({ label: 'games' });
	await expect(c64.button('Run GAME')).toBeVisible();
});

test('two tabs follow each other, and each keeps its own program open', async ({
	page,
	context
}) => {
	const first = await Playground.open(page);
	await first.write('10 REM ONE');
	await expectStored(page, 'REM ONE');
	const second = await Playground.open(await context.newPage());
	await expectListing(second, '10 REM ONE');
	await second.write('10 REM TWO');
	await expectListing(first, '10 REM TWO');

	await second.button('Programs').click();
	await second.button('New program').click();
	await second.write('10 REM THREE');
	await expectStored(page, 'REM THREE');
	await second.page.close();
	await page.reload();
	await expectListing(first, '10 REM TWO');

	await first.button('Programs').click();
	await first.button('Delete Untitled').click();
	await first.button('Undo').click();
	await first.button(/^Untitled/).click();
	await expectListing(first, '10 REM THREE');
});

test('a tab that has missed a change makes a copy instead of undoing it', async ({
	page,
	context
}) => {
	await context.addInitScript(() => (BroadcastChannel.prototype.postMessage = () => {}));
	const first = await Playground.open(page);
	await first.write('10 REM ONE');
	await expectStored(page, 'REM ONE');
	const second = await Playground.open(await context.newPage());
	await second.write('10 REM TWO');
	await expectStored(page, 'REM TWO');
	await first.write('10 REM THREE');
	await expect(first.notices).toContainText('This tab now has a copy: “Ghost (2)”');
	await expectStored(page, 'REM TWO');
});

for (const state of ['blocked', 'full'])
	test(`with storage ${state} it says so, works, and exports`, async ({ page }) => {
		await page.addInitScript((isFull) => {
			const refuse = () => {
				throw new DOMException('No', isFull ? 'QuotaExceededError' : 'SecurityError');
			};
			if (isFull) IDBObjectStore.prototype.put = refuse;
			else indexedDB.open = refuse;
		}, state === 'full');
		const c64 = await Playground.open(page, `/playground/#${LINK}`);
		await expect(page.getByRole('alert')).toContainText(`storage is ${state}`);
		await expect(c64.text).toContainText('KEPT');
		expect(readBackup(await c64.download(/Export/))).toMatchObject([
			{ value: { name: 'Crème π' } }
		]);
	});

test('an export comes back whole, and a lesson opens beside it', async ({ page }) => {
	const c64 = await Playground.open(page);
	await c64.openFile('export.json.gz', BACKUP);
	await expect(c64.notices).toContainText('Imported 6 items');
	await c64.button('Close').click();
	expect(readBackup(await c64.download(/Export/))).toEqual(
		expect.arrayContaining(readBackup(BACKUP))
	);

	const example = await openExample(page, 'defining-sprites', 'rocket');
	await expectListing(example, '10 REM MINE');
	await example.button('Open in playground').click();
	await expect(c64.name).toHaveValue('A rocket on its pad');
	await expectListing(c64, '10 REM MINE');
	await expect(page).toHaveURL('/playground/');
	await c64.expectPrograms('A rocket on its pad', 'Crème π');
	await page.goBack();
	await expect(example.root).toBeVisible();
});

test('a database of version 1 opens, and every dialogue is accessible', async ({ page }) => {
	await page.goto('/embed/');
	await page.evaluate(
		(records) =>
			new Promise((resolve) => {
				const opening = indexedDB.open('peekaboo64', 1);
				opening.onupgradeneeded = () => {
					const keyPath = ['collection', 'key'];
					const store = opening.result.createObjectStore('records', { keyPath });
					store.createIndex('collection', 'collection');
					for (const record of records) store.put(record);
				};
				opening.onsuccess = () => resolve(opening.result.close());
			}),
		readBackup(BACKUP)
	);
	const c64 = await Playground.open(page);
	await expect(c64.name).toHaveValue('Crème π');
	await c64.write('10 GOTO 5\nstray\n');
	await c64.button('2 to check').click();
	await c64.button('File').click();
	await expectAccessible(page);
	await page.keyboard.press('Escape');
	for (const opener of ['Programs', 'Disk', 'Share', /ROM images/, /Guide/]) {
		await page.emulateMedia({ colorScheme: 'light' });
		await (typeof opener === 'string' ? c64.button(opener).click() : c64.choose(opener));
		await expectAccessible(page);
		await page.keyboard.press('Escape');
		await expect(c64.button(typeof opener === 'string' ? opener : 'File')).toBeFocused();
	}
});

test('a shared program runs in another page’s frame', async ({ page, baseURL }) => {
	await page.setContent(`<iframe src="${baseURL}/embed/#${LINK}" width="600" height="680">`);
	const c64 = new MachineOnPage(page.frameLocator('iframe').getByRole('main'));
	await expect(c64.text).toContainText('KEPT');
	await expect(c64.screen).toBeInViewport({ ratio: 1 });
	await expect(c64.root.getByRole('link', { name: 'Open in Peekaboo 64' })).toHaveAttribute(
		'href',
		new RegExp(`/playground/#${LINK}$`)
	);
	await page.goto(`/embed/#${LINK}`);
	await c64.root.page().getByRole('textbox', { name: 'Listing' }).waitFor();
	await expectAccessible(page);
	await page.goto('/embed/#v1.broken');
	await expect(page.getByRole('alert')).toContainText('This link is damaged');
});
