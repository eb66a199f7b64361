<!-- @component A click on a box puts it in the URL as `box`. -->
<script lang="ts">
  import MapClick from '../map/MapClick.svelte';
  import { route } from '../state/route.svelte';
</script>

<MapClick onclick={(_, key) => key.startsWith('box:') && route.select({ box: key.slice(4), card: '', order: '' })} />
