<script lang="ts">
  import type { LonLat } from '../../../../geo/types';
  import MapClick from '../../../map/MapClick.svelte';
  import MapMarker from '../../../map/MapMarker.svelte';
  import Pin from '../../../map/Pin.svelte';
  import { answer } from '../../../state/answer.svelte';
  import { ask } from '../../../state/engine';
  import AddressPicker from '../../../ui/AddressPicker.svelte';
  import ClassSelect from '../ClassSelect.svelte';
  import { drawing, markStarted } from '../drawing.svelte';
  import Hint from '../Hint.svelte';

  let position = $state.raw<LonLat | null>(null);
  let name = $state('');
  let address = $state('');
  let number = $state('');
  let boxClass = $state('');
  const free = answer('redraw.nextBoxNumber', () => position && [position, boxClass]);
  markStarted(() => position !== null);

  async function place(spot: LonLat, typed?: string): Promise<void> {
    [position, address] = [spot, typed ?? (await ask('redraw.siteAddressAt', spot))];
  }

  async function add(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (!position) return;
    const site = { name, address, position, boxClass: free.value?.boxClass ?? '' };
    if (await drawing.perform({ tool: 'special', site, number })) [position, name, number] = [null, '', ''];
  }
</script>

{#if position}
  <form class="fields" onsubmit={add} {@attach (form) => form.querySelector('input')?.focus()}>
    <label class="field whole"><span>Name of the site</span><input bind:value={name} required /></label>
    <label class="field whole">
      <span>Address</span><input bind:value={address} placeholder="None: the box is this spot" />
    </label>
    <ClassSelect free={free.value} onchange={(chosen) => (boxClass = chosen)} />
    <label class="field"><span>Number</span><input bind:value={number} placeholder={free.value?.number} /></label>
    <button class="button primary">Add special box</button>
  </form>
  <MapMarker {position} ondrop={place}><Pin label="+" /></MapMarker>
{:else}
  <AddressPicker label="Address of the site" onpick={place} />
{/if}
<MapClick onclick={(spot) => place(spot)} cursor="crosshair" />
<Hint>{position ? 'Name the site in the panel.' : 'Click the school, home or plant, or type its address.'}</Hint>

<style>
  form {
    align-items: end;
  }
  .whole {
    grid-column: 1 / -1;
  }
</style>
