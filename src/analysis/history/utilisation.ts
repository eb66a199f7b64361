import { historyOf } from '../../county/history/runs';
import { stationsOf } from '../../county/stations';
import type { Columns } from '../../db/arrow';
import type { Database } from '../../db/database';
import { DAY } from '../../plan/stamps';
import type { Plan } from '../../plan/types';
import { counted } from '../../plan/words';
import { callColumns } from './calls';
import { choose } from './chosen';
import { coveredBy } from './covered';
import { loadTimes } from './intervals';
import { filterNotes } from './notes';
import { spellsOf } from './spells';
import type { Basis, HistoryQuestion } from './types';
import { unitsOf } from './units';
import UTILISATION from './utilisation.sql?raw';

export interface UnitLoad {
  unit: string;
  name: string;
  /** Blank when it is not on the roster. */
  station: string;
  /** Its runs that pass the filter. */
  chosen: number;
  /** All its runs in the dates, and those of them whose time is known. */
  runs: number;
  timed: number;
  seconds: number;
  /** Null when none of its runs is timed. */
  utilisation: number | null;
}

export interface Workload extends Basis {
  /** The busiest first. */
  units: UnitLoad[];
}

/** A unit is often sent on before it has cleared, and that time counts once. */
function spellColumns(plan: Plan): Columns {
  const [{ start, end, inOrder }, { all, ofRun }, { day }] = [spellsOf(plan), unitsOf(plan), callColumns(plan)];
  const [seconds, busyUntil] = [start.map(() => -1), all.map(() => -Infinity)];
  for (const run of inOrder) {
    const unit = ofRun[run];
    seconds[run] = Math.max(0, end[run] - Math.max(start[run], busyUntil[unit]));
    busyUntil[unit] = Math.max(busyUntil[unit], end[run]);
  }
  return { unit_key: ofRun, day: historyOf(plan).call.map((call) => day[call]), seconds };
}

export function workloadOf(db: Database, plan: Plan, question: HistoryQuestion): Workload {
  const [query, { all }, covered] = [choose(db, plan, question), unitsOf(plan), coveredBy(plan, question)];
  loadTimes(db, plan, 'every');
  db.keep('history_spells', [spellsOf(plan), all], () => spellColumns(plan));
  const units = query<Pick<UnitLoad, 'chosen' | 'runs' | 'timed' | 'seconds'> & { key: number }>(UTILISATION)
    .filter(({ key }) => all[key].name)
    .map(({ key, ...totals }) => ({
      unit: all[key].name,
      name: all[key].label,
      station: stationsOf(plan).all[all[key].station]?.id ?? '',
      ...totals,
      utilisation: totals.timed > 0 && covered.days > 0 ? totals.seconds / (covered.days * DAY) : null,
    }));
  const untimed = units.reduce((sum, { runs, timed }) => sum + runs - timed, 0);
  const note = `No usable time from dispatch to clearing: ${counted(untimed, 'run')}. Utilisation is low by that much.`;
  return { units, covered, notes: [...filterNotes(plan, question), ...(untimed > 0 ? [note] : [])] };
}
