import type { Database } from '../../db/database';
import { compareIds } from '../../plan/ids';
import type { Plan } from '../../plan/types';
import { STAYED_HOME } from './log';
import type { Model } from './model/model';
import { basisOf, functionsLeftOut } from './notes';
import { outcomeOf, type Outcome } from './outcome';
import { pass } from './pass';
import { part } from './steps';
import { modelFor, repeatsFor, scheduleFor, trialOf, type Trial } from './trial';
import type { ReplayQuestion, ReplaySummary, Steps } from './types';

/** With the units of the trial's function alone, if it has one. */
function dispatchesOf(trial: Trial, model: Model, growth: number): ReplaySummary['dispatches'] {
  const schedule = scheduleFor(trial, growth);
  const [log, sent] = [pass(model, schedule, null), Array.from(schedule.call, (): string[] => [])];
  for (let run = 0; run < log.count; run++) {
    const unit = log.unit[run] < 0 || log.outcome[run] === STAYED_HOME ? null : model.runners[log.unit[run]].unit;
    if (unit && (!trial.function || unit.function.includes(trial.function))) sent[log.event[run]].push(unit.unit);
  }
  const { plan, asks } = trial.records;
  const wanted = (call: number): boolean => !trial.function || trial.function in asks.counts[asks.countsOf[call]];
  return sent.flatMap((units, event) => {
    const call = schedule.call[event];
    return trial.isChosen[call] && !schedule.copy[event] && (units.length > 0 || wanted(call))
      ? { call: plan.calls[call].call, units }
      : [];
  });
}

export function figuresIn({
  times,
  loads,
  calls,
  unreached,
  firsts: { length: repeats },
}: Outcome): Omit<ReplaySummary, keyof ReturnType<typeof basisOf> | 'leftOut'> {
  const mean = (sum: number): number => Math.round(sum / repeats);
  return {
    calls: mean(calls),
    runs: mean(loads.reduce((sum, { chosen }) => sum + chosen, 0)),
    turnout: times.turnout.spread(repeats),
    travel: times.travel.spread(repeats),
    firstTurnout: times.firstTurnout.spread(repeats),
    firstTravel: times.firstTravel.spread(repeats, unreached),
    total: times.total.spread(repeats, unreached),
    unreached: mean(unreached),
    units: loads
      .filter(({ chosen }) => chosen > 0)
      .map(({ unit, chosen }) => ({ unit, runs: mean(chosen) }))
      .sort((a, b) => compareIds(a.unit, b.unit)),
  };
}

/** The adopted plan's calls, run through a plan. */
export function* summaryOf(db: Database, adopted: Plan, plan: Plan, question: ReplayQuestion): Steps<ReplaySummary> {
  const trial = yield* part(trialOf(db, adopted, question), 0, 0.5);
  const [repeats, growth] = [repeatsFor(trial, question.repeats), question.growth ?? 0];
  yield ['Measuring the drives to each call', 0.5];
  const model = modelFor(db, trial, plan);
  const outcome = yield* part(outcomeOf(trial, model, scheduleFor(trial, growth), repeats), 0.6, 1);
  return {
    ...figuresIn(outcome),
    leftOut: functionsLeftOut(trial),
    ...basisOf(trial, repeats),
    ...(question.exact && { dispatches: dispatchesOf(trial, model, growth) }),
  };
}
