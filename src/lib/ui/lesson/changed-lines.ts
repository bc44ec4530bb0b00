const GAP = '…';

/**
 * The lines of a solution that its starter does not have. Assembly has no line numbers to say where they go,
 * so with `inPlace` each keeps its neighbours, and a mark stands for what is left out between them.
 */
export function changedLines(solved = '', starter = '', inPlace = false): string {
	const lines = solved.split('\n');
	const old = new Set(starter.split('\n'));
	const isNew = (at: number): boolean => at in lines && !old.has(lines[at]);
	if (!inPlace) return lines.filter((_, at) => isNew(at)).join('\n');
	const kept = [...lines.keys()].filter(
		(at) => lines[at].trim() && [at - 1, at, at + 1].some(isNew)
	);
	return kept
		.flatMap((at, index) => (index && kept[index - 1] < at - 1 ? [GAP, lines[at]] : lines[at]))
		.join('\n');
}
