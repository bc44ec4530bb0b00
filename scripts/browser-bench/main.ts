/** Measures the built site in headless Chromium. Arguments pick measurements by name. */
import { gzipSync } from 'node:zlib';
import { range } from '../../src/lib/insight/numbers.ts';
import { heldMemory, load } from './gauges.ts';
import {
	button,
	emulatedSeconds,
	enter,
	machineOn,
	openAllViews,
	type Site,
	startSite
} from './site.ts';

const LESSON = `/lessons/${process.env.LESSON ?? 'video-banks'}/`;
const PAGE_CHANGES = 300;
const BUSY = [
	'10 V=53248:FOR I=832 TO 894:POKE I,170:NEXT',
	'20 FOR S=0 TO 7:POKE 2040+S,13:POKE V+2*S+1,60+20*S:NEXT:POKE V+21,255',
	'30 FOR S=0 TO 7:POKE V+2*S,RND(1)*255:PRINT RND(1);:NEXT:GOTO 30'
].join('\n');

const rounded = (values: number[], digits = 0): string =>
	values.map((value) => value.toFixed(digits)).join(', ');

const MEASUREMENTS: Record<string, (site: Site) => Promise<string>> = {
	async script(site) {
		const page = await site.open(LESSON, async (fresh) => {
			await fresh.addInitScript(() =>
				new MutationObserver(() => {
					if (document.querySelector('.controls [role=status]')?.textContent)
						performance.mark('running');
				}).observe(document, { characterData: true, childList: true, subtree: true })
			);
		});
		await machineOn(page);
		await page.waitForTimeout(3000);
		const scripts = await page.evaluate(() => {
			const [running] = performance.getEntriesByName('running');
			return (performance.getEntriesByType('resource') as PerformanceResourceTiming[])
				.filter(({ name }) => name.endsWith('.js'))
				.map(({ name, responseEnd }) => ({ name, isEarly: responseEnd < running.startTime }));
		});
		let [before, total] = [0, 0];
		for (const { name, isEarly } of scripts) {
			const size = gzipSync(await (await page.request.get(name)).body()).length / 1024;
			total += size;
			if (isEarly) before += size;
		}
		return `${rounded([before])} KB of gzipped script before the first machine runs; ${rounded([total])} KB with its editor and views`;
	},

	async run(site) {
		const machine = await machineOn(await site.open(LESSON), 1);
		const times: number[] = [];
		for (const colour of [0, 1, 2, 3, 4]) {
			await enter(machine, `10 POKE 53280,${colour}`);
			await machine.page().waitForTimeout(500);
			const time = machine.evaluate(async (root) => {
				const context = root.querySelector<HTMLCanvasElement>('.frame')!.getContext('2d')!;
				const [before, start] = [context.getImageData(1, 1, 1, 1).data.join(), performance.now()];
				root.querySelector<HTMLElement>('.controls .primary')!.click();
				while (context.getImageData(1, 1, 1, 1).data.join() === before)
					await new Promise(requestAnimationFrame);
				return performance.now() - start;
			});
			times.push(await time);
		}
		return `Run to the first changed frame: ${rounded(times)} ms`;
	},

	async 'fast-forward'(site) {
		const page = await site.open(LESSON);
		const machine = await machineOn(page);
		await enter(machine, BUSY);
		await page.waitForTimeout(2000);
		await button(machine, 'Run').click();
		await button(machine, 'Fast-forward').click();
		const tasks = await page.evaluate(async () => {
			const durations: number[] = [];
			new PerformanceObserver((list) =>
				durations.push(...list.getEntries().map((it) => it.duration))
			).observe({ type: 'longtask' });
			await new Promise((resolve) => setTimeout(resolve, 10_000));
			return durations;
		});
		const speed = (await emulatedSeconds(machine)) / 10;
		return `Fast-forward for 10 s: ${rounded([speed], 1)} times real time; tasks over 50 ms: ${rounded(tasks) || 'none'}`;
	},

	async views(site) {
		const machine = await machineOn(await site.open(LESSON), 1);
		await enter(machine, BUSY);
		await button(machine, 'Run').click();
		await openAllViews(machine);
		await machine.page().waitForTimeout(3000);
		const [from, start] = [await emulatedSeconds(machine), performance.now()];
		const paints = await machine.page().evaluate(async () => {
			let count = 0;
			for (const end = performance.now() + 20_000; performance.now() < end; count++)
				await new Promise(requestAnimationFrame);
			return count / 20;
		});
		const speed = (1000 * ((await emulatedSeconds(machine)) - from)) / (performance.now() - start);
		return `Every panel and overlay open: ${rounded([speed], 2)} times real time, at ${rounded([paints])} paints a second`;
	},

	async machines(site) {
		const page = await site.open(LESSON);
		await machineOn(page);
		const alone = await load(site, page);
		const count = await page.locator('figure[data-example]').count();
		for (const index of range(count - 1, 1)) {
			const machine = await machineOn(page, index);
			await enter(machine, BUSY);
			await button(machine, 'Run').click();
		}
		await machineOn(page);
		return `One machine in view: ${rounded([alone])}% of a core alone, ${rounded([await load(site, page)])}% with ${count - 1} busy ones out of view`;
	},

	async pages(site) {
		const page = await site.open(LESSON);
		const held: number[] = [];
		for (const change of range(PAGE_CHANGES + 1)) {
			await machineOn(page);
			await page.waitForTimeout(300);
			if (change % 50 === 0 || change === 10) held.push(await heldMemory(page));
			const title = await page.title();
			await page.locator(change % 10 < 5 ? 'a[rel=next]' : 'a[rel=prev]').click();
			await page.waitForFunction((old) => document.title !== old, title);
		}
		return `Memory at first, after ten page changes, and after every fifty: ${rounded(held, 1)} MB`;
	},

	async minutes(site) {
		const page = await site.open(LESSON);
		const machine = await machineOn(page, 1);
		await enter(machine, BUSY);
		await button(machine, 'Run').click();
		const held: number[] = [];
		while (held.length < 5) {
			await page.waitForTimeout(120_000);
			held.push(await heldMemory(page));
		}
		return `Memory every two minutes for ten: ${rounded(held, 1)} MB`;
	}
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(MEASUREMENTS);
const unknown = names.find((name) => !(name in MEASUREMENTS));
if (unknown) {
	console.error(
		`There is no measurement named ${unknown}; choose from ${Object.keys(MEASUREMENTS).join(', ')}.`
	);
	process.exit(1);
}
const site = await startSite();
try {
	for (const name of names) {
		console.log(await MEASUREMENTS[name](site));
		for (const context of site.browser.contexts()) await context.close();
	}
} finally {
	await site.close();
}
