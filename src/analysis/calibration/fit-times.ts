import { periodOfStamp } from '../../plan/alarms';
import { TELLING_TURNOUTS, type FittedTimes, type StationFit, type Turnout } from '../../plan/travel/model';
import { fittedSeconds } from '../../plan/travel/times';
import type { Period } from '../../plan/types';
import { refinedLine, roughLine } from './line';
import { groupRatios, median, rounded, spreadOf } from './statistics';
import type { TimedRuns } from './timed-runs';
import { LEAST_TURNOUTS } from './types';

/** The line and the stations' paces are fitted by turns, since a slow station with long runs bends the line. */
const ROUNDS = 3;
/** 100 miles an hour. A flatter line means that the times have little to do with the miles from the station. */
const LEAST_SECONDS_A_MILE = 36;

const column = (runs: readonly number[], values: ArrayLike<number>): Float64Array =>
  new Float64Array(runs.length).map((_, i) => values[runs[i]]);

type Paces = ReturnType<typeof groupRatios>;

function fitTravel(
  timed: TimedRuns,
  runs: number[],
): (Omit<FittedTimes, 'turnout' | 'stations'> & { paces: Paces }) | null {
  const [miles, seconds, station] = [timed.miles, timed.history.travel, timed.station].map((of) => column(runs, of));
  let line = roughLine(miles, seconds);
  if (!line || line.secondsPerMile <= 0) return null;
  let paces: Paces = new Map();
  const paceAt = (i: number): number => paces.get(station[i])?.ratio ?? 1;
  for (let round = 0; round < ROUNDS; round++) {
    const next = refinedLine(
      miles,
      seconds.map((one, i) => one / paceAt(i)),
      line,
    );
    paces = groupRatios(
      station,
      seconds.map((one, i) => one / fittedSeconds(next, miles[i])),
    );
    line = next;
  }
  if (line.secondsPerMile < LEAST_SECONDS_A_MILE) return null;
  const kept = { startSeconds: rounded(line.startSeconds, 1), secondsPerMile: rounded(line.secondsPerMile, 1) };
  return {
    ...kept,
    paces,
    spread: spreadOf(
      seconds,
      miles.map((one, i) => paceAt(i) * fittedSeconds(kept, one)),
    ),
  };
}

type OwnTurnouts = Record<Period, Map<number, Turnout>>;

function fitTurnout({ history, station }: TimedRuns, runs: number[]): [FittedTimes['turnout'], OwnTurnouts] {
  const own: OwnTurnouts = { day: new Map(), night: new Map() };
  const periodOf = (run: number): Period | null => periodOfStamp(history.received[history.call[run]]);
  const dated = runs.filter(periodOf);
  if (dated.length < LEAST_TURNOUTS.all) return [null, own];
  const [day, night] = (['day', 'night'] as const).map((period): Turnout => {
    const inPeriod = dated.filter((run) => periodOf(run) === period);
    const county = median(column(inPeriod.length < LEAST_TURNOUTS.inPeriod ? dated : inPeriod, history.turnout));
    const ratios = column(inPeriod, history.turnout).map((seconds) => seconds / county);
    for (const [key, { ratio, runs: count }] of groupRatios(column(inPeriod, station), ratios, TELLING_TURNOUTS))
      own[period].set(key, { seconds: rounded(ratio * county, 1), runs: count });
    return { seconds: rounded(county, 1), runs: inPeriod.length };
  });
  const typical = Float64Array.from(dated, (run) => own[periodOf(run) ?? 'day'].get(station[run])?.seconds ?? 1);
  return [{ day, night, spread: spreadOf(column(dated, history.turnout), typical) }, own];
}

/** From runs that started at their stations. `ids` are by station key. Null when their times do not grow with distance. */
export function fitTimes(timed: TimedRuns, runs: readonly number[], ids: readonly string[]): FittedTimes | null {
  const travel = fitTravel(
    timed,
    runs.filter((run) => timed.miles[run] >= 0),
  );
  if (!travel) return null;
  const { paces, ...county } = travel;
  const [turnout, own] = fitTurnout(
    timed,
    runs.filter((run) => timed.history.turnout[run] > 0),
  );
  const stations = ids.flatMap((id, key): [string, StationFit][] => {
    const [pace, day = null, night = null] = [paces.get(key), own.day.get(key), own.night.get(key)];
    return pace || day || night
      ? [[id, { pace: rounded(pace?.ratio ?? 1, 3), runs: pace?.runs ?? 0, day, night }]]
      : [];
  });
  return { ...county, turnout, stations: Object.fromEntries(stations) };
}
