<!-- @component A circle around each station, whose area is its share. -->
<script lang="ts">
  import { percentText } from '../../../analysis/history/words';
  import { pointFeature } from '../../../geo/features';
  import MapLegend from '../../map/MapLegend.svelte';
  import MapShapes from '../../map/MapShapes.svelte';
  import { session } from '../../state/session.svelte';
  import { colour } from '../../state/theme.svelte';
  import Frame from '../Frame.svelte';

  interface Props {
    title: string;
    token: string;
    stations: { id: string; share: number; tip: string }[];
  }
  const { title, token, stations }: Props = $props();
  /** In pixels. A station's own badge covers the middle. */
  const [BADGE, LARGEST] = [9, 32];
  const placed = $derived(
    stations.flatMap((one) => {
      const position = session.plan.stations.find(({ id }) => id === one.id)?.position;
      return position && one.share > 0 ? { ...one, position } : [];
    }),
  );
  const most = $derived(Math.max(0, ...placed.map(({ share }) => share)));
</script>

<MapShapes
  underStations
  shapes={placed.map(({ id, position, share, tip }) =>
    pointFeature(position, {
      colour: colour(token),
      opacity: 0.5,
      width: Math.sqrt(BADGE ** 2 + ((LARGEST ** 2 - BADGE ** 2) * share) / most),
      key: `station:${id}`,
      tip,
    }),
  )}
/>
<Frame points={placed.map(({ position }) => position)} />
<MapLegend
  {title}
  items={most > 0 ? [{ label: `The largest is ${percentText(most)}`, colour: colour(token), mark: 'point' }] : []}
/>
