import { milesPerDegree } from '../../geo/measure';
import type { LonLat } from '../../geo/types';
import type { RoadNetwork } from '../../routing/network';
import { Search } from '../../routing/search';
import { mostMiles, type Graph } from '../../routing/types';
import type { Baseline } from './baseline';
import { FLAT_MARGIN } from './junctions';
import type { Site } from './types';

/** The spots of demand that are at stake, by edge. */
export type OpenSpots = Map<number, number[]>;

const CELLS_IN_REACH = 6;
const CELLS_ACROSS = 2 ** 20;
/** A site on a cut-off road is measured from a connected one, up to 500 ft away. */
const ATTACH_MILES = 0.1;
const MOST_MEASURED = 4000;

/** No less than a site could reach, since no drive is shorter than the straight line. */
function ceilings(
  network: RoadNetwork,
  { demand }: Baseline,
  sites: readonly Site[],
  open: OpenSpots,
  miles: number,
): number[] {
  const [east, north] = milesPerDegree(sites[0].position[1]);
  const size = (miles * FLAT_MARGIN + ATTACH_MILES) / CELLS_IN_REACH;
  const cellOf = ([lon, lat]: LonLat): number =>
    Math.floor((lon * east) / size) * CELLS_ACROSS + Math.floor((lat * north) / size);
  const weights = new Map<number, number>();
  for (const [edge, spots] of open) {
    for (const spot of spots) {
      const cell = cellOf(network.positionOf({ edge, alongMiles: demand.alongMiles[spot] }));
      weights.set(cell, (weights.get(cell) ?? 0) + demand.weight[spot]);
    }
  }
  const steps = Array.from({ length: 2 * CELLS_IN_REACH + 1 }, (_, i) => i - CELLS_IN_REACH);
  const gap = (step: number): number => Math.max(0, Math.abs(step) - 1);
  const offsets = steps.flatMap((x) =>
    steps.filter((y) => Math.hypot(gap(x), gap(y)) <= CELLS_IN_REACH).map((y) => x * CELLS_ACROSS + y),
  );
  return sites.map(({ position }) => {
    const cell = cellOf(position);
    return offsets.reduce((sum, offset) => sum + (weights.get(cell + offset) ?? 0), 0);
  });
}

/**
 * The sites that reach the most alone. The most promising are measured first, until none that is left could do as
 * well, which is the proof. It gives up on that after a few thousand.
 */
export function leadingSites(
  network: RoadNetwork,
  graph: Graph,
  baseline: Baseline,
  sites: readonly Site[],
  open: OpenSpots,
  limitMiles: number,
): { leaders: Site[]; measured: number; proved: boolean } {
  const { demand, closed } = baseline;
  const ceiling = ceilings(network, baseline, sites, open, mostMiles(graph, limitMiles));
  const edges = [...open.keys()];
  const gainAt = (site: Site): number => {
    const origin = baseline.originOf(site);
    if (!origin) return 0;
    const search = new Search(graph, origin, { limitMiles, closed });
    let gain = 0;
    for (const edge of edges) {
      if (!search.touches(edge)) continue;
      for (const spot of open.get(edge) ?? [])
        if (search.milesAt(edge, demand.alongMiles[spot]) <= limitMiles) gain += demand.weight[spot];
    }
    return gain;
  };
  const order = [...sites.keys()].sort((a, b) => ceiling[b] - ceiling[a]);
  let [best, measured] = [0, 0];
  let leaders: Site[] = [];
  for (const site of order.slice(0, MOST_MEASURED)) {
    if (ceiling[site] < best) break;
    const gain = gainAt(sites[site]);
    if (gain > best) [best, leaders] = [gain, []];
    if (gain === best) leaders.push(sites[site]);
    measured++;
  }
  return { leaders, measured, proved: measured === sites.length || ceiling[order[measured]] <= best };
}
