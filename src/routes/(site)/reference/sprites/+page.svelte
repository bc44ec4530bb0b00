<script lang="ts">
	import { resolve } from '$app/paths';
	import { hasBitPerSprite } from '$lib/course/reference/registers.ts';
	import { DEFAULT_LAYOUT } from '$lib/insight/addresses.ts';
	import { VIC } from '$lib/insight/glance.ts';
	import { range } from '$lib/insight/numbers.ts';
	import { REGISTERS } from '$lib/insight/registers.ts';
	import { REG } from '$lib/machine/index.ts';
	import Chart from '$lib/ui/reference/Chart.svelte';
	import ReferencePage from '$lib/ui/reference/ReferencePage.svelte';
	import RegisterLink from '$lib/ui/reference/RegisterLink.svelte';
	import ShapeBytes from '$lib/ui/reference/ShapeBytes.svelte';
	import SpriteWindow from '$lib/ui/reference/SpriteWindow.svelte';

	const HOMES: [first: number, last: number, about: string][] = [
		[11, 11, 'Unused by the system.'],
		[13, 15, 'The tape buffer.'],
		[64, 127, 'No use: the VIC finds the character ROM here.'],
		[128, 255, 'Free until the BASIC program and its variables grow this far.']
	];
</script>

<ReferencePage slug="sprites">
	<h2 id="addresses">Each sprite’s own</h2>
	<Chart headings={['Sprite', 'Pointer', 'X', 'Y', 'Colour', 'OR', 'AND']}>
		{#each range(8) as sprite (sprite)}
			<tr>
				<th scope="row">{sprite}</th>
				<td>{DEFAULT_LAYOUT.spritePointers + sprite}</td>
				{#each [2 * sprite, 2 * sprite + 1, REG.spriteColour + sprite] as offset (offset)}
					<td><RegisterLink address={VIC + offset} /></td>
				{/each}
				<td>{1 << sprite}</td>
				<td>{255 - (1 << sprite)}</td>
			</tr>
		{/each}
	</Chart>
	<p>The pointers are 1016 bytes after the start of the screen, and move when it does.</p>

	<h2 id="shared">Shared by all eight</h2>
	<p>
		Most of these have a bit for each sprite, which the last two columns above set (OR) and clear
		(AND).
		<code>POKE 53269,PEEK(53269) OR 8</code> switches sprite 3 on, and <code>AND 247</code> switches it
		off.
	</p>
	<Chart headings={['Address', 'Register']}>
		{#each REGISTERS.filter((it) => hasBitPerSprite(it) || it.name.includes('shared')) as { address, name, about } (address)}
			<tr>
				<th scope="row"><RegisterLink {address} /></th>
				<td><b>{name}.</b> {about}</td>
			</tr>
		{/each}
	</Chart>

	<h2 id="positions">Positions</h2>
	<p>
		X and Y place the sprite’s top left corner. With 38 columns the window runs from 31 to 334, and
		with 24 rows from 54 to 245.
	</p>
	<SpriteWindow />

	<h2 id="shapes">Shapes</h2>
	<p>
		A shape is 63 bytes, three to a row. The grid gives each byte’s place in the shape, from 0 to
		62. Add up the weights of the dots that are on to get each byte. In multicolour the dots go <a
			href={resolve('/reference/colours/#sources')}
		>
			in pairs
		</a>.
	</p>
	<ShapeBytes />
	<p>A shape starts at 64 times the pointer, within the video bank. In bank 0:</p>
	<Chart headings={['Pointer', 'Addresses', 'What is there']}>
		{#each HOMES as [first, last, about] (first)}
			<tr>
				<th scope="row" class="unbroken">{first === last ? first : `${first}–${last}`}</th>
				<td class="unbroken">{64 * first}–{64 * last + 62}</td>
				<td>{about}</td>
			</tr>
		{/each}
	</Chart>
</ReferencePage>
