<script lang="ts">
  import MapOverlay from './MapOverlay.svelte';

  interface Props {
    title?: string;
    items: { label: string; colour: string; mark?: 'line' | 'dashed' | 'area' | 'point' }[];
  }
  const { title, items }: Props = $props();
</script>

{#if items.length > 0}
  <MapOverlay at="legend">
    {#if title}<strong>{title}</strong>{/if}
    <ul aria-label="Legend">
      {#each items as { label, colour, mark = 'line' }, i (i)}
        <li class="row"><span class="mark {mark}" style:color={colour}></span>{label}</li>
      {/each}
    </ul>
  </MapOverlay>
{/if}

<style>
  .mark {
    flex: none;
    width: 1.1rem;
    print-color-adjust: exact;
  }
  .line,
  .dashed {
    border-top: 3px solid;
  }
  .dashed {
    border-top-style: dotted;
  }
  .area {
    height: 0.7rem;
    border: 1.5px solid;
    border-radius: 2px;
    background: color-mix(in srgb, currentColor 30%, transparent);
  }
  .point {
    height: 0.7rem;
    background: radial-gradient(circle closest-side, currentColor 90%, transparent);
  }
</style>
