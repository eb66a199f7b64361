import { demandOf } from '../../county/demand/demand';
import type { Demand } from '../../county/demand/types';
import { historyOf } from '../../county/history/runs';
import { planStage } from '../../county/plan-stage';
import { hourOf } from '../history/calls';
import { hoursCovered } from '../history/covered';

/** With fewer, a few houses would stand for a whole county. */
const LEAST_CALLS = 1000;
/** One hour's calls are too few to say where calls come. */
const HOURS_AROUND = 3;

/**
 * By spot of the calls' demand, the calls to expect in a minute at an hour of the day. Their number is that hour's, and
 * their places are those of the hours around it. Null with too little history.
 */
export const expectedCalls = planStage((plan, hour: number): Demand['weight'] | null => {
  const { received } = historyOf(plan);
  const hours = plan.calls.flatMap(({ lon, lat }, call) =>
    lon === null || lat === null ? [] : hourOf(received[call]),
  );
  const covered = hoursCovered(plan, {}).reduce((sum, day) => sum + day[hour], 0);
  const inHour = hours.filter((own) => own === hour).length;
  // Calls that have only a date would all be at midnight.
  if (hours.filter((own) => own > 0).length < LEAST_CALLS || inHour === 0) return null;
  const isNear = (own: number): boolean => Math.min(Math.abs(own - hour), 24 - Math.abs(own - hour)) <= HOURS_AROUND;
  const [each, { weight, pieces }] = [inHour / covered / 60 / hours.filter(isNear).length, demandOf(plan, 'calls')];
  return weight.map((_, spot) => (isNear(hours[spot - pieces.edge.length]) ? each : 0));
}, 4);
