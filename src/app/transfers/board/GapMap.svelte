<!-- @component The roads that lost cover and the empty stations, and what some moves would change. -->
<script lang="ts">
  import type { Effect } from '../../../analysis/transfers/effect';
  import type { PresentGap } from '../../../analysis/transfers/present';
  import { moveName } from '../../../analysis/transfers/words';
  import { lineFeature, linesFeature, pointFeature } from '../../../geo/features';
  import type { Line } from '../../../geo/types';
  import { listed } from '../../../plan/words';
  import MapLegend from '../../map/MapLegend.svelte';
  import MapShapes from '../../map/MapShapes.svelte';
  import type { Look, Shape } from '../../map/shape-layers';
  import { route } from '../../state/route.svelte';
  import { session } from '../../state/session.svelte';
  import { colour } from '../../state/theme.svelte';

  const { gap, effect }: { gap: PresentGap; effect?: Effect } = $props();
  const only = $derived(gap.functions.find((one) => one.function === route.params.function)?.function);
  const isShown = (one: { function: string }): boolean => !only || one.function === only;
  const lost = $derived(gap.functions.filter(isShown));
  const changed = $derived(effect?.functions.filter(isShown) ?? []);
  const moves = $derived(effect?.moves ?? []);

  const roads = (lines: Line[], look: Look): Shape[] =>
    lines.length > 0 ? [linesFeature(lines, { scaled: true, width: 2.2, ...look })] : [];
  const lostRoads = $derived(
    lost.flatMap((one) => roads(one.roads, { colour: colour('danger'), tip: `Lost ${one.function} cover` })),
  );
  // What stays lost is drawn again on top, so a road is amber only when it gets every function back.
  const changedRoads = $derived(
    moves.length === 0
      ? []
      : [
          ...changed.flatMap((one) =>
            roads(one.restoredRoads, { colour: colour('series-1'), tip: `Gets ${one.function} cover back` }),
          ),
          ...changed.flatMap((one) =>
            roads(one.stillLostRoads, { colour: colour('danger'), tip: `Stays without ${one.function} cover` }),
          ),
          ...changed.flatMap((one) =>
            roads(one.lostRoads, { colour: colour('series-5'), tip: `Would lose ${one.function} cover` }),
          ),
        ],
  );
  const empties = $derived(
    session.plan.stations.flatMap(({ id, name, position }) => {
      const without = lost.filter((one) => one.emptyStations.includes(id)).map((one) => one.function);
      const look = {
        colour: colour('danger'),
        width: 15,
        opacity: 0.2,
        tip: `${name}: no ${listed(without, Infinity, 'or')}`,
      };
      return position && without.length > 0 ? pointFeature(position, look) : [];
    }),
  );
  const routes = $derived(
    moves.flatMap((move) =>
      move.route
        ? lineFeature(move.route, {
            colour: colour('accent'),
            cased: true,
            width: 4,
            key: `move:${move.unit}`,
            tip: moveName(move),
          })
        : [],
    ),
  );
  const legend = $derived([
    ...(lostRoads.length > 0
      ? [{ label: moves.length > 0 ? 'Lost, and stays lost' : 'Lost cover', colour: colour('danger') }]
      : []),
    ...(changed.some((one) => one.restoredRoads.length)
      ? [{ label: 'Lost, and the moves restore it', colour: colour('series-1') }]
      : []),
    ...(changed.some((one) => one.lostRoads.length)
      ? [{ label: 'Left behind by the moves', colour: colour('series-5') }]
      : []),
    ...(routes.length > 0 ? [{ label: 'Move', colour: colour('accent') }] : []),
    ...(empties.length > 0 ? [{ label: 'Emptied station', colour: colour('danger'), mark: 'point' as const }] : []),
  ]);
</script>

<MapShapes shapes={lostRoads} />
<MapShapes shapes={changedRoads} />
<MapShapes shapes={[...routes, ...empties]} underStations />
<MapLegend title={only && `${only} only`} items={legend} />
