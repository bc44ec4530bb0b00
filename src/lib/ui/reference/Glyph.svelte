<!-- One character of a font. The second set starts at 256. -->
<script lang="ts">
	import { glyphPath } from '$lib/insight/key-caps.ts';
	const { font, glyph, label }: { font: Uint8Array; glyph: number; label?: string } = $props();
</script>

<svg
	viewBox="0 0 8 8"
	role={label && 'img'}
	aria-label={label}
	aria-hidden={label ? undefined : true}
>
	<path d={glyphPath(font, glyph)} />
</svg>

<style>
	svg {
		display: inline-block;
		width: 24px;
		height: 24px;
		padding: 4px;
		border-radius: 4px;
		background:
			linear-gradient(var(--surface) 0 0) content-box,
			color-mix(in srgb, var(--ink) 9%, var(--paper));
		color: var(--ink);
		fill: currentColor;
		shape-rendering: crispEdges;
		vertical-align: middle;
	}
</style>
