import { Search } from './search';
import type { Graph, Origin, Spots } from './types';

/** Spots sorted into groups that are served by the same set of origins. A county has a few thousand such groups. */
export interface ReachGroups {
  groupOf: Int32Array;
  /** For each group, its origins. Group 0 has none. */
  origins: number[][];
}

/** For each spot, its `count` nearest origins and their miles, nearest first; -1 and Infinity where there are fewer. */
export interface Nearest {
  count: number;
  origin: Int32Array;
  miles: Float64Array;
}

/** Returns a function that visits each spot that a search reaches. */
function spotVisitor(
  graph: Graph,
  spots: Spots,
): (search: Search, visit: (spot: number, miles: number) => void) => void {
  const firstOnEdge = new Int32Array(graph.edgeCount).fill(-1);
  const nextOnEdge = new Int32Array(spots.edge.length);
  spots.edge.forEach((edge, spot) => {
    if (edge < 0) return;
    nextOnEdge[spot] = firstOnEdge[edge];
    firstOnEdge[edge] = spot;
  });
  return (search, visit) => {
    for (const edge of search.touchedEdges()) {
      for (let spot = firstOnEdge[edge]; spot >= 0; spot = nextOnEdge[spot]) {
        visit(spot, search.milesAt(edge, spots.alongMiles[spot]));
      }
    }
  };
}

/** Moves a spot to the group that has its present origins and one more. */
function grouper(spotCount: number): [ReachGroups, add: (spot: number, origin: number) => void] {
  const groups: ReachGroups = { groupOf: new Int32Array(spotCount), origins: [[]] };
  const children: Map<number, number>[] = [];
  const childOf = (group: number, origin: number): number => {
    const byOrigin = (children[group] ??= new Map());
    const child = byOrigin.get(origin) ?? groups.origins.push([...groups.origins[group], origin]) - 1;
    byOrigin.set(origin, child);
    return child;
  };
  // Neighbouring spots come together, and mostly make the same move.
  let last = { group: -1, origin: -1, child: -1 };
  const add = (spot: number, origin: number): void => {
    const group = groups.groupOf[spot];
    if (last.group !== group || last.origin !== origin) last = { group, origin, child: childOf(group, origin) };
    groups.groupOf[spot] = last.child;
  };
  return [groups, add];
}

export function groupWithinMiles(
  graph: Graph,
  origins: readonly (Origin | null)[],
  spots: Spots,
  limitMiles: number,
  closed: Uint8Array | null = null,
): ReachGroups {
  const eachReached = spotVisitor(graph, spots);
  const [groups, add] = grouper(spots.edge.length);
  origins.forEach((origin, index) => {
    if (!origin) return;
    eachReached(new Search(graph, origin, { limitMiles, closed }), (spot, miles) => {
      if (miles <= limitMiles) add(spot, index);
    });
  });
  return groups;
}

/** Puts a value into the sorted run of `count` that starts at `start`, and returns its place, or -1 if it is too large. */
function insertSorted(values: Float64Array, start: number, count: number, value: number): number {
  let at = start + count - 1;
  if (value >= values[at]) return -1;
  for (; at > start && values[at - 1] > value; at--) values[at] = values[at - 1];
  values[at] = value;
  return at;
}

/** Lets a tie through, whatever the rounding. */
const TIE_MILES = 1e-9;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/**
 * For each junction, just over the miles from the last of its `count` nearest origins. An origin that is not among a
 * junction's nearest is not among the nearest of anything beyond it, so its search may stop there.
 */
function ceilingOf(
  graph: Graph,
  origins: readonly (Origin | null)[],
  count: number,
  closed: Uint8Array | null,
): Float64Array {
  const bestAtNode = new Float64Array(graph.nodeCount * count).fill(Infinity);
  const ceiling = new Float64Array(graph.nodeCount).fill(Infinity);
  // Stations are often numbered across the county, and in that order each would search all that lies beyond it.
  const scattered = [...origins.keys()].sort((a, b) => ((a * GOLDEN_RATIO) % 1) - ((b * GOLDEN_RATIO) % 1));
  for (const origin of scattered.map((index) => origins[index])) {
    if (!origin) continue;
    const { reached, nodeMiles } = new Search(graph, origin, { ceiling, closed });
    for (const node of reached) {
      insertSorted(bestAtNode, node * count, count, nodeMiles[node]);
      ceiling[node] = bestAtNode[(node + 1) * count - 1];
    }
  }
  return ceiling.map((miles) => miles + TIE_MILES);
}

/** Ties go to the earlier origin. */
export function nearestOrigins(
  graph: Graph,
  origins: readonly (Origin | null)[],
  spots: Spots,
  count: number,
  closed: Uint8Array | null = null,
): Nearest {
  const eachReached = spotVisitor(graph, spots);
  const size = spots.edge.length * count;
  const nearest = { count, origin: new Int32Array(size).fill(-1), miles: new Float64Array(size).fill(Infinity) };
  const ceiling = ceilingOf(graph, origins, count, closed);
  origins.forEach((origin, index) => {
    if (!origin) return;
    eachReached(new Search(graph, origin, { ceiling, closed }), (spot, miles) => {
      const at = insertSorted(nearest.miles, spot * count, count, miles);
      if (at < 0) return;
      for (let i = (spot + 1) * count - 1; i > at; i--) nearest.origin[i] = nearest.origin[i - 1];
      nearest.origin[at] = index;
    });
  });
  return nearest;
}

export function groupByNearest({ count, origin }: Nearest): ReachGroups {
  const [groups, add] = grouper(origin.length / count);
  for (let spot = 0; spot < groups.groupOf.length; spot++) {
    for (const index of origin.slice(spot * count, (spot + 1) * count).sort()) if (index >= 0) add(spot, index);
  }
  return groups;
}
