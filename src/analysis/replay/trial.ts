import { stage } from '../../cache/stage';
import { callsPassing } from '../../county/history/filter';
import { requireFunction, rosterOf } from '../../county/roster';
import type { Database } from '../../db/database';
import { placedCalls } from '../../plan/calls';
import { InputError } from '../../plan/errors';
import { DAY } from '../../plan/stamps';
import type { Plan } from '../../plan/types';
import { chosenCalls } from '../history/chosen';
import { coveredBy } from '../history/covered';
import { FEW, type Covered, type HistoryQuestion } from '../history/types';
import { asksOf } from './calls/asks';
import { drawnHistory } from './calls/drawn';
import { scheduleOf, type Schedule } from './calls/schedule';
import { cardsOf } from './model/cards';
import { habitsOf, type Habits } from './model/habits';
import { modelOf, type Model } from './model/model';
import { recordsOf, type Records } from './model/records';
import { keptSteps } from './steps';
import type { ReplayQuestion, Steps } from './types';

/** All that a replay holds the same, whichever plan it is run on. */
export interface Trial {
  question: ReplayQuestion;
  /** The part of the question that narrows these calls. Invented calls have no dates, types or priorities to choose by. */
  filter: HistoryQuestion;
  records: Records;
  habits: Habits | null;
  /** Those in the dates that can be replayed, in order of first dispatch. */
  calls: number[];
  /** By call, 1 where it passes the filter. */
  isChosen: Uint8Array;
  /** As the roster spells it. Blank for every unit. */
  function: string;
  covered: Covered;
  seed: number;
}

const MOST_REPEATS = 1000;

const withCalls = stage(
  (plan: Plan, calls: Plan['calls'], runs: Plan['unit-runs']): Plan => ({ ...plan, calls, 'unit-runs': runs }),
  4,
);

/** A proposal is tried on the adopted plan's calls, even if it loads others. */
const onCallsOf = ({ plan: adopted }: Records, plan: Plan): Plan =>
  plan.calls === adopted.calls && plan['unit-runs'] === adopted['unit-runs']
    ? plan
    : withCalls(plan, adopted.calls, adopted['unit-runs']);

function planWithHistory(adopted: Plan, { drawn, seed = 1 }: ReplayQuestion): Plan {
  if (drawn) {
    const tables = drawnHistory(adopted, drawn.perDay, drawn.minutes, seed);
    if (tables.calls.length === 0) throw new InputError('That rate gives no call in a year. Give a higher one.');
    return withCalls(adopted, tables.calls, tables['unit-runs']);
  }
  if (adopted['unit-runs'].length === 0)
    throw new InputError(
      'The plan has no call history to replay. Import a CAD export with --calls, or draw calls with --calls-a-day.',
    );
  if (placedCalls(adopted.calls).length === 0)
    throw new InputError('No call of the history is on the map, so none can be replayed.');
  return adopted;
}

const keptCards = stage(cardsOf, 3);
const keptHabits = stage((db: Database, records: Records): Habits => {
  const { situations, orders } = keptCards(db, records, records.plan, false);
  return habitsOf(records, situations, orders);
});

const kept = keptSteps(function* (db: Database, adopted: Plan, json: string): Steps<Trial> {
  const question: ReplayQuestion = JSON.parse(json);
  const { exact, drawn, area, function: fn, seed = 1 } = question;
  yield ['Reading the calls', 0];
  const plan = planWithHistory(adopted, question);
  const filter = { ...(drawn ? { area } : question), function: fn ? requireFunction(rosterOf(plan), fn) : '' };
  if (filter.function && !rosterOf(plan).functions.includes(filter.function))
    throw new InputError(`The roster has no ${filter.function}, so none can be replayed.`);
  const asks = asksOf(plan, !exact);
  yield ['Finding the box of each call', 0.2];
  const records = recordsOf(plan, asks);
  const inDates = callsPassing(plan, drawn ? {} : { from: question.from, to: question.to });
  const calls = [...inDates.keys()].filter((call) => inDates[call] && !Number.isNaN(asks.start[call]));
  if (calls.length === 0) throw new InputError('No call with a time and a unit is in these dates.');
  if (calls.length >= FEW && calls.filter((call) => records.received[call] % DAY === 0).length > calls.length / 2)
    throw new InputError('The calls have dates but no times of day, so a replay cannot tell which of them overlap.');
  calls.sort((a, b) => asks.start[a] - asks.start[b] || a - b);
  const isChosen = chosenCalls(db, plan, filter);
  yield ['Learning when units are away', 0.6];
  const habits = exact || drawn ? null : keptHabits(db, records);
  return {
    question,
    filter,
    records,
    habits,
    calls,
    isChosen,
    function: filter.function,
    covered: coveredBy(plan, filter, records.received),
    seed,
  };
}, 3);

/** Growth and repeats are no part of it, so that trying another share does not start afresh. */
export function trialOf(db: Database, adopted: Plan, question: ReplayQuestion): Steps<Trial> {
  const { function: fn, priorities, emergencies, type, area, from, to, byResponses, exact, seed, drawn } = question;
  return kept(
    db,
    adopted,
    JSON.stringify({
      function: fn || undefined,
      priorities,
      emergencies,
      type,
      area,
      from,
      to,
      byResponses: byResponses || undefined,
      exact,
      seed,
      drawn,
    }),
  );
}

const keptModel = stage(
  (db: Database, records: Records, plan: Plan, byResponses: boolean, habits: Habits | null): Model =>
    modelOf(db, keptCards(db, records, plan, byResponses), habits),
  3,
);

export const modelFor = (db: Database, { records, habits, question }: Trial, plan: Plan): Model =>
  keptModel(db, records, onCallsOf(records, plan), Boolean(question.byResponses), habits);

export const scheduleFor = stage(
  ({ records, calls, seed }: Trial, growth: number): Schedule => scheduleOf(records.asks.start, calls, growth, seed),
  3,
);

/** So many calls in all are replayed, which leaves the luck of the draws small beside that of the calls themselves. */
const CALLS_REPLAYED = 300_000;
const REPEATS = { least: 3, most: 40 };

export function repeatsFor({ calls, question }: Trial, asked?: number): number {
  if (question.exact) return 1;
  if (asked === undefined)
    return Math.max(REPEATS.least, Math.min(REPEATS.most, Math.round(CALLS_REPLAYED / calls.length)));
  if (Number.isInteger(asked) && asked >= 1 && asked <= MOST_REPEATS) return asked;
  throw new InputError(`Give from 1 to ${MOST_REPEATS} repeats.`);
}

/** A comparison follows one function: engines, unless told, where the roster has any. */
export function following<Question extends ReplayQuestion>(plan: Plan, question: Question): Question {
  const { functions } = rosterOf(plan);
  return { ...question, function: question.function || (functions.includes('Engine') ? 'Engine' : functions[0]) };
}
