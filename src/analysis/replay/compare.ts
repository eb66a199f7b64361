import { agenciesOf } from '../../county/demand/areas';
import type { Database } from '../../db/database';
import { groupBy, sumOf } from '../../plan/group';
import { compareIds } from '../../plan/ids';
import { sameValue } from '../../plan/same';
import { DAY } from '../../plan/stamps';
import { figureOf } from '../../plan/standards/figures';
import { modelName } from '../../plan/travel/words';
import type { Plan } from '../../plan/types';
import { listed } from '../../plan/words';
import { gridOf } from '../history/grid';
import { effectOf, type CallChange } from './effect';
import { matchOf } from './match';
import { basisOf } from './notes';
import { outcomeOf, type Load, type Outcome } from './outcome';
import { keptSteps, part } from './steps';
import { following, modelFor, repeatsFor, scheduleFor, trialOf, type Trial } from './trial';
import type { AidChange, CellChange, ReplayComparison, ReplayQuestion, Steps, UnitChange } from './types';
import { UNRECORDED } from './words';

function cellsOf({ records }: Trial, changes: readonly CallChange[], repeats: number): CellChange[] {
  const { cell, lon, lat, centreOf } = gridOf(records.plan);
  return [...groupBy(changes, ({ call }) => cell[call]).values()].flatMap((own): CellChange | [] => {
    const count = sumOf(own, (one) => one.count);
    const seconds = own.reduce((sum, one) => sum + one.seconds.after - one.seconds.before, 0) / count;
    return Math.abs(seconds) < 1
      ? []
      : { position: centreOf([lon[own[0].call], lat[own[0].call]]), calls: count / repeats, seconds };
  });
}

function unitChanges({ covered }: Trial, was: Outcome, now: Outcome): UnitChange[] {
  const repeats = was.firsts.length;
  const [before, after] = [was, now].map(({ loads }) => new Map(loads.map((load) => [load.unit, load])));
  const both = (unit: string, value: (load: Load) => number): UnitChange['runs'] => {
    const [a, b] = [before.get(unit), after.get(unit)];
    return { before: a ? value(a) / repeats : 0, after: b ? value(b) / repeats : 0 };
  };
  const size = ({ runs }: UnitChange): number => Math.round(Math.abs(runs.after - runs.before));
  return [...new Map([...before, ...after]).values()]
    .map(({ unit, station }) => ({
      unit,
      station,
      runs: both(unit, ({ runs }) => runs),
      utilisation: both(unit, ({ seconds }) => seconds / (covered.days * DAY || Infinity)),
    }))
    .filter(({ runs }) => runs.before + runs.after > 0)
    .sort((a, b) => size(b) - size(a) || b.utilisation.after - a.utilisation.after || compareIds(a.unit, b.unit));
}

export function aidChanges(names: ReadonlyMap<string, string>, was: Outcome, now: Outcome): AidChange[] {
  const repeats = was.firsts.length;
  const both = (way: 'given' | 'received', agency: string): AidChange['given'] => ({
    before: (was[way].get(agency) ?? 0) / repeats,
    after: (now[way].get(agency) ?? 0) / repeats,
  });
  const size = ({ given, received }: AidChange): number =>
    Math.round(Math.abs(given.after - given.before) + Math.abs(received.after - received.before));
  return [...new Set([was, now].flatMap(({ given, received }) => [...given.keys(), ...received.keys()]))]
    .map((agency) => ({
      agency,
      name: names.get(agency) ?? `Agency ${agency}`,
      given: both('given', agency),
      received: both('received', agency),
    }))
    .sort((a, b) => size(b) - size(a) || b.given.after - a.given.after || compareIds(a.agency, b.agency));
}

export const agencyNames = (...plans: Plan[]): Map<string, string> =>
  new Map(plans.flatMap(agenciesOf).map(({ id, name }) => [id, name]));

function changeNotes(before: Plan, after: Plan): string[] {
  const known = new Set(before.stations.map(({ station }) => station));
  const added = after.stations
    .filter(({ station }) => !known.has(station))
    .map(({ station, name }) => name || `Station ${station}`);
  const [was, now] = [before, after].map(({ settings }) => modelName(settings));
  return [
    added.length > 0 ? `No record tells of ${listed(added, 3)}, so ${UNRECORDED}.` : '',
    was !== now ? `The change also takes its minutes from ${now}, which is part of the difference.` : '',
    sameValue(before.responses, after.responses) ? '' : 'Only a change to a first alarm is replayed.',
  ].filter(Boolean);
}

/** Two plans both get the added calls. A plan that is set against itself gets them only the second time. */
export const growthsOf = ([before, after]: readonly [Plan, Plan], { growth = 0 }: ReplayQuestion): [number, number] => [
  before === after ? 0 : growth,
  growth,
];

const kept = keptSteps(function* (
  db: Database,
  adopted: Plan,
  before: Plan,
  after: Plan,
  json: string,
): Steps<ReplayComparison> {
  const question: ReplayQuestion = JSON.parse(json);
  const match = yield* part(matchOf(db, adopted, question), 0, 0.5);
  const trial = yield* trialOf(db, adopted, question);
  const [repeats, [grownBefore, growth]] = [repeatsFor(trial, question.repeats), growthsOf([before, after], question)];
  const isGrowthAlone = growth !== grownBefore;
  const run = function* (plan: Plan, grown: number): Steps<Outcome> {
    yield ['Measuring the drives to each call', 0];
    return yield* part(outcomeOf(trial, modelFor(db, trial, plan), scheduleFor(trial, grown), repeats), 0.3, 1);
  };
  const was = yield* part(run(before, grownBefore), 0.5, 0.6);
  const now = yield* part(run(after, growth), 0.6, 0.95);
  yield ['Setting the two side by side', 0.95];
  const [effect, changes] = effectOf(adopted, was, now, trial.calls);
  const basis = basisOf(trial, repeats);
  return {
    ...basis,
    ...effect,
    ...{ match, growth, isGrowthAlone },
    function: trial.function,
    targetSeconds: figureOf(adopted.settings, 'target.travel'),
    isEmergencies: Boolean(trial.filter.emergencies) && adopted.settings.emergencyPriorities.length > 0,
    cellMiles: gridOf(trial.records.plan).cellMiles,
    cells: cellsOf(trial, changes, repeats),
    units: unitChanges(trial, was, now),
    aid: aidChanges(agencyNames(before, after), was, now),
    notes: [...changeNotes(before, after), ...basis.notes],
  };
}, 3);

/** Two plans on the adopted plan's calls, with the same draws.  */
export function compareOnCalls(
  db: Database,
  adopted: Plan,
  [before, after]: readonly [Plan, Plan],
  question: ReplayQuestion,
): Steps<ReplayComparison> {
  return kept(db, adopted, before, after, JSON.stringify(following(adopted, question)));
}
