<!-- @component What the active tool wants next, over the map. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import MapOverlay from '../../map/MapOverlay.svelte';
  import { drawing } from './drawing.svelte';

  const { children, actions }: { children: Snippet; actions?: Snippet } = $props();
</script>

<MapOverlay at="hint">
  <div class="row">
    <p role="status" aria-label="Hint">
      {#if drawing.pending > 0}Working…{:else}{@render children()}
        <span class="soft"><kbd>Esc</kbd> cancels.</span>{/if}
    </p>
    {@render actions?.()}
  </div>
</MapOverlay>

<style>
  span {
    white-space: nowrap;
  }
</style>
