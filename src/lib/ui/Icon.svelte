<script lang="ts" module>
	const PATHS = {
		play: 'M4.5 2.8v10.4L13 8z',
		hurry: 'M2 4v8l5-4zM9 4v8l5-4z',
		stop: 'M4 4h8v8H4z',
		pause: 'M4.5 3.5h2v9h-2zM9.5 3.5h2v9h-2z',
		reset: 'M3 8a5 5 0 1 0 1.7-3.8L2.8 6M2.8 2.6V6h3.4',
		down: 'M3.5 6L8 10.5 12.5 6',
		close: 'M4 4l8 8M12 4l-8 8',
		more: 'M3 7.5v1M8 7.5v1M13 7.5v1M3.5 8h-1M8.5 8h-1M13.5 8h-1',
		warning: 'M8 2.2l6.3 11H1.7zM8 6.5v3M8 11.3v.2',
		tick: 'M3 8.5l3.3 3.3L13 4.5',
		sound: 'M2 6v4h2.5L8 13V3L4.5 6zM10.5 5.5a3.5 3.5 0 0 1 0 5M12.5 3.5a6.3 6.3 0 0 1 0 9',
		muted: 'M2 6v4h2.5L8 13V3L4.5 6zM10.5 6l4 4M14.5 6l-4 4',
		views:
			'M1.5 8S4 3.5 8 3.5 14.5 8 14.5 8 12 12.5 8 12.5 1.5 8 1.5 8zM8 6.5a1.5 1.5 0 1 0 0 3 1.5 1.5 0 0 0 0-3z',
		theme: 'M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2zv12M10 4v8M12 5.5v5'
	};
	const SOLID = ['play', 'hurry', 'stop', 'pause'];
</script>

<script lang="ts">
	const { name }: { name: keyof typeof PATHS } = $props();
</script>

<svg viewBox="0 0 16 16" aria-hidden="true" fill={SOLID.includes(name) ? 'currentColor' : 'none'}>
	<path d={PATHS[name]} />
</svg>

<style>
	svg {
		flex: none;
		width: 1.1em;
		height: 1.1em;
		stroke: currentColor;
		stroke-width: 1.5;
		stroke-linecap: round;
		stroke-linejoin: round;
		vertical-align: -0.18em;
	}
</style>
