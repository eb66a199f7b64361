import { stage } from '../../../cache/stage';
import { boxesOf, type PlacedBox } from '../../../county/boxes';
import { findType, readType } from '../../../county/cards/incident-types';
import { DEFAULT_TYPE, findSetup, setupsFor, tankersAddedFor } from '../../../county/cards/responses';
import { callPlacesOf } from '../../../county/history/places';
import { historyOf, type History } from '../../../county/history/runs';
import type { IncidentType } from '../../../plan/policy';
import type { Period, Plan } from '../../../plan/types';
import type { Spots } from '../../../routing/types';
import { levelsOf, type Level } from '../../dispatch/send';
import { periodOf, typesOf } from '../../history/calls';
import type { Asks } from '../calls/asks';

/** Where the calls are in one plan. A box's key is -1 for none. */
export interface Whereabouts extends Spots {
  box: Int32Array;
}

/** What is read once from the adopted plan, for every plan that is compared with it. */
export interface Records {
  plan: Plan;
  history: History;
  asks: Asks;
  places: Whereabouts;
  boxes: readonly PlacedBox[];
  /** As in the history, but NaN for a call that cannot be replayed. */
  received: Float64Array;
  /** By call, 1 at night. */
  isNight: Uint8Array;
  /** By call, an index of `types`. */
  typeOf: Int32Array;
  types: IncidentType[];
  firstAlarm: FirstAlarms;
}

type FirstAlarms = (box: PlacedBox | null, type: IncidentType, period: Period) => Level;

export const addsTankers = (plan: Plan, box: PlacedBox | null, { type, structureFire }: IncidentType): boolean =>
  Boolean(structureFire) && plan.hydrants.length > 0 && tankersAddedFor(findSetup(plan, box, type)) > 0;

/** Boxes that have no rows of their own all get the county's, or the template's with or without tankers. */
export function firstAlarmsOf(plan: Plan): FirstAlarms {
  const hasOwnRows = boxesOf(plan).all.map((box) => setupsFor(plan, box)[0][1].length > 0);
  const known = new Map<string, Level>();
  return (box, type, period) => {
    const key = `${box && hasOwnRows[box.key] ? box.key : addsTankers(plan, box, type)} ${period} ${type.type}`;
    if (!known.has(key)) known.set(key, levelsOf({ plan, box, type, period, alarm: '1' })[0]);
    return known.get(key) as Level;
  };
}

/** A type that is none of the plan's gets the default response. */
export const recordsOf = stage((plan: Plan, asks: Asks): Records => {
  const { names, keys } = typesOf(plan);
  return {
    plan,
    history: historyOf(plan),
    asks,
    places: callPlacesOf(plan),
    boxes: boxesOf(plan).all,
    received: historyOf(plan).received.map((time, call) => (Number.isNaN(asks.start[call]) ? NaN : time)),
    isNight: Uint8Array.from(historyOf(plan).received, (time) => Number(periodOf(time) === 'night')),
    typeOf: keys,
    types: names.map((name) => readType(plan, findType(plan, name) ?? DEFAULT_TYPE).type),
    firstAlarm: firstAlarmsOf(plan),
  };
});

const PLACED_BY = ['roads', 'special-boxes', 'addresses'] as const;

/** Placing the calls again is the slowest part of a what-if, and most leave every border and road alone. */
export function whereaboutsOf({ plan: adopted, places }: Records, plan: Plan): Whereabouts {
  const { ignoreOneWays, joinCrossings, joinOverpasses } = plan.settings;
  const was = adopted.settings;
  const joinsAlike =
    ignoreOneWays === was.ignoreOneWays && joinCrossings === was.joinCrossings && joinOverpasses === was.joinOverpasses;
  const hasSameAreas =
    plan.boxes.length === adopted.boxes.length &&
    plan.boxes.every(({ box, area }, i) => box === adopted.boxes[i].box && area === adopted.boxes[i].area);
  const isSame =
    plan.boxes.length > 0 && hasSameAreas && joinsAlike && PLACED_BY.every((role) => plan[role] === adopted[role]);
  return isSame || plan === adopted ? places : callPlacesOf(plan);
}
