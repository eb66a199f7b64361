<!-- @component A round marker for `MapMarker`. An incident's is red. -->
<script lang="ts">
  import Flame from '@lucide/svelte/icons/flame';

  const { label = '', incident = false }: { label?: string; incident?: boolean } = $props();
</script>

<span class:incident>
  {#if incident && !label}<Flame />{:else}{label}{/if}
</span>

<style>
  span {
    display: grid;
    place-items: center;
    min-width: 1.75rem;
    height: 1.75rem;
    padding: 0 var(--space-1);
    border: 2px solid var(--map-halo);
    border-radius: 1rem;
    background: var(--accent);
    box-shadow: var(--shadow);
    color: var(--on-accent);
    font-size: var(--text-small);
    font-weight: 700;
    print-color-adjust: exact;
  }
  .incident {
    background: var(--danger);
    box-shadow: 0 0 0 6px color-mix(in srgb, var(--danger) 25%, transparent);
  }
</style>
