export const MAX_FILE_SIZE = 4 * 1024 * 1024;

export function checkSize(size: number): void {
	if (size > MAX_FILE_SIZE)
		throw new Error('This file is larger than 4 MB, which is too large for a C64.');
}
