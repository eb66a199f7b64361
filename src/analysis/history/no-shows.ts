import type { NamedArea } from '../../county/demand/areas';
import { historyOf } from '../../county/history/runs';
import type { Columns } from '../../db/arrow';
import type { Database } from '../../db/database';
import type { Plan } from '../../plan/types';
import { choose } from './chosen';
import { coveredBy } from './covered';
import { groupOf } from './cuts';
import { runOutcomes, tellsWhoLeft } from './first-due';
import { loadTimes } from './intervals';
import NO_SHOWS from './no-shows.sql?raw';
import { filterNotes, rosterNotes } from './notes';
import { runsOfCall } from './responses';
import { totalsOf } from './totals';
import type { Basis, HistoryQuestion } from './types';
import { unitsOf } from './units';

const COUNTS = ['dayAlerts', 'dayMissed', 'nightAlerts', 'nightMissed'] as const;

type AlertCounts = Record<(typeof COUNTS)[number], number>;

export interface NoShows extends Basis {
  /** False when the records have no en-route or arrival time at all. */
  isTold: boolean;
  total: AlertCounts;
  /** Those that missed the largest share first. */
  stations: (NamedArea & AlertCounts)[];
}

/** An alert that was cancelled is neither answered nor missed, and has no row. */
function alertColumns(plan: Plan): Columns {
  const [history, { all, ofRun }, outcomeOf] = [historyOf(plan), unitsOf(plan), runOutcomes(plan)];
  const [calls, stations, stayed]: number[][] = [[], [], []];
  for (let call = 0; call < history.received.length; call++) {
    const went = new Map<number, boolean>();
    for (const run of runsOfCall(history, call)) {
      const [{ station }, outcome] = [all[ofRun[run]], outcomeOf(run)];
      if (station >= 0 && outcome !== 'cancelled') went.set(station, went.get(station) || outcome === 'went');
    }
    for (const [station, hasGone] of went) {
      calls.push(call);
      stations.push(station);
      stayed.push(Number(!hasGone));
    }
  }
  return { call_key: new Int32Array(calls), station_key: new Int32Array(stations), stayed: new Int32Array(stayed) };
}

export function noShowsOf(db: Database, plan: Plan, question: HistoryQuestion): NoShows {
  const query = choose(db, plan, question);
  loadTimes(db, plan, 'first');
  db.keep('history_alerts', [runOutcomes(plan), unitsOf(plan)], () => alertColumns(plan));
  const stations = query<AlertCounts & { key: number }>(NO_SHOWS).map(({ key, ...counts }) => ({
    ...groupOf(plan, 'station', key),
    ...counts,
  }));
  return {
    isTold: tellsWhoLeft(plan),
    total: totalsOf(stations, COUNTS),
    stations,
    covered: coveredBy(plan, question),
    notes: [...filterNotes(plan, question), ...rosterNotes(plan)],
  };
}
