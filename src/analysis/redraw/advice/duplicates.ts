import { perObject } from '../../../cache/remember';
import { areaBoxesOf } from '../../../county/area-boxes';
import { boxesNamed, boxesOf, type PlacedBox } from '../../../county/boxes';
import { chooseCard } from '../../../county/cards/chiefs-cards';
import { rankCards, type RankedCard } from '../../../county/cards/rank';
import { COUNTY, DEFAULT_TYPE, isFirstAlarm, setupsFor } from '../../../county/cards/responses';
import { rosterOf, spellFunction } from '../../../county/roster';
import { boxTalkgroups } from '../../../county/talkgroups';
import type { Database } from '../../../db/database';
import type { Area } from '../../../geo/types';
import { groupBy } from '../../../plan/group';
import { looseKey } from '../../../plan/ids';
import type { Counts, Plan, ResponseRow, TaskForce } from '../../../plan/types';

/** Boxes that send the same units in the same order, under different numbers. The first is an area box. */
export interface Duplicates {
  boxes: string[];
  areas: Area[];
  agency: string;
  /** The first few units that they all send. */
  units: string[];
}

/** What a box asks for, with each row's card still to be looked up. */
interface Asks {
  box: PlacedBox;
  own: { text: string; card: string }[];
  /** The cards of the county's rows that apply to it. */
  sharedCards: string[];
  /** The most units of each function that any response takes. */
  depths: Map<string, number>;
}

const UNITS_SHOWN = 3;

const countsText = (counts: Counts): string[] =>
  Object.entries(counts)
    .map(([fn, count]) => `${looseKey(fn)}=${count}`)
    .sort();

/** The largest count of each function. */
function deepest(counts: Iterable<[fn: string, count: number]>): Map<string, number> {
  const most = new Map<string, number>();
  for (const [fn, count] of counts) if (count > (most.get(fn) ?? 0)) most.set(fn, count);
  return most;
}

function rowsByBox<Row extends { box: readonly string[] }>(plan: Plan, rows: readonly Row[]): Map<string, Row[]> {
  const pairs = rows.flatMap((row) =>
    row.box.flatMap((name) => (name === COUNTY ? [] : boxesNamed(boxesOf(plan), name).map(({ id }) => ({ id, row })))),
  );
  return new Map([...groupBy(pairs, ({ id }) => id)].map(([id, own]) => [id, own.map(({ row }) => row)]));
}

function asksOf(plan: Plan): Asks[] {
  const [taskForces, transfers] = [rowsByBox(plan, plan['task-forces']), rowsByBox(plan, plan.transfers)];
  const summary = perObject((rows: readonly (ResponseRow | TaskForce)[]) => {
    const counts = rows.flatMap((row) => Object.entries(row.counts));
    const most = deepest(counts.map(([name, count]) => [spellFunction(rosterOf(plan), name), count]));
    const hasDefault = rows.some(
      (row) => 'incident_type' in row && looseKey(row.incident_type) === DEFAULT_TYPE && isFirstAlarm(row),
    );
    return { most, hasDefault, cards: [...new Set(rows.map((row) => row.run_card))] };
  });
  return boxesOf(plan).all.map((box) => {
    const sources = setupsFor(plan, box).map(([, rows]) => rows);
    // Nothing past the first default with a first alarm is ever reached.
    const reached = sources.slice(0, sources.findIndex((rows) => summary(rows).hasDefault) + 1 || undefined);
    const forces = taskForces.get(box.id) ?? [];
    const depths = deepest([...reached, forces].flatMap((rows) => [...summary(rows).most]));
    const entry = (card: string, ...parts: unknown[]): Asks['own'][0] => ({ card, text: JSON.stringify(parts) });
    const own = [
      ...sources[0].map((row) =>
        entry(row.run_card, looseKey(row.incident_type), row.alarm, row.period, countsText(row.counts)),
      ),
      ...forces.map((row) =>
        entry(row.run_card, looseKey(row.name), row.units, row.stations, row.brings, countsText(row.counts)),
      ),
      ...(transfers.get(box.id) ?? []).map((row) =>
        entry('', row.alarm, row.station, row.function, row.rank, row.unit),
      ),
    ].sort((a, b) => (a.text < b.text ? -1 : 1));
    return { box, own, depths, sharedCards: reached.slice(1).flatMap((rows) => summary(rows).cards) };
  });
}

/**
 * Orders are compared as deep as any response draws on them, since a unit that is never due makes no difference. A
 * special box is a duplicate only of the area box around it.
 */
export function duplicateBoxes(db: Database, plan: Plan): Duplicates[] {
  const talkgroups = boxTalkgroups(db, plan);
  const setupKey = ({ box, own }: Asks): string =>
    JSON.stringify([box.agency, talkgroups[box.key].talkgroup, own.map(({ text }) => text)]);
  const alike = [...groupBy(asksOf(plan), setupKey).values()].filter((group) => group.length > 1);

  const cardsOf = ({ own, sharedCards }: Asks): string[] => [...own.map(({ card }) => card), ...sharedCards];
  const wanted = alike.flat().flatMap((asks) => [...new Set(cardsOf(asks))].map((name) => ({ asks, name })));
  const most = deepest(alike.flat().flatMap(({ depths }) => [...depths]));
  const functions = rosterOf(plan).functions.filter((fn) => most.has(fn));
  if (functions.length === 0) return [];
  const ranked = rankCards(
    db,
    plan,
    wanted.map(({ asks: { box }, name }) => ({ place: box.measure, card: chooseCard(plan, name, box).card })),
    functions,
    Math.max(...most.values()),
  );
  const unitsOn = (card: RankedCard, { depths }: Asks): string[] =>
    functions.flatMap((fn) => (card.get(fn) ?? []).slice(0, depths.get(fn) ?? 0).map(({ unit }) => unit.unit));
  const orders = new Map(wanted.map(({ asks, name }, i) => [`${asks.box.key} ${name}`, unitsOn(ranked[i], asks)]));
  const ordersOf = (asks: Asks): string[][] => cardsOf(asks).map((name) => orders.get(`${asks.box.key} ${name}`) ?? []);

  return alike
    .flatMap((group) => [...groupBy(group, (asks) => JSON.stringify(ordersOf(asks))).values()])
    .flatMap((group): Duplicates | [] => {
      const areas = group.flatMap(({ box }) => (box.kind === 'area' ? box.id : []));
      const isWithin = ({ box: { kind, position } }: Asks): boolean =>
        kind === 'special' &&
        position !== null &&
        areaBoxesOf(plan)
          .at(position)
          .some(({ box }) => areas.includes(box));
      const boxes = [...areas, ...group.filter(isWithin).map(({ box }) => box.id)];
      const outlines = group.flatMap(({ box }) => (box.kind === 'area' && box.area ? [box.area] : []));
      const units = (ordersOf(group[0]).find((order) => order.length > 0) ?? []).slice(0, UNITS_SHOWN);
      return boxes.length > 1 && units.length > 0 ? { boxes, areas: outlines, agency: group[0].box.agency, units } : [];
    });
}
