<!-- @component Shades the roads that are nearer another station, more heavily the more they lose. -->
<script lang="ts">
  import type { Misfits } from '../../../../analysis/redraw/advice/misfits';
  import { linesFeature, stationLabel } from '../../../../engine/vocabulary';
  import MapLegend from '../../../map/MapLegend.svelte';
  import MapShapes from '../../../map/MapShapes.svelte';
  import { colour } from '../../../state/theme.svelte';
  import { lostText, lostUnit, misfitKey, SHADE } from './misfit-words';

  const { misfits, withLegend = false }: { misfits: Misfits; withLegend?: boolean } = $props();
  const GRADES = [
    { upTo: 0.5, token: 'series-5', width: 5, label: 'The worst: half of the loss' },
    { upTo: 0.9, token: 'series-3', width: 3.5, label: 'The next 40%' },
    { upTo: Infinity, token: 'series-1', width: 2, label: 'The rest' },
  ];

  const shapes = $derived.by(() => {
    let before = 0;
    const graded = misfits.streets.map((street) => {
      const { token, width } = GRADES.find(({ upTo }) => before < upTo * misfits.lost) ?? GRADES[2];
      before += street.lost;
      const tip = [
        `${street.street}, box ${street.box}`,
        `${stationLabel(street.nearest)} is nearer than ${stationLabel(street.firstDue)}`,
        `${lostText(street.lost)} ${lostUnit(misfits)} lost`,
      ].join('\n');
      return linesFeature(street.lines, {
        colour: colour(withLegend ? token : SHADE),
        width,
        scaled: true,
        key: misfitKey(street),
        tip,
      });
    });
    return graded.reverse();
  });
</script>

<MapShapes {shapes} />
{#if withLegend && shapes.length > 0}
  <MapLegend
    title="Streets nearer another station"
    items={GRADES.map(({ label, token }) => ({ label, colour: colour(token) }))}
  />
{/if}
