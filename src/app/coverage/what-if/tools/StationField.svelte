<!-- @component Chooses a station from a list, or with `clicks` on the map too. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { pointFeature } from '../../../../geo/features';
  import { listed } from '../../../../plan/words';
  import MapClick from '../../../map/MapClick.svelte';
  import MapShapes from '../../../map/MapShapes.svelte';
  import { view } from '../../../map/view.svelte';
  import { stationWith } from '../../../state/names';
  import { session } from '../../../state/session.svelte';
  import { colour } from '../../../state/theme.svelte';
  import Picker from '../../../ui/Picker.svelte';
  import { stationChoices } from '../../../ui/plan-choices';

  const PREFIX = 'station:';
  let { label, station = $bindable(), clicks = true }: { label: string; station: string; clicks?: boolean } = $props();
  const position = $derived(stationWith(station)?.position);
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
  <Picker {label} placeholder="Choose a station" choices={stationChoices(session.plan.stations)} bind:value={station} />
</label>
{#if station}<p class="soft small">It has {listed(units, 8) || 'no units'}.</p>{/if}
{#if clicks}<MapClick onclick={(_, key) => key.startsWith(PREFIX) && (station = key.slice(PREFIX.length))} />{/if}
<MapShapes shapes={position ? [pointFeature(position, { colour: colour('accent'), width: 20, opacity: 0.4 })] : []} />
