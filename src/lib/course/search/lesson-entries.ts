/** A lesson as entries for the search, one for each section. */
import type { Lesson } from '../content.ts';
import { pagesIn, pagesInWords } from '../outline.ts';
import { headingId } from '../prose.ts';
import type { Entry } from './entry.ts';

const FENCE = /^```.*\n([^]*?)^``` *$/gm;
const HEADING = /^#{2,3} +(.+)$/m;
const EXAMPLE = /<Example example=\{examples\[(\d+)\]\} \/>/g;

/** What a reader sees of some Markdown, on one line. */
export function withoutMarkup(markdown: string): string {
	return markdown
		.replace(/<(script|style)\b[^]*?<\/\1>/g, '')
		.replace(/<Predict question="([^"]*)">/g, '$1')
		.replace(/\[((?:`[^`]*`|[^\]`])*)\]\([^)]*\)/g, '$1')
		.replace(/^\|[-|: ]+\|$|^(?:[-*>]|\d+\.) /gm, '')
		.replace(/^\|(.*)\|$/gm, (_, cells: string) => `${cells.replaceAll(' |', ',').trim()};`)
		.replace(/`([^`]*)`|<\/?[a-z][^>]*>|\*+/gi, (_, code = '') => code)
		.replace(/(?<=\p{L})'/gu, '’')
		.replace(/\s+/g, ' ')
		.trim();
}

export function lessonEntries(lesson: Lesson): Entry[] {
	const { slug, number, title, summary, pages, body, examples } = lesson;
	const [opening, ...rest] = body.split(HEADING);

	function contentOf(markdown: string): Pick<Entry, 'text' | 'code' | 'keywords'> {
		const own = [...markdown.matchAll(EXAMPLE)].map(([, index]) => examples[Number(index)]);
		const programs = [
			...[...markdown.matchAll(FENCE)].map(([, program]) => program),
			...own.flatMap(({ listing, assembly = '', tries }) => [listing, assembly, ...tries])
		];
		const tasks = own.map(({ exercise }) => exercise?.task ?? '');
		return {
			text: withoutMarkup([markdown.replace(FENCE, ''), ...tasks].join('\n')),
			code: programs.join('\n').replace(/[ \t]+/g, ' '),
			keywords: own
				.flatMap(({ title, guide }) => [
					title,
					...guide.map((id) => `page ${parseInt(id.slice(1))}`)
				])
				.join(' ')
		};
	}

	const path = `/lessons/${slug}/`;
	const first = contentOf(`${summary}\n${opening}`);
	const entries: Entry[] = [
		{
			...first,
			id: path,
			kind: 'lesson',
			title,
			where: `Lesson ${number}${pages ? ` · Guide ${pagesInWords(pages)}` : ''}`,
			keywords: `${first.keywords} ${pagesIn(pages).join(' ')}`,
			pages: pagesIn(pages)
		}
	];
	for (let at = 0; at < rest.length; at += 2) {
		const heading = withoutMarkup(rest[at]);
		entries.push({
			...contentOf(rest[at + 1]),
			id: `${path}#${headingId(heading)}`,
			kind: 'lesson',
			title: heading,
			where: `Lesson ${number} · ${title}`
		});
	}
	return entries;
}
