import type { RoadNetwork } from '../../routing/network';
import { Search } from '../../routing/search';
import type { Graph, Origin, Spots } from '../../routing/types';
import { cellsOf, type Cells } from './cell-bounds';
import type { Muster } from './muster';

/** A station, as left by the units that may drive the same roads. */
export interface Departure {
  origin: Origin;
  closed: Uint8Array | null;
  /** Miles or minutes for a drive of some length. It never falls as that rises. */
  cost(length: number): number;
}

/** For each spot, when its muster is complete and which departure completes it: Infinity and -1 for never. */
export interface Arrivals {
  value: Float64Array;
  departure: Int32Array;
  parties: Parties | null;
}

/** Every departure that each spot waits for, and its cost: `count[spot]` entries from `first[spot]`. */
export interface Parties {
  first: Int32Array;
  count: Int32Array;
  departure: number[];
  cost: number[];
}

/** The spots of one cell that wait for the same muster, and a run of costs to them for each departure that can matter. */
interface Batch {
  cell: number;
  muster: Muster;
  spots: number[];
  departures: number[];
  costs: Float64Array[];
}

function batchesOf({ count, ofEdge }: Cells, spots: Spots, musterAt: (spot: number) => Muster): Batch[] {
  const byCell = Array.from({ length: count }, (): Batch[] => []);
  spots.edge.forEach((edge, spot) => {
    if (edge < 0) return;
    const [cell, muster] = [ofEdge[edge], musterAt(spot)];
    const batch = byCell[cell].find((one) => one.muster === muster);
    if (batch) batch.spots.push(spot);
    else byCell[cell].push({ cell, muster, spots: [spot], departures: [], costs: [] });
  });
  return byCell.flat();
}

/** Drops the departures that, at their best, come after others have completed the muster at their worst. */
function contenders(cells: Cells, departures: readonly Departure[], { cell, muster }: Batch): number[] {
  const ranges = muster.departures
    .map((index) => {
      const { origin, closed, cost } = departures[index];
      const { low, high } = cells.boundsFrom(origin, closed);
      return { index, best: cost(low[cell]), worst: cost(high[cell]) };
    })
    .filter(({ best }) => best < Infinity)
    .sort((a, b) => a.worst - b.worst || a.index - b.index);
  const latest = ranges[muster.completedBy(ranges.map(({ index }) => index))]?.worst ?? Infinity;
  return ranges.filter(({ best }) => best <= latest).map(({ index }) => index);
}

function settle({ muster, spots, departures, costs }: Batch, arrivals: Arrivals): void {
  const order = [...departures.keys()];
  const inOrder = [...departures];
  spots.forEach((spot, i) => {
    // Neighbouring spots have much the same order, so an insertion sort has little to do.
    for (let next = 1; next < order.length; next++) {
      const moved = order[next];
      let at = next;
      for (; at > 0 && costs[order[at - 1]][i] > costs[moved][i]; at--) order[at] = order[at - 1];
      order[at] = moved;
    }
    for (let at = 0; at < order.length; at++) inOrder[at] = departures[order[at]];
    const last = muster.completedBy(inOrder);
    if (last < 0 || costs[order[last]][i] === Infinity) return;
    arrivals.value[spot] = costs[order[last]][i];
    arrivals.departure[spot] = inOrder[last];
    const { parties } = arrivals;
    if (!parties) return;
    const needed = muster.neededOf(inOrder, last);
    parties.first[spot] = parties.cost.length;
    parties.count[spot] = needed.length;
    for (const at of needed) {
      parties.departure.push(inOrder[at]);
      parties.cost.push(costs[order[at]][i]);
    }
  });
}

/** Exactly what trying every departure for every spot would give. */
export function arrivalsAt(
  network: RoadNetwork,
  spots: Spots,
  departures: readonly Departure[],
  musterAt: (spot: number) => Muster,
  { graph = network.graph, withParties = false }: { graph?: Graph; withParties?: boolean } = {},
): Arrivals {
  const cells = cellsOf(network, graph);
  const batches = batchesOf(cells, spots, musterAt);
  const served = departures.map((): Batch[] => []);
  for (const batch of batches) for (const index of contenders(cells, departures, batch)) served[index].push(batch);

  departures.forEach(({ origin, closed, cost }, index) => {
    if (served[index].length === 0) return;
    const { high } = cells.boundsFrom(origin, closed);
    const limitMiles = served[index].reduce((most, { cell }) => Math.max(most, high[cell]), 0);
    const search = new Search(graph, origin, { closed, limitMiles });
    for (const batch of served[index]) {
      const costs = new Float64Array(batch.spots.length);
      batch.spots.forEach((spot, i) => (costs[i] = cost(search.milesAt(spots.edge[spot], spots.alongMiles[spot]))));
      batch.departures.push(index);
      batch.costs.push(costs);
    }
  });

  const size = spots.edge.length;
  const parties = withParties
    ? { first: new Int32Array(size), count: new Int32Array(size), departure: [], cost: [] }
    : null;
  const arrivals = { value: new Float64Array(size).fill(Infinity), departure: new Int32Array(size).fill(-1), parties };
  for (const batch of batches) settle(batch, arrivals);
  return arrivals;
}
