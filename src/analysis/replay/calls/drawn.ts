import { leadingWeighing } from '../../../county/demand/leading';
import { placesOf, positionOfPlace } from '../../../county/demand/places';
import { planStage } from '../../../county/plan-stage';
import { rosterOf } from '../../../county/roster';
import { InputError } from '../../../plan/errors';
import { policyOf } from '../../../plan/policy';
import { DAY, secondsOf, stampText } from '../../../plan/stamps';
import type { Call, Plan, UnitRun } from '../../../plan/types';
import { draw, keyOf, keyOfText } from '../chance';

const MOST_A_DAY = 1000;
const MOST_MINUTES = 600;
const YEAR_STARTS = secondsOf('2001-01-01');
const DRAWN = keyOfText('drawn calls');

function indexAt(rising: Float64Array, value: number): number {
  let [low, high] = [0, rising.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (rising[middle] > value) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** A year of calls for one engine each. They come at random at a steady rate, and stay for an exponential time. */
export const drawnHistory = planStage(
  (plan: Plan, perDay: number, minutes: number, seed: number): Pick<Plan, 'calls' | 'unit-runs'> => {
    if (!(perDay > 0 && perDay <= MOST_A_DAY))
      throw new InputError(`Give a rate above 0, and up to ${MOST_A_DAY} calls a day.`);
    if (!(minutes > 0 && minutes <= MOST_MINUTES))
      throw new InputError(`Give a time on scene above 0, and up to ${MOST_MINUTES} minutes.`);
    if (!rosterOf(plan).functions.includes('Engine'))
      throw new InputError('Each drawn call asks for an engine, and the roster has none.');
    const places = placesOf(plan, leadingWeighing(plan));
    let total = 0;
    const rising = places.weight.map((weight) => (total += weight));
    if (!(total > 0)) throw new InputError('The plan has no demand to draw calls from. Load its roads.');

    const [calls, runs, type] = [[] as Call[], [] as UnitRun[], policyOf(plan).usualType];
    const exponential = (key: number, what: number): number => -Math.log(1 - draw(key, what));
    for (let time = 0; ;) {
      const key = keyOf(keyOf(DRAWN, seed), calls.length);
      time += (exponential(key, 0) * DAY) / perDay;
      if (time >= 365 * DAY) return { calls, 'unit-runs': runs };
      const [lon, lat] = positionOfPlace(plan, places, indexAt(rising, draw(key, 1) * total));
      const call = String(calls.length + 1);
      calls.push({ call, time: stampText(YEAR_STARTS + Math.floor(time)), lon, lat, type, priority: '', weight: null });
      const cleared = Math.round(exponential(key, 2) * minutes * 60);
      runs.push({ call, unit: '', unit_type: 'Engine', dispatched: 0, en_route: null, arrived: 0, cleared });
    }
  },
);
