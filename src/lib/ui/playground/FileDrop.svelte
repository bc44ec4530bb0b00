<!-- Takes files that are dropped anywhere on the page, and shows its children while they are over it. -->
<script lang="ts">
	import type { Snippet } from 'svelte';

	interface Props {
		onfiles: (files: File[]) => void;
		/** Leaves a file that is dropped on an editor to that. */
		sparesEditors?: boolean;
		children: Snippet;
	}

	const { onfiles, sparesEditors, children }: Props = $props();
	/** How many elements the drag has entered and not yet left. */
	let depth = $state(0);

	const hasFiles = ({ dataTransfer }: DragEvent): boolean =>
		dataTransfer?.types.includes('Files') ?? false;

	function drop(event: DragEvent): void {
		depth = 0;
		const files = [...(event.dataTransfer?.files ?? [])];
		if (!files.length || (sparesEditors && (event.target as Element).closest('.cm-content')))
			return;
		event.preventDefault();
		event.stopPropagation();
		onfiles(files);
	}
</script>

<svelte:window
	ondragenter={(event) => hasFiles(event) && depth++}
	ondragleave={() => (depth = Math.max(0, depth - 1))}
	ondragover={(event) => hasFiles(event) && event.preventDefault()}
	ondropcapture={drop}
/>

{#if depth}{@render children()}{/if}
