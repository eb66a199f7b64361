import type { Database } from '../../db/database';
import type { Plan } from '../../plan/types';
import { choose } from './chosen';
import { figuresOf } from './figures';
import { filterNotes, timeNotes } from './notes';
import { targetsOf } from './targets';
import type { HistoryQuestion, HistorySummary } from './types';
import UNIT_RUNS from './unit-runs.sql?raw';
import { unitsOf } from './units';

/** Scripts compare this share between plans, so it does not follow a plan's own target. */
export const FOUR_MINUTES = { fire: 240, ems: 240 };

export function summaryOf(db: Database, plan: Plan, question: HistoryQuestion): HistorySummary {
  const first = figuresOf(db, plan, question, 'first', { ...targetsOf(plan, 'first'), travel: FOUR_MINUTES });
  const every = figuresOf(db, plan, question, 'every');
  const { all } = unitsOf(plan);
  return {
    calls: first.count,
    runs: every.count,
    handling: first.intervals.handling,
    turnout: every.intervals.turnout,
    travel: every.intervals.travel,
    firstTurnout: first.intervals.turnout,
    firstTravel: first.intervals.travel,
    total: first.intervals.total,
    fullAlarm: figuresOf(db, plan, question, 'alarm').intervals,
    units: choose(
      db,
      plan,
      question,
    )<{ unit: number; runs: number }>(UNIT_RUNS).map(({ unit, runs }) => ({ unit: all[unit].name, runs })),
    notes: [...filterNotes(plan, question), ...timeNotes(plan, question)],
  };
}
