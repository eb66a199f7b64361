<script lang="ts">
  import { zoneColumns } from '../../analysis/zones/words';
  import type { Zoning } from '../../analysis/zones/zones';
  import { counted } from '../../plan/words';
  import { view } from '../map/view.svelte';
  import { lights } from '../state/hover.svelte';

  const { zoning, label, colourOf }: { zoning: Zoning; label: string; colourOf: (talkgroup: string) => string } =
    $props();
  const columns = $derived(zoneColumns(zoning));
</script>

<table class="table" aria-label={label}>
  <thead>
    <tr>
      <th>Zone</th>{#each columns as column (column.label)}<th class="number">{column.label}</th>{/each}
    </tr>
  </thead>
  <tbody>
    {#each zoning.zones as zone (zone.talkgroup)}
      {@const { talkgroup, detached } = zone}
      <tr {@attach lights(`zone:${talkgroup}`)}>
        <th>
          <span class="row"><span class="swatch" style:color={colourOf(talkgroup)}></span>{talkgroup}</span>
          {#if detached.length > 0}
            <button
              class="badge caution"
              title="Show the {counted(detached.length, 'detached piece')}"
              onclick={() =>
                view.fit(
                  detached.map(({ position }) => position),
                  12,
                )}
            >
              {detached.length} detached
            </button>
          {/if}
        </th>
        {#each columns as column (column.label)}<td class="number">{column.text(zone)}</td>{/each}
      </tr>
    {/each}
  </tbody>
</table>

<style>
  .table th,
  .table td {
    padding-inline: 0.2rem;
  }
  th .row {
    gap: 0.35rem;
  }
</style>
