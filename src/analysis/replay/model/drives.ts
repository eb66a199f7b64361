import { perObject } from '../../../cache/remember';
import { demandOf } from '../../../county/demand/demand';
import { closedEdges } from '../../../county/network';
import { stationsOf } from '../../../county/stations';
import { travelGraphOf } from '../../../county/travel/graph';
import { InputError } from '../../../plan/errors';
import type { Plan } from '../../../plan/types';
import { formatCount } from '../../../plan/words';
import { milesMatrix } from '../../../routing/matrix';
import type { Origin, Spots } from '../../../routing/types';

/** 400 MB of lengths. */
const MOST_DRIVES = 100_000_000;
const STATIONS_AT_ONCE = 32;

/** By the placed calls, the graph and its closures, and then by the spot that a drive starts from. */
const measured = perObject(() => perObject(() => perObject(() => new Map<string, Float32Array>())));

const originKey = (origin: Origin | null): string =>
  origin ? `${origin.edge} ${origin.alongMiles} ${origin.startMiles}` : '';

/**
 * By station key and then by call, the length of a function's drive on the travel graph. A proposal measures again only
 * the stations that it moves, unless it changes the roads.
 */
export function drivesToCalls(plan: Plan, spots: Spots, fn: string): Float32Array[] {
  const [graph, closed, { origins }, calls] = [
    travelGraphOf(plan),
    closedEdges(plan, fn),
    stationsOf(plan),
    spots.edge.length,
  ];
  if (origins.length * calls > MOST_DRIVES) {
    throw new InputError(
      `With ${formatCount(origins.length)} stations, a replay takes up to ${formatCount(Math.floor(MOST_DRIVES / origins.length))} calls. The plan has ${formatCount(calls)}. Load fewer.`,
    );
  }
  const known = measured(demandOf(plan, 'calls'))(graph)(closed ?? graph);
  const fresh = origins.filter((origin) => !known.has(originKey(origin)));
  const targets =
    fresh.length > 0
      ? Array.from(spots.edge, (edge, call) => (edge < 0 ? null : { edge, alongMiles: spots.alongMiles[call] }))
      : [];
  for (let first = 0; first < fresh.length; first += STATIONS_AT_ONCE) {
    const some = fresh.slice(first, first + STATIONS_AT_ONCE);
    const lengths = milesMatrix(graph, some, targets, closed);
    some.forEach((origin, i) =>
      known.set(originKey(origin), new Float32Array(lengths.subarray(i * calls, (i + 1) * calls))),
    );
  }
  return origins.map((origin) => known.get(originKey(origin)) as Float32Array);
}
