<script lang="ts">
  import type { Geometry } from 'geojson';
  import { placeResult, type PlacedBy } from '../../../../analysis/sql/result-places';
  import type { SqlResult } from '../../../../analysis/sql/sandbox';
  import { counted } from '../../../../plan/words';
  import MapLegend from '../../../map/MapLegend.svelte';
  import MapShapes from '../../../map/MapShapes.svelte';
  import type { Shape } from '../../../map/shape-layers';
  import { pointsOf, view } from '../../../map/view.svelte';
  import { colour, seriesColour } from '../../../state/theme.svelte';
  import { attempt } from '../../../state/toasts.svelte';
  import Notes from '../../../ui/Notes.svelte';
  import { blend, classify, rowKey, valueText } from './drawing';
  import { findShapes } from './query.svelte';

  const TIP_COLUMNS = 6;
  const MANY_POINTS = 500;

  const { result, placedBy, colourColumn }: { result: SqlResult; placedBy: PlacedBy; colourColumn: number } = $props();
  let places = $state.raw<(Geometry | null)[]>([]);

  $effect(() => {
    let isWanted = true;
    places = [];
    void attempt(async () => {
      const found = await placeResult(result, placedBy, findShapes);
      if (!isWanted) return;
      places = found;
      view.fit([...new Set(found)].flatMap((shape) => (shape ? pointsOf(shape) : [])));
    });
    return () => (isWanted = false);
  });

  // Of the rows that share a place, the first is drawn.
  const drawn = $derived([
    ...new Map(places.flatMap((place, row) => (place ? [[place, row] as const] : [])).reverse()),
  ]);
  const valueOf = (row: number): SqlResult['rows'][0][0] => result.rows[row][colourColumn] ?? null;
  const classes = $derived(classify(drawn.map(([, row]) => valueOf(row))));
  const rest = $derived(colour(colourColumn < 0 ? 'accent' : 'series-6'));
  const colours = $derived(
    classes.labels.map((_, i, all) =>
      classes.ordered ? blend(colour('accent-soft'), colour('accent'), ((i + 1) / all.length) ** 1.2) : seriesColour(i),
    ),
  );

  const shapes = $derived(
    drawn.map(([geometry, row]): Shape => {
      const isArea = geometry.type === 'MultiPolygon';
      const radius = placedBy === 'station' ? 17 : placedBy === 'box' || drawn.length > MANY_POINTS ? 3.5 : 6;
      const properties = {
        colour: colours[classes.classOf(valueOf(row))] ?? rest,
        width: isArea ? 1 : geometry.type === 'Point' ? radius : 4,
        opacity: isArea ? 0.75 : placedBy === 'station' ? 0.7 : 1,
        key: rowKey(result, placedBy, row),
        tip: result.columns
          .slice(0, TIP_COLUMNS)
          .map((name, i) => `${name}: ${valueText(result.rows[row][i]).slice(0, 60)}`)
          .join('\n'),
      };
      return { type: 'Feature', geometry, properties };
    }),
  );
  const mark = $derived(placedBy === 'box' ? 'area' : placedBy === 'road' ? 'line' : 'point');
  const hasRest = $derived(drawn.some(([, row]) => classes.classOf(valueOf(row)) < 0));
  const restLabel = $derived(colourColumn < 0 ? 'In the result' : classes.ordered ? 'NULL' : 'Others');
  const unplaced = $derived(places.filter((place) => !place).length);
</script>

<Notes
  notes={[
    ...(unplaced > 0 ? [`Not on the map, for want of a known place: ${counted(unplaced, 'row')}.`] : []),
    ...(drawn.length + unplaced < places.length ? [`Where rows share a ${placedBy}, the map shows the first.`] : []),
  ]}
/>
<MapShapes {shapes} underStations />
<MapLegend
  title={result.columns[colourColumn]}
  items={[
    ...classes.labels.map((label, i) => ({ label, colour: colours[i], mark }) as const),
    ...(hasRest ? [{ label: restLabel, colour: rest, mark } as const] : []),
  ]}
/>
