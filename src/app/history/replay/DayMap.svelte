<script lang="ts">
  import type { DayRun, Moment } from '../../../analysis/replay/day';
  import { runWords } from '../../../analysis/replay/day-words';
  import { HOLE_MINUTES } from '../../../analysis/replay/types';
  import { areaFeature, lineFeature, pointFeature } from '../../../geo/features';
  import type { LonLat } from '../../../geo/types';
  import { unitNoun } from '../../../plan/words';
  import MapLegend from '../../map/MapLegend.svelte';
  import MapShapes from '../../map/MapShapes.svelte';
  import type { Shape } from '../../map/shape-layers';
  import { colour } from '../../state/theme.svelte';
  import Frame from '../Frame.svelte';

  const { moment, fn }: { moment: Moment; fn: string } = $props();
  const DEEP_MINUTES = 5;

  /** A unit on its way is drawn on the straight line to its call. One that never arrives gets half way. */
  function shapesOf(run: DayRun): Shape[] {
    const { unit, from, to, alerted, arrived, cleared, isFollowed, staysHome } = run;
    if (!from || !to) return [];
    const gone = staysHome
      ? 0
      : Math.min(1, (moment.minute - alerted) / (arrived === null ? 2 * (cleared - alerted) : arrived - alerted || 1));
    const at: LonLat = [from[0] + gone * (to[0] - from[0]), from[1] + gone * (to[1] - from[1])];
    const look = {
      colour: colour(isFollowed ? 'series-0' : 'series-6'),
      key: `unit:${unit}`,
      tip: `${unit} ${runWords(run, moment.minute)}`,
    };
    return [
      lineFeature([from, to], { ...look, width: isFollowed ? 2 : 1, dashed: gone < 1 }),
      pointFeature(to, { ...look, colour: colour('danger'), width: 7 }),
      pointFeature(at, { ...look, width: 4.5, label: isFollowed ? unit : undefined }),
    ];
  }
</script>

<MapShapes
  underStations
  shapes={moment.holes.map(({ box, area, minutes }) =>
    areaFeature(area, {
      colour: colour((minutes ?? Infinity) >= DEEP_MINUTES ? 'danger' : 'series-1'),
      opacity: 0.32,
      width: 0.5,
      tip: `Box ${box}: ${minutes === null ? `no nearby ${unitNoun(fn)} is free` : `${minutes.toFixed(1)} minutes later than its first due`}`,
    }),
  )}
/>
<MapShapes shapes={moment.runs.toSorted((a, b) => Number(a.isFollowed) - Number(b.isFollowed)).flatMap(shapesOf)} />
<Frame points={[]} />
<MapLegend
  title="At this minute"
  items={[
    { label: 'A call', colour: colour('danger'), mark: 'point' },
    { label: `${fn}, from its station`, colour: colour('series-0') },
    { label: 'Another unit', colour: colour('series-6') },
    {
      label: `Next ${unitNoun(fn)} ${HOLE_MINUTES} to ${DEEP_MINUTES} minutes later`,
      colour: colour('series-1'),
      mark: 'area',
    },
    { label: `Over ${DEEP_MINUTES} minutes later`, colour: colour('danger'), mark: 'area' },
  ]}
/>
