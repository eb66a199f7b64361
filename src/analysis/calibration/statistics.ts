import { groupBy } from '../../plan/group';
import { LEVELS, type Spread } from '../../plan/travel/model';

/** Puts the value that belongs at `rank` there, with none larger before it and none smaller after (Hoare's selection). */
function select(values: Float64Array, first: number, rank: number): void {
  for (let low = first, high = values.length - 1; low < high;) {
    const pivot = values[(low + high) >> 1];
    let [left, right] = [low, high];
    while (left <= right) {
      while (values[left] < pivot) left++;
      while (values[right] > pivot) right--;
      if (left > right) break;
      const moved = values[left];
      values[left++] = values[right];
      values[right--] = moved;
    }
    if (right < rank) low = left;
    if (rank < left) high = right;
  }
}

/** Each is the value at rank ceil(share × n), for shares in rising order. Sorting would take half of a fit's time. */
export function percentiles(values: ArrayLike<number>, shares: readonly number[]): number[] {
  const copy = new Float64Array(values);
  let settled = 0;
  return shares.map((share) => {
    const rank = Math.max(0, Math.ceil(share * copy.length - 1e-9) - 1);
    select(copy, settled, rank);
    return copy[(settled = rank)];
  });
}

export const median = (values: ArrayLike<number>): number => percentiles(values, [0.5])[0];

export const rounded = (value: number, places: number): number => Number(value.toFixed(places));

/** From the median distance off the middle to a normal standard deviation. */
const TO_DEVIATION = 1.4826;
/** The county's figure counts as at least and at most so many runs of a station's own. */
const COUNTY_RUNS = { least: 1, most: 100 };
/** The farthest that a telling median is drawn, in its standard errors. */
const MOST_ERRORS = 2;

/**
 * Each group's median ratio to the county's figure, drawn towards 1 by how few runs it has (empirical Bayes). The more
 * the groups truly differ, next to the scatter of single runs, the sooner a group's own runs are believed.
 *
 * That alone would make one volunteer company among career ones look like them. So a group with `telling` runs or more
 * is drawn no farther than chance could have moved it (Efron and Morris's limited translation).
 */
export function groupRatios(
  groups: ArrayLike<number>,
  ratios: Float64Array,
  telling = Infinity,
): Map<number, { ratio: number; runs: number }> {
  const logs = ratios.map(Math.log);
  const own = [...groupBy(logs.keys(), (i) => groups[i])].map(([key, members]) => ({
    key,
    runs: members.length,
    middle: median(members.map((i) => logs[i])),
  }));
  const middles = new Map(own.map(({ key, middle }) => [key, middle]));
  const scatter = TO_DEVIATION * median(logs.map((log, i) => Math.abs(log - (middles.get(groups[i]) ?? 0))));
  // The variance of a median of n runs is this over n.
  const noise = (Math.PI / 2) * scatter ** 2;
  const between = own.reduce((sum, { runs, middle }) => sum + runs * middle ** 2 - noise, 0) / logs.length;
  const prior = Math.max(COUNTY_RUNS.least, Math.min(COUNTY_RUNS.most, between > 0 ? noise / between : Infinity));
  return new Map(
    own.map(({ key, runs, middle }) => {
      const most = runs < telling ? Infinity : MOST_ERRORS * Math.sqrt(noise / runs);
      const drawn = Math.min(most, (Math.abs(middle) * prior) / (runs + prior));
      return [key, { ratio: Math.exp(middle - Math.sign(middle) * drawn), runs }];
    }),
  );
}

const POWERS = [1, 0.75, 0.5];

/** The spread is the records' own, and no curve's, since real times have a longer slow tail than any handy one. */
export function spreadOf(recorded: Float64Array, typical: Float64Array): Spread {
  const meanLog = typical.reduce((sum, seconds) => sum + Math.log(seconds), 0) / typical.length;
  const tried = POWERS.map((power) => {
    const offsets = recorded.map((seconds, i) => (seconds - typical[i]) / typical[i] ** power);
    // Minus the log likelihood of Laplace errors, which a few wild runs do not rule as they would normal ones.
    const misfit = Math.log(offsets.reduce((sum, offset) => sum + Math.abs(offset), 1e-9)) + power * meanLog;
    return { power, offsets, misfit };
  });
  const { power, offsets } = tried.reduce((best, one) => (one.misfit < best.misfit ? one : best));
  return { power, offsets: percentiles(offsets, LEVELS).map((offset) => rounded(offset, 4) + 0) };
}
