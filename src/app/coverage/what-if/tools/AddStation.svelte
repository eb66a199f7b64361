<script lang="ts">
  import type { LonLat } from '../../../../geo/types';
  import { compareIds } from '../../../../plan/ids';
  import MapClick from '../../../map/MapClick.svelte';
  import MapMarker from '../../../map/MapMarker.svelte';
  import Pin from '../../../map/Pin.svelte';
  import { session } from '../../../state/session.svelte';
  import AddressPicker from '../../../ui/AddressPicker.svelte';
  import FunctionChecks from './FunctionChecks.svelte';
  import ToolForm from './ToolForm.svelte';

  let position = $state.raw<LonLat | null>(null);
  let station = $state('');
  let agency = $state('');
  let functions = $state(['Engine']);
  const { stations, agencyNames } = $derived(session.plan);
  const agencies = $derived([...new Set(stations.map((one) => one.agency))].sort(compareIds));
  const offered = $derived([...new Set(['Engine', 'Truck', 'Rescue', 'Tanker', ...session.plan.functions])]);
  const place = (at: LonLat): void => void (position = at);
</script>

<ToolForm
  action="Add the station"
  hint={position ? 'Drag the pin, or click again, to move it.' : 'Click where the station would stand.'}
  whatIf={position && functions.length > 0
    ? { kind: 'add-station', station, name: '', agency, position, functions: [...functions] }
    : null}
>
  <p>Click the map where it would stand, or type the place.</p>
  <AddressPicker label="Address or corner of the station" onpick={place} />
  <div class="fields">
    <label class="field"><span>Station number</span><input placeholder="Optional" bind:value={station} /></label>
    <label class="field">
      <span>Agency</span>
      <select bind:value={agency}>
        <option value="">Its own</option>
        {#each agencies as id (id)}<option value={id}>{id} {agencyNames[id] ?? ''}</option>{/each}
      </select>
    </label>
  </div>
  <FunctionChecks legend="Its units" functions={offered} bind:chosen={functions} />
</ToolForm>
<MapClick onclick={place} cursor="crosshair" />
{#if position}<MapMarker {position} ondrop={place}><Pin label={station || 'New'} /></MapMarker>{/if}
