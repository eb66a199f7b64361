import { stage } from '../../../cache/stage';
import type { Target } from '../../../county/box-demand';
import { boxesOf, type PlacedBox } from '../../../county/boxes';
import { chooseCard, type ChiefsCard } from '../../../county/cards/chiefs-cards';
import { rosterOf } from '../../../county/roster';
import { policyOf, type IncidentType } from '../../../plan/policy';
import { sameValue } from '../../../plan/same';
import type { Counts, Period, Plan } from '../../../plan/types';
import { totalsInOrder, type Level } from '../../dispatch/send';
import { addsTankers, firstAlarmsOf, type Records, type Whereabouts } from './records';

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

/**
 * What was really dispatched, more or less by what a proposal changes in the call's first alarm. A function that the
 * old response had and the call did not get is not added, and one that the new response has is not taken away.
 */
function adjusted(counts: Counts, was: Level, now: Level): Counts {
  if (was === now) return counts;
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

/** The calls of each box, type, period and units dispatched, with what they ask for. The card is left to `situationsOf`. */
function gather(records: Records, plan: Plan, places: Whereabouts, byResponses: boolean): Situations {
  const { asks, types, typeOf, isNight } = records;
  const [boxes, { functions }] = [boxesOf(plan).all, rosterOf(plan)];
  const firstAlarm = plan === records.plan ? records.firstAlarm : firstAlarmsOf(plan);
  const isKnown = ([fn]: [string, number]): boolean => asks.functions.includes(fn) || functions.includes(fn);
  const levels = new Map<string, Level>();

  const situationOf = (call: number): Situation => {
    const [box, type, period] = [
      boxes[places.box[call]] ?? null,
      types[typeOf[call]],
      isNight[call] ? 'night' : 'day',
    ] as const;
    const now = firstAlarm(box, type, period);
    const was = records.firstAlarm(records.boxes[records.places.box[call]] ?? null, type, period);
    const counts = byResponses
      ? Object.fromEntries(now.totals ?? [])
      : adjusted(asks.counts[asks.countsOf[call]], was, now);
    const key = JSON.stringify([type.ems, counts, now.runCard]);
    if (!levels.has(key))
      levels.set(key, { ...now, totals: new Map([...totalsInOrder({ plan, type }, counts)].filter(isKnown)) });
    const place = box ? box.measure : { edge: places.edge[call], alongMiles: places.alongMiles[call] };
    return { box, place, type, period, card: null, level: levels.get(key) as Level };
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

const asAdopted = stage((records: Records, byResponses: boolean) =>
  gather(records, records.plan, records.places, byResponses),
);

/** Most proposals leave what each call asks for as it was. */
function asksTheSame(
  { plan: adopted, places: were, boxes, asks, types }: Records,
  plan: Plan,
  places: Whereabouts,
): boolean {
  const hasSameSetups = plan.responses === adopted.responses && policyOf(plan) === policyOf(adopted);
  const hasSameNames = (): boolean =>
    boxesOf(plan).all.every(({ agencyBox }, key) => agencyBox === boxes[key].agencyBox);
  const hasSameTankers = (): boolean =>
    plan.settings.standards?.['hauled.tankers'] === adopted.settings.standards?.['hauled.tankers'] &&
    boxesOf(plan).all.every((box, key) =>
      types.every((type) => addsTankers(plan, box, type) === addsTankers(adopted, boxes[key], type)),
    );
  return (
    places === were &&
    hasSameSetups &&
    sameValue(rosterOf(plan).functions, asks.functions) &&
    hasSameNames() &&
    hasSameTankers()
  );
}

export function situationsOf(records: Records, plan: Plan, places: Whereabouts, byResponses: boolean): Situations {
  const { all, ofCall } = asksTheSame(records, plan, places)
    ? asAdopted(records, byResponses)
    : gather(records, plan, places, byResponses);
  const [boxes, cards] = [boxesOf(plan).all, [] as Map<string, ChiefsCard | null>[]];
  const withCard = ({ box: was, place, type, period, level }: Situation): Situation => {
    const box = was && boxes[was.key];
    const own = (cards[(box?.key ?? -1) + 1] ??= new Map());
    if (!own.has(level.runCard)) own.set(level.runCard, chooseCard(plan, level.runCard, box).card);
    return { box, place: box ? box.measure : place, type, period, card: own.get(level.runCard) ?? null, level };
  };
  return { all: all.map(withCard), ofCall };
}
