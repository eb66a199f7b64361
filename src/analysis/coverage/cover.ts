import type { Database } from '../../db/database';
import type { Line } from '../../geo/types';
import type { Plan } from '../../plan/types';
import type { RoadNetwork } from '../../routing/network';
import { pieceLines } from '../../routing/pieces';
import { groupByNearest, groupWithinMiles, nearestOrigins, type ReachGroups } from '../../routing/reach';
import { closedEdges, networkOf } from '../county/network';
import { ASSUMED_ROSTER, requireFunction, requireUnit, rosterOf, withCrewMates, type Roster } from '../county/roster';
import { stationsOf, type Stations } from '../county/stations';
import { loadUnits } from '../county/tables';
import { stage } from '../stage';
import COVER from './cover.sql?raw';
import { DEMAND_NOTES, demandOf, type Demand, type Weighing } from './demand';

/** Cover is an available unit within so many road miles, or at one of the nearest N stations with the function. */
export type CoverRule = { miles: number } | { nearest: number };

export interface CoverQuestion {
  function: string;
  rule: CoverRule;
  busy: readonly string[];
  weigh?: Weighing;
}

/** Never is demand that has no cover even with every unit at home. It is no part of the gap. */
export type CoverState = 'covered' | 'gap' | 'never';

export interface Cover {
  function: string;
  basis: Demand['basis'];
  total: number;
  demand: Record<CoverState, number>;
  roadMiles: Record<CoverState, number>;
  /** The stations that have this function, and no such unit available. */
  emptyStations: string[];
  notes: string[];
}

interface CoverRow {
  state: CoverState;
  stateWeight: number;
  stateRoadMiles: number;
}

const withinMiles = stage(
  (network: RoadNetwork, stations: Stations, demand: Demand, closed: Uint8Array | null, miles: number) =>
    groupWithinMiles(network.graph, stations.origins, demand, miles, closed),
  4,
);

const amongNearest = stage(
  (
    network: RoadNetwork,
    stations: Stations,
    demand: Demand,
    closed: Uint8Array | null,
    roster: Roster,
    fn: string,
    count: number,
  ) => {
    const housing = new Set(roster.units.filter((unit) => unit.function.includes(fn)).map((unit) => unit.station));
    const origins = stations.origins.map((origin, key) => (housing.has(stations.all[key].id) ? origin : null));
    return groupByNearest(nearestOrigins(network.graph, origins, demand, Math.min(count, housing.size || 1), closed));
  },
  4,
);

function groupsFor(plan: Plan, demand: Demand, fn: string, rule: CoverRule): ReachGroups {
  const county = [networkOf(plan), stationsOf(plan), demand, closedEdges(plan, fn)] as const;
  return 'miles' in rule
    ? withinMiles(...county, rule.miles)
    : amongNearest(...county, rosterOf(plan), fn, rule.nearest);
}

function loadGroups(db: Database, demand: Demand, groups: ReachGroups): void {
  db.keep('demand_groups', [groups], () => {
    const sumOf = (values: Float64Array): Float64Array => {
      const sums = new Float64Array(groups.origins.length);
      values.forEach((value, spot) => (sums[groups.groupOf[spot]] += value));
      return sums;
    };
    const group_key = Int32Array.from(groups.origins.keys());
    return { group_key, weight: sumOf(demand.weight), road_miles: sumOf(demand.pieces.miles) };
  });
  db.keep('group_cover', [groups], () => {
    const used = [...new Set(groups.groupOf)];
    return {
      group_key: Int32Array.from(used.flatMap((group) => groups.origins[group].map(() => group))),
      station_key: Int32Array.from(used.flatMap((group) => groups.origins[group])),
    };
  });
}

/** The totals, and a function that draws the roads in one state. */
export function cover(
  db: Database,
  plan: Plan,
  question: CoverQuestion,
): [Cover, roadsIn: (state: CoverState) => Line[]] {
  const roster = rosterOf(plan);
  const fn = requireFunction(roster, question.function);
  const away = new Set(
    withCrewMates(
      roster,
      question.busy.map((name) => requireUnit(roster, name)),
    ),
  );
  const demand = demandOf(plan, question.weigh);
  const groups = groupsFor(plan, demand, fn, question.rule);
  loadUnits(db, plan);
  loadGroups(db, demand, groups);
  db.load('busy_units', { unit_key: Int32Array.from(away, (unit) => roster.units.indexOf(unit)) });
  const rows = db.query<CoverRow>(COVER, fn);

  const totals = (column: 'stateWeight' | 'stateRoadMiles'): Record<CoverState, number> => {
    const of = (state: CoverState): number =>
      Math.round((rows.find((row) => row.state === state)?.[column] ?? 0) * 100) / 100;
    return { covered: of('covered'), gap: of('gap'), never: of('never') };
  };
  const serving = roster.units.filter((unit) => unit.function.includes(fn));
  const staffed = new Set(serving.filter((unit) => !away.has(unit)).map((unit) => unit.station));
  const result: Cover = {
    function: fn,
    basis: demand.basis,
    total: Math.round(demand.weight.reduce((sum, weight) => sum + weight, 0) * 100) / 100,
    demand: totals('stateWeight'),
    roadMiles: totals('stateRoadMiles'),
    emptyStations: [...new Set(serving.map((unit) => unit.station))].filter((station) => !staffed.has(station)),
    notes: [...(roster.assumed ? [ASSUMED_ROSTER] : []), ...DEMAND_NOTES[demand.basis]],
  };
  return [
    result,
    (state) => pieceLines(networkOf(plan), demand.pieces, (piece) => rows[groups.groupOf[piece]].state === state),
  ];
}
