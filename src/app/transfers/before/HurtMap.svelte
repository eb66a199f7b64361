<!-- @component Shades each box by the gap that one fire in it opens. -->
<script lang="ts">
  import type { Fire } from '../../../analysis/transfers/before-the-fire';
  import type { PresentGap } from '../../../analysis/transfers/present';
  import { demandWords } from '../../../engine/vocabulary';
  import { amountText, demandNoun } from '../../../engine/words/transfers';
  import MapLegend from '../../map/MapLegend.svelte';
  import MapShapes from '../../map/MapShapes.svelte';
  import type { Look } from '../../map/shape-layers';
  import { answer } from '../../state/answer.svelte';
  import { colour } from '../../state/theme.svelte';
  import { bandTops } from './shades';

  const OPACITIES = [0.1, 0.26, 0.46, 0.72];
  const { fires, basis }: { fires: Fire[]; basis: PresentGap['basis'] } = $props();
  const tops = $derived(
    bandTops(
      fires.map(({ gap }) => gap),
      OPACITIES.length,
    ),
  );
  const opacities = $derived(OPACITIES.slice(-tops.length));

  const looks = $derived.by(() => {
    const danger = colour('danger');
    return fires
      .filter(({ gap }) => gap > 0)
      .map(({ box, gap }): [string, Look] => [
        box,
        {
          colour: danger,
          opacity: opacities[tops.findIndex((top) => gap <= top)],
          key: `box:${box}`,
          tip: `Box ${box}: ${demandWords(gap, basis)}`,
        },
      ]);
  });
  const shapes = answer('fireBoxShapes', () => [looks, { area: 0.3, site: 4 }]);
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

<div hidden aria-busy={shapes.loading}></div>
<MapShapes shapes={shapes.value ?? []} />
<MapLegend title="Gap from one fire, in {demandNoun(basis)}" {items} />
