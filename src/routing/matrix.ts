import { sweptMatrix } from './hierarchy/sweep';
import { Search } from './search';
import { startLength, type Graph, type Origin, type Spot } from './types';

/** Preparing the hierarchy costs about as much as this many searches. */
const MOST_SEARCHES = 24;

/**
 * Miles from every origin to every target, at `origin * targets.length + target`. No route is Infinity. A small table
 * is searched from whichever side has fewer places.
 */
export function milesMatrix(
  graph: Graph,
  origins: readonly (Origin | null)[],
  targets: readonly (Spot | null)[],
  closed: Uint8Array | null = null,
): Float64Array {
  if (graph.edgeCount > 0 && Math.min(origins.length, targets.length) > MOST_SEARCHES)
    return sweptMatrix(graph, origins, targets, closed);
  const miles = new Float64Array(origins.length * targets.length).fill(Infinity);
  const inbound = targets.length < origins.length;
  const [roots, others] = inbound ? [targets, origins] : [origins, targets];
  roots.forEach((root, r) => {
    if (!root) return;
    const search = new Search(graph, { edge: root.edge, alongMiles: root.alongMiles }, { inbound, closed });
    others.forEach((other, o) => {
      if (!other) return;
      const [origin, target] = inbound ? [o, r] : [r, o];
      const start = origins[origin];
      const startMiles = start ? startLength(graph, start) : 0;
      miles[origin * targets.length + target] = startMiles + search.milesAt(other.edge, other.alongMiles);
    });
  });
  return miles;
}
