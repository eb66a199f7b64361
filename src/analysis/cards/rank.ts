import type { Database } from '../../db/database';
import type { Plan, Unit } from '../../plan/types';
import type { Target } from '../county/box-demand';
import { rosterOf, type Roster } from '../county/roster';
import { stationsOf, type Stations } from '../county/stations';
import { reportMiles } from '../miles/drives';
import { stage } from '../stage';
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
  const { list, listedRank, miles, unit } = candidatesFor(plan, lists, depth);
  const ranked = lists.map((): RankedUnit[] => []);
  if (list.length === 0) return ranked;
  db.load('card_candidates', {
    candidate_key: new Int32Array(list.length).map((_, key) => key),
    list_key: new Int32Array(list),
    listed_rank: new Int32Array(listedRank),
    miles: new Float64Array(miles),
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
const recentCards = stage<[Roster, Stations], (WantedCard & { asked: string; ranked: RankedCard })[]>(() => []);

/** The wanted cards, in the same order. Every unit is ranked unless `depth` says. */
export function rankCards(
  db: Database,
  plan: Plan,
  wanted: readonly WantedCard[],
  functions: readonly string[],
  depth = EVERY_UNIT,
): RankedCard[] {
  if (wanted.length !== 1) return rankAfresh(db, plan, wanted, functions, depth);
  // A dispatch preview asks for the same card again at every change of its options.
  const [{ place, card }] = wanted;
  const asked = JSON.stringify([functions, depth]);
  const recent = recentCards(rosterOf(plan), stationsOf(plan));
  let found = recent.find((one) => one.place === place && one.card === card && one.asked === asked);
  if (!found) {
    found = { place, card, asked, ranked: rankAfresh(db, plan, wanted, functions, depth)[0] };
    recent.unshift(found);
    recent.splice(RECENT_CARDS);
  }
  return [new Map([...found.ranked].map(([fn, units]) => [fn, [...units]]))];
}
