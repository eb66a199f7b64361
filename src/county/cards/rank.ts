import type { Database } from '../../db/database';
import type { Plan, Unit } from '../../plan/types';
import type { Target } from '../box-demand';
import { reportMiles } from '../miles/drives';
import { planStage } from '../plan-stage';
import { rosterOf } from '../roster';
import { candidatesFor, NOT_LISTED, type WantedList } from './candidates';
import type { ChiefsCard } from './chiefs-cards';
import RANK from './rank.sql?raw';

export interface WantedCard {
  /** What miles are measured to. With none, only listed units are on the card. */
  place: Target | null;
  card: ChiefsCard | null;
}

export interface RankedUnit {
  rank: number;
  unit: Unit;
  /** Null for a listed unit with no route. */
  miles: number | null;
  source: 'listed' | 'mileage';
}

/** The order of units for each function. */
export type RankedCard = Map<string, RankedUnit[]>;

const EVERY_UNIT = 2 ** 30;

/** Ranks the lists in one query. A chief's list is kept whole, however long. */
export function rankLists(db: Database, plan: Plan, lists: readonly WantedList[], depth: number): RankedUnit[][] {
  const { list, listedRank, miles, measure, unit } = candidatesFor(plan, lists, depth);
  const ranked = lists.map((): RankedUnit[] => []);
  if (list.length === 0) return ranked;
  db.load('card_candidates', {
    candidate_key: new Int32Array(list.length).map((_, key) => key),
    list_key: new Int32Array(list),
    listed_rank: new Int32Array(listedRank),
    measure: new Float64Array(measure),
    unit_key: new Int32Array(unit),
  });
  const { units } = rosterOf(plan);
  for (const i of db.integers(RANK)) {
    const due = ranked[list[i]];
    const source = listedRank[i] === NOT_LISTED ? 'mileage' : 'listed';
    if (due.length < depth || source === 'listed')
      due.push({ rank: due.length + 1, unit: units[unit[i]], miles: reportMiles(miles[i]), source });
  }
  return ranked;
}

function rankAfresh(
  db: Database,
  plan: Plan,
  wanted: readonly WantedCard[],
  functions: readonly string[],
  depth: number,
): RankedCard[] {
  const lists = wanted.flatMap(({ place, card }) => functions.map((fn) => ({ place, card, function: fn })));
  const ranked = rankLists(db, plan, lists, depth);
  return wanted.map((_, i) => new Map(functions.map((fn, f) => [fn, ranked[i * functions.length + f]])));
}

const RECENT_CARDS = 16;

/** A dispatch preview asks for the same card again at every change of its options. */
const rankOne = planStage(
  (plan, db: Database, place: Target | null, card: ChiefsCard | null, functions: string, depth: number) =>
    rankAfresh(db, plan, [{ place, card }], JSON.parse(functions), depth)[0],
  RECENT_CARDS,
);
/** The wanted cards, in the same order. Every unit is ranked unless `depth` says. */
export function rankCards(
  db: Database,
  plan: Plan,
  wanted: readonly WantedCard[],
  functions: readonly string[],
  depth = EVERY_UNIT,
): RankedCard[] {
  if (wanted.length !== 1) return rankAfresh(db, plan, wanted, functions, depth);
  const ranked = rankOne(plan, db, wanted[0].place, wanted[0].card, JSON.stringify(functions), depth);
  return [new Map([...ranked].map(([fn, units]) => [fn, [...units]]))];
}
