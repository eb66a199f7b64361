<script lang="ts">
  import type { Conditions } from '../../../../analysis/coverage/types';
  import type { WaterVerdict } from '../../../../analysis/water/types';
  import { waterLabels } from '../../../../analysis/water/words';
  import { hydrantName } from '../../../../county/water/words';
  import { pointFeature } from '../../../../geo/features';
  import { isInService } from '../../../../plan/service';
  import type { Hydrant } from '../../../../plan/types';
  import MapShapes from '../../../map/MapShapes.svelte';
  import { answer } from '../../../state/answer.svelte';
  import { colour } from '../../../state/theme.svelte';
  import BandLayer from '../BandLayer.svelte';

  const { conditions, verdict }: { conditions: Conditions; verdict: WaterVerdict } = $props();
  const roads = answer('water.roads', () => [conditions]);
  const landmarks = answer('water.landmarks', () => []);
  const points = $derived(landmarks.value ?? []);

  const markOf = (one: Hydrant): { label: string; colour: string; mark: 'point' } =>
    isInService(one)
      ? { label: 'Suction point', colour: colour('series-2'), mark: 'point' }
      : { label: 'Hydrant out of service', colour: colour('series-5'), mark: 'point' };
  const marks = $derived([...new Map(points.map(markOf).map((mark) => [mark.label, mark])).values()]);
</script>

<BandLayer {roads} {marks} title="Water on the first alarm" labels={waterLabels(verdict)} />
<MapShapes
  underStations
  shapes={points.map((one) =>
    pointFeature([one.lon, one.lat], {
      colour: markOf(one).colour,
      width: isInService(one) ? 4 : 3,
      tip: `${hydrantName(one)}${isInService(one) ? '' : ', out of service'}`,
    }),
  )}
/>
