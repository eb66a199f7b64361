<!-- @component Shades each box by the gap that one fire in it opens. -->
<script lang="ts">
  import type { Fire } from '../../../analysis/transfers/before-the-fire';
  import type { PresentGap } from '../../../analysis/transfers/present';
  import { areaFeature, demandWords, pointFeature } from '../../../engine/vocabulary';
  import { amountText, demandNoun } from '../../../engine/words/transfers';
  import MapLegend from '../../map/MapLegend.svelte';
  import MapShapes from '../../map/MapShapes.svelte';
  import type { Shape } from '../../map/shape-layers';
  import { answer } from '../../state/answer.svelte';
  import { colour } from '../../state/theme.svelte';
  import { bandTops } from './shades';

  const OPACITIES = [0.1, 0.26, 0.46, 0.72];
  const { fires, basis }: { fires: Fire[]; basis: PresentGap['basis'] } = $props();
  const boxes = answer('fireBoxShapes', () => []);
  const gaps = $derived(new Map(fires.map(({ box, gap }) => [box, gap])));
  const tops = $derived(bandTops([...gaps.values()], OPACITIES.length));
  const opacities = $derived(OPACITIES.slice(-tops.length));

  const shapes = $derived(
    (boxes.value ?? []).flatMap(({ box, area, position }): Shape[] => {
      const gap = gaps.get(box);
      if (!gap) return [];
      const opacity = opacities[tops.findIndex((top) => gap <= top)];
      const look = {
        colour: colour('danger'),
        opacity,
        key: `box:${box}`,
        tip: `Box ${box}: ${demandWords(gap, basis)}`,
      };
      return area
        ? [areaFeature(area, { ...look, width: 0.3 })]
        : position
          ? [pointFeature(position, { ...look, width: 4 })]
          : [];
    }),
  );
  const items = $derived(
    tops
      .map((top, i) => ({
        label: `Up to ${amountText(top, basis)}`,
        colour: `color-mix(in srgb, ${colour('danger')} ${opacities[i] * 100}%, ${colour('map-land')})`,
        mark: 'point' as const,
      }))
      .reverse(),
  );
</script>

<MapShapes {shapes} />
<MapLegend title="Gap from one fire, in {demandNoun(basis)}" {items} />
