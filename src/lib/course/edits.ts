/** Types lines over a listing: a line replaces the one of its number, and a bare number deletes it. */
export function withEdits(listing: string, edits: string): string {
	const lines = new Map<number, string>();
	for (const line of `${listing}\n${edits}`.split('\n').filter((text) => text.trim())) {
		const number = parseInt(line);
		if (Number.isNaN(number)) throw new Error(`"${line}" has no line number`);
		if (line.trim() === String(number)) lines.delete(number);
		else lines.set(number, line);
	}
	return [...lines]
		.sort(([a], [b]) => a - b)
		.map(([, line]) => line)
		.join('\n');
}

/** Whether a listing still has at least half of an original's rows, and so is not some other program. */
export function isVersionOf(original: string, listing: string): boolean {
	const [rows, kept] = [original.split('\n'), new Set(listing.split('\n'))];
	return !original || 2 * rows.filter((row) => kept.has(row)).length >= rows.length;
}
