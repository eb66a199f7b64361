import type { Database } from '../../db/database';
import { fitInUse } from '../../plan/travel/times';
import type { Plan } from '../../plan/types';
import { summaryOf as recordedSummary } from '../history/summary';
import { FEW } from '../history/types';
import { hasAssumedCards } from './model/model';
import { functionsLeftOut } from './notes';
import { outcomeOf } from './outcome';
import { keptSteps, part } from './steps';
import { figuresIn } from './summary';
import { following, modelFor, repeatsFor, scheduleFor, trialOf, type Trial } from './trial';
import type { Match, ReplayQuestion, Steps } from './types';

/** How far the share within 4 minutes may be off, and a 90th percentile as a share of the recorded one. */
const BOUNDS = { close: { share: 0.025, p90: 0.1 }, rough: { share: 0.06, p90: 0.2 } };

function verdictOf({ recorded, replayed }: Pick<Match, 'recorded' | 'replayed'>): Match['verdict'] {
  // Records with no time of leaving can still be checked from the call to the arrival.
  const judged = recorded.firstTravel.count < FEW ? 'total' : 'firstTravel';
  const { count, within } = recorded[judged];
  if (count < FEW || within === null) return 'few';
  const off = (name: 'firstTravel' | 'total'): number => {
    const { p90 } = recorded[name];
    return p90 === null || recorded[name].count < FEW ? 0 : Math.abs((replayed[name].p90 ?? Infinity) / p90 - 1);
  };
  const [share, p90] = [Math.abs((replayed[judged].within ?? 0) - within), Math.max(off('firstTravel'), off('total'))];
  return (['close', 'rough'] as const).find((name) => share <= BOUNDS[name].share && p90 <= BOUNDS[name].p90) ?? 'poor';
}

const kept = keptSteps(function* (db: Database, trial: Trial, repeats: number): Steps<Match> {
  const { plan } = trial.records;
  yield ['Measuring the drives to each call', 0];
  const outcome = yield* part(outcomeOf(trial, modelFor(db, trial, plan), scheduleFor(trial, 0), repeats), 0.2, 0.9);
  yield ['Adding up the record', 0.9];
  const [record, replay] = [recordedSummary(db, plan, trial.filter), figuresIn(outcome)];
  const [recorded, replayed] = [record, replay].map(({ calls, runs, firstTravel, total }) => ({
    calls,
    runs,
    firstTravel,
    total,
  }));
  // An assumed engine has another name in the records.
  const names = new Map(trial.records.history.units.map(({ name, unit }) => [name, unit?.unit]));
  const real = new Map(record.units.map(({ unit, runs }) => [names.get(unit), runs]));
  const shared = replay.units.reduce((sum, { unit, runs }) => sum + Math.min(runs, real.get(unit) ?? 0), 0);
  const fit = fitInUse(plan.settings);
  return {
    function: trial.function,
    recorded,
    replayed,
    sameRuns: shared > 0 ? shared / replay.runs : null,
    verdict: verdictOf({ recorded, replayed }),
    offCard: hasAssumedCards(plan) ? 0 : (trial.habits?.nearestGoes ?? 0),
    isFitted: fit !== null,
    isOnFittedDates: fit !== null && trial.covered.stretches.some(({ from, to }) => from <= fit.to && to >= fit.from),
  };
});

/** How well the replay of the adopted plan matches the record. Null for invented calls. */
export function* matchOf(db: Database, adopted: Plan, question: ReplayQuestion): Steps<Match | null> {
  const asked = yield* part(trialOf(db, adopted, question), 0, 0.5);
  // The record's first unit may be of a function that the replay leaves out.
  const isPartial = !asked.function && functionsLeftOut(asked).length > 0;
  const trial = isPartial ? yield* part(trialOf(db, adopted, following(adopted, question)), 0.5, 0.5) : asked;
  return question.drawn ? null : yield* part(kept(db, trial, repeatsFor(trial, question.repeats)), 0.5, 1);
}
