<svelte:options namespace="svg" />

<script lang="ts">
  import type { ChartLabel } from '../../analysis/history/charts';

  const { labels }: { labels: ChartLabel[] } = $props();
</script>

{#each labels as { x, y, text, anchor }, i (i)}<text {x} y={y + 3.5} text-anchor={anchor}>{text}</text>{/each}

<style>
  text {
    fill: var(--ink-soft);
    font-size: 11px;
  }
</style>
