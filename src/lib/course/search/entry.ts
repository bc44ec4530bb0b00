import type { Options } from 'minisearch';
import { termsIn } from './terms.ts';

/** One place that a search can lead to. All of it is plain text. */
export interface Entry {
	/** Its path within the site, with any fragment. */
	id: string;
	kind: 'register' | 'lesson' | 'reference';
	title: string;
	/** What it is part of. */
	where: string;
	text: string;
	/** The programs in it. */
	code?: string;
	/** Further words that find it, and are not shown. */
	keywords?: string;
	/** The pages of the Guide that a lesson goes with. */
	pages?: number[];
}

/** The same when the index is built and when it is read. */
export const INDEX_OPTIONS: Options<Entry> = {
	fields: ['title', 'where', 'text', 'code', 'keywords'],
	storeFields: ['kind', 'title', 'where', 'text', 'code', 'pages'],
	tokenize: termsIn,
	processTerm: (term) => term
};
