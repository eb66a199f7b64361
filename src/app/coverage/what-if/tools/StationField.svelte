<!-- @component Chooses a station from a list, or with `clicks` on the map too. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { listed, pointFeature, stationLabel } from '../../../../engine/vocabulary';
  import MapClick from '../../../map/MapClick.svelte';
  import MapShapes from '../../../map/MapShapes.svelte';
  import { view } from '../../../map/view.svelte';
  import { session } from '../../../state/session.svelte';
  import { colour } from '../../../state/theme.svelte';

  const PREFIX = 'station:';
  let { label, station = $bindable(), clicks = true }: { label: string; station: string; clicks?: boolean } = $props();
  const position = $derived(session.plan.stations.find(({ id }) => id === station)?.position);
  const units = $derived(session.plan.units.filter((unit) => unit.station === station).map(({ unit }) => unit));

  $effect(() => {
    if (
      position &&
      !untrack(() => view.map)
        ?.getBounds()
        .contains(position)
    )
      view.fit([position], 12);
  });
</script>

<label class="field">
  <span>{label}</span>
  <select bind:value={station}>
    <option value="">Choose a station</option>
    {#each session.plan.stations as { id, name } (id)}
      <option value={id}>{stationLabel(id)}{name === stationLabel(id) ? '' : `: ${name}`}</option>
    {/each}
  </select>
</label>
{#if station}<p class="soft small">It has {listed(units, 8) || 'no units'}.</p>{/if}
{#if clicks}<MapClick onclick={(_, key) => key.startsWith(PREFIX) && (station = key.slice(PREFIX.length))} />{/if}
<MapShapes shapes={position ? [pointFeature(position, { colour: colour('accent'), width: 20, opacity: 0.4 })] : []} />
