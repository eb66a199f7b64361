<!-- @component A search field that yields a place on the map. It asks which is meant when an address is ambiguous. -->
<script lang="ts">
  import type { Location } from '../../county/locate/locate';
  import type { LonLat } from '../../geo/types';
  import { view } from '../map/view.svelte';
  import { ask } from '../state/engine';
  import Notes from './Notes.svelte';
  import SearchField from './SearchField.svelte';
  import Unmatched from './Unmatched.svelte';

  const { label, onpick }: { label: string; onpick: (position: LonLat, label: string) => void } = $props();
  let unplaced = $state.raw<Location | null>(null);

  async function find(address: string): Promise<void> {
    const [location] = await ask('places.locate', [address]);
    const { lon, lat } = location;
    unplaced = lon === null ? location : null;
    if (lon === null || lat === null) return;
    view.reveal([[lon, lat]]);
    onpick([lon, lat], location.label ?? address);
  }
</script>

<SearchField {label} addressesOnly onchoose={({ value }) => find(value)} />
{#if unplaced?.status === 'matched'}
  <Notes notes={unplaced.notes} />
{:else if unplaced}
  <Unmatched location={unplaced} onchoose={find} />
{/if}
