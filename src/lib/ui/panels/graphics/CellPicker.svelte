<!-- The whole bitmap, cell by cell. -->
<script lang="ts">
	import { CELLS, COLOUR_RAM, COLUMNS, type Glance, ROWS } from '$lib/insight/glance.ts';
	import { range } from '$lib/insight/numbers.ts';
	import type { Span } from '$lib/insight/places.ts';
	import { cellShape, pictureOf } from '$lib/insight/shapes.ts';
	import type { Desk } from '../../machine/desk.svelte.ts';
	import Picker from './Picker.svelte';
	import type { OnStroke } from './stroking.ts';

	interface Props {
		desk: Desk;
		glance: Glance;
		chosen: number;
		onchoose: (cell: number) => void;
		onlit?: (cell: number | undefined) => void;
		onstroke?: OnStroke;
	}

	const { glance, ...picker }: Props = $props();
	const cells = $derived(range(CELLS).map((cell) => cellShape(glance, cell)));
	const frame = $derived(pictureOf(cells, COLUMNS));
	const { name, address, bytes } = $derived(cells[picker.chosen]);

	const spansOf = (cell: number): Span[] => [
		{ address: glance.layout.bitmap + 8 * cell, length: 8, space: 'ram' },
		{ address: glance.layout.screen + cell, space: 'ram' },
		{ address: COLOUR_RAM + cell }
	];
</script>

<Picker
	{...picker}
	label="Cell of the bitmap"
	{frame}
	columns={COLUMNS}
	rows={ROWS}
	words="{name}, at {address}: {bytes.join(', ')}"
	{spansOf}
/>
