import type { FittedTimes } from '../../plan/travel/model';
import { fittedSeconds } from '../../plan/travel/times';
import { median, percentiles } from './statistics';

export type Line = Pick<FittedTimes, 'startSeconds' | 'secondsPerMile'>;

const BINS = 10;
/** Distances that differ by less tell nothing of a pace. */
const LEAST_MILES_APART = 0.05;
/** A run that took over this many times its typical time, or as much less, has no say in the line. */
const MOST_RATIO = 2.5;
const STEPS = 5;

/** The indexes of some distances in groups of about equal size, nearest first. Equal distances stay together. */
export function binsByMiles(miles: Float64Array, count: number): number[][] {
  const tops = percentiles(
    miles,
    Array.from({ length: count }, (_, i) => (i + 1) / count),
  );
  const bins = tops.map((): number[] => []);
  miles.forEach((one, i) => bins[tops.findIndex((top) => one <= top)].push(i));
  return bins.filter((bin) => bin.length > 0);
}

/**
 * The median slope between the medians at each distance (Theil and Sen). A company that was covering another station
 * makes long runs in short times, and a few of those would flatten any line of least error. Null with one distance.
 */
export function roughLine(miles: Float64Array, seconds: Float64Array): Line | null {
  const points = binsByMiles(miles, BINS).map((bin) => [miles, seconds].map((of) => median(bin.map((i) => of[i]))));
  const slopes = points.flatMap(([x, y], i) =>
    points.slice(i + 1).flatMap(([farX, farY]) => (farX - x < LEAST_MILES_APART ? [] : (farY - y) / (farX - x))),
  );
  if (slopes.length === 0) return null;
  const secondsPerMile = median(slopes);
  return { startSeconds: Math.max(1, median(points.map(([x, y]) => y - secondsPerMile * x))), secondsPerMile };
}

/** Median regression, by reweighted least squares, on the runs that are anywhere near the line. */
export function refinedLine(miles: Float64Array, seconds: Float64Array, rough: Line): Line {
  let line = rough;
  for (let step = 0; step < STEPS; step++) {
    let [w, wx, wy, wxx, wxy] = [0, 0, 0, 0, 0];
    for (let i = 0; i < miles.length; i++) {
      const typical = fittedSeconds(line, miles[i]);
      if (seconds[i] > typical * MOST_RATIO || seconds[i] < typical / MOST_RATIO) continue;
      // Long runs scatter more, so each counts for less.
      const weight = 1 / (typical * Math.max(1, Math.abs(seconds[i] - typical)));
      w += weight;
      wx += weight * miles[i];
      wy += weight * seconds[i];
      wxx += weight * miles[i] * miles[i];
      wxy += weight * miles[i] * seconds[i];
    }
    const slope = (w * wxy - wx * wy) / (w * wxx - wx * wx);
    const startSeconds = Math.max(1, (wy - slope * wx) / w);
    const secondsPerMile = (wxy - startSeconds * wx) / wxx;
    if (!(secondsPerMile > 0 && secondsPerMile < Infinity)) break;
    line = { startSeconds, secondsPerMile };
  }
  return line;
}
