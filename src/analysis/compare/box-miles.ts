import { perObject } from '../../cache/remember';
import { sweptMatrix } from '../../routing/hierarchy/sweep';
import { milesMatrix } from '../../routing/matrix';
import type { Graph, Origin, Spot } from '../../routing/types';

/** Miles that are known, by where they start and end, so a moved border or station costs only its own searches. */
interface Known {
  /** A copy of its own, since the sweep keeps its work by this and for one graph. */
  closed: Uint8Array | null;
  slots: Map<string, number>;
  columns: Map<string, number[]>;
}

/** A run of closures, each tried once, must not pile up. */
const MOST_CLOSURES = 8;
const FEW_ORIGINS = 24;

const knownOn = perObject<Graph, Map<string, Known>>(() => new Map());

const listOfClosed = perObject((closed: Uint8Array) => {
  const edges: number[] = [];
  for (let edge = closed.indexOf(1); edge >= 0; edge = closed.indexOf(1, edge + 1)) edges.push(edge);
  return edges.join();
});

/** Equal for equal sets of closed edges. */
export const closureKey = (closed: Uint8Array | null): string => (closed ? listOfClosed(closed) : '');

export const originKey = (origin: Origin | null): string =>
  origin ? `${origin.edge} ${origin.alongMiles} ${origin.startMiles}` : '';

const spotKey = perObject((spot: Spot) => `${spot.edge} ${spot.alongMiles}`);

function knownFor(graph: Graph, closed: Uint8Array | null): Known {
  const [byClosure, key] = [knownOn(graph), closureKey(closed)];
  const known = byClosure.get(key) ?? { closed: closed && closed.slice(), slots: new Map(), columns: new Map() };
  byClosure.delete(key);
  byClosure.set(key, known);
  if (byClosure.size > MOST_CLOSURES) byClosure.delete([...byClosure.keys()][0]);
  return known;
}

/** The miles from origin `o` to target `t` are `columns[t][slots[o]]`. No route is Infinity. */
export function keptMiles(
  graph: Graph,
  closed: Uint8Array | null,
  origins: readonly (Origin | null)[],
  targets: readonly (Spot | null)[],
): { slots: number[]; columns: number[][] } {
  const known = knownFor(graph, closed);
  const slots = origins.map(originKey).map((key) => {
    if (!known.slots.has(key)) known.slots.set(key, known.slots.size);
    return known.slots.get(key) ?? 0;
  });
  const columns = targets.map((spot) => {
    const key = spot ? spotKey(spot) : '';
    let column = known.columns.get(key);
    if (!column) known.columns.set(key, (column = []));
    return column;
  });
  const measure = (from: number[], to: number[]): void => {
    if (from.length === 0 || to.length === 0) return;
    // The first, full table has prepared the sweep, which then beats even one search.
    const matrix = from.length > FEW_ORIGINS && graph.edgeCount > 0 ? sweptMatrix : milesMatrix;
    const miles = matrix(
      graph,
      from.map((o) => origins[o]),
      to.map((t) => targets[t]),
      known.closed,
    );
    to.forEach((t, j) => from.forEach((o, i) => (columns[t][slots[o]] = miles[i * to.length + j])));
  };
  const [newTargets, oldTargets, newOrigins]: [number[], number[], Set<number>] = [[], [], new Set()];
  columns.forEach((column, t) => {
    const lacking: number[] = [];
    for (let o = 0; o < slots.length; o++) if (column[slots[o]] === undefined) lacking.push(o);
    if (lacking.length * 2 > origins.length) {
      newTargets.push(t);
    } else if (lacking.length > 0) {
      oldTargets.push(t);
      for (const o of lacking) newOrigins.add(o);
    }
  });
  measure([...origins.keys()], newTargets);
  measure([...newOrigins], oldTargets);
  return { slots, columns };
}
