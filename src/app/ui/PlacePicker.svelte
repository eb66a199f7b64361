<!-- @component Asks for a place, by a click on the map or by address. Escape cancels. -->
<script lang="ts">
  import type { LonLat } from '../../geo/types';
  import MapClick from '../map/MapClick.svelte';
  import MapOverlay from '../map/MapOverlay.svelte';
  import AddressPicker from './AddressPicker.svelte';

  interface Props {
    what: string;
    onpick: (position: LonLat, address?: string) => void;
    oncancel: () => void;
  }
  const { what, onpick, oncancel }: Props = $props();
</script>

<svelte:window onkeydown={(event) => event.key === 'Escape' && oncancel()} />

<div class="card stack" {@attach (card) => card.querySelector('input')?.focus()}>
  <p class="row">
    <span class="grow">Click the map to place {what}, or type its address, corner or “lat, lon”.</span>
    <button class="button" onclick={oncancel}>Cancel</button>
  </p>
  <AddressPicker label="Address of {what}" {onpick} />
</div>
<MapClick onclick={(position) => onpick(position)} cursor="crosshair" />
<MapOverlay at="hint">Click to place {what}. <kbd>Esc</kbd> cancels.</MapOverlay>
