<!-- @component The fit and its spread as a line and a band, under the held-out runs' own percentiles. -->
<script lang="ts">
  import type { HeldOutBin } from '../../../plan/travel/model';
  import { randMinutes } from '../../../plan/travel/times';
  import { counted } from '../../../plan/words';

  const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BASE] = [380, 210, 26, 368, 20, 178];
  const STEPS = [0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50];
  const { bins }: { bins: readonly HeldOutBin[] } = $props();

  /** Round numbers from 0 to just past the largest value. */
  function ticksTo(most: number): number[] {
    const step = STEPS.find((one) => most / one <= 7) ?? Math.ceil(most / 7);
    return Array.from({ length: Math.floor(most / step) + 2 }, (_, i) => Number((i * step).toFixed(1)));
  }

  const across = $derived(ticksTo(Math.max(0, ...bins.map(({ miles }) => miles))));
  const up = $derived(
    ticksTo(Math.max(0, ...bins.flatMap((bin) => [...bin.recorded, ...bin.fitted, 60 * randMinutes(bin.miles)])) / 60),
  );
  const x = (miles: number): number => LEFT + ((RIGHT - LEFT) * miles) / across[across.length - 1];
  const y = (seconds: number): number => BASE - ((BASE - TOP) * seconds) / 60 / up[up.length - 1];
  const points = (secondsOf: (bin: HeldOutBin) => number): string[] =>
    bins.map((bin) => `${x(bin.miles)},${y(secondsOf(bin))}`);
  const range = ([low, middle, high]: readonly number[]): string => `${middle} s (${low} to ${high})`;
  const words = ({ miles, runs, recorded, fitted }: HeldOutBin): string =>
    `${counted(runs, 'run')} of about ${miles.toFixed(2)} miles: recorded ${range(recorded)}, fitted ${range(fitted)}`;
</script>

<figure class="chart">
  <svg viewBox="0 0 {WIDTH} {HEIGHT}" role="img" aria-label="Fitted against recorded travel, on the held-out runs">
    <desc>{bins.map(words).join('. ')}</desc>
    <text x="0" y="10">Minutes of travel</text>
    {#each up as minutes (minutes)}
      <line class="grid" x1={LEFT} x2={RIGHT} y1={y(60 * minutes)} y2={y(60 * minutes)} />
      <text x={LEFT - 5} y={y(60 * minutes) + 3.5} text-anchor="end">{minutes}</text>
    {/each}
    {#each across as miles (miles)}<text x={x(miles)} y={BASE + 14} text-anchor="middle">{miles}</text>{/each}
    <text x={(LEFT + RIGHT) / 2} y={HEIGHT - 3} text-anchor="middle">Road miles from the station</text>
    <polygon points={[...points((bin) => bin.fitted[0]), ...points((bin) => bin.fitted[2]).reverse()].join(' ')} />
    <polyline class="fitted" points={points((bin) => bin.fitted[1]).join(' ')} />
    <polyline class="rand" points={points((bin) => 60 * randMinutes(bin.miles)).join(' ')} />
    {#each bins as bin, i (i)}
      <g class="recorded">
        <title>{words(bin)}</title>
        <line x1={x(bin.miles)} x2={x(bin.miles)} y1={y(bin.recorded[0])} y2={y(bin.recorded[2])} />
        <circle cx={x(bin.miles)} cy={y(bin.recorded[1])} r="3.5" />
      </g>
    {/each}
  </svg>
  <figcaption class="small soft">
    <span class="row wrap">
      <svg class="key recorded"><line x1="10" x2="10" y1="0" y2="14" /><circle cx="10" cy="7" r="3" /></svg>Recorded
      <svg class="key"><polygon points="0,1 20,1 20,13 0,13" /><polyline class="fitted" points="0,7 20,7" /></svg>Fitted
      <svg class="key"><polyline class="rand" points="0,7 20,7" /></svg>RAND
    </span>
    Medians of the held-out runs. The bars and the band run from the 10th to the 90th percentile.
  </figcaption>
</figure>

<style>
  .key {
    width: 20px;
    height: 14px;
  }
  text {
    fill: var(--ink-soft);
    font-size: 11px;
  }
  .grid {
    stroke: var(--line);
  }
  polygon {
    fill: var(--series-0);
    opacity: 0.2;
  }
  polyline {
    fill: none;
    stroke-width: 2;
  }
  .fitted {
    stroke: var(--series-0);
  }
  .rand {
    stroke: var(--series-1);
    stroke-dasharray: 5 3;
  }
  .recorded {
    fill: var(--ink);
    stroke: var(--ink);
  }
</style>
