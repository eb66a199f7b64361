<!-- @component Shades each box by the share of its calls that went well. -->
<script lang="ts">
  import { shareWords } from '../../analysis/coverage/words';
  import { shadeLabels, shadeOf } from '../../analysis/history/shades';
  import { areaFeature } from '../../geo/features';
  import { counted } from '../../plan/words';
  import MapLegend from '../map/MapLegend.svelte';
  import MapShapes from '../map/MapShapes.svelte';
  import { answer } from '../state/answer.svelte';
  import { colour } from '../state/theme.svelte';
  import Frame from './Frame.svelte';

  interface Props {
    title: string;
    wanted: number;
    /** By box. `key` lights it with a row. */
    shares: Map<string, { name: string; key: string; share: number; count: number }>;
  }
  const { title, wanted, shares }: Props = $props();
  const TOKENS = ['series-0', 'series-1', 'danger', 'series-6'];
  /** Worse shades are also darker, for a map that is printed in black and white. */
  const OPACITIES = [0.26, 0.36, 0.42, 0.1];
  const boxes = answer('history.boxAreas', () => []);
  const shown = $derived(
    (boxes.value ?? []).flatMap((box) => {
      const figures = shares.get(box.id);
      return figures ? { ...box, ...figures } : [];
    }),
  );
  const shapes = $derived(
    shown.map(({ area, name, key, share, count }) => {
      const shade = shadeOf(share, count, wanted);
      const tip = `${name}\n${shareWords(share)} of ${counted(count, 'call')}`;
      return areaFeature(area, { colour: colour(TOKENS[shade]), opacity: OPACITIES[shade], width: 0.4, key, tip });
    }),
  );
</script>

<div hidden aria-busy={boxes.loading}></div>
<MapShapes {shapes} />
<Frame points={shown.flatMap(({ area }) => area.flatMap(([outline]) => outline))} />
<MapLegend
  {title}
  items={shadeLabels(wanted).map((label, i) => ({ label, colour: colour(TOKENS[i]), mark: 'area' }))}
/>
