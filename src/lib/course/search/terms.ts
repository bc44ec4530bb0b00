/** Text as the words that the index holds, so that the ways of writing one thing meet. */

const WORD = /\$[\da-f]{1,4}(?![\p{L}\d])|[\p{L}\d]+\$?/giu;
/** With its sign, or four digits that cannot be taken for a word or a decimal number. */
const HEX = /^(?:(?:\$|0x)([\da-f]{1,4})|((?=.*\d)(?=.*[a-f]|0)[\da-f]{4}))$/i;
const COMMON = new Set(
	'a an are at be by can change do does for how i in is it its my of s that the this to what where which why with you your'.split(
		' '
	)
);
const SPELLINGS: [RegExp, string][] = [
	[/color/, 'colour'],
	[/^gray/, 'grey'],
	[/^kernel/, 'kernal'],
	[/^(char|chars)$/, 'character'],
	[/^irqs?$/, 'interrupt'],
	[/^pixel/, 'dot']
];
const PHRASES: [RegExp, string][] = [
	[/\bcharsets?\b/gi, 'character set'],
	[/\bmulti[- ]colo/gi, 'multicolo'],
	[/\bcolou?r memory/gi, 'colour RAM'],
	[/\bbit[- ]map/gi, 'bitmap'],
	[/\bhi-?res\b/gi, 'high resolution'],
	[/\bmsb\b/gi, 'ninth bit'],
	[/\blower[- ]?case\b/gi, 'small letters'],
	[/\bupper[- ]?case\b/gi, 'capitals'],
	[/\btransparen(t|cy)\b/gi, 'see-through'],
	[/\bp\.? ?(?=\d{3}\b)/gi, 'page ']
];

/** Reads 53272, $D018, 0xD018 or d018. */
export function numberIn(word: string): number | undefined {
	const [, signed, digits = signed] = HEX.exec(word) ?? [];
	return digits ? parseInt(digits, 16) : /^\d+$/.test(word) ? Number(word) : undefined;
}

/** Enough for "scrolls", "scrolled" and "scrolling" to be one word, and "move" and "moving" another. */
const stem = (word: string): string =>
	word
		.replace(/(?<=...)ies$/, 'y')
		.replace(/(?<=..[^s])s$/, '')
		.replace(/(?<=[aeiouy].*)(?<=...)(ing|(?<!e)ed)$/, '')
		.replace(/(?<=...)e$/, '')
		.replace(/(?<=..)([gmnpt])\1$/, '$1');

/** Undefined for a word too common to tell anything. */
export function termOf(word: string): string | undefined {
	const number = numberIn(word);
	if (number !== undefined) return String(number);
	const small = word.toLowerCase();
	if (COMMON.has(small)) return undefined;
	return stem(SPELLINGS.reduce((spelt, [from, to]) => spelt.replace(from, to), small));
}

export const wordsIn = (text: string): RegExpExecArray[] => [...text.matchAll(WORD)];

export const termsIn = (text: string): string[] =>
	wordsIn(PHRASES.reduce((spelt, [from, to]) => spelt.replace(from, to), text)).flatMap(
		([word]) => termOf(word) ?? []
	);
