<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { giversAndReceivers } from '../../../../analysis/mutual-aid/sides';
  import type { MutualAid } from '../../../../analysis/mutual-aid/types';
  import { amountText, DEMAND_NOUNS } from '../../../../county/demand/words';
  import { stationShortName } from '../../../../plan/station-names';
  import { downloadCsv } from '../../../state/files';
  import { lights } from '../../../state/hover.svelte';
  import { route } from '../../../state/route.svelte';
  import Section from '../../../ui/Section.svelte';
  import VirtualList from '../../../ui/VirtualList.svelte';
  import { areaParam } from '../question';
  import { flowKey } from './flow-key';

  /** More would be too many cells to draw, or to read. */
  const MOST_SHOWN = 36;
  const { aid, bothWays }: { aid: MutualAid; bothWays: boolean } = $props();
  const flows = $derived(new Map(aid.flows.map((flow) => [flowKey(flow), flow.demand])));
  const { givers, receivers } = $derived(giversAndReceivers(aid, bothWays));
  const busiest = (agencies: MutualAid['agencies'], by: 'given' | 'received'): MutualAid['agencies'] => {
    const kept = new Set(agencies.toSorted((a, b) => b[by] - a[by]).slice(0, MOST_SHOWN));
    return agencies.filter((agency) => kept.has(agency));
  };
  const rows = $derived(busiest(givers, 'given'));
  const columns = $derived(busiest(receivers, 'received'));
  /** Columns that fitted only the rows in sight would shift as the matrix scrolls. */
  const widest = $derived(
    1 +
      Math.max(
        amountText(aid.flows[0].demand, aid.basis).length,
        ...columns.map(({ id }) => stationShortName(id).length),
      ),
  );
  const balances = $derived(givers.toSorted((a, b) => b.given - b.received - (a.given - a.received)));

  interface Cell {
    key: string;
    demand?: number;
    title?: string;
    isOwn: boolean;
    span: number;
  }

  /** Most of a row is empty, and each empty stretch is one cell, since a thousand are slow to draw. */
  function cellsOf(giver: MutualAid['agencies'][number]): Cell[] {
    const cells: Cell[] = [];
    for (const { id, name } of columns) {
      const key = flowKey({ giver: giver.id, receiver: id });
      const [demand, isOwn, last] = [flows.get(key), giver.id === id, cells.at(-1)];
      if (!demand && !isOwn && last && !last.demand && !last.isOwn) last.span++;
      else cells.push({ key, demand, title: demand ? `${giver.name} helps ${name}` : undefined, isOwn, span: 1 });
    }
    return cells;
  }

  function exportMatrix(): void {
    downloadCsv(
      'Mutual aid',
      ['Gives aid to', ...receivers.map(({ name }) => name)],
      givers.map((giver) => [
        giver.name,
        ...receivers.map(({ id }) => flows.get(flowKey({ giver: giver.id, receiver: id })) ?? 0),
      ]),
    );
  }
</script>

<Section title="Matrix">
  {#snippet actions()}<button class="button small" onclick={exportMatrix}><Download />Export</button>{/snippet}
  <p class="small soft">
    The agency on the left helps the one at the top, for this many {DEMAND_NOUNS[aid.basis]}.
  </p>
  {#if Math.max(givers.length, receivers.length) > MOST_SHOWN}
    <p class="small soft">Only the {MOST_SHOWN} busiest are shown. Choose an area, or export it to have them all.</p>
  {/if}
  <section class="matrix small" aria-label="Aid matrix">
    <VirtualList items={rows} label="Who helps whom">
      {#snippet head()}
        <th scope="col" class="soft">Who helps</th>
        {#each columns as { id, name } (id)}<th scope="col" class="number" title={name} style:min-width="{widest}ch">
            {stationShortName(id)}
          </th>{/each}
      {/snippet}
      {#snippet children(giver)}
        <th scope="row" title={giver.name}>
          <div class="clip">
            {stationShortName(giver.id)}
            {#if giver.name !== giver.id}<span class="soft">{giver.name}</span>{/if}
          </div>
        </th>
        {#each cellsOf(giver) as { key, demand, title, isOwn, span } (key)}
          <td
            class={['number', { helps: demand, own: isOwn, stretch: span > 1 }]}
            colspan={span}
            style:--span={span}
            style:--heat={demand && `${8 + (37 * demand) / aid.flows[0].demand}%`}
            {title}
            {@attach demand ? lights(key) : null}
          >
            {demand ? amountText(demand, aid.basis) : ''}
          </td>
        {/each}
      {/snippet}
    </VirtualList>
  </section>
</Section>
{#if bothWays}
  <Section title="Each agency’s balance, in {DEMAND_NOUNS[aid.basis]}">
    <VirtualList items={balances} label="Aid given and received">
      {#snippet head()}<th>Agency</th><th class="number">Given</th><th class="number">Received</th>{/snippet}
      {#snippet children({ id, name, given, received })}
        <th scope="row"><a href={route.hrefWith({ area: areaParam({ kind: 'agency', id }) })}>{name}</a></th>
        <td class="number">{amountText(given, aid.basis)}</td>
        <td class="number">{amountText(received, aid.basis)}</td>
      {/snippet}
    </VirtualList>
  </Section>
{/if}

<style>
  .matrix {
    --list-height: 21rem;
  }
  /* Collapsed borders would scroll away from under the headings. */
  .matrix :global(table) {
    border-collapse: separate;
    border-spacing: 0;
  }
  .matrix :is(th, td) {
    padding: 0.15rem var(--space-1);
    border: solid var(--line);
    border-width: 0 1px 1px 0;
  }
  .matrix th {
    background: var(--surface-sunken);
    white-space: nowrap;
  }
  .matrix th:first-child {
    position: sticky;
    left: 0;
  }
  .clip {
    max-width: 7rem;
  }
  .clip span {
    font-weight: 400;
  }
  .stretch {
    background: linear-gradient(to left, var(--line) 1px, transparent 0) 0 / calc(100% / var(--span)) border-box;
  }
  .own {
    background: var(--surface-sunken);
  }
  .helps {
    background: color-mix(in srgb, var(--series-0) var(--heat), transparent);
    print-color-adjust: exact;
  }
  .helps:global([data-lit]) {
    outline: 2px solid var(--ink);
    outline-offset: -2px;
  }
</style>
