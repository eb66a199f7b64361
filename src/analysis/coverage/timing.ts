// How the plan's travel model turns a station's drives into the miles or minutes that a goal counts.
import { networkOf } from '../../county/network';
import type { PlacedStation } from '../../county/stations';
import { travelGraphOf } from '../../county/travel/graph';
import { chanceWithin, delayOf, NO_DELAY, secondsAt } from '../../plan/travel/spread';
import { timesFrom, type StationTurnout } from '../../plan/travel/times';
import type { Plan } from '../../plan/types';
import type { Graph } from '../../routing/types';
import type { Departure } from './arrivals';
import type { Goal } from './goal';
import type { Conditions } from './types';

export type Counting = Pick<Goal, 'scale' | 'turnout'> & Partial<Pick<Goal, 'assurance'>>;

/** The chance of arriving within a limit, from the typical minutes that `costFrom` gave. */
export type Chance = (minutes: number, limit: number) => number;

/** The graph whose lengths `costFrom` takes. */
export const graphFor = (plan: Plan, { scale }: Counting): Graph =>
  scale === 'miles' ? networkOf(plan).graph : travelGraphOf(plan);

export const turnoutAt = (plan: Plan, station: PlacedStation | null, { period = 'day' }: Conditions): StationTurnout =>
  timesFrom(plan.settings, station?.row ?? null).turnout[period];

/**
 * With no station, from one that is yet to be built. Minutes are typical, or with an assurance are those that such a
 * share of runs keep to.
 */
export function costFrom(
  plan: Plan,
  station: PlacedStation | null,
  conditions: Conditions,
  { scale, turnout, assurance }: Counting,
): Departure['cost'] {
  if (scale === 'miles') return (miles) => miles;
  const { travelMinutes, travelSpread } = timesFrom(plan.settings, station?.row ?? null);
  const leaving = turnout ? turnoutAt(plan, station, conditions) : null;
  const delay = leaving?.minutes ?? 0;
  if (!assurance) return (length) => delay + travelMinutes(length);
  const slowStart = leaving ? secondsAt(leaving.spread, leaving.seconds, assurance) - leaving.seconds : 0;
  return (length) => {
    const typical = 60 * travelMinutes(length);
    if (typical === Infinity) return Infinity;
    const slowDrive = secondsAt(travelSpread, typical, assurance) - typical;
    // A slow start and a slow drive seldom come together, so their margins add as squares.
    return delay + (typical + Math.sign(slowDrive + slowStart) * Math.hypot(slowDrive, slowStart)) / 60;
  };
}

export function chanceFrom(plan: Plan, station: PlacedStation, conditions: Conditions, { turnout }: Counting): Chance {
  const { travelSpread } = timesFrom(plan.settings, station.row);
  const leaving = turnout ? turnoutAt(plan, station, conditions) : null;
  const delay = leaving ? delayOf(leaving.spread, leaving.seconds) : NO_DELAY;
  return (minutes, limit) =>
    chanceWithin(travelSpread, Math.max(0, minutes - (leaving?.minutes ?? 0)) * 60, limit * 60, delay);
}
