import { callsPassing } from '../../county/history/filter';
import { planStage } from '../../county/plan-stage';
import { stationsOf } from '../../county/stations';
import { stampText } from '../../plan/stamps';
import type { Plan } from '../../plan/types';
import { fitTimes } from './fit-times';
import { tryFit } from './held-out';
import { percentiles, rounded } from './statistics';
import { timedRunsOf, type TimedRuns } from './timed-runs';
import { LEAST_RUNS, type Calibration, type FitQuestion, type LeftOut } from './types';

const HELD_OUT_SHARE = 0.2;

function whyLeftOut({ history, station, ambulance, miles, elsewhere }: TimedRuns, run: number): LeftOut | null {
  if (Number.isNaN(history.travel[run])) return 'noTravel';
  if (station[run] < 0) return 'noStation';
  if (ambulance[run]) return 'ambulance';
  if (Number.isNaN(miles[run])) return 'noMiles';
  return elsewhere[run] ? 'elsewhere' : null;
}

/**
 * Fits to the earlier runs and tries that on the latest fifth, as a plan is used on calls that are yet to come. The fit
 * that is kept is then made from them all.
 */
function calibrateAfresh(plan: Plan, question: FitQuestion): Calibration {
  const passes = callsPassing(plan, { ...question, emergencies: true });
  const timed = timedRunsOf(plan);
  const { call, received } = timed.history;
  const asked = [...call.keys()].filter((run) => passes[call[run]]);
  const leftOut = { noTravel: 0, noStation: 0, ambulance: 0, noMiles: 0, elsewhere: 0 };
  const usable = asked.filter((run) => {
    const why = whyLeftOut(timed, run);
    if (why) leftOut[why]++;
    return !why;
  });
  const counts = { runs: asked.length, usable: usable.length, leftOut };
  if (usable.length < LEAST_RUNS) return { ...counts, fit: null, problem: 'too-few' };

  const ids = stationsOf(plan).all.map(({ id }) => id);
  const own = asked.filter((run) => timed.station[run] >= 0 && !timed.ambulance[run]);
  const fromStation = own.filter((run) => !timed.elsewhere[run]);
  const times = usable.map((run) => received[call[run]]).filter((time) => !Number.isNaN(time));
  // A call's runs stay on one side, since they share its traffic and weather. A few undated calls count as the earliest.
  // When most are undated, all go by their rows.
  const byDate = 2 * times.length > usable.length;
  const when = (run: number): number => (byDate ? received[call[run]] || -Infinity : call[run]);
  const [cut] = percentiles(usable.map(when), [1 - HELD_OUT_SHARE]);
  const trial = fitTimes(
    timed,
    fromStation.filter((run) => when(run) < cut),
    ids,
  );
  const whole = trial && fitTimes(timed, fromStation, ids);
  if (!trial || !whole) return { ...counts, fit: null, problem: 'no-pace' };

  const [from = '', to = ''] =
    times.length > 0 ? percentiles(times, [0, 1]).map((time) => stampText(time).slice(0, 10)) : [];
  const fit = {
    ...whole,
    runs: usable.length,
    from,
    to,
    priorities: question.priorities?.length ? question.priorities : plan.settings.emergencyPriorities,
    farthestMiles: rounded(
      percentiles(
        usable.map((run) => timed.miles[run]),
        [0.99],
      )[0],
      2,
    ),
    heldOut: tryFit(
      trial,
      timed,
      own.filter((run) => when(run) >= cut && timed.miles[run] >= 0),
      ids,
    ),
  };
  return { ...counts, fit, problem: null };
}

/** The runs were driven from today's stations on today's roads, whatever a proposal would make of them. */
export const asDriven = (plan: Plan, { stations, units, roads }: Plan): Plan => ({ ...plan, stations, units, roads });

/** A fit is shown first and adopted after, and choosing a model changes nothing that it rests on. */
const kept = planStage((plan, json: string) => calibrateAfresh(plan, JSON.parse(json)));

export const calibrate = (plan: Plan, question: FitQuestion): Calibration => kept(plan, JSON.stringify(question));
