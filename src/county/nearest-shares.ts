import type { Plan } from '../plan/types';
import { spotsOf } from '../routing/network';
import { nearestOrigins } from '../routing/reach';
import type { Origin, Spot } from '../routing/types';
import { weightOf, type BoxDemand } from './box-demand';
import { networkOf } from './network';

/** The rounding by which a card calls a tie. */
const TIE_MILES = 1e-6;

/** For each spot, the nearest of the origins by road: several where they tie, and none where there is no route. */
export function nearestAt(
  plan: Plan,
  origins: readonly (Origin | null)[],
  spots: readonly (Spot | null)[],
  closed: Uint8Array | null,
  count = 2,
): number[][] {
  if (spots.length === 0) return [];
  const flat = spotsOf(spots, (spot) => spot);
  const { origin, miles } = nearestOrigins(networkOf(plan).graph, origins, flat, count, closed);
  const nearest = spots.map((_, spot) => {
    const [first, tied]: [number, number[]] = [spot * count, []];
    for (let i = first; i < first + count && miles[i] - miles[first] < TIE_MILES; i++) tied.push(origin[i]);
    return tied;
  });
  // Where all that were asked for tie, more may.
  const unsure = [...spots.keys()].filter((spot) => nearest[spot].length === count);
  const again = unsure.map((spot) => spots[spot]);
  nearestAt(plan, origins, again, closed, count * 2).forEach((tied, i) => (nearest[unsure[i]] = tied));
  return nearest;
}

export interface NearestShares {
  /** For each of the demand's spots, as `nearestAt`. */
  bySpot: number[][];
  /** By origin, the share of all the demand to which no other is nearer. One that is nearest to none is left out. */
  shares: Map<number, number>;
}

export function nearestShares(
  plan: Plan,
  origins: readonly (Origin | null)[],
  demands: readonly BoxDemand[],
  closed: Uint8Array | null,
): NearestShares[] {
  const all = demands.flatMap(({ spots }) => spots);
  const nearest = nearestAt(plan, origins, all, closed);
  let end = 0;
  return demands.map(({ spots }) => {
    const bySpot = nearest.slice(end, (end += spots.length));
    const weights = new Map<number, number>();
    bySpot.forEach((tied, i) => tied.forEach((key) => weights.set(key, (weights.get(key) ?? 0) + spots[i].weight)));
    const total = weightOf(spots);
    return { bySpot, shares: new Map([...weights].map(([key, weight]) => [key, weight / total])) };
  });
}
