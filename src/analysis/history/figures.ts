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
  type Subject,
} from './types';

type Row = Record<'rows' | 'unarrived' | `${Interval}_${'median' | 'p90' | 'count' | 'met' | 'zero' | 'over'}`, number>;

function figuresIn(row: Row, name: Interval): IntervalFigures {
  const [count, zeroOrLess, overLimit] = [row[`${name}_count`], row[`${name}_zero`], row[`${name}_over`]];
  const noArrival = name === 'handling' ? 0 : row.unarrived;
  return {
    count,
    median: row[`${name}_median`],
    p90: row[`${name}_p90`],
    within: count > 0 ? row[`${name}_met`] / count : null,
    leftOut: { noArrival, missing: row.rows - count - noArrival - zeroOrLess - overLimit, zeroOrLess, overLimit },
  };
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
  const [row] = choose(db, plan, question)<Row>(INTERVAL_FIGURES, loadTimes(db, plan, subject), ...limits);
  const intervals = Object.fromEntries(INTERVALS.map((name) => [name, figuresIn(row, name)])) as Intervals;
  return { count: row.rows, intervals, targets };
}
