import type { Database } from '../../db/database';
import type { Plan } from '../../plan/types';
import { boxesOf } from './boxes';
import { rosterOf } from './roster';
import { stationsOf } from './stations';

/** `units`: a row for each function of each unit. Keys follow natural order, so sorting by key breaks ties by name. */
export function loadUnits(db: Database, plan: Plan): void {
  const roster = rosterOf(plan);
  const stations = stationsOf(plan);
  db.keep('units', [roster, stations], () => {
    const rows = roster.units.flatMap((unit, key) => unit.function.map((fn) => ({ key, fn, unit })));
    return {
      unit_key: Int32Array.from(rows, (row) => row.key),
      function: rows.map((row) => row.fn),
      station_key: Int32Array.from(rows, (row) => stations.byId.get(row.unit.station)?.key ?? -1),
    };
  });
}

/** `boxes` and `agencies`. */
export function loadBoxes(db: Database, plan: Plan): void {
  const { all } = boxesOf(plan);
  db.keep('boxes', [all], () => ({
    box_key: Int32Array.from(all, (box) => box.key),
    agency: all.map((box) => box.agency),
    talkgroup: all.map((box) => box.talkgroup),
  }));
  db.keep('agencies', [plan.agencies], () => ({
    agency: plan.agencies.map((row) => row.agency),
    talkgroup: plan.agencies.map((row) => row.talkgroup),
  }));
}
