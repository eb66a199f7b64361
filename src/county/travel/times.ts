import { figureOf } from '../../plan/standards/figures';
import { timesFrom, type StationTimes } from '../../plan/travel/times';
import type { Period, Plan } from '../../plan/types';
import { planStage } from '../plan-stage';
import { stationsOf } from '../stations';

/** By station key. */
export const stationTimesOf = planStage((plan): StationTimes[] =>
  stationsOf(plan).all.map(({ row }) => timesFrom(plan.settings, row)),
);

export const tenths = (minutes: number): number | null => (minutes < Infinity ? Math.round(minutes * 10) / 10 : null);

/** A crew that turns out this quickly is in the station. */
export const isInHouse = (plan: Plan, { turnout }: StationTimes, period: Period): boolean =>
  turnout[period].minutes <= figureOf(plan.settings, 'replay.in-house');
