import { milesAlong } from '../search';
import type { Graph, Origin, Spot } from '../types';
import { measureLinks, type LinkMiles } from './link-miles';
import { buildHierarchy, parentOf, type Hierarchy } from './order';

const hierarchies = new WeakMap<Graph, Hierarchy>();
/** By the closures, which belong to one graph, or by the graph when there are none. */
const measured = new WeakMap<object, LinkMiles>();

/** The one-time work behind `sweptMatrix`. It is kept for as long as the graph is. */
export function prepareSweeps(graph: Graph, closed: Uint8Array | null): Hierarchy & LinkMiles {
  const hierarchy = hierarchies.get(graph) ?? buildHierarchy(graph);
  const miles = measured.get(closed ?? graph) ?? measureLinks(graph, hierarchy, closed);
  hierarchies.set(graph, hierarchy);
  measured.set(closed ?? graph, miles);
  return { ...hierarchy, ...miles };
}

/** The links that lead down to some junctions, from the top. Each junction on the way has a slot for its miles. */
interface Descent {
  slotOf: Int32Array;
  slotCount: number;
  from: Int32Array;
  to: Int32Array;
  miles: Float64Array;
}

function descentTo(prepared: Hierarchy & LinkMiles, ranks: Int32Array): Descent {
  const { first, upper, down } = prepared;
  const slotOf = new Int32Array(first.length - 1).fill(-1);
  for (let rank of ranks) for (; rank >= 0 && slotOf[rank] < 0; rank = parentOf(prepared, rank)) slotOf[rank] = 0;
  const [from, to, miles]: number[][] = [[], [], []];
  let slotCount = 0;
  for (let rank = slotOf.length - 1; rank >= 0; rank--) {
    if (slotOf[rank] < 0) continue;
    slotOf[rank] = slotCount++;
    for (let link = first[rank]; link < first[rank + 1]; link++) {
      if (down[link] === Infinity) continue;
      from.push(slotOf[upper[link]]);
      to.push(slotOf[rank]);
      miles.push(down[link]);
    }
  }
  return { slotOf, slotCount, from: new Int32Array(from), to: new Int32Array(to), miles: new Float64Array(miles) };
}

/** Carries the miles in `climbing` from one junction up through its ancestors, into their slots, and clears them. */
function climb(
  prepared: Hierarchy & LinkMiles,
  start: number,
  climbing: Float64Array,
  slotOf: Int32Array,
  slots: Float64Array,
): void {
  const { first, upper, up } = prepared;
  for (let rank = start; rank >= 0; rank = parentOf(prepared, rank)) {
    const miles = climbing[rank];
    if (miles === Infinity) continue;
    climbing[rank] = Infinity;
    if (slotOf[rank] >= 0) slots[slotOf[rank]] = miles;
    for (let link = first[rank]; link < first[rank + 1]; link++) {
      if (miles + up[link] < climbing[upper[link]]) climbing[upper[link]] = miles + up[link];
    }
  }
}

function descend({ from, to, miles }: Descent, slots: Float64Array): void {
  for (let link = 0; link < from.length; link++) {
    const total = slots[from[link]] + miles[link];
    if (total < slots[to[link]]) slots[to[link]] = total;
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
  // Two entries for each target: it is reached by the start of its edge, or by the end.
  const ends = Int32Array.from(targets.flatMap((target) => endsOf(target?.edge ?? 0)));
  const lastMiles = Float64Array.from(
    targets.flatMap((spot) =>
      endMiles(spot?.edge ?? 0).map((end) =>
        spot ? milesAlong(graph, closed, spot.edge, end, spot.alongMiles) : Infinity,
      ),
    ),
  );
  const edges = Int32Array.from(targets, (target) => target?.edge ?? -1);
  const descent = descentTo(prepared, ends);
  const endSlots = ends.map((rank) => descent.slotOf[rank]);
  const slots = new Float64Array(descent.slotCount);
  const climbing = new Float64Array(graph.nodeCount).fill(Infinity);
  const matrix = new Float64Array(origins.length * targets.length).fill(Infinity);

  origins.forEach((origin, index) => {
    if (!origin) return;
    const milesTo = (along: number): number =>
      origin.startMiles + milesAlong(graph, closed, origin.edge, origin.alongMiles, along);
    const starts = endsOf(origin.edge);
    endMiles(origin.edge).forEach((end, i) => (climbing[starts[i]] = Math.min(climbing[starts[i]], milesTo(end))));
    // The higher end of an edge is an ancestor of the lower.
    climb(prepared, Math.min(...starts), climbing, descent.slotOf, slots.fill(Infinity));
    descend(descent, slots);
    for (let t = 0, cell = index * targets.length; t < targets.length; t++, cell++) {
      matrix[cell] = Math.min(
        slots[endSlots[2 * t]] + lastMiles[2 * t],
        slots[endSlots[2 * t + 1]] + lastMiles[2 * t + 1],
      );
      if (edges[t] === origin.edge) matrix[cell] = Math.min(matrix[cell], milesTo(targets[t]?.alongMiles ?? 0));
    }
  });
  return matrix;
}
