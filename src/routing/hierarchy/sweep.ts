import { perObject } from '../../cache/remember';
import { milesAlong } from '../search';
import { startLength, type Graph, type Origin, type Spot } from '../types';
import { carriedRanks } from './carried-order';
import { measureLinks, type LinkMiles } from './link-miles';
import { buildHierarchy, parentOf, type Hierarchy } from './order';

/** By `Graph.edgeFrom`, which a weighed graph shares with its plain one. */
const hierarchies = new WeakMap<Int32Array, Hierarchy>();
/** For each graph, by the closures, or by the graph itself when there are none. */
const measured = perObject<Graph, WeakMap<object, LinkMiles>>(() => new WeakMap());

/** The last graph that was ordered afresh. A what-if's graph is that one but for a road or two. */
let ordered: { graph: Graph; hierarchy: Hierarchy } | undefined;

function hierarchyFor(graph: Graph): Hierarchy {
  const ranks = ordered && carriedRanks(graph, ordered.graph, ordered.hierarchy);
  const hierarchy = buildHierarchy(graph, ranks);
  if (!ranks) ordered = { graph, hierarchy };
  return hierarchy;
}

/** The one-time work behind `sweptMatrix`. It is kept for as long as the graph is. */
export function prepareSweeps(graph: Graph, closed: Uint8Array | null): Hierarchy & LinkMiles {
  const hierarchy = hierarchies.get(graph.edgeFrom) ?? hierarchyFor(graph);
  const miles = measured(graph).get(closed ?? graph) ?? measureLinks(graph, hierarchy, closed);
  hierarchies.set(graph.edgeFrom, hierarchy);
  measured(graph).set(closed ?? graph, miles);
  return { ...hierarchy, ...miles };
}

/** Origins go down together, so that each link is fetched from memory once for them all. */
const LANES = 4;

/** The links that lead down to some junctions, from the top. Each junction on the way has a slot for its miles. */
interface Descent {
  /** By rank: the place in `slots` of its first lane, or -1. */
  slotOf: Int32Array;
  /** For each slot in turn, the end of its run of links. */
  linksEnd: Int32Array;
  from: Int32Array;
  miles: Float64Array;
}

function descentTo(prepared: Hierarchy & LinkMiles, ranks: Int32Array): Descent {
  const { first, upper, down } = prepared;
  const slotOf = new Int32Array(first.length - 1).fill(-1);
  let [slotCount, mostLinks] = [0, 0];
  for (let rank of ranks) {
    for (; rank >= 0 && slotOf[rank] < 0; rank = parentOf(prepared, rank)) {
      slotOf[rank] = 0;
      slotCount++;
      mostLinks += first[rank + 1] - first[rank];
    }
  }
  const [linksEnd, from, miles] = [new Int32Array(slotCount), new Int32Array(mostLinks), new Float64Array(mostLinks)];
  for (let rank = slotOf.length - 1, slot = 0, kept = 0; rank >= 0; rank--) {
    if (slotOf[rank] < 0) continue;
    slotOf[rank] = slot * LANES;
    for (let link = first[rank]; link < first[rank + 1]; link++) {
      if (down[link] === Infinity) continue;
      from[kept] = slotOf[upper[link]];
      miles[kept++] = down[link];
    }
    linksEnd[slot++] = kept;
  }
  return { slotOf, linksEnd, from, miles };
}

/** Carries the miles in `climbing` from one junction up through its ancestors, into their slots, and clears them. */
function climb(
  prepared: Hierarchy & LinkMiles,
  start: number,
  climbing: Float64Array,
  slotOf: Int32Array,
  lane: Float64Array,
): void {
  const { first, upper, up } = prepared;
  for (let rank = start; rank >= 0; rank = parentOf(prepared, rank)) {
    const miles = climbing[rank];
    if (miles === Infinity) continue;
    climbing[rank] = Infinity;
    if (slotOf[rank] >= 0) lane[slotOf[rank]] = miles;
    for (let link = first[rank]; link < first[rank + 1]; link++) {
      if (miles + up[link] < climbing[upper[link]]) climbing[upper[link]] = miles + up[link];
    }
  }
}

/** The four lanes are written out, which keeps them in registers. */
function descend({ linksEnd, from, miles }: Descent, slots: Float64Array): void {
  for (let slot = 0, link = 0; slot < linksEnd.length; slot++) {
    const to = slot * LANES;
    let a = slots[to];
    let b = slots[to + 1];
    let c = slots[to + 2];
    let d = slots[to + 3];
    for (const end = linksEnd[slot]; link < end; link++) {
      const above = from[link];
      const length = miles[link];
      if (slots[above] + length < a) a = slots[above] + length;
      if (slots[above + 1] + length < b) b = slots[above + 1] + length;
      if (slots[above + 2] + length < c) c = slots[above + 2] + length;
      if (slots[above + 3] + length < d) d = slots[above + 3] + length;
    }
    slots[to] = a;
    slots[to + 1] = b;
    slots[to + 2] = c;
    slots[to + 3] = d;
  }
}

/** Two entries for each target, which is reached by the start of its edge or by the end: the slot, and the miles on. */
function readTargets(lane: Float64Array, endSlots: Int32Array, lastMiles: Float64Array, row: Float64Array): void {
  for (let target = 0; target < row.length; target++) {
    const byStart = lane[endSlots[2 * target]] + lastMiles[2 * target];
    const byEnd = lane[endSlots[2 * target + 1]] + lastMiles[2 * target + 1];
    row[target] = byStart < byEnd ? byStart : byEnd;
  }
}

/** As `milesMatrix`, by one climb and one sweep down the hierarchy for each origin. */
export function sweptMatrix(
  graph: Graph,
  origins: readonly (Origin | null)[],
  targets: readonly (Spot | null)[],
  closed: Uint8Array | null,
): Float64Array {
  const prepared = prepareSweeps(graph, closed);
  const endsOf = (edge: number): number[] => [
    prepared.rankOf[graph.edgeFrom[edge]],
    prepared.rankOf[graph.edgeTo[edge]],
  ];
  const endMiles = (edge: number): number[] => [0, graph.edgeMiles[edge]];
  const [ends, lastMiles] = [new Int32Array(2 * targets.length), new Float64Array(2 * targets.length).fill(Infinity)];
  targets.forEach((spot, target) => {
    const edge = spot?.edge ?? 0;
    ends[2 * target] = prepared.rankOf[graph.edgeFrom[edge]];
    ends[2 * target + 1] = prepared.rankOf[graph.edgeTo[edge]];
    if (!spot) return;
    lastMiles[2 * target] = milesAlong(graph, closed, edge, 0, spot.alongMiles);
    lastMiles[2 * target + 1] = milesAlong(graph, closed, edge, graph.edgeMiles[edge], spot.alongMiles);
  });
  const edges = Int32Array.from(targets, (target) => target?.edge ?? -1);
  const descent = descentTo(prepared, ends);
  const endSlots = ends.map((rank) => descent.slotOf[rank]);
  const slots = new Float64Array(descent.linksEnd.length * LANES);
  const climbing = new Float64Array(graph.nodeCount).fill(Infinity);
  const matrix = new Float64Array(origins.length * targets.length).fill(Infinity);

  const milesFrom = (origin: Origin, alongMiles: number): number =>
    startLength(graph, origin) + milesAlong(graph, closed, origin.edge, origin.alongMiles, alongMiles);
  for (let first = 0; first < origins.length; first += LANES) {
    const together = origins.slice(first, first + LANES);
    slots.fill(Infinity);
    together.forEach((origin, lane) => {
      if (!origin) return;
      const starts = endsOf(origin.edge);
      endMiles(origin.edge).forEach(
        (end, i) => (climbing[starts[i]] = Math.min(climbing[starts[i]], milesFrom(origin, end))),
      );
      // The higher end of an edge is an ancestor of the lower.
      climb(prepared, Math.min(...starts), climbing, descent.slotOf, slots.subarray(lane));
    });
    descend(descent, slots);
    together.forEach((origin, lane) => {
      if (!origin) return;
      const row = matrix.subarray((first + lane) * targets.length, (first + lane + 1) * targets.length);
      readTargets(slots.subarray(lane), endSlots, lastMiles, row);
      for (let t = edges.indexOf(origin.edge); t >= 0; t = edges.indexOf(origin.edge, t + 1))
        row[t] = Math.min(row[t], milesFrom(origin, targets[t]?.alongMiles ?? 0));
    });
  }
  return matrix;
}
