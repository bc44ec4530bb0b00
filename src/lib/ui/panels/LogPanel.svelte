<script lang="ts">
	import { describeAddress } from '$lib/insight/addresses.ts';
	import { holdsColour } from '$lib/insight/glance.ts';
	import type { Span } from '$lib/insight/places.ts';
	import type { PokeRow } from '$lib/insight/poke-log.ts';
	import { isLit } from '$lib/runtime/highlight.svelte.ts';
	import LineLink from '../machine/LineLink.svelte';
	import type { PanelProps } from '../machine/Panel.svelte';
	import { lights } from '../pointing.ts';

	const { desk, view }: PanelProps = $props();
	const spanOf = ({ lowest, highest }: PokeRow): Span => ({
		address: lowest,
		length: highest - lowest + 1
	});
</script>

{#if view.pokes.length}
	<div class="scroller">
		<table>
			<caption class="visually-hidden">POKEs, the newest first</caption>
			<thead>
				<tr>
					<th>Line</th><th>Address</th><th>Old → new</th><th>
						<span class="visually-hidden">Go back</span>
					</th>
				</tr>
			</thead>
			<tbody>
				{#each view.pokes.toReversed() as row (row.id)}
					{@const place = describeAddress(row.lowest, view.glance.layout)}
					<tr
						title={row.statement.toUpperCase()}
						{@attach lights(() => ({ spans: [spanOf(row)], owner: desk }))}
					>
						<td><LineLink {desk} line={row.line} text={`${row.line ?? 'direct'}`} /></td>
						<td>
							<code class:lit={isLit(spanOf(row), desk)}>
								{row.lowest}{row.highest > row.lowest ? `–${row.highest}` : ''}
							</code>
							{#if row.count > 1}<b>×{row.count}</b>{/if}
							<span class="name" style:color={place?.role && `var(--role-${place.role})`}>
								{place && row.highest > row.lowest ? 'from ' : ''}{place?.name}
							</span>
						</td>
						<td>
							<code>{holdsColour(row.address) ? row.old & 15 : row.old} → {row.value}</code>
						</td>
						<td>
							<button
								class="button small"
								disabled={row.cycle < view.earliest}
								aria-label="Go back to this write to {row.address}"
								onclick={() => desk.session.seek(row.cycle + 1, true)}
							>
								Go back
							</button>
						</td>
					</tr>
				{/each}
			</tbody>
		</table>
	</div>
{:else}
	<p class="note">No POKEs yet. Each will be listed here, and a loop of them takes one row.</p>
{/if}

<style>
	.scroller {
		position: relative;
		max-height: 14rem;
		overflow-y: auto;
	}
	table {
		width: 100%;
		border-collapse: collapse;
	}
	th {
		position: sticky;
		top: 0;
		z-index: 1;
		padding: 0 0.6rem 0 0;
		background: var(--surface);
		color: var(--ink-soft);
		font-weight: 400;
		text-align: left;
	}
	td {
		padding: 0.15rem 0.4rem 0.15rem 0;
		border-top: 1px solid var(--rule);
	}
	td:not(:nth-child(2)),
	th {
		white-space: nowrap;
	}
	td:last-child {
		width: 0;
	}
	td > :global(.link) {
		min-width: 1.5rem;
		min-height: 1.5rem;
		text-align: left;
	}
	.name {
		color: var(--ink-soft);
	}
</style>
