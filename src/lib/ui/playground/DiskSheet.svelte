<script lang="ts">
	import { programOfPrg } from '$lib/course/file-programs.ts';
	import { newWork } from '$lib/course/work.ts';
	import { toBase64 } from '$lib/formats/base64.ts';
	import { Disk } from '$lib/formats/d64/disk.ts';
	import { diskDirectory, readDiskFile, withDiskFile } from '$lib/formats/index.ts';
	import { readPrg } from '$lib/formats/programs.ts';
	import { counted } from '$lib/insight/numbers.ts';
	import { parseKeys, QUOTE } from '$lib/listing/index.ts';
	import { type Bench, emptyDisk } from './bench.svelte.ts';
	import { prgOf } from './files-out.ts';
	import { download } from './files.ts';

	const ANY_CHARACTER = '?'.charCodeAt(0);

	const { bench }: { bench: Bench } = $props();
	const { disks, programs, desk } = $derived(bench);
	const image = $derived(bench.disk);
	const directory = $derived.by(() => {
		try {
			return { files: diskDirectory(image), free: new Disk(image).blocksFree };
		} catch (error) {
			return { files: [], problem: (error as Error).message };
		}
	});

	function loadAndRun(index: number): void {
		const entry = new Disk(image).entries()[index];
		const name = entry.name.map((code) =>
			code === QUOTE || !(code & 0x60) ? ANY_CHARACTER : code
		);
		const petscii = [...parseKeys('load"'), ...name, ...parseKeys('",8,1\nrun\n')];
		bench.show(null);
		void desk.start([{ type: 'type', petscii }]);
	}

	function edit(index: number): void {
		const { name, prg } = readPrg(directory.files[index].name, readDiskFile(image, index));
		bench.openProgram(programs.addOnce(newWork(name, programOfPrg(prg))));
	}

	function setImage(bytes: Uint8Array): void {
		disks.change({ image: toBase64(bytes) });
		desk.insertDisk();
	}

	function addProgram(): void {
		const [before, count] = [image, directory.files.length];
		setImage(withDiskFile(before, programs.value.name, prgOf(desk.program)));
		if (directory.files.length === count)
			bench.say('It took the place of the file of that name.', 'warn', () => setImage(before));
	}

	function insert(key: string): void {
		bench.notices = [];
		bench.insertDisk(key);
	}
</script>

<div class="row">
	<select
		class="button"
		aria-label="Disk in the drive"
		value={disks.key}
		onchange={({ currentTarget }) => insert(currentTarget.value)}
	>
		{#if !disks.items.has(disks.key)}<option value={disks.key}>{disks.value.name}</option>{/if}
		{#each disks.list as [key, { name }] (key)}<option value={key}>{name}</option>{/each}
	</select>
	<button class="button" onclick={() => insert(disks.add(emptyDisk()))}>New disk</button>
</div>
{#if directory.problem}
	<p class="message bad">{directory.problem}</p>
{:else}
	{#if directory.files.length}
		<ul class="entries" aria-label="Files on the disk">
			{#each directory.files as { name, type, blocks }, index (index)}
				<li>
					<span class="entry">
						<code>{name}</code>
						<span class="note">{type} · {counted(blocks, 'block')}</span>
					</span>
					{#if type === 'PRG'}
						<button class="button small" aria-label="Run {name}" onclick={() => loadAndRun(index)}>
							Run
						</button>
						<button
							class="button small"
							aria-label="Edit {name}"
							onclick={() => bench.attempt(() => edit(index))}
						>
							Edit
						</button>
					{/if}
				</li>
			{/each}
		</ul>
	{/if}
	<p class="note">
		{directory.files.length ? `${directory.free} blocks are free.` : 'This disk is empty.'}
		On the machine, type <code>SAVE "NAME",8</code>, <code>LOAD "NAME",8</code> or
		<code>LOAD "$",8</code> for the directory.
	</p>
{/if}
<div class="row">
	<button class="button" onclick={() => bench.attempt(addProgram)}>Put this program on it</button>
	<button class="button" onclick={() => download(disks.value.name, 'd64', image)}>
		Download the disk
	</button>
	<button class="button" disabled={!disks.items.has(disks.key)} onclick={() => bench.removeDisk()}>
		Delete the disk
	</button>
</div>

<style>
	select {
		flex: 1;
		width: 0;
	}
	.note code {
		white-space: nowrap;
	}
</style>
