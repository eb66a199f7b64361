import { perObject } from '../../cache/remember';
import { findType } from '../../county/cards/incident-types';
import { rosterOf } from '../../county/roster';
import { groupBy } from '../../plan/group';
import { modelName } from '../../plan/travel/words';
import { counted, formatCount, listed } from '../../plan/words';
import { typesOf } from '../history/calls';
import { cardNotes, filterNotes } from '../history/notes';
import { runsOfCall } from '../history/responses';
import { hasAssumedCards } from './model/model';
import type { Trial } from './trial';
import type { ReplayBasis, ReplaySummary } from './types';

function runsIn({ calls, records: { history } }: Trial): number[] {
  const runs = [];
  for (const call of calls)
    for (let run = history.firstOfCall[call]; run < history.firstOfCall[call + 1]; run++) runs.push(run);
  return runs;
}

/** The most runs first. */
export function functionsLeftOut(trial: Trial): ReplaySummary['leftOut'] {
  const { history, asks } = trial.records;
  const runs = runsIn(trial).filter((run) => asks.functionOfRun[run] < 0);
  return [...groupBy(runs, (run) => history.units[history.unit[run]].functions[0] ?? '')]
    .map(([fn, own]) => ({ function: fn || 'unknown', runs: own.length }))
    .sort((a, b) => b.runs - a.runs);
}

const recordNotes = perObject((trial: Trial): string[] => {
  const {
    calls,
    question,
    records: { plan, history, asks, places },
  } = trial;
  const [runs, leftOut] = [runsIn(trial).filter((run) => asks.functionOfRun[run] >= 0), functionsLeftOut(trial)];
  const unitOf = (run: number): (typeof history.units)[number] => history.units[history.unit[run]];
  const some = (count: number, noun: string, text: string): string =>
    count > 0 ? `${text}: ${counted(count, noun)}.` : '';
  const [named, { keys, names }] = [new Set(history.units.map(({ unit }) => unit)), typesOf(plan)];
  const asked = new Set(runs.map((run) => asks.functions[asks.functionOfRun[run]]));
  const unseen = rosterOf(plan).units.filter((unit) => !named.has(unit) && asked.has(unit.function[0]));
  const strangers = new Set(runs.flatMap((run) => (unitOf(run).unit ? [] : unitOf(run).cadName || [])));
  const unknownTypes = [...new Set(calls.map((call) => names[keys[call]]))].filter((name) => !findType(plan, name));
  return [
    leftOut.length > 0
      ? `Left out, since the roster has no such unit: ${listed(
          leftOut.map((one) => `${one.function} (${counted(one.runs, 'run')})`),
          8,
        )}.`
      : '',
    strangers.size > 0
      ? `The roster’s units take the runs of ${counted(strangers.size, 'unit')} that it lacks: ${listed([...strangers], 4)}.`
      : '',
    unseen.length > 0 && !rosterOf(plan).assumed
      ? `The records never name ${listed(
          unseen.map(({ unit }) => unit),
          4,
        )}. The replay sends ${unseen.length > 1 ? 'them' : 'it'} all the same.`
      : '',
    some(
      runs.filter((run) => !unitOf(run).cadName && unitOf(run).functions.length === 0).length,
      'run',
      'An engine is assumed where the records name no unit',
    ),
    some(
      runs.filter((run) => asks.isAssumed[run]).length,
      'run',
      'A usual stay is assumed where the clearing is missing or cannot be believed',
    ),
    some(
      calls.filter((call) => places.edge[call] < 0).length,
      'call',
      'Not on the map, so they keep their real units busy and are not timed',
    ),
    some(
      history.received.filter((time, call) => Number.isNaN(time) && runsOfCall(history, call).length > 0).length,
      'call',
      'Left out for having no date',
    ),
    runs.length > 0 && runs.every((run) => Number.isNaN(history.arrived[run]))
      ? 'The records have no arrival times, so each run keeps its real length and no call can be timed.'
      : '',
    some(
      history.received.filter((_, call) => runsOfCall(history, call).length === 0).length,
      'call',
      'Left out for having no run',
    ),
    trial.habits?.nearestGoes && hasAssumedCards(plan)
      ? `Where the assumed card and the nearest free unit differ, the records show the nearest going ${Math.round(100 * trial.habits.nearestGoes)}% of the time, and the replay does the same.`
      : '',
    question.byResponses && unknownTypes.length > 0
      ? `The default response is assumed for ${listed(
          unknownTypes.map((name) => name || 'calls with no type'),
          4,
        )}. Match the types under History, Records.`
      : '',
  ];
});

function methodNote(
  { question: { drawn, exact, byResponses }, records: { plan }, calls, habits }: Trial,
  repeats: number,
): string {
  return [
    drawn
      ? `These ${formatCount(calls.length)} calls are invented: a year at ${drawn.perDay} a day, drawn from the demand at a steady rate. Each keeps its units for ${drawn.minutes} minutes on average.`
      : '',
    byResponses
      ? 'Each call asks for the first alarm of the plan’s responses.'
      : drawn
        ? 'Each asks for one engine.'
        : 'Each call asks for as many units as were really dispatched.',
    `Minutes are by ${modelName(plan.settings)}.`,
    exact
      ? 'It is exact: typical times, and no unit away or failing to turn out.'
      : `Figures are means of ${counted(repeats, 'repeat')}.`,
    habits
      ? `How often units are away or do not turn out is learned from ${habits.isOfFit ? 'the same dates' : 'all the records'}.`
      : '',
  ]
    .filter(Boolean)
    .join(' ');
}

export function basisOf(trial: Trial, repeats: number): ReplayBasis {
  const {
    question,
    filter,
    covered,
    seed,
    records: { plan },
  } = trial;
  const ofRecords = question.drawn
    ? []
    : [...recordNotes(trial), ...filterNotes(plan, filter).filter((note) => !note.includes('no date'))];
  return {
    covered,
    repeats,
    seed,
    isDrawn: Boolean(question.drawn),
    method: methodNote(trial, repeats),
    notes: [...ofRecords, ...cardNotes(plan)].filter(Boolean),
  };
}
