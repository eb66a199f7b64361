import { areaBoxesOf, DERIVED_BOXES } from '../../county/area-boxes';
import { callPlacesOf } from '../../county/history/places';
import { historyOf } from '../../county/history/runs';
import { planStage } from '../../county/plan-stage';
import { ASSUMED_ROSTER, rosterOf } from '../../county/roster';
import type { Plan } from '../../plan/types';
import { counted, listed } from '../../plan/words';
import { prioritiesOf } from './calls';
import { earliest, runsOfCall } from './responses';
import type { HistoryQuestion } from './types';
import { unitsOf } from './units';

const gapsOf = planStage((plan) => {
  const [{ received, unit }, { all, serves }] = [historyOf(plan), unitsOf(plan)];
  return {
    undated: received.filter(Number.isNaN).length,
    unboxed: callPlacesOf(plan).box.filter((box) => box < 0).length,
    ofNoFunction: unit.filter((key) => serves[key].length === 1).length,
    strangers: all.filter(({ name, station }) => name && station < 0).map(({ label }) => label),
  };
});

/** What the filter could not judge, of all the records. */
export function filterNotes(plan: Plan, question: HistoryQuestion): string[] {
  const { undated, unboxed, ofNoFunction } = gapsOf(plan);
  const isUnsorted = !plan.settings.emergencyPriorities.length && !question.priorities?.length;
  return [
    question.emergencies && isUnsorted && prioritiesOf(plan.calls).names.length > 1
      ? 'No priority is marked as an emergency, so every call counts as one.'
      : '',
    (question.from || question.to) && undated ? `Left out for having no date: ${counted(undated, 'call')}.` : '',
    question.area && unboxed ? `The records have ${counted(unboxed, 'call')} with no place, or in no box.` : '',
    question.function && ofNoFunction
      ? `Left out because the unit’s function is not known: ${counted(ofNoFunction, 'run')} in all the records.`
      : '',
  ].filter(Boolean);
}

/** Some calls are dispatched in the second that they come. When more are, the records lack their receipt. */
const MOST_AT_ONCE = 0.05;

const unreceivedOf = planStage((plan): number => {
  const history = historyOf(plan);
  const isAtOnce = (_: number, call: number): boolean => earliest(history.dispatched, runsOfCall(history, call)) === 0;
  return history.received.filter(isAtOnce).length;
});

/** For the first unit's times, and the total. */
export function timeNotes(plan: Plan, question: HistoryQuestion): string[] {
  const [unreceived, { strangers }] = [unreceivedOf(plan), gapsOf(plan)];
  return [
    unreceived > plan.calls.length * MOST_AT_ONCE
      ? `The records have ${counted(unreceived, 'call')} with no receipt before the first dispatch. Such a total leaves out handling, and is too short.`
      : '',
    !question.function && !rosterOf(plan).assumed && strangers.length
      ? `Units that are not on the roster count too: ${listed(strangers, 4)}. Choose a function to leave out those of another kind.`
      : '',
  ].filter(Boolean);
}

/** For a figure that needs each unit's station. */
export function rosterNotes(plan: Plan): string[] {
  const { strangers } = gapsOf(plan);
  return strangers.length
    ? [`No station is known for ${counted(strangers.length, 'unit')}: ${listed(strangers, 4)}.`]
    : [];
}

/** For a figure that rests on the cards. */
export function cardNotes(plan: Plan): string[] {
  return [DERIVED_BOXES[areaBoxesOf(plan).origin], rosterOf(plan).assumed ? ASSUMED_ROSTER : ''].filter(Boolean);
}
