import type { Database } from '../../db/database';
import type { Overlay } from '../../geo/overlay';
import { applyEdits } from '../../plan/edits';
import { InputError } from '../../plan/errors';
import { DAY, stampText } from '../../plan/stamps';
import { figureOf } from '../../plan/standards/figures';
import type { Plan } from '../../plan/types';
import { formatCount } from '../../plan/words';
import { coveredBy } from '../history/covered';
import type { Covered } from '../history/types';

import { effectOf } from '../replay/effect';
import { matchOf } from '../replay/match';
import { cardsOf } from '../replay/model/cards';
import { modelOf } from '../replay/model/model';
import { basisOf } from '../replay/notes';
import { outcomeOf, replayed } from '../replay/outcome';
import { keptSteps, part } from '../replay/steps';
import { following, modelFor, repeatsFor, scheduleFor, trialOf, type Trial } from '../replay/trial';
import type { Effect, Steps } from '../replay/types';
import { improvementChange } from './change';
import { firstDueCandidates } from './first-due';
import { burdensOf, keptBoxTest, keptCardChange, topsOfCards } from './limits';
import { neighbourCandidates } from './neighbours';
import { screenOf } from './screen';
import { stationCandidates } from './stations';
import type { ImprovementQuestion, Improvements } from './types';
import { unitCandidates } from './units';

/** With fewer, neither half can tell a gain from luck. */
const LEAST_CALLS = 200;
/** Some twenty changes are each replayed, so each gets fewer repeats than one comparison does. */
const CALLS_REPLAYED = 100_000;
const MOST_REPEATS = 12;

interface Half {
  calls: number[];
  covered: Covered;
}

/** The earlier and the later half of the calls. They part at a midnight, so that no storm is in both. */
function halvesOf({ calls, filter, records: { plan, received } }: Trial): [Half, Half] {
  const dayOf = (call: number): number => Math.floor(received[call] / DAY);
  const cut = Math.max(dayOf(calls[calls.length >> 1]), dayOf(calls[0]) + 1);
  const dateOf = (day: number): string => stampText(day * DAY).slice(0, 10);
  const [earlier, later] = [calls.filter((call) => dayOf(call) < cut), calls.filter((call) => dayOf(call) >= cut)];
  if (later.length === 0)
    throw new InputError('The calls are all of one day. Changes are chosen on some days and tried on others.');
  return [
    { calls: earlier, covered: coveredBy(plan, { from: filter.from, to: dateOf(cut - 1) }, received) },
    { calls: later, covered: coveredBy(plan, { from: dateOf(cut), to: filter.to }, received) },
  ];
}

const yearlyMinutes = ({ calls, seconds }: Effect, { covered }: Half): number =>
  (-seconds.change * calls * 365) / 60 / covered.days;
const isGain = ({ seconds }: Effect): boolean => seconds.change < 0 && !seconds.isWithinChance;

const kept = keptSteps(function* (
  db: Database,
  overlay: Overlay,
  adopted: Plan,
  proposed: Plan,
  json: string,
): Steps<Improvements> {
  const { limits = {}, ...question }: ImprovementQuestion = JSON.parse(json);
  const isKept = keptBoxTest(proposed, limits);
  const match = yield* part(matchOf(db, adopted, question), 0, 0.15);
  const trial = yield* trialOf(db, adopted, question);
  const repeats = repeatsFor(
    trial,
    question.repeats ?? Math.min(MOST_REPEATS, Math.ceil(CALLS_REPLAYED / trial.calls.length)),
  );
  const [model, schedule] = [modelFor(db, trial, proposed), scheduleFor(trial, question.growth ?? 0)];
  const was = yield* part(outcomeOf(trial, model, schedule, repeats), 0.15, 0.18);
  const timed = trial.calls.filter((call) => !Number.isNaN(was.firsts[0].response[call])).length;
  if (timed < LEAST_CALLS)
    throw new InputError(
      `There are too few calls to choose changes by: ${formatCount(timed)} pass the filter, and it takes ${LEAST_CALLS}.`,
    );
  const [{ plan }, [chosenOn, judgedOn]] = [model, halvesOf(trial)];

  yield ['Looking for better cards', 0.18];
  const screen = screenOf(model, was, trial.function, chosenOn.calls, isKept);
  const candidates = [...firstDueCandidates(screen), ...neighbourCandidates(screen)];
  yield ['Looking for better places for units', 0.21];
  candidates.push(...unitCandidates(screen));
  candidates.push(...(yield* part(stationCandidates(screen), 0.23, 0.3)));
  const keptTops = topsOfCards(db, plan, model.boxes.filter(isKept), trial.function);
  // Making each plan first leaves the one that they start from in the caches.
  const plans = candidates.map(({ improvement }) =>
    applyEdits(plan, improvementChange(db, overlay, plan, improvement).edits),
  );

  const [suggestions, withheld]: [Improvements['suggestions'], Improvements['withheld']] = [[], []];
  for (const [i, candidate] of candidates.entries()) {
    const [text, share] = [
      `Replaying change ${i + 1} of ${candidates.length}`,
      (done: number): number => 0.3 + (0.7 * (i + done)) / candidates.length,
    ];
    yield [text, share(0)];
    const changed = modelOf(db, cardsOf(db, trial.records, plans[i], Boolean(question.byResponses)), trial.habits);
    const now = yield* part(replayed(trial, changed, schedule, repeats), share(0.5), share(1), text);
    const [chosen] = effectOf(adopted, was, now, chosenOn.calls);
    if (!isGain(chosen)) continue;
    const [[effect], { broken, ...burdens }] = [
      effectOf(adopted, was, now, judgedOn.calls),
      burdensOf(trial, [plan, plans[i]], [was, now], limits),
    ];
    const [chosenMinutes, minutes] = [yearlyMinutes(chosen, chosenOn), yearlyMinutes(effect, judgedOn)];
    const why = broken || keptCardChange(db, keptTops, plans[i], trial.function);
    if (why) withheld.push({ label: candidate.improvement.label, why });
    else suggestions.push({ ...candidate, ...burdens, chosenMinutes, minutes, effect, isConfirmed: isGain(effect) });
  }
  return {
    ...basisOf(trial, repeats),
    ...{
      function: trial.function,
      match,
      withheld,
      chosenOn: chosenOn.covered,
      judgedOn: judgedOn.covered,
      tried: candidates.length,
    },
    targetSeconds: figureOf(adopted.settings, 'target.travel'),
    suggestions: suggestions.sort(
      (a, b) => Number(b.isConfirmed) - Number(a.isConfirmed) || b.chosenMinutes - a.chosenMinutes,
    ),
  };
}, 1);

/**
 * Changes to a plan that would have brought the first unit sooner. They are found, kept and ranked on the earlier half
 * of the adopted plan's calls, and the gain that is given is that on the later half.
 */
export function findImprovements(
  db: Database,
  overlay: Overlay,
  adopted: Plan,
  plan: Plan,
  question: ImprovementQuestion,
): Steps<Improvements> {
  return kept(db, overlay, adopted, plan, JSON.stringify(following(adopted, question)));
}
