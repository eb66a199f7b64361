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

  const OPACITIES = [0.04, 0.16, 0.38, 0.72];
  const { fires, basis }: { fires: Fire[]; basis: PresentGap['basis'] } = $props();
  const boxes = answer('fireBoxShapes', () => []);
  const gaps = $derived(new Map(fires.map(({ box, gap }) => [box, gap])));
  const worst = $derived(Math.max(0, ...gaps.values()));
  const step = $derived(Number((worst / OPACITIES.length).toPrecision(2)));

  const shapes = $derived(
    (boxes.value ?? []).flatMap(({ box, area, position }): Shape[] => {
      const gap = gaps.get(box);
      if (!gap) return [];
      const opacity = OPACITIES[Math.min(OPACITIES.length, Math.ceil(gap / step)) - 1];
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
    OPACITIES.map((opacity, i) => ({
      label:
        i === OPACITIES.length - 1
          ? `Over ${amountText(step * i, basis)}`
          : `Up to ${amountText(step * (i + 1), basis)}`,
      colour: `color-mix(in srgb, ${colour('danger')} ${opacity * 100}%, ${colour('map-land')})`,
      mark: 'point' as const,
    })).reverse(),
  );
</script>

<MapShapes {shapes} />
<MapLegend title="Gap from one fire, in {demandNoun(basis)}" items={worst > 0 ? items : []} />
