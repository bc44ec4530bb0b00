<!-- The unseen text field through which a machine takes keys, so that dead keys and phones' keyboards work. -->
<script lang="ts">
	import { hasSmallLetters } from '$lib/insight/glance.ts';
	import { JOYSTICK_KEYS, keysForCharacter, RESTORE_KEY, Typing } from '$lib/runtime/keys.ts';
	import type { Desk } from './desk.svelte.ts';

	let { desk, hasKeys = $bindable() }: { desk: Desk; hasKeys: boolean } = $props();
	const session = $derived(desk.session);
	const isLowerCase = $derived(!!session.view && hasSmallLetters(session.view.glance.layout));
	const typing = new Typing();
	let field: HTMLTextAreaElement;
	let heldCode: string | undefined;
	let joystick = 0;

	export function focus(): void {
		field.focus({ preventScroll: true });
	}

	function steer(bits: number): void {
		if (desk.joystickPort && bits !== joystick)
			void session.input({ type: 'joystick', port: desk.joystickPort, bits });
		joystick = bits;
	}

	function keyDown(event: KeyboardEvent): void {
		if (event.isComposing) return;
		const keys = typing.keysFor(event, isLowerCase);
		if (!keys.length && event.key !== RESTORE_KEY) return;
		event.preventDefault();
		if (event.repeat) return;
		if (event.key === RESTORE_KEY) void session.input({ type: 'restore', down: true });
		else if (desk.joystickPort && event.key in JOYSTICK_KEYS)
			steer(joystick | JOYSTICK_KEYS[event.key]);
		else {
			heldCode = event.code;
			session.press(keys);
		}
	}

	function keyUp({ key, code }: KeyboardEvent): void {
		if (key === RESTORE_KEY) void session.input({ type: 'restore', down: false });
		if (key in JOYSTICK_KEYS) steer(joystick & ~JOYSTICK_KEYS[key]);
		if (code === heldCode) session.release();
	}

	/** Text that came without key presses: composed, pasted, or from a phone. */
	function takeText(): void {
		for (const character of field.value.normalize('NFD')) {
			const keys = keysForCharacter(character, isLowerCase);
			if (keys.length) session.tap(keys);
		}
		field.value = '';
	}

	function letGo(): void {
		hasKeys = false;
		steer(0);
		session.release();
	}
</script>

<textarea
	bind:this={field}
	aria-label="The C64’s keyboard. Escape is RUN/STOP, and Tab leaves."
	autocapitalize="off"
	autocomplete="off"
	spellcheck="false"
	inputmode={desk.joystickPort || desk.panels.includes('keyboard') ? 'none' : 'email'}
	onkeydown={keyDown}
	onkeyup={keyUp}
	oninput={(event) => (event instanceof InputEvent && event.isComposing) || takeText()}
	oncompositionend={takeText}
	onfocus={() => (hasKeys = true)}
	onblur={letGo}></textarea>

<style>
	/* Phones zoom in on a field with smaller type. */
	textarea {
		position: absolute;
		inset: 0;
		width: 100%;
		height: 100%;
		opacity: 0;
		font-size: 16px;
		resize: none;
		pointer-events: none;
	}
</style>
