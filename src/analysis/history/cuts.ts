import type { NamedArea } from '../../county/demand/areas';
import { stationsOf } from '../../county/stations';
import type { Database } from '../../db/database';
import type { Plan } from '../../plan/types';
import { areasOf, typesOf } from './calls';
import { choose } from './chosen';
import CUT from './cut.sql?raw';
import { loadTimes } from './intervals';
import { targetsOf } from './targets';
import type { Cut, CutRow, HistoryQuestion, Interval, Spread, Subject } from './types';
import { unitsOf } from './units';

export interface CutQuestion {
  subject: Subject;
  interval: Interval;
  cut: Cut;
}

const MONTH = new Intl.DateTimeFormat('en-US', { month: 'short', year: 'numeric', timeZone: 'UTC' });

const NOT_KNOWN: Record<Cut, string> = {
  agency: 'In no agency’s area',
  station: 'Station not known',
  unit: 'Unit not known',
  box: 'In no box',
  municipality: 'In no municipality',
  type: 'No type',
  hour: 'No time',
  month: 'No date',
};

/** What a key of a cut stands for. */
export function groupOf(plan: Plan, cut: Cut, key: number): NamedArea {
  const named = (id: string, name = id): NamedArea => ({ id, name: name || NOT_KNOWN[cut] });
  if (key < 0) return named('');
  if (cut === 'hour') return named(String(key), `${String(key).padStart(2, '0')}:00`);
  if (cut === 'type') return named(typesOf(plan).names[key]);
  if (cut === 'unit') return named(unitsOf(plan).all[key].name, unitsOf(plan).all[key].label);
  if (cut === 'station') return named(stationsOf(plan).all[key].id, stationsOf(plan).all[key].name);
  if (cut !== 'month') return areasOf(plan)[cut].areas[key];
  const start = new Date(Date.UTC(Math.floor(key / 12), key % 12));
  return named(start.toISOString().slice(0, 7), MONTH.format(start));
}

/** In the groups' own order. A group with no interval kept has no row. */
export function cutOf(
  db: Database,
  plan: Plan,
  question: HistoryQuestion,
  { subject, interval, cut }: CutQuestion,
): CutRow[] {
  const { fire, ems } = targetsOf(plan, subject)[interval];
  const query = choose(db, plan, question);
  return query<Spread & { key: number }>(CUT, loadTimes(db, plan, subject), interval, fire, ems, cut).map(
    ({ key, ...spread }) => ({ ...groupOf(plan, cut, key), ...spread }),
  );
}
