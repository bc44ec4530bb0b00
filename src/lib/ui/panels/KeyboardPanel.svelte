<script lang="ts">
	import { sameBytes } from '$lib/formats/bytes.ts';
	import { CHARSET_BYTES, hasSmallLetters } from '$lib/insight/glance.ts';
	import {
		type CapName,
		isModifier,
		KEY_ROWS,
		legendOf,
		type Modifier
	} from '$lib/insight/key-caps.ts';
	import type { PanelProps } from '../machine/Panel.svelte';
	import { movedBy } from './graphics/grid-keys.ts';
	import KeyFace from './input/KeyFace.svelte';
	import { steady } from './steady.svelte.ts';

	const KEYS_ACROSS = 10;
	/** The two graphics on the front of a real key, left and right. */
	const FRONT: Modifier[] = ['commodore', 'left-shift'];

	const { desk, view }: PanelProps = $props();
	const font = $derived.by(
		steady(() => {
			const start = hasSmallLetters(view.glance.layout) ? CHARSET_BYTES : 0;
			return view.glance.chargen.subarray(start, start + CHARSET_BYTES);
		}, sameBytes)
	);
	let modifier: Modifier | undefined = $state();
	let isLocked = $state(false);
	/** The one key that Tab stops at. */
	let cursor = $state.raw({ x: 0, y: 3 });
	let board: HTMLElement;
	let isHeld = false;

	function latch(key: Modifier): void {
		const isPair =
			modifier && modifier !== key && [modifier, key].every((it) => FRONT.includes(it));
		if (isPair) desk.session.tap(FRONT);
		const isOff = isPair || (modifier === key && isLocked);
		isLocked = !isOff && modifier === key;
		modifier = isOff ? undefined : key;
	}

	function press(key: CapName): void {
		const { session } = desk;
		if (isModifier(key)) return latch(key);
		if (key === 'stop-restore') void session.stop(true);
		else if (key === 'restore') void session.input({ type: 'restore', down: true });
		else {
			session.press(modifier ? [modifier, key] : [key]);
			isHeld = true;
		}
		if (!isLocked) modifier = undefined;
	}

	function release(): void {
		if (isHeld) desk.session.release();
		isHeld = false;
	}

	function pointerDown(event: PointerEvent, key: CapName): void {
		if (event.button) return;
		(event.currentTarget as Element).setPointerCapture(event.pointerId);
		press(key);
	}

	/** A click that no pointer made comes from the keyboard or a screen reader. */
	function click({ detail }: MouseEvent, key: CapName): void {
		if (detail) return;
		press(key);
		release();
	}

	function keyDown(event: KeyboardEvent): void {
		const to = movedBy(event, cursor, KEYS_ACROSS, KEY_ROWS.length);
		const keys = to && board.children[to.y].querySelectorAll('button');
		keys?.[Math.min(to!.x, keys.length - 1)].focus();
	}

	$effect(() => release);
</script>

<div
	class="board"
	role="toolbar"
	tabindex="-1"
	aria-label="Keys"
	bind:this={board}
	onkeydown={keyDown}
>
	{#each KEY_ROWS as caps, y (y)}
		<div class="keys">
			{#each caps as { key, label, width }, x (key)}
				{@const legend = modifier && legendOf(key, modifier)}
				<button
					class="button"
					class:word={legend?.short ?? label.length > 2}
					class:locked={key === modifier && isLocked}
					style:flex-grow={width}
					tabindex={x === cursor.x && y === cursor.y ? 0 : -1}
					aria-label={legend ? `${label}: ${legend.short ?? legend.words}` : label}
					aria-pressed={isModifier(key) ? key === modifier : undefined}
					title={legend?.words}
					onfocus={() => (cursor = { x, y })}
					onpointerdown={(event) => pointerDown(event, key)}
					onlostpointercapture={release}
					onclick={(event) => click(event, key)}
					oncontextmenu={(event) => event.preventDefault()}
				>
					{#if legend}
						{#if !legend.short && label.length === 1}<small>{label}</small>{/if}
						<KeyFace {legend} {font} size={16} />
					{:else}
						{label}
						{#if !modifier && label.length === 1}
							<span class="front">
								{#each /\d/.test(key) ? (['control', 'left-shift'] as const) : FRONT as held (held)}
									{@const face = legendOf(key, held)}
									{#if face && !face.short}<KeyFace legend={face} {font} size={8} />{/if}
								{/each}
							</span>
						{/if}
					{/if}
				</button>
			{/each}
		</div>
	{/each}
</div>
<p class="note">
	Press SHIFT, C= or CTRL to see what the keys give with it. It holds for one key, or press it twice
	to lock it. SHIFT then C= changes between capitals and small letters.
</p>

<style>
	.board {
		display: grid;
		gap: 3px;
		user-select: none;
	}
	.keys {
		display: flex;
		margin-inline: -1.5px;
	}
	.button {
		flex: 1 1 0;
		flex-direction: column;
		gap: 3px;
		min-width: 0;
		height: 2.375rem;
		margin-inline: 1.5px;
		padding: 0;
		border-bottom-width: 2px;
		line-height: 1;
		touch-action: none;
	}
	.button:not([aria-pressed='true']) {
		background: var(--sunken);
	}
	.button:active {
		border-color: var(--accent);
		background: var(--accent-soft);
	}
	.button.locked {
		background: var(--accent);
		color: var(--on-accent);
	}
	.word,
	small {
		font-size: clamp(0.5625rem, 2.6cqw, 0.6875rem);
		letter-spacing: -0.02em;
	}
	.front {
		display: flex;
		gap: 5px;
		height: 8px;
		color: var(--ink-soft);
	}
</style>
