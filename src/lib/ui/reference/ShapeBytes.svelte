<!-- Where each of a shape's 63 bytes lies in the sprite. -->
<script lang="ts">
	import { SHAPE_BYTES } from '$lib/insight/glance.ts';
	import { range } from '$lib/insight/numbers.ts';

	const DOT = 14;
	const TOP = 26;
	const byteX = (byte: number): number => (byte % 3) * 8 * DOT;
	const byteY = (byte: number): number => TOP + Math.floor(byte / 3) * DOT;
</script>

<svg
	viewBox="-1 0 {24 * DOT + 2} {TOP + 21 * DOT + 1}"
	role="img"
	aria-label="A grid 24 dots wide and 21 high. Bytes 0, 1 and 2 make the top row, and 60, 61 and 62 the bottom. In each byte the leftmost dot is worth 128 and the rightmost 1."
>
	{#each range(24) as column (column)}
		<text transform="translate({column * DOT + 10.5} {TOP - 4}) rotate(-90)">
			{128 >> (column % 8)}
		</text>
	{/each}
	{#each range(SHAPE_BYTES) as byte (byte)}
		<rect x={byteX(byte)} y={byteY(byte)} width={8 * DOT} height={DOT} />
	{/each}
	{#each range(25) as column (column)}
		<path class:edge={column % 8 === 0} d="M{column * DOT} {TOP}v{21 * DOT}" />
	{/each}
	{#each range(SHAPE_BYTES) as byte (byte)}
		<text class="byte" x={byteX(byte) + DOT / 2} y={byteY(byte) + 10.5}>{byte}</text>
	{/each}
</svg>

<style>
	svg {
		justify-self: center;
		width: min(30rem, 100%);
		fill: var(--ink-soft);
		font: 9px var(--font-code);
	}
	rect,
	path {
		fill: var(--surface);
		stroke: var(--rule);
	}
	.edge {
		stroke: var(--rule-strong);
	}
	.byte {
		fill: var(--role-shapes);
		font-weight: 700;
		text-anchor: middle;
	}
</style>
