import { stage } from '../../cache/stage';
import { boxesOf } from '../../county/boxes';
import { leadingWeighing } from '../../county/demand/leading';
import { placesOf, type Places } from '../../county/demand/places';
import type { Demand, Weighing } from '../../county/demand/types';
import { planStage } from '../../county/plan-stage';
import type { Database } from '../../db/database';
import { placedCalls } from '../../plan/calls';
import type { Plan } from '../../plan/types';
import { responsesByBox } from '../dispatch/by-box';

export interface BoxLoads {
  /** What `addresses` really counts. With no address points or ranges it is road miles. */
  addressBasis: Demand['basis'];
  /** What `demand` counts: that which the app and its reports lead with. */
  demandBasis: Demand['basis'];
  /** What `load` counts. */
  basis: Demand['basis'];
  /** Each by box key. */
  addresses: Float64Array;
  demand: Float64Array;
  calls: Float64Array;
  load: Float64Array;
}

const sumByBox = stage(({ box, weight }: Places, count: number): Float64Array => {
  const sums = new Float64Array(count);
  box.forEach((key, place) => key >= 0 && (sums[key] += weight[place]));
  return sums;
}, 4);

/** What the app and its reports count load in. Radio traffic follows calls, so those come before address points. */
export function leadingLoad(plan: Plan): Weighing {
  const weigh = leadingWeighing(plan);
  return weigh === 'addresses' && placedCalls(plan.calls).length > 0 ? 'calls' : weigh;
}

/** Unless told, the load is past calls where there are any, else the plan's own demand. */
export function boxLoadsOf(plan: Plan, weigh?: Weighing): BoxLoads {
  const count = boxesOf(plan).all.length;
  const by = (one?: Weighing): [Float64Array, Demand['basis']] => {
    const places = placesOf(plan, one === 'addresses' ? undefined : one);
    return [sumByBox(places, count), places.demand.basis];
  };
  const hasCalls = placedCalls(plan.calls).length > 0;
  const [[addresses, addressBasis], [demand, demandBasis]] = [by(), by(leadingWeighing(plan))];
  const [load, basis] = by(weigh ?? (hasCalls ? 'calls' : undefined));
  const calls = hasCalls ? by('calls')[0] : new Float64Array(count);
  return { addressBasis, demandBasis, basis, addresses, demand, calls, load };
}

/** The agencies on one box's first alarm for the usual structure fire. There is one for the day and one for the night. */
export interface FirstAlarm {
  box: number;
  agencies: string[];
}

export const firstAlarmAgencies = planStage((plan, db: Database): FirstAlarm[] =>
  (['day', 'night'] as const)
    .flatMap((period) => responsesByBox(db, plan, { period }))
    .map(({ box, units }) => ({ box: box.key, agencies: [...new Set(units.map((unit) => unit.agency))] })),
);
