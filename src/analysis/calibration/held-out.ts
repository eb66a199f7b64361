import type { FittedTimes, HeldOut, HeldOutBin } from '../../plan/travel/model';
import { secondsAt } from '../../plan/travel/spread';
import { fittedSeconds, randMinutes, stationFit } from '../../plan/travel/times';
import { binsByMiles } from './line';
import { median, percentiles, rounded } from './statistics';
import type { TimedRuns } from './timed-runs';

/** A 90th percentile of fewer runs is little more than their slowest. */
const RUNS_IN_BIN = 20;
const MOST_BINS = 8;

/** Tries a fit on runs that have miles. None is excused for having started elsewhere. `ids` are by station key. */
export function tryFit(fit: FittedTimes, timed: TimedRuns, runs: readonly number[], ids: readonly string[]): HeldOut {
  const paces = ids.map((id) => stationFit(fit, id)?.pace ?? 1);
  const miles = Float64Array.from(runs, (run) => timed.miles[run]);
  const recorded = Float64Array.from(runs, (run) => timed.history.travel[run]);
  const typical = miles.map((one, i) => paces[timed.station[runs[i]]] * fittedSeconds(fit, one));
  const [low, high] = [0.1, 0.9].map((share) => typical.map((seconds) => secondsAt(fit.spread, seconds, share)));
  const rand = miles.map((one) => 60 * randMinutes(one));
  const errorOf = (told: Float64Array): number => rounded(median(told.map((one, i) => Math.abs(one - recorded[i]))), 1);

  const binOf = (bin: number[]): HeldOutBin => {
    const middle = (of: Float64Array): number => median(bin.map((i) => of[i]));
    return {
      miles: rounded(middle(miles), 3),
      runs: bin.length,
      recorded: percentiles(
        bin.map((i) => recorded[i]),
        [0.1, 0.5, 0.9],
      ).map(Math.round),
      fitted: [low, typical, high].map(middle).map(Math.round),
    };
  };
  const binCount = Math.max(1, Math.min(MOST_BINS, Math.floor(runs.length / RUNS_IN_BIN)));
  return {
    runs: runs.length,
    error: errorOf(typical),
    randError: errorOf(rand),
    withinSpread: rounded(recorded.filter((one, i) => one >= low[i] && one <= high[i]).length / runs.length, 3),
    bins: binsByMiles(miles, binCount).map(binOf),
  };
}
