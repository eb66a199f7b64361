<script lang="ts">
  import type { LateCalls } from '../../../analysis/history/late';
  import { CAUSE_SERIES } from '../../../analysis/history/shades';
  import type { Cause } from '../../../analysis/history/types';
  import { CAUSE_WORDS } from '../../../analysis/history/words';
  import { pointFeature } from '../../../geo/features';
  import { counted } from '../../../plan/words';
  import MapLegend from '../../map/MapLegend.svelte';
  import MapShapes from '../../map/MapShapes.svelte';
  import { seriesColour } from '../../state/theme.svelte';
  import Frame from '../Frame.svelte';

  const { late, only }: { late: LateCalls; only?: Cause } = $props();
  const isShown = ({ cause }: { cause: Cause }): boolean => !only || cause === only;
  const most = $derived(late.clusters.find(isShown)?.calls ?? 1);
</script>

<MapShapes
  underStations
  shapes={late.clusters.filter(isShown).map(({ lon, lat, calls, cause }) =>
    pointFeature([lon, lat], {
      colour: seriesColour(CAUSE_SERIES[cause]),
      opacity: 0.85,
      width: Math.max(2.5, Math.min(14, 4 + 2 * most) * Math.sqrt(calls / most)),
      tip: `${CAUSE_WORDS[cause].label}: ${counted(calls, 'late call')}`,
    }),
  )}
/>
<Frame points={late.clusters.map(({ lon, lat }) => [lon, lat])} />
<MapLegend
  title="Late calls: larger is more"
  items={late.causes.filter(isShown).map(({ cause }) => ({
    label: CAUSE_WORDS[cause].label,
    colour: seriesColour(CAUSE_SERIES[cause]),
    mark: 'point',
  }))}
/>
