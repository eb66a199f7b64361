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
    for (let edge = 0; edge < graph.edgeCount; edge++) {
      if (firstOnEdge[edge] < 0 || !search.touches(edge)) continue;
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
  const add = (spot: number, origin: number): void => {
    const group = groups.groupOf[spot];
    const byOrigin = (children[group] ??= new Map());
    let child = byOrigin.get(origin);
    if (child === undefined) {
      child = groups.origins.push([...groups.origins[group], origin]) - 1;
      byOrigin.set(origin, child);
    }
    groups.groupOf[spot] = child;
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
  // An origin that is not among a junction's nearest is not among the nearest of anything beyond it, so each search
  // stops where `count` earlier ones did better.
  const bestAtNode = new Float64Array(graph.nodeCount * count).fill(Infinity);
  const ceiling = new Float64Array(graph.nodeCount).fill(Infinity);
  origins.forEach((origin, index) => {
    if (!origin) return;
    const search = new Search(graph, origin, { ceiling, closed });
    for (let node = 0; node < graph.nodeCount; node++) {
      if (search.nodeMiles[node] === Infinity) continue;
      insertSorted(bestAtNode, node * count, count, search.nodeMiles[node]);
      ceiling[node] = bestAtNode[(node + 1) * count - 1];
    }
    eachReached(search, (spot, miles) => {
      const at = insertSorted(nearest.miles, spot * count, count, miles);
      if (at < 0) return;
      nearest.origin.copyWithin(at + 1, at, (spot + 1) * count - 1);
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
