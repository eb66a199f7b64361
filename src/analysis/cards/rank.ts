import type { Database } from '../../db/database';
import type { Plan, Unit } from '../../plan/types';
import { milesMatrix } from '../../routing/matrix';
import type { Spot } from '../../routing/types';
import { closedEdges, networkOf } from '../county/network';
import { rosterOf } from '../county/roster';
import { stationsOf } from '../county/stations';
import { loadUnits } from '../county/tables';
import { reportMiles } from '../miles/drives';
import { chiefsCardsOf, type ChiefsCard } from './chiefs-cards';
import RANK from './rank.sql?raw';

export interface WantedCard {
  /** The spot that miles are measured to. With none, only listed units are on the card. */
  place: Spot | null;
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

interface RankRow {
  wanted: number;
  function: string;
  rank: number;
  unit: number;
  miles: number | null;
  listed: boolean;
}

function loadListedUnits(db: Database, plan: Plan): void {
  const cards = chiefsCardsOf(plan);
  const stations = stationsOf(plan);
  db.keep('listed_units', [cards, stations], () => {
    const unitKeys = new Map(rosterOf(plan).units.map((unit, key) => [unit, key]));
    const rows = cards.flatMap((card) => card.listed.map((entry, rank) => ({ ...entry, card: card.key, rank })));
    return {
      card_key: Int32Array.from(rows, (row) => row.card),
      function: rows.map((row) => row.function),
      listed_rank: Int32Array.from(rows, (row) => row.rank),
      unit_key: Int32Array.from(rows, (row) => unitKeys.get(row.unit) ?? -1),
      station_key: Int32Array.from(rows, (row) => stations.byId.get(row.unit.station)?.key ?? -1),
    };
  });
}

function loadMiles(db: Database, plan: Plan, places: (Spot | null)[], functions: readonly string[]): void {
  const { origins } = stationsOf(plan);
  const closures = [...new Set(functions.map((fn) => closedEdges(plan, fn)))];
  db.load('closures', {
    function: functions,
    closure_key: Int32Array.from(functions, (fn) => closures.indexOf(closedEdges(plan, fn))),
  });
  const matrices = closures.map((closed) => milesMatrix(networkOf(plan).graph, origins, places, closed));
  const count = matrices.reduce((sum, matrix) => matrix.reduce((n, miles) => n + Number(miles < Infinity), sum), 0);
  const table = {
    closure_key: new Int32Array(count),
    station_key: new Int32Array(count),
    place_key: new Int32Array(count),
    miles: new Float64Array(count),
  };
  let row = 0;
  matrices.forEach((matrix, closure) =>
    matrix.forEach((miles, cell) => {
      if (miles === Infinity) return;
      table.closure_key[row] = closure;
      table.station_key[row] = Math.floor(cell / places.length);
      table.place_key[row] = cell % places.length;
      table.miles[row++] = miles;
    }),
  );
  db.load('place_miles', table);
}

/** Ranks the wanted cards in one query, and returns them in the same order. Every unit is ranked unless `depth` says. */
export function rankCards(
  db: Database,
  plan: Plan,
  wanted: readonly WantedCard[],
  functions: readonly string[],
  depth = 2 ** 30,
): RankedCard[] {
  const placeKeys = new Map([...new Set(wanted.map((one) => one.place))].map((place, key) => [place, key]));
  loadUnits(db, plan);
  loadListedUnits(db, plan);
  loadMiles(db, plan, [...placeKeys.keys()], functions);
  db.load('wanted_cards', {
    wanted_key: Int32Array.from(wanted.keys()),
    place_key: Int32Array.from(wanted, (one) => placeKeys.get(one.place) ?? -1),
    card_key: Int32Array.from(wanted, (one) => one.card?.key ?? -1),
  });

  const { units } = rosterOf(plan);
  const cards = wanted.map((): RankedCard => new Map(functions.map((fn) => [fn, []])));
  for (const row of db.query<RankRow>(RANK, depth)) {
    cards[row.wanted].get(row.function)?.push({
      rank: row.rank,
      unit: units[row.unit],
      miles: reportMiles(row.miles ?? Infinity),
      source: row.listed ? 'listed' : 'mileage',
    });
  }
  return cards;
}
