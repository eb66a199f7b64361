import type { Database } from '../../db/database';
import type { Plan } from '../../plan/types';
import { choose } from './chosen';
import { loadTimes } from './intervals';
import INTERVAL_FIGURES from './intervals.sql?raw';
import { targetsOf, type Targets } from './targets';
import {
  INTERVALS,
  type HistoryQuestion,
  type Interval,
  type IntervalFigures,
  type Intervals,
  type Spread,
  type Subject,
} from './types';

type Row = Spread & IntervalFigures['leftOut'] & { name: Interval; rows: number };

function figuresIn(row: Partial<Row> = {}): IntervalFigures {
  const {
    count = 0,
    median = null,
    p90 = null,
    within = null,
    noArrival = 0,
    missing = 0,
    zeroOrLess = 0,
    overLimit = 0,
  } = row;
  return { count, median, p90, within, leftOut: { noArrival, missing, zeroOrLess, overLimit } };
}

export interface SubjectFigures {
  /** The calls, or for every unit the runs, before any interval is left out. */
  count: number;
  intervals: Intervals;
  targets: Targets;
}

export function figuresOf(
  db: Database,
  plan: Plan,
  question: HistoryQuestion,
  subject: Subject,
  targets = targetsOf(plan, subject),
): SubjectFigures {
  const { handling, turnout, travel, total } = targets;
  const limits = [handling.fire, turnout.fire, turnout.ems, travel.fire, total.fire, total.ems];
  const rows = choose(db, plan, question)<Row>(INTERVAL_FIGURES, loadTimes(db, plan, subject), ...limits);
  const intervals = Object.fromEntries(
    INTERVALS.map((name) => [name, figuresIn(rows.find((row) => row.name === name))]),
  ) as Intervals;
  return { count: rows[0]?.rows ?? 0, intervals, targets };
}
