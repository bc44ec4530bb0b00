/** What the browser is using, as its debugging protocol reports it. */
import type { Page } from '@playwright/test';
import type { Site } from './site.ts';

/** The megabytes that the page and its workers hold after a collection. */
export async function heldMemory(page: Page): Promise<number> {
	const session = await page.context().newCDPSession(page);
	type Usage = { usedSize: number; backingStorageSize: number };
	await session.send('HeapProfiler.collectGarbage');
	const usages: Usage[] = [await session.send('Runtime.getHeapUsage')];
	let questions = 0;
	const { targetInfos } = await session.send('Target.getTargets');
	for (const { targetId } of targetInfos.filter(({ type }) => type === 'worker')) {
		const { sessionId } = await session.send('Target.attachToTarget', { targetId, flatten: false });
		const ask = (method: string): Promise<Usage> =>
			new Promise((resolve) => {
				const id = ++questions;
				session.on('Target.receivedMessageFromTarget', ({ message }) => {
					const reply = JSON.parse(message);
					if (reply.id === id) resolve(reply.result);
				});
				void session.send('Target.sendMessageToTarget', {
					sessionId,
					message: JSON.stringify({ id, method })
				});
			});
		await ask('HeapProfiler.collectGarbage');
		usages.push(await ask('Runtime.getHeapUsage'));
	}
	await session.detach();
	return (
		usages.reduce((sum, usage) => sum + usage.usedSize + usage.backingStorageSize, 0) / 2 ** 20
	);
}

/** The processor time of the whole browser over five seconds, as a share of one core. */
export async function load({ browser }: Site, page: Page): Promise<number> {
	const session = await browser.newBrowserCDPSession();
	const used = async (): Promise<number> =>
		(await session.send('SystemInfo.getProcessInfo')).processInfo.reduce(
			(sum, it) => sum + it.cpuTime,
			0
		);
	await page.waitForTimeout(3000);
	const before = await used();
	await page.waitForTimeout(5000);
	return (100 * ((await used()) - before)) / 5;
}
