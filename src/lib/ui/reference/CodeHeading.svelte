<!-- A byte at the head of a row, in decimal and hex. -->
<script lang="ts">
	import { hex } from '$lib/insight/numbers.ts';

	const { code }: { code: number } = $props();
</script>

<th scope="row"><span class="decimal">{code}</span> <span class="hex">{hex(code, 2)}</span></th>

<style>
	.decimal {
		display: inline-block;
		min-width: 3ch;
		text-align: right;
	}

	@media (width < 22.5rem) {
		.hex {
			display: none;
		}
	}
</style>
