import { DEFAULT_TYPE } from '../../county/cards/responses';
import { historyOf } from '../../county/history/runs';
import { planStage } from '../../county/plan-stage';
import { groupBy } from '../../plan/group';
import { looseKey } from '../../plan/ids';
import { policyOf, typeOf } from '../../plan/policy';
import { levelIn } from '../../plan/policy/type-names';
import { ALARMS } from '../../plan/schema';
import { HOUR } from '../../plan/stamps';
import { figureOf } from '../../plan/standards/figures';
import type { Alarm, Plan } from '../../plan/types';
import { median } from '../calibration/statistics';
import { typesOf } from '../history/calls';
import { earliest, runsOfCall } from '../history/responses';

export interface Running {
  type: string;
  alarm: Alarm;
  /** How many are on it. */
  units: number;
  elapsedMinutes: number;
}

/** How much longer the busy units are likely to be away. */
export interface ExpectedLength {
  minutes: number;
  /** The recorded calls that it is the median of. With none, it is the policy's. */
  calls: number;
  /** Of the incident that decides it. Blank when the units that are out with no incident do. */
  type: string;
  isUntyped?: boolean;
}

const LEAST_CALLS = 10;
/** An incident that has outrun its usual length is not about to end. */
const LEAST_LEFT = { minutes: 15, share: 0.25 };
const STEP_MINUTES = 5;
/** A call of no known type with so many units is taken to last as a structure fire does. */
const FIRE_UNITS = 4;

/** By type, each call's units, and the minutes until half of those that came had cleared. */
const recordedLengths = planStage((plan) => {
  const [history, { names, keys }] = [historyOf(plan), typesOf(plan)];
  const longest = figureOf(plan.settings, 'history.most-committed') * HOUR;
  const calls = [...keys.keys()].flatMap((call) => {
    const runs = runsOfCall(history, call);
    const start = earliest(history.dispatched, runs);
    const lengths = runs
      .flatMap((run) => (Number.isNaN(history.arrived[run]) ? [] : history.cleared[run] - start))
      .filter((length) => length > 0 && length <= longest);
    return lengths.length > 0 ? { type: names[keys[call]], units: runs.length, minutes: median(lengths) / 60 } : [];
  });
  return groupBy(calls, ({ type }) => looseKey(levelIn(type).type));
});

function usualMinutes(plan: Plan, { type, alarm, units }: Running): number {
  const [policy, levelsAbove] = [policyOf(plan), ALARMS.indexOf(alarm)];
  const [{ structureFire, rescue }, usual] = [typeOf(policy, type), policy.incidentMinutes];
  const isFire = structureFire || (type === DEFAULT_TYPE && units >= FIRE_UNITS);
  return (isFire ? usual.structureFire : rescue ? usual.rescue : usual.other) + levelsAbove * usual.eachAlarm;
}

/**
 * It goes by the incident with the most units, and by the recorded calls of its type that lasted at least as long as it
 * has. Above a first alarm they must have had as many units too. With no known type, any call with as many will do.
 */
export function expectedLength(plan: Plan, incidents: readonly Running[], unitsOnNone = 0): ExpectedLength {
  const [largest] = incidents.toSorted((a, b) => b.units - a.units);
  if (!largest?.units || unitsOnNone > largest.units)
    return { minutes: policyOf(plan).incidentMinutes.outage, calls: 0, type: '' };
  const { type, alarm, units, elapsedMinutes } = largest;
  const [recorded, isUntyped] = [recordedLengths(plan), type === DEFAULT_TYPE];
  const alike = (isUntyped ? [...recorded.values()].flat() : (recorded.get(looseKey(type)) ?? [])).filter(
    (call) => call.minutes > elapsedMinutes && ((alarm === '1' && !isUntyped) || call.units >= units),
  );
  const [calls, usual] = [alike.length < LEAST_CALLS ? 0 : alike.length, usualMinutes(plan, largest)];
  const left =
    calls > 0
      ? median(alike.map(({ minutes }) => minutes)) - elapsedMinutes
      : Math.max(usual - elapsedMinutes, LEAST_LEFT.share * usual, Math.min(usual, LEAST_LEFT.minutes));
  return { minutes: Math.max(1, Math.round(left / STEP_MINUTES)) * STEP_MINUTES, calls, type, isUntyped };
}
