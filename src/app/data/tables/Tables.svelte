<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import type { TableRow } from '../../../engine/questions/plan/tables';
  import { ROLES, TABLES } from '../../../plan/schema';
  import { counted, formatCount, listed } from '../../../plan/words';
  import { answer } from '../../state/answer.svelte';
  import { route } from '../../state/route.svelte';
  import { session } from '../../state/session.svelte';
  import Highlight from '../Highlight.svelte';
  import Assumptions from './Assumptions.svelte';
  import RoadStatus from './RoadStatus.svelte';
  import TableEditor from './TableEditor.svelte';

  const role = $derived(ROLES.find((one) => one === route.params.table));
  const { name, rowCounts, sources, boxes } = $derived(session.plan);
  const totals = $derived([
    ...(['roads', 'stations'] as const).map((one) => counted(rowCounts[one], ...TABLES[one].noun)),
    counted(boxes.length, 'box', 'boxes'),
  ]);
  let selected = $state.raw<TableRow | null>(null);
  const geometry = answer('plan.rowGeometry', () => (role && selected !== null ? [role, selected.index] : null));
</script>

{#if role}
  <div class="row">
    <a class="button icon" href={route.hrefWith({ table: '' })} aria-label="All tables"><ArrowLeft /></a>
    <h2>{TABLES[role].label}</h2>
  </div>
  {#key role}<TableEditor {role} bind:selected />{/key}
  {#if role === 'roads' && selected}<RoadStatus road={selected} />{/if}
  <Highlight geometry={geometry.value} />
{:else}
  <p class="lead">{name} has {listed(totals)}.</p>
  <Assumptions />
  <table class="table">
    <thead><tr><th>Table</th><th class="number">Rows</th><th>Loaded from</th></tr></thead>
    <tbody>
      {#each ROLES.toSorted((a, b) => Number(!rowCounts[a]) - Number(!rowCounts[b])) as one (one)}
        <tr>
          <th><a href={route.hrefWith({ table: one })}>{TABLES[one].label}</a></th>
          <td class="number" class:soft={!rowCounts[one]}>{rowCounts[one] ? formatCount(rowCounts[one]) : 'none'}</td>
          <td class="soft">{sources[one]?.file}</td>
        </tr>
      {/each}
    </tbody>
  </table>
  <a class="button" href={route.hrefWith({ view: 'load' })}>Load more files, or a newer version of one</a>
{/if}
