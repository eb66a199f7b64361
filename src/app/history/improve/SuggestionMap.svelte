<script lang="ts">
  import type { Suggestion } from '../../../analysis/improvements/types';
  import { COSTS, titleOf } from '../../../analysis/improvements/words';
  import { areaFeature, pointFeature } from '../../../geo/features';
  import MapLegend from '../../map/MapLegend.svelte';
  import MapShapes from '../../map/MapShapes.svelte';
  import type { Shape } from '../../map/shape-layers';
  import { answer } from '../../state/answer.svelte';
  import { seriesColour } from '../../state/theme.svelte';
  import Frame from '../Frame.svelte';

  const { suggestions }: { suggestions: Suggestion[] } = $props();
  const boxes = answer('history.boxAreas', () => []);
  const colourOf = (needsMoney: boolean): string => seriesColour(needsMoney ? 5 : 2);

  function shapesOf(suggestion: Suggestion, i: number): Shape[] {
    const look = {
      colour: colourOf(suggestion.needsMoney),
      key: `suggestion:${i + 1}`,
      tip: `${i + 1}. ${titleOf(suggestion)}`,
    };
    const areas = (boxes.value ?? []).filter(({ id }) => suggestion.boxes.includes(id));
    return [
      ...areas.map(({ area }) => areaFeature(area, { ...look, opacity: 0.22, width: 1 })),
      ...(suggestion.position
        ? [
            pointFeature(suggestion.position, {
              ...look,
              opacity: 0.6,
              width: suggestion.boxes.length > 0 ? 6 : 15,
              label: `No. ${i + 1}`,
            }),
          ]
        : []),
    ];
  }
</script>

<div hidden aria-busy={boxes.loading}></div>
<MapShapes underStations shapes={suggestions.flatMap(shapesOf)} />
<Frame points={[]} />
<MapLegend
  title="Suggestions"
  items={COSTS.map(({ needsMoney, label }) => ({ label, colour: colourOf(needsMoney), mark: 'area' }))}
/>
