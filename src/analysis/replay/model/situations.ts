import { stage } from '../../../cache/stage';
import type { Target } from '../../../county/box-demand';
import { boxesOf, type PlacedBox } from '../../../county/boxes';
import { chooseCard, type ChiefsCard } from '../../../county/cards/chiefs-cards';
import { findType, readType } from '../../../county/cards/incident-types';
import { DEFAULT_TYPE, setupsFor } from '../../../county/cards/responses';
import { callPlacesOf } from '../../../county/history/places';
import { historyOf, type History } from '../../../county/history/runs';
import { rosterOf } from '../../../county/roster';
import type { IncidentType } from '../../../plan/policy';
import type { Counts, Period, Plan } from '../../../plan/types';
import type { Spots } from '../../../routing/types';
import { levelsOf, totalsInOrder, type Level } from '../../dispatch/send';
import { periodOf, typesOf } from '../../history/calls';
import type { Asks } from '../calls/asks';

/** All that the dispatch rules ask of a call, but for who is free. Many calls share one. */
export interface Situation {
  box: PlacedBox | null;
  /** What its card is measured to: its box, or for a call in no box, the call itself. */
  place: Target | null;
  type: IncidentType;
  period: Period;
  card: ChiefsCard | null;
  level: Level;
}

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
  /** By call, 1 at night. */
  isNight: Uint8Array;
  /** By call, an index of `types`. */
  typeOf: Int32Array;
  types: IncidentType[];
  firstAlarm: FirstAlarms;
}

type FirstAlarms = (box: PlacedBox | null, type: IncidentType, period: Period) => Level;

/** Boxes that have no rows of their own all get the county's. */
function firstAlarmsOf(plan: Plan): FirstAlarms {
  const hasOwnRows = boxesOf(plan).all.map((box) => setupsFor(plan, box)[0][1].length > 0);
  const known = new Map<string, Level>();
  return (box, type, period) => {
    const key = `${box && hasOwnRows[box.key] ? box.key : ''} ${period} ${type.type}`;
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

/**
 * What was really dispatched, more or less by what a proposal changes in the call's first alarm. A function that the
 * old response had and the call did not get is not added, and one that the new response has is not taken away.
 */
function adjusted(counts: Counts, was: Level, now: Level): Counts {
  const changed = { ...counts };
  for (const fn of new Set([...(was.totals?.keys() ?? []), ...(now.totals?.keys() ?? [])])) {
    const [had, before, after] = [counts[fn] ?? 0, was.totals?.get(fn) ?? 0, now.totals?.get(fn) ?? 0];
    if (before !== after && (had > 0 || before === 0)) changed[fn] = Math.max(Math.min(1, after), had + after - before);
  }
  return changed;
}

export interface Situations {
  all: Situation[];
  /** By call. -1 for one that is not placed, or not replayed. */
  ofCall: Int32Array;
}

export function situationsOf(records: Records, plan: Plan, places: Whereabouts, byResponses: boolean): Situations {
  const { asks, types, typeOf, isNight } = records;
  const [boxes, { functions }] = [boxesOf(plan).all, rosterOf(plan)];
  const firstAlarm = plan === records.plan ? records.firstAlarm : firstAlarmsOf(plan);
  const isKnown = ([fn]: [string, number]): boolean => asks.functions.includes(fn) || functions.includes(fn);
  const [totalsOf, cards] = [new Map<string, Map<string, number>>(), new Map<string, ChiefsCard | null>()];

  const situationOf = (call: number): Situation => {
    const [box = null, type, period] = [
      boxes[places.box[call]],
      types[typeOf[call]],
      isNight[call] ? 'night' : 'day',
    ] as const;
    const now = firstAlarm(box, type, period);
    const was = records.firstAlarm(records.boxes[records.places.box[call]] ?? null, type, period);
    const counts = byResponses
      ? Object.fromEntries(now.totals ?? [])
      : adjusted(asks.counts[asks.countsOf[call]], was, now);
    const [asked, named] = [`${typeOf[call]} ${JSON.stringify(counts)}`, `${box?.key} ${now.runCard}`];
    if (!totalsOf.has(asked)) totalsOf.set(asked, new Map([...totalsInOrder({ plan, type }, counts)].filter(isKnown)));
    if (!cards.has(named)) cards.set(named, chooseCard(plan, now.runCard, box).card);
    const place = box ? box.measure : { edge: places.edge[call], alongMiles: places.alongMiles[call] };
    return {
      box,
      place,
      type,
      period,
      card: cards.get(named) ?? null,
      level: { ...now, totals: totalsOf.get(asked) ?? null },
    };
  };

  const [all, known] = [[] as Situation[], new Map<number, Map<number, number>>()];
  const ofCall = places.box.map((box, call) => {
    if (places.edge[call] < 0 || Number.isNaN(asks.start[call])) return -1;
    if (box < 0) return all.push(situationOf(call)) - 1;
    const area = box * (records.boxes.length + 1) + records.places.box[call] + 1;
    const kind = 2 * ((byResponses ? 0 : asks.countsOf[call]) * types.length + typeOf[call]) + isNight[call];
    const inArea = known.get(area) ?? new Map<number, number>();
    if (!inArea.has(kind)) known.set(area, inArea.set(kind, all.push(situationOf(call)) - 1));
    return inArea.get(kind) as number;
  });
  return { all, ofCall };
}
