<!-- @component A click on a box puts it in the URL as `box`. -->
<script lang="ts">
  import MapClick from '../map/MapClick.svelte';
  import { route } from '../state/route.svelte';
  import { boxOfKey } from './box-key';
</script>

<MapClick onclick={(_, key) => boxOfKey(key) && route.select({ box: boxOfKey(key), card: '', order: '' })} />
