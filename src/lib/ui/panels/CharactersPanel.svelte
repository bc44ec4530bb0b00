<script lang="ts">
	import { likelyGlyph } from '$lib/insight/likely.ts';
	import { charsetBytes, isBitmapMode, isRomImage, isTextMode } from '$lib/insight/glance.ts';
	import { MODE_NAMES } from '$lib/insight/meaning.ts';
	import { cellsByCode, glyphShape } from '$lib/insight/shapes.ts';
	import type { PanelProps } from '../machine/Panel.svelte';
	import GlyphPicker from './graphics/GlyphPicker.svelte';
	import { Choice } from './graphics/choice.svelte.ts';
	import Heading from './graphics/Heading.svelte';
	import Inks from './graphics/Inks.svelte';
	import ShapeGrid from './graphics/ShapeGrid.svelte';
	import { PartChoice } from './split/part-choice.svelte.ts';
	import PartChooser from './split/PartChooser.svelte';
	import { steadyGlance } from './steady.svelte.ts';

	const { desk, view }: PanelProps = $props();
	const part = new PartChoice(() => view, isTextMode);
	const glance = $derived.by(steadyGlance(() => part.glance, 'characters'));
	const { mode, charset } = $derived(glance.layout);
	const cells = $derived(cellsByCode(glance));
	let lit: number | undefined = $state();
	const choice = new Choice(() => likelyGlyph(glance, cells));
	const chosen = $derived(choice.current);
	const code = $derived(lit ?? chosen);
	const shape = $derived(glyphShape(glance, code, cells[code]));
</script>

<PartChooser choice={part} />

<Heading {desk} name="Characters" role="characters" address={charset} length={charsetBytes(mode)}>
	in {isRomImage(charset) ? 'ROM' : 'RAM'}{#if isTextMode(mode)}, shown as {MODE_NAMES[mode]}{/if}.
</Heading>
{#if !isTextMode(mode)}
	<p class="message">
		The VIC is not using these now: {isBitmapMode(mode)
			? 'it shows a bitmap'
			: 'its mode is invalid'}.
	</p>
{/if}
<GlyphPicker {desk} {glance} {cells} {chosen} onchoose={choice.pick} onlit={(it) => (lit = it)} />
<Heading {desk} {...shape} length={8}>({charset} + 8 × {(shape.address - charset) / 8})</Heading>
<ShapeGrid {desk} {shape}><Inks {desk} {shape} /></ShapeGrid>
