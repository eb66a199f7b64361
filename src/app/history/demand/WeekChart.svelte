<script lang="ts">
  import { weekChart } from '../../../analysis/history/charts';
  import type { CallDemand } from '../../../analysis/history/demand';
  import ChartLabels from '../ChartLabels.svelte';

  const [WIDTH, HEIGHT] = [380, 142];
  const { week }: { week: CallDemand['week'] } = $props();
  const { cells, labels, most } = $derived(weekChart(week, WIDTH, HEIGHT));
</script>

<figure class="chart">
  <svg viewBox="0 0 {WIDTH} {HEIGHT}" role="img" aria-label="Calls by weekday and hour">
    <desc>{cells.map(({ words }) => words).join('. ')}</desc>
    {#each cells as { x, y, width, height, strength, words }, i (i)}
      <rect
        {x}
        {y}
        {width}
        {height}
        rx="1.5"
        class:uncovered={strength === null}
        fill-opacity={0.06 + 0.94 * (strength ?? 0)}
      >
        <title>{words}</title>
      </rect>
    {/each}
    <ChartLabels {labels} />
  </svg>
  <figcaption class="row wrap small soft">
    <span class="grow">{cells.some(({ strength }) => strength === null) ? 'Outlined hours are not covered' : ''}</span>
    0<span class="ramp"></span>{most.toFixed(most < 1 ? 2 : 1)} calls an hour
  </figcaption>
</figure>

<style>
  rect {
    fill: var(--series-0);
  }
  .uncovered {
    fill: none;
    stroke: var(--line);
  }
  .ramp {
    width: 4rem;
    height: 0.6rem;
    border-radius: 0.15rem;
    background: linear-gradient(to right, color-mix(in srgb, var(--series-0) 6%, transparent), var(--series-0));
  }
</style>
