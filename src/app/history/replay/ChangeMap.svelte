<!-- @component Who gains and who loses, or with no change, how busy each station's busiest unit is. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { percentText } from '../../../analysis/history/words';
  import type { ReplayComparison } from '../../../analysis/replay/types';
  import { CHANGE_SHADES, dotsOf, firstUnit } from '../../../analysis/replay/words';
  import { pointFeature } from '../../../geo/features';
  import { groupBy } from '../../../plan/group';
  import { counted, sentenceCase } from '../../../plan/words';
  import MapLegend from '../../map/MapLegend.svelte';
  import MapShapes from '../../map/MapShapes.svelte';
  import { view } from '../../map/view.svelte';
  import { seriesColour } from '../../state/theme.svelte';
  import StationCircles from '../workload/StationCircles.svelte';

  const { comparison, isChange }: { comparison: ReplayComparison; isChange: boolean } = $props();
  const dots = $derived(dotsOf(comparison));

  $effect(() => {
    const points = dots.filter(({ isTelling }) => isTelling).map(({ position }) => position);
    if (points.length > 0) untrack(() => view.fit(points, 13));
  });
</script>

{#if isChange}
  <MapShapes
    underStations
    shapes={dots.map(({ position, calls, seconds, series, size }) =>
      pointFeature(position, {
        colour: seriesColour(series),
        opacity: 0.85,
        width: Math.max(3, 17 * size),
        tip: `${Math.round(Math.abs(seconds))} s ${seconds < 0 ? 'sooner' : 'later'} on average, over ${counted(Math.round(calls), 'call')}`,
      }),
    )}
  />
  <MapLegend
    title="{sentenceCase(firstUnit(comparison.function))}: larger is more time in all"
    items={dots.length > 0
      ? CHANGE_SHADES.map(({ label, series }) => ({ label, colour: seriesColour(series), mark: 'point' }))
      : []}
  />
{:else}
  <StationCircles
    title="Each station’s busiest unit"
    token="series-0"
    stations={[...groupBy(comparison.units, ({ station }) => station)].map(([id, own]) => ({
      id,
      share: own[0].utilisation.after,
      tip: own.map(({ unit, utilisation }) => `${unit}: ${percentText(utilisation.after)}`).join('\n'),
    }))}
  />
{/if}
