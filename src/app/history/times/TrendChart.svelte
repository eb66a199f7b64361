<script lang="ts">
  import { trendChart } from '../../../analysis/history/charts';
  import type { CutRow } from '../../../analysis/history/types';
  import ChartLabels from '../ChartLabels.svelte';

  const [WIDTH, HEIGHT] = [380, 130];
  const { rows, target, caption }: { rows: CutRow[]; target: Record<string, number>; caption: string } = $props();
  const chart = $derived(trendChart(rows, Object.values(target), WIDTH, HEIGHT));
</script>

<figure class="chart">
  <svg viewBox="0 0 {WIDTH} {HEIGHT}" role="img" aria-label="{caption}. The table below has its figures.">
    {#each chart.gridYs as y (y)}<line x1={chart.left} x2={WIDTH} y1={y} y2={y} />{/each}
    {#each chart.bars as { x, y, width, height, medianY, isFew, words } (x)}
      <g opacity={isFew ? 0.4 : 1}>
        <title>{words}</title>
        <rect {x} {y} {width} {height} fill="var(--series-0)" fill-opacity="0.4" />
        <rect {x} y={medianY} {width} height={y + height - medianY} fill="var(--series-0)" />
      </g>
    {/each}
    {#each chart.targetYs as y (y)}<line class="target" x1={chart.left} x2={WIDTH} y1={y} y2={y} />{/each}
    <ChartLabels labels={chart.labels} />
  </svg>
  <figcaption class="row wrap small soft">
    <span class="swatch" style:color="var(--series-0)"></span>Median
    <span class="swatch" style:color="var(--series-0)" style:opacity="0.4"></span>90th percentile
    <span class="dashes"></span>Target
  </figcaption>
</figure>

<style>
  line {
    stroke: var(--line);
  }
  .target {
    stroke: var(--ink);
    stroke-dasharray: 3 2;
  }
  .dashes {
    width: 1rem;
    border-top: 1px dashed var(--ink);
  }
</style>
