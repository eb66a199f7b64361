import { LEVELS, type Spread } from './model';

const LAST = LEVELS.length - 1;

/** The seconds that a share of runs come within. Given a random number from 0 to 1, that is a draw. */
export function secondsAt(spread: Spread | null, typical: number, share: number): number {
  if (!spread || typical === Infinity) return typical;
  const { offsets, power } = spread;
  let above = 1;
  while (above < LAST && LEVELS[above] < share) above++;
  const part = Math.max(0, Math.min(1, (share - LEVELS[above - 1]) / (LEVELS[above] - LEVELS[above - 1])));
  const offset = offsets[above - 1] + part * (offsets[above] - offsets[above - 1]);
  return Math.max(0, typical + offset * typical ** power);
}

/** Beyond the last level it stays just short of 1, since no record shows that a run cannot be later still. */
function shareUpTo(offsets: readonly number[], offset: number): number {
  if (offset >= offsets[LAST]) return LEVELS[LAST];
  if (!(offset >= offsets[0])) return 0;
  let above = LAST;
  while (offsets[above - 1] > offset) above--;
  const part = (offset - offsets[above - 1]) / (offsets[above] - offsets[above - 1]);
  return LEVELS[above - 1] + part * (LEVELS[above] - LEVELS[above - 1]);
}

/** A time that comes before the drive, as a few values with their chances. */
export type Delay = readonly { seconds: number; chance: number }[];

export const NO_DELAY: Delay = [{ seconds: 0, chance: 1 }];

export function delayOf(spread: Spread | null, typical: number): Delay {
  if (!spread) return [{ seconds: typical, chance: 1 }];
  const edges = [0, ...LEVELS.slice(1, LAST), 1];
  return edges.slice(1).map((top, i) => ({
    seconds: secondsAt(spread, typical, (edges[i] + top) / 2),
    chance: top - edges[i],
  }));
}

/** The chance that a delay and then a drive are over within a limit. The two are taken to be independent. */
export function chanceWithin(spread: Spread | null, typical: number, limit: number, delay = NO_DELAY): number {
  if (typical === Infinity) return 0;
  if (limit === Infinity) return 1;
  const scale = spread ? typical ** spread.power : 0;
  let sum = 0;
  for (const { seconds, chance } of delay) {
    const left = limit - seconds;
    if (left < 0) break;
    sum += chance * (spread && scale > 0 ? shareUpTo(spread.offsets, (left - typical) / scale) : +(typical <= left));
  }
  return sum;
}
