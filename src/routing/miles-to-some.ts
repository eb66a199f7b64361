import { Search } from './search';
import type { Graph, Origin, Spot, Spots } from './types';

/** The spots are nearly always close, so the whole network is searched only when one is not. */
const SEARCH_LIMITS = [6, 20, Infinity];

/** The drive from one origin to the chosen spots, in their order. No route is Infinity. */
export function milesToSome(
  graph: Graph,
  origin: Spot | Origin,
  closed: Uint8Array | null,
  { edge, alongMiles }: Spots,
  chosen: readonly number[],
): Float64Array {
  const miles = new Float64Array(chosen.length).fill(Infinity);
  for (const limitMiles of SEARCH_LIMITS) {
    const search = new Search(graph, origin, { closed, limitMiles });
    let isDone = true;
    chosen.forEach((spot, i) => {
      if (edge[spot] < 0) return;
      miles[i] = search.milesAt(edge[spot], alongMiles[spot]);
      isDone &&= miles[i] <= limitMiles;
    });
    if (isDone) break;
  }
  return miles;
}
