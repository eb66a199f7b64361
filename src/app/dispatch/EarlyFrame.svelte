<!--
@component Takes the map to an address while the database starts. Drawing the whole county first would only hold up the
preview.
-->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import { view } from '../map/view.svelte';
  import { answer } from '../state/answer.svelte';

  /** About as far out as a first alarm's routes are seen whole. */
  const NEIGHBOURHOOD_ZOOM = 12.5;

  const { address }: { address: string } = $props();
  const located = answer('places.locate', () => [[address]]);
  /** What the map was about to show, until it is known whether the address is on it. */
  let heldBack = view.wanted;
  view.wanted = null;

  function release(): void {
    if (heldBack) view.wanted = heldBack;
    heldBack = null;
  }

  $effect(() => {
    if (!located.value && !located.error) return;
    release();
    const { lon = null, lat = null } = located.value?.[0] ?? {};
    if (lon !== null && lat !== null) view.fit([[lon, lat]], NEIGHBOURHOOD_ZOOM);
  });
  onDestroy(release);
</script>
