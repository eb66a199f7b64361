<script lang="ts">
  import { linesFeature } from '../../../../geo/features';
  import type { LonLat } from '../../../../geo/types';
  import { choiceLabel } from '../../../../plan/choice-labels';
  import { counted } from '../../../../plan/words';
  import MapClick from '../../../map/MapClick.svelte';
  import MapShapes from '../../../map/MapShapes.svelte';
  import { answer } from '../../../state/answer.svelte';
  import { colour } from '../../../state/theme.svelte';
  import AddressPicker from '../../../ui/AddressPicker.svelte';
  import Notes from '../../../ui/Notes.svelte';
  import ToolForm from './ToolForm.svelte';

  let position = $state.raw<LonLat | null>(null);
  const road = answer('whatIf.roadToOpen', () => (position ? [position] : null));
  const place = (at: LonLat): void => void (position = at);
</script>

<ToolForm
  action="Open the road"
  hint="Click the dashed road to open."
  whatIf={position && road.value && !road.loading ? { kind: 'open-road', position } : null}
>
  {#if road.value}
    {@const { name, status, roads, lines, miles } = road.value}
    <p>
      {choiceLabel('status', status)}: <strong>{name}</strong>, {counted(roads.length, 'segment')}, {miles.toFixed(2)} miles.
    </p>
    <MapShapes shapes={[linesFeature(lines, { colour: colour('map-selected'), width: 6, cased: true })]} />
  {:else}
    <p>Click a road that is closed, proposed or being built, or type an address on it.</p>
  {/if}
  <Notes problem notes={road.error ? [road.error] : []} />
  <AddressPicker label="Address on the road" onpick={place} />
</ToolForm>
<MapClick onclick={place} cursor="crosshair" />
