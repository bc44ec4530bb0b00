<script lang="ts">
	import { describeWriter } from '$lib/insight/addresses.ts';
	import { clamp, listed, range } from '$lib/insight/numbers.ts';
	import type { Span } from '$lib/insight/places.ts';
	import type { Role } from '$lib/insight/roles.ts';
	import type { ByteRole, DotByte } from '$lib/insight/why-this-dot.ts';
	import { type Frame, MODELS, NO_COLOUR } from '$lib/machine/index.ts';
	import { isLit } from '$lib/runtime/highlight.svelte.ts';
	import { paint } from '$lib/stage/paint.ts';
	import LineLink from '../machine/LineLink.svelte';
	import type { PanelProps } from '../machine/Panel.svelte';
	import { lights } from '../pointing.ts';
	import Swatch from '../Swatch.svelte';
	import { ARROWS } from './graphics/grid-keys.ts';

	/** The magnifier's side, in dots. */
	const LENS = 15;

	const KINDS: Record<ByteRole, [label: string, role?: Role]> = {
		register: ['Register'],
		screen: ['Screen', 'screen'],
		colour: ['Colour RAM', 'colour'],
		glyph: ['Glyph', 'characters'],
		bitmap: ['Bitmap', 'bitmap'],
		pointer: ['Sprite pointer', 'pointers'],
		shape: ['Sprite shape', 'shapes']
	};

	const { desk, view }: PanelProps = $props();
	const { windowX, windowY } = $derived(MODELS[view.glance.model]);
	const aim = $derived(desk.aim ?? { x: windowX, y: windowY });
	const dot = $derived(desk.aim && view.dot);

	const magnified: Frame = $derived.by(() => {
		const { width, height, pixels } = view.frame;
		const dots = range(LENS, aim.y - (LENS >> 1)).flatMap((y) =>
			range(LENS, aim.x - (LENS >> 1)).map((x) =>
				x >= 0 && x < width && y >= 0 && y < height ? pixels[y * width + x] : NO_COLOUR
			)
		);
		return { width: LENS, height: LENS, pixels: Uint8Array.from(dots) };
	});

	function move(across: number, down: number): void {
		desk.aim = {
			x: clamp(aim.x + across, 0, view.frame.width - 1),
			y: clamp(aim.y + down, 0, view.frame.height - 1)
		};
	}

	function steer(event: KeyboardEvent): void {
		if (!(event.key in ARROWS)) return;
		event.preventDefault();
		const [across, down] = ARROWS[event.key].map((step) => step * (event.shiftKey ? 8 : 1));
		move(across, down);
	}

	function pick({ offsetX, offsetY, detail, currentTarget }: MouseEvent): void {
		const side = (currentTarget as HTMLElement).clientWidth;
		const [across, down] = [offsetX, offsetY].map((offset) =>
			detail ? Math.floor((offset * LENS) / side) - (LENS >> 1) : 0
		);
		move(across, down);
	}

	const spanOf = ({ address, role }: DotByte): Span => ({
		address,
		space: role === 'register' || role === 'colour' ? 'io' : 'ram'
	});
</script>

<div class="top">
	<button
		class="lens"
		aria-label="Magnifier. The arrow keys move it by a dot, and with Shift by a cell."
		onkeydown={steer}
		onclick={pick}
	>
		<canvas {@attach (canvas) => paint(canvas, magnified)}></canvas>
	</button>
	<div>
		{#if dot}
			<p class="summary" aria-live="polite"><Swatch colour={dot.colour} /> {dot.summary}</p>
			<p class="note">
				X {dot.x - windowX}, Y {dot.y - windowY} from the window’s corner.
				<span class="at-desk">
					Click the screen to keep a dot; the magnifier takes the arrow keys.
				</span>
			</p>
		{:else}
			<p class="summary">
				Point at any dot on the screen, or tap it, to see the bytes that made it.
			</p>
			<p class="note at-desk">With a keyboard, go to the magnifier and use the arrow keys.</p>
		{/if}
	</div>
</div>
{#if dot}
	<ol>
		{#each dot.bytes as byte, index (index)}
			{@const [label, role] = KINDS[byte.role]}
			<li
				style:--role={role && `var(--role-${role})`}
				{@attach lights(() => ({ spans: [spanOf(byte)], owner: desk }))}
			>
				<div class="byte">
					<span>
						<span class="role">{label}</span>
						<code class:lit={isLit(spanOf(byte), desk)}>{byte.address}</code>
						holds <code>{byte.value}</code>
					</span>
					{#if byte.mask}
						<code class="bits">
							{#each range(8).reverse() as bit (bit)}<span class:shown={byte.mask & (1 << bit)}>
									{(byte.value >> bit) & 1}
								</span>{/each}
						</code>
					{/if}
					<span class="note">
						{#if byte.inRom}in the character ROM{:else}<LineLink
								{desk}
								line={byte.line}
								text={describeWriter(byte.writer)}
							/>{/if}
					</span>
				</div>
				{byte.says}
			</li>
		{/each}
	</ol>
	{#if dot.covers.length}<p class="note">It covers {listed(dot.covers)}.</p>{/if}
{/if}

<style>
	.top {
		display: grid;
		grid-template-columns: auto 1fr;
		gap: 0.75rem;
	}
	.lens {
		position: relative;
		width: 90px;
		height: 90px;
		padding: 0;
		border: 0;
		box-shadow: 0 0 0 1px var(--rule-strong);
		cursor: crosshair;
	}
	.lens::after {
		content: '';
		position: absolute;
		inset: 42px;
		box-shadow:
			0 0 0 1px #000,
			0 0 0 3px #fff,
			0 0 0 4px #000;
		pointer-events: none;
	}
	canvas {
		display: block;
		width: 100%;
		height: 100%;
		image-rendering: pixelated;
	}
	.summary {
		margin: 0 0 0.25rem;
		font-size: 0.875rem;
		font-weight: 550;
	}
	ol {
		display: grid;
		gap: 0.4rem;
		margin: 0;
		padding: 0;
		list-style: none;
	}
	li {
		padding-left: 0.6rem;
		border-left: 3px solid var(--role, var(--rule-strong));
	}
	.byte {
		display: flex;
		flex-wrap: wrap;
		align-items: baseline;
		column-gap: 0.6rem;
	}
	.byte .note {
		margin-left: auto;
		font-size: 0.75rem;
	}
	.bits {
		color: var(--ink-soft);
	}

	.shown {
		padding-inline: 1px;
		background: var(--ink);
		color: var(--surface);
		font-weight: 700;
	}
</style>
