import type { Database } from '../../db/database';
import { figureOf } from '../../plan/standards/figures';
import type { Plan } from '../../plan/types';
import { coveredBy } from './covered';
import { figuresOf, type SubjectFigures } from './figures';
import { filterNotes, timeNotes } from './notes';
import type { Basis, HistoryQuestion, Subject } from './types';

export interface Times extends Basis, SubjectFigures {
  subject: Subject;
  /** The function asked for, or ''. */
  function: string;
  /** The share of calls that should meet each target. */
  wanted: number;
}

export function timesOf(db: Database, plan: Plan, question: HistoryQuestion, subject: Subject): Times {
  const [units, minutes] = [
    figureOf(plan.settings, 'history.alarm-units'),
    figureOf(plan.settings, 'history.alarm-window'),
  ];
  const alarm = `A full alarm is a call that was sent ${units} or more units within ${minutes} minutes of the first. It is complete when that many have arrived, and its times are the last one’s.`;
  return {
    ...figuresOf(db, plan, question, subject),
    subject,
    function: question.function ?? '',
    wanted: figureOf(plan.settings, 'target.percent') / 100,
    covered: coveredBy(plan, question),
    notes: [...filterNotes(plan, question), ...timeNotes(plan, question), ...(subject === 'alarm' ? [alarm] : [])],
  };
}
