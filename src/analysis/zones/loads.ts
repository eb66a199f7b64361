import type { Database } from '../../db/database';
import type { Plan } from '../../plan/types';
import { boxesOf } from '../county/boxes';
import type { Demand } from '../coverage/demand';
import { placesOf, type Places } from '../coverage/places';
import { responsesByBox } from '../dispatch/by-box';
import { stage, stageOfPlan } from '../stage';

/** What a zone's load is counted in: past calls, or else the plan's own demand. */
export type ZoneWeighing = 'calls' | 'addresses';

export interface BoxLoads {
  /** What `addresses` really counts. With no address points or ranges it is road miles. */
  addressBasis: Demand['basis'];
  basis: Demand['basis'];
  /** Each by box key. `load` is one of the other two. */
  addresses: Float64Array;
  calls: Float64Array;
  load: Float64Array;
}

const sumByBox = stage(({ box, weight }: Places, count: number): Float64Array => {
  const sums = new Float64Array(count);
  box.forEach((key, place) => key >= 0 && (sums[key] += weight[place]));
  return sums;
}, 4);

/** Past calls are the load where there are any, unless `weigh` says addresses. */
export function boxLoadsOf(plan: Plan, weigh?: ZoneWeighing): BoxLoads {
  const count = boxesOf(plan).all.length;
  const places = placesOf(plan);
  const addresses = sumByBox(places, count);
  const hasCalls = plan.calls.length > 0 || weigh === 'calls';
  const calls = hasCalls ? sumByBox(placesOf(plan, 'calls'), count) : new Float64Array(count);
  const byCalls = hasCalls && weigh !== 'addresses';
  const addressBasis = places.demand.basis;
  return { addressBasis, basis: byCalls ? 'calls' : addressBasis, addresses, calls, load: byCalls ? calls : addresses };
}

/** The agencies on one box's first alarm for the usual structure fire. There is one for the day and one for the night. */
export interface FirstAlarm {
  box: number;
  agencies: string[];
}

const alarmsOf = stageOfPlan(
  // Who is sent does not depend on talkgroups, so a box counts only by what else it has.
  (plan) => [
    JSON.stringify(
      boxesOf(plan).all.map(({ id, agency, agencyBox, measure }) => [id, agency, agencyBox, measure?.position]),
    ),
    ...[plan.roads, plan.stations, plan.units, plan['run-cards'], plan.responses, plan['task-forces'], plan.settings],
    // Mean miles hang on every border and address.
    plan.settings.measureTo === 'demand' && boxesOf(plan),
  ],
  (plan) =>
    stage((db: Database): FirstAlarm[] =>
      (['day', 'night'] as const)
        .flatMap((period) => responsesByBox(db, plan, { period }))
        .map(({ box, units }) => ({ box: box.key, agencies: [...new Set(units.map((unit) => unit.agency))] })),
    ),
);

export const firstAlarmAgencies = (db: Database, plan: Plan): FirstAlarm[] => alarmsOf(plan)(db);
