<script lang="ts">
  import { chartOf } from '../../../analysis/coverage/chart';
  import type { Distribution, Verdict } from '../../../analysis/coverage/types';

  const [WIDTH, HEIGHT] = [380, 112];
  const { review }: { review: Verdict & { distribution: Distribution } } = $props();
  const chart = $derived(chartOf(review.distribution, review, WIDTH, HEIGHT));
</script>

<figure class="chart">
  <svg viewBox="0 0 {WIDTH} {HEIGHT}" role="img" aria-label={chart.caption}>
    <desc>{chart.bars.map((bar) => bar.words).join('. ')}</desc>
    {#each chart.up as { y, label } (label)}
      <line x1={chart.left} x2={WIDTH - 12} y1={y} y2={y} />
      <text x={chart.left - 4} y={y + 3.5} text-anchor="end">{label}</text>
    {/each}
    {#each chart.bars as { x, y, width, height, covered, words } (words)}
      <rect {x} {y} {width} {height} class:covered><title>{words}</title></rect>
    {/each}
    {#each chart.across as { x, label } (label)}<text {x} y={HEIGHT - 4} text-anchor="middle">{label}</text>{/each}
    {#if chart.limit}
      <line class="limit" x1={chart.limit.x} x2={chart.limit.x} y1="13" y2={chart.base} />
      <text x={chart.limit.x} y="9" text-anchor="middle">{chart.limit.label}</text>
    {/if}
  </svg>
  <figcaption class="row wrap small soft">
    <span class="grow">{chart.caption}</span>
    <span class="swatch" style:color="var(--series-0)"></span>{review.assurance ? 'In time' : 'Covered'}
    <span class="swatch" style:color="var(--series-1)"></span>{review.assurance ? 'Late' : 'Not'}
  </figcaption>
</figure>

<style>
  text {
    fill: var(--ink-soft);
    font-size: 11px;
  }
  line {
    stroke: var(--line);
  }
  .limit {
    stroke: var(--ink);
    stroke-dasharray: 3 2;
  }
  rect {
    fill: var(--series-1);
  }
  .covered {
    fill: var(--series-0);
  }
</style>
