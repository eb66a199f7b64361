import type { NamedArea } from '../../county/demand/areas';
import { AREA_KINDS, type AreaKind } from '../../county/demand/types';
import { historyOf } from '../../county/history/runs';
import type { Columns } from '../../db/arrow';
import type { Database } from '../../db/database';
import type { Plan } from '../../plan/types';
import { counted } from '../../plan/words';
import AREAS from './areas.sql?raw';
import { areasOf } from './calls';
import { choose } from './chosen';
import { coveredBy } from './covered';
import { groupOf } from './cuts';
import { DUE_OUTCOMES, firstDueFinder } from './first-due';
import { cardNotes, filterNotes } from './notes';
import { firstUnitsOf } from './responses';
import { spellsOf } from './spells';
import { totalsOf } from './totals';
import { FEW, type Basis, type HistoryQuestion } from './types';
import { ANY, unitsOf } from './units';

const COUNTS = ['calls', 'timed', 'concurrent', 'judged', 'took', 'busy', 'stayed', 'notSent'] as const;

/** `concurrent` is of the `timed` calls. The `judged` are those that the first due took, was busy for, and so on. */
type AreaCounts = Record<(typeof COUNTS)[number], number>;

export interface Reliability extends Basis {
  kind: AreaKind;
  total: AreaCounts;
  /** The least reliable first, and then those with too few calls to judge. */
  areas: (NamedArea & AreaCounts)[];
}

/** By call, for each kind of area: 1 when an earlier call there was open, from its receipt until its last unit cleared. */
function concurrency(plan: Plan): Int32Array[] {
  const [{ received, call: callOf }, { end, inOrder }] = [historyOf(plan), spellsOf(plan)];
  const closes = received.map(() => -Infinity);
  for (const run of inOrder) closes[callOf[run]] = Math.max(closes[callOf[run]], end[run]);
  const calls = new Int32Array(received.length).map((_, call) => call);
  const byTime = calls
    .filter((call) => !Number.isNaN(received[call]))
    .sort((a, b) => received[a] - received[b] || a - b);
  return AREA_KINDS.map((kind) => {
    const { areas, keys } = areasOf(plan)[kind];
    const [open, openUntil] = [calls.map(() => -1), areas.map(() => -Infinity)];
    for (const call of inOrder.length > 0 ? byTime : []) {
      if (keys[call] < 0) continue;
      open[call] = Number(openUntil[keys[call]] > received[call]);
      openUntil[keys[call]] = Math.max(openUntil[keys[call]], closes[call]);
    }
    return open;
  });
}

/** With no function chosen, a call is judged by the first function in the form's order that was sent and can be. */
function dueColumns(db: Database, plan: Plan): Columns {
  const [rows, firstDue] = [firstUnitsOf(plan), firstDueFinder(plan, db)];
  const calls = rows.call;
  const outcome = calls.map((call, row) => {
    const due = rows.function[row] === ANY ? null : firstDue(call, rows.function[row]);
    return due ? DUE_OUTCOMES.indexOf(due.outcome) : -1;
  });
  // The rows under `ANY` come first, one for each call.
  calls.forEach((call, row) => {
    if (outcome[call] < 0) outcome[call] = outcome[row];
  });
  const open = concurrency(plan).map((byCall, i) => [`open_in_${AREA_KINDS[i]}`, calls.map((call) => byCall[call])]);
  return { function_key: rows.function, call_key: calls, outcome, ...Object.fromEntries(open) };
}

export function reliabilityOf(db: Database, plan: Plan, question: HistoryQuestion, kind: AreaKind): Reliability {
  const query = choose(db, plan, question);
  db.keep('history_due', [firstDueFinder(plan, db), areasOf(plan), unitsOf(plan)], () => dueColumns(db, plan));
  const areas = query<AreaCounts & { key: number }>(AREAS, kind, FEW).map(({ key, ...counts }) => ({
    ...groupOf(plan, kind, key),
    ...counts,
  }));
  const total = totalsOf(areas, COUNTS);
  const unjudged = total.calls - total.judged;
  return {
    kind,
    total,
    areas,
    covered: coveredBy(plan, question),
    notes: [
      ...filterNotes(plan, question),
      ...cardNotes(plan),
      unjudged > 0
        ? `The first due is not known for ${counted(unjudged, 'call')}: no box or time, or no unit on the card that the records name.`
        : '',
    ].filter(Boolean),
  };
}
