/** Files on their way into and out of the browser. */
import { checkSize } from '$lib/formats/size.ts';

const DOWNLOAD_PATIENCE_MS = 60_000;

/** Refuses a large file without reading it. */
export async function bytesOf(file: File): Promise<Uint8Array> {
	checkSize(file.size);
	return new Uint8Array(await file.arrayBuffer());
}

export function download(
	name: string,
	extension: string,
	contents: Uint8Array | string | Blob
): void {
	const href = URL.createObjectURL(new Blob([contents as BlobPart]));
	const stem = name.replace(/[^\p{L}\p{N}]+/gu, '-').replace(/^-|-$/g, '') || 'program';
	const download = `${stem.toLowerCase()}.${extension}`;
	Object.assign(document.createElement('a'), { href, download }).click();
	setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_PATIENCE_MS);
}
