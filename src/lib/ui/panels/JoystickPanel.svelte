<script lang="ts">
	import { onMount } from 'svelte';
	import { gamepadSwitches, JOYSTICK_PORTS, switchNames } from '$lib/insight/joystick.ts';
	import { listed } from '$lib/insight/numbers.ts';
	import { litBits } from '$lib/runtime/highlight.svelte.ts';
	import BitRow from '../BitRow.svelte';
	import type { PanelProps } from '../machine/Panel.svelte';
	import Stick from './input/Stick.svelte';

	const PORTS = [1, 2] as const;
	const BIT_NAMES = switchNames(0xff).reverse();

	const { desk, view }: PanelProps = $props();
	const port = $derived(desk.joystickPort ?? 2);
	const closed = $derived(view.joysticks[port]);
	const { address, idle } = $derived(JOYSTICK_PORTS[port]);
	const held = { stick: 0, gamepad: 0 };
	let hasGamepad = $state(false);

	function steer(by: keyof typeof held, bits: number): void {
		if (held[by] === bits) return;
		held[by] = bits;
		void desk.session.input({ type: 'joystick', port, bits: held.stick | held.gamepad });
	}

	function plugInto(next: 1 | 2 | null): void {
		if (closed | held.stick | held.gamepad)
			void desk.session.input({ type: 'joystick', port, bits: 0 });
		held.stick = held.gamepad = 0;
		desk.joystickPort = next;
	}

	function usePen(on: boolean): void {
		if (!on && desk.pointer === 'light-pen')
			void desk.session.input({ type: 'light-pen', position: null });
		desk.pointer = on ? 'light-pen' : 'keyboard';
	}

	onMount(() => {
		desk.joystickPort ??= 2;
		return () => {
			plugInto(null);
			usePen(false);
		};
	});

	// A gamepad sends no events, so it is read once for each view.
	$effect(() => {
		if (view.paused) return;
		const pads = connectedPads();
		hasGamepad = pads.length > 0;
		steer(
			'gamepad',
			pads.reduce((bits, pad) => bits | gamepadSwitches(pad), 0)
		);
	});

	/** An embedding page may forbid gamepads, and an insecure one has none. */
	function connectedPads(): Gamepad[] {
		try {
			return navigator.getGamepads().filter((pad) => pad !== null);
		} catch {
			return [];
		}
	}
</script>

<div class="row">
	{#each PORTS as each (each)}
		<button class="button small" aria-pressed={port === each} onclick={() => plugInto(each)}>
			Port {each}
		</button>
	{/each}
	<label>
		<input
			type="checkbox"
			checked={desk.pointer === 'light-pen'}
			onchange={({ currentTarget }) => usePen(currentTarget.checked)}
		/>
		Light pen
	</label>
</div>
{#if desk.pointer === 'light-pen'}
	<p class="message good">Your pointer or finger is the pen: hold it over the screen.</p>
{/if}
<Stick {closed} onsteer={(bits) => steer('stick', bits)} />
<div>
	<div class="names" aria-hidden="true">
		{#each BIT_NAMES as name, index (name)}<span style:grid-column={5 + index}>{name}</span>{/each}
	</div>
	<BitRow
		value={idle & ~closed}
		label={String(address)}
		name="The bits of {address}"
		weights
		marked={closed}
		lit={litBits({ address }, desk)}
	/>
</div>
<p class="note">
	A closed switch reads as 0, so <code>PEEK({address})</code> is {idle & ~closed}:
	<b role="status">{listed(switchNames(closed)) || 'at rest'}</b>.
</p>
<p class="note">
	Drag the stick<span class="at-desk">, or click the screen and use the arrow keys and space</span>.
	{hasGamepad ? 'Your gamepad is connected.' : 'To use a gamepad, press one of its buttons.'}
	{#if port === 1}Port 1 shares its wires with the keyboard, so it also types.{/if}
</p>

<style>
	label {
		display: inline-flex;
		align-items: center;
		gap: 0.3rem;
		min-height: 1.75rem;
		margin-left: auto;
		cursor: pointer;
	}
	input {
		margin: 0;
		accent-color: var(--accent);
	}
	.names {
		display: grid;
		grid-template-columns: var(--bit-columns);
		justify-items: center;
		font-size: clamp(0.5625rem, 3cqw, 0.75rem);
	}
</style>
