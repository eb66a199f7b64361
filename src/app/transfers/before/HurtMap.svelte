<!-- @component Shades each box by the gap that one fire in it opens. -->
<script lang="ts">
  import type { Fire } from '../../../analysis/transfers/before-the-fire';
  import type { PresentGap } from '../../../analysis/transfers/present';
  import { amountText, demandNoun } from '../../../analysis/transfers/words';
  import { demandWords } from '../../../county/demand/words';
  import type { MapData } from '../../../engine/map/map-data';
  import MapLegend from '../../map/MapLegend.svelte';
  import MapShapes from '../../map/MapShapes.svelte';
  import type { Look } from '../../map/shape-layers';
  import { ask } from '../../state/engine';
  import { colour } from '../../state/theme.svelte';
  import { attempt } from '../../state/toasts.svelte';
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
  let shapes = $state.raw<MapData | []>([]);
  // Not through `answer`, which would copy and compare a look for every box.
  $effect(() => {
    let isWanted = true;
    void attempt(async () => {
      const found = await ask('transfers.fireBoxShapes', looks, { area: 0.3, site: 4 });
      if (isWanted) shapes = found;
    });
    return () => (isWanted = false);
  });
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
