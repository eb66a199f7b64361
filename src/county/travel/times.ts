import { timesFrom, type StationTimes } from '../../plan/travel/times';
import { planStage } from '../plan-stage';
import { stationsOf } from '../stations';

/** By station key. */
export const stationTimesOf = planStage((plan): StationTimes[] =>
  stationsOf(plan).all.map(({ row }) => timesFrom(plan.settings, row)),
);

export const tenths = (minutes: number): number | null => (minutes < Infinity ? Math.round(minutes * 10) / 10 : null);
