import { REFERENCE_SLUGS } from '../../src/lib/course/reference/pages.ts';
import { expect, expectAccessible, test } from './page.ts';

const NARROWEST = { width: 320, height: 640 };
/** Made just as the rows and entries before them are, and slow for axe to go through. */
const REPEATS = '.chart tbody tr:nth-child(n + 6), article:nth-of-type(n + 5)';

for (const path of ['', ...REFERENCE_SLUGS.map((slug) => `${slug}/`)])
	test(`/reference/${path} is accessible`, async ({ page }) => {
		await page.setViewportSize(NARROWEST);
		await page.goto(`/reference/${path}`, { waitUntil: 'networkidle' });
		await expect(page.locator('html')).toHaveJSProperty('scrollWidth', NARROWEST.width);
		await page.setViewportSize({ width: 1280, height: 720 });
		await page.locator(REPEATS).evaluateAll((all) => all.forEach((element) => element.remove()));
		await expectAccessible(page);
	});

test.describe('without JavaScript', () => {
	test.use({ javaScriptEnabled: false });

	test('a register has its bits, its value at power-on and its lesson', async ({ page }) => {
		await page.goto('/reference/registers/#53272');
		const entry = page.locator(':target');
		await expect(entry).toBeInViewport();
		await expect(entry.getByRole('heading')).toHaveText('53272 $D018 Memory pointers');
		await expect(entry.getByRole('row', { name: 'screen' })).toContainText(/4–7\s*240/);
		await expect(entry).toContainText('At power-on 21');
		await entry.getByRole('link', { name: 'Lesson' }).click();
		await expect(page).toHaveURL(/\/lessons\/video-banks\/$/);
	});

	test('a character has its shapes, its keys and both its codes', async ({ page }) => {
		await page.goto('/reference/screen-codes/#83');
		await expect(page.locator(':target > *')).toHaveText(['83 $53', '', 'SHIFTS', '211', '211']);
		const shapes = await page
			.locator(':target path')
			.evaluateAll((paths) => paths.map((path) => path.getAttribute('d')));
		expect(new Set(shapes).size).toBe(2);
		await page.goto('/reference/petscii/#211');
		await expect(page.locator(':target > *')).toHaveText([
			'211 $D3',
			'',
			'SHIFTS',
			'{shift-s}',
			'83'
		]);
	});
});
