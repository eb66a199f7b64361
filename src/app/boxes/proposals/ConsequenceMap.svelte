<script lang="ts">
  import { untrack, type ComponentProps } from 'svelte';
  import type { Comparison, Effect, PlaceGroup } from '../../../analysis/compare/types';
  import { linesFeature, pointFeature } from '../../../geo/features';
  import { stationLabel } from '../../../plan/station-names';
  import MapLegend from '../../map/MapLegend.svelte';
  import MapShapes from '../../map/MapShapes.svelte';
  import type { Shape } from '../../map/shape-layers';
  import { pointsOf, view } from '../../map/view.svelte';
  import { colour } from '../../state/theme.svelte';
  import { EFFECTS } from './effects';

  type Layer = ComponentProps<typeof MapLegend>['items'][number] & { shapes: Shape[] };

  const ROADS = {
    closed: ['Closed road', 'danger'],
    added: ['New road', 'series-2'],
    removed: ['Road removed', 'series-6'],
    changed: ['Road changed', 'series-3'],
  };
  const { changes, zoom }: { changes: Comparison; zoom: boolean } = $props();

  function dots({ effect, move, shift, points }: PlaceGroup): Shape {
    const [{ from, to } = { from: null, to: null }, due] = [changes.moves[move], changes.firstDue.shifts[shift]];
    const tip = [
      from && to && from.box !== to.box ? `Box ${from.box || 'none'} → ${to.box || 'none'}` : '',
      due && due.fromUnit !== due.toUnit ? `${due.fromUnit || 'None'} → ${due.toUnit || 'none'}` : '',
      EFFECTS[effect].label,
    ];
    const key = due ? `shift:${shift}` : `box:${to?.box}`;
    const properties = { colour: colour(EFFECTS[effect].token), width: 2.5, key, tip: tip.filter(Boolean).join('\n') };
    return { type: 'Feature', properties, geometry: { type: 'MultiPoint', coordinates: points } };
  }

  function borders(side: 'before' | 'after'): Layer {
    const [dashed, paint] = [side === 'before', colour(side === 'before' ? 'ink-soft' : 'ink')];
    const rings = changes.boxes.flatMap((box) => (box.kind === 'changed' ? [] : (box[side]?.area?.flat() ?? [])));
    const shapes = rings.length > 0 ? [linesFeature(rings, { colour: paint, width: 2, dashed })] : [];
    return { label: `Border ${side}`, colour: paint, mark: dashed ? 'dashed' : 'line', shapes };
  }

  /** The base map shows only the open plan's stations, so each end of a move is named. */
  const stations = $derived(
    changes.places.stations.flatMap(({ station, before, after }): Shape[] => {
      const [name, paint] = [stationLabel(station), colour('ink-soft')];
      return [
        ...(before && after ? [linesFeature([[before, after]], { colour: paint, dashed: true, width: 1.5 })] : []),
        ...(before ? [pointFeature(before, { colour: paint, label: `${name} was here` })] : []),
        ...(after ? [pointFeature(after, { colour: colour('ink'), label: name })] : []),
      ];
    }),
  );

  const layers = $derived(
    [
      ...(Object.keys(EFFECTS) as Effect[]).map((effect): Layer => {
        const shapes = changes.places.addresses.filter((group) => group.effect === effect).map(dots);
        return { label: EFFECTS[effect].label, colour: colour(EFFECTS[effect].token), mark: 'point', shapes };
      }),
      borders('before'),
      borders('after'),
      ...changes.places.roads.map(({ kind, lines }): Layer => {
        const [label, paint] = [ROADS[kind][0], colour(ROADS[kind][1])];
        return { label, colour: paint, shapes: [linesFeature(lines, { colour: paint, width: 5, cased: true })] };
      }),
    ].filter(({ shapes }) => shapes.length > 0),
  );
  const shapes = $derived([...layers.flatMap((layer) => layer.shapes), ...stations]);

  $effect(() => {
    void changes;
    if (zoom) untrack(() => view.fit(shapes.flatMap((shape) => pointsOf(shape.geometry))));
  });
</script>

<MapShapes {shapes} />
<MapLegend items={layers} />
