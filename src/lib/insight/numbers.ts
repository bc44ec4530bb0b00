export const hex = (value: number, digits = 4): string =>
	`$${value.toString(16).toUpperCase().padStart(digits, '0')}`;

export const binary = (value: number, digits = 8): string =>
	value.toString(2).padStart(digits, '0');

export const range = (length: number, from = 0): number[] =>
	Array.from({ length }, (_, index) => from + index);

/** The numbers of the bits that are set, lowest first. */
export const bitsSet = (value: number): number[] => range(8).filter((bit) => value & (1 << bit));

/** "1, 2 and 5" */
export const listed = (items: (string | number)[]): string =>
	new Intl.ListFormat('en-GB').format(items.map(String));

export const capitalised = (words: string): string => words[0].toUpperCase() + words.slice(1);

/** "1 line" or "2 lines" */
export const counted = (count: number, thing: string): string =>
	`${count} ${thing}${count === 1 ? '' : 's'}`;

/** Reads 53280 or $D020. */
export function parseAddress(text: string): number | undefined {
	const value = /^(\d+|(\$|0x)[\da-f]+)$/i.test(text.trim())
		? Number(text.trim().replace('$', '0x'))
		: NaN;
	return value <= 0xffff ? value : undefined;
}

/** "5, 990–1020 and 1100" for ascending numbers, of which those up to `gap` apart run together. */
export function spansListed(numbers: number[], gap = 1): string {
	const spans: number[][] = [];
	for (const number of numbers) {
		const span = spans.at(-1);
		if (span && number - span.at(-1)! <= gap) span[1] = number;
		else spans.push([number]);
	}
	return listed(spans.map((span) => span.join('–')));
}

export const clamp = (value: number, lowest: number, highest: number): number =>
	Math.max(lowest, Math.min(highest, value));
