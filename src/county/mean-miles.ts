import { stage } from '../cache/stage';
import { groupBy, least } from '../plan/group';
import type { Plan } from '../plan/types';
import { milesMatrix } from '../routing/matrix';
import type { Graph } from '../routing/types';
import { weightOf, type BoxDemand, type DemandSpot } from './box-demand';
import { networkOf } from './network';
import { stationsOf, type Stations } from './stations';

export interface MeanMiles {
  /** By station key. No route is Infinity. */
  miles: Float64Array;
  /** The share of the demand that is not in the means, for want of a route. */
  leftOut: number;
}

/** Miles from every station to every address of a county would take hundreds of megabytes. */
const MOST_MILES_AT_ONCE = 2_000_000;

const measured = stage<[Stations], WeakMap<Graph, Map<Uint8Array | null, WeakMap<BoxDemand, MeanMiles>>>>(
  () => new WeakMap(),
);

/** `rows` has each station's miles to the spots. A station that cannot reach one that counts gets Infinity. */
function meansOver(rows: readonly Float64Array[], weights: Float64Array): Float64Array {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return Float64Array.from(rows, (row) => {
    let sum = 0;
    for (let i = 0; i < row.length; i++) if (weights[i] > 0) sum += weights[i] * row[i];
    return total > 0 ? sum / total : Infinity;
  });
}

/**
 * Means can be compared only over the same places: an island's station must not come first for the few houses that it
 * alone can reach. So where stations differ in what they reach, those that reach the largest part of the box are
 * ranked, over all that every one of them reaches.
 */
function meansOf(rows: readonly Float64Array[], spots: readonly DemandSpot[]): MeanMiles {
  const weights = Float64Array.from(spots, ({ weight }) => weight);
  const overAll = meansOver(rows, weights);
  const partial = rows.filter((row, key) => overAll[key] === Infinity && row.some(Number.isFinite));
  if (partial.length === 0) return { miles: overAll, leftOut: overAll.some(Number.isFinite) ? 0 : 1 };

  const reached = [...spots.keys()].filter((i) => rows.some((row) => row[i] < Infinity));
  const parts = groupBy(reached, (i) => partial.map((row) => Number(row[i] < Infinity)).join(''));
  const [inLargest] = least([...parts.values()], (part) => -weightOf(part.map((i) => spots[i])));
  const ranked = rows.filter((row) => row[inLargest] < Infinity);
  const counted = weights.map((weight, i) => (ranked.every((row) => row[i] < Infinity) ? weight : 0));
  const leftOut = weightOf(spots.filter((_, i) => counted[i] === 0)) / weightOf(spots);
  return { miles: meansOver(rows, counted), leftOut };
}

function batchesOf(demands: readonly BoxDemand[], mostSpots: number): BoxDemand[][] {
  const batches: BoxDemand[][] = [];
  let size = Infinity;
  for (const demand of demands) {
    size += demand.spots.length;
    if (size <= mostSpots) batches[batches.length - 1].push(demand);
    else [batches[batches.length], size] = [[demand], demand.spots.length];
  }
  return batches;
}

/** Each station's mean road miles to each demand, with some roads closed. */
export function meanMiles(
  plan: Plan,
  demands: readonly BoxDemand[],
  closed: Uint8Array | null,
  graph = networkOf(plan).graph,
): MeanMiles[] {
  const stations = stationsOf(plan);
  const { origins } = stations;
  const byClosure = measured(stations).get(graph) ?? new Map<Uint8Array | null, WeakMap<BoxDemand, MeanMiles>>();
  const known = byClosure.get(closed) ?? new WeakMap<BoxDemand, MeanMiles>();
  measured(stations).set(graph, byClosure.set(closed, known));
  const fresh = [...new Set(demands)].filter((demand) => !known.has(demand));
  for (const batch of batchesOf(fresh, MOST_MILES_AT_ONCE / (origins.length || 1))) {
    const targets = batch.flatMap(({ spots }) => spots.map((spot) => (spot.edge < 0 ? null : spot)));
    const matrix = milesMatrix(graph, origins, targets, closed);
    let first = 0;
    for (const demand of batch) {
      const starts = origins.map((_, key) => key * targets.length + first);
      const rows = starts.map((start) => matrix.subarray(start, start + demand.spots.length));
      known.set(demand, meansOf(rows, demand.spots));
      first += demand.spots.length;
    }
  }
  return demands.map((demand) => known.get(demand) as MeanMiles);
}
