// Under a fit, a place is not simply in time or late: it has a chance.
import type { Parties } from './arrivals';
import type { Chance } from './timing';

/** The chance that all that a place waits for is there within so many minutes. */
export type ChanceAt = (place: number, minutes: number) => number;

/** Every unit that is waited for must be in time, and each is taken to run late independently of the others. */
export function chancesOf({ first, count, departure, cost }: Parties, byDeparture: readonly Chance[]): ChanceAt {
  return (place, minutes) => {
    let chance = Number(count[place] > 0);
    for (let i = first[place]; i < first[place] + count[place]; i++)
      chance *= byDeparture[departure[i]](cost[i], minutes);
    return chance;
  };
}

/** Evenly by weight, so that a heavy place may be taken several times. A short list is kept whole. */
function sampleOf(members: readonly number[], weight: ArrayLike<number>, most: number): [number, share: number][] {
  const total = members.reduce((sum, place) => sum + weight[place], 0);
  if (members.length <= most) return members.map((place) => [place, weight[place] / total]);
  const sample: [number, number][] = [];
  let passed = 0;
  for (const place of members) {
    passed += weight[place];
    while (((sample.length + 0.5) / most) * total <= passed) sample.push([place, 1 / most]);
  }
  return sample;
}

const LONGEST_MINUTES = 1024;

/**
 * The minutes within which each share of the runs to some places would arrive, to a hundredth. A percentile of typical
 * times would leave out the spread. Null where so many are never reached.
 */
export function runPercentiles(
  chanceAt: ChanceAt,
  members: readonly number[],
  weight: ArrayLike<number>,
  mostPlaces: number,
  shares: readonly number[],
): (number | null)[] {
  const sample = sampleOf(members, weight, mostPlaces);
  const within = (minutes: number): number =>
    sample.reduce((sum, [place, share]) => sum + share * chanceAt(place, minutes), 0);
  return shares.map((share) => {
    let [low, high] = [0, 4];
    for (; within(high) < share; [low, high] = [high, 2 * high]) if (high >= LONGEST_MINUTES) return null;
    while (high - low > 0.005) {
      const middle = (low + high) / 2;
      if (within(middle) < share) low = middle;
      else high = middle;
    }
    return Math.round(high * 100) / 100;
  });
}
