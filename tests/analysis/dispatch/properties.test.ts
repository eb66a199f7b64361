import fc from 'fast-check';
import { expect, it } from 'vitest';
import { responsesByBox } from '../../../src/analysis/dispatch/by-box';
import { dispatch } from '../../../src/analysis/dispatch/dispatch';
import { PRESETS } from '../../../src/plan/policy/presets';
import { ALARMS, newRow } from '../../../src/plan/schema';
import { engineOn } from '../../support/engine';
import { unit } from '../../support/grid-town';
import { card, EAST, FIRE, names, response, town, units, WEST } from './town';

const FUNCTIONS = ['Engine', 'Truck', 'Tanker', 'Ambulance'];
const STATIONS = ['1', '2', '3'];
const NAMES = Array.from({ length: 15 }, (_, i) => `Unit ${STATIONS[i % 3]}-${i}`);
const TYPES = [FIRE, 'TRASH FIRE', 'UTILITY/WIRES', 'CARDIAC ARREST-CLASS 1'];
const fixed = (length, item) => fc.array(item, { minLength: length, maxLength: length });
const some = (maxLength) => fc.shuffledSubarray(NAMES, { maxLength });
const counts = fc.dictionary(fc.constantFrom(...FUNCTIONS), fc.nat(4), { minKeys: 1 });

const plans = fc
  .record({
    preset: fc.constantFrom(...PRESETS.map(({ name }) => name)),
    roster: fixed(
      NAMES.length,
      fc.record({
        function: fc.shuffledSubarray(FUNCTIONS, { minLength: 1, maxLength: 2 }),
        crew: fc.constantFrom('', '', 'a'),
        staffed: fc.constantFrom('', '', '', 'day', 'night'),
      }),
    ),
    lists: fixed(FUNCTIONS.length, fc.shuffledSubarray([...NAMES, ...STATIONS], { maxLength: 4 })),
    levels: fixed(ALARMS.length, fc.option(fc.record({ counts, run_card: fc.constantFrom('', 'S') }))),
    force: fc.record({ counts, units: some(2), stations: fc.subarray(STATIONS) }),
  })
  .map(({ preset, roster, lists, levels, force }) =>
    town({
      preset,
      units: NAMES.map((name, i) => unit(name, roster[i])),
      'run-cards': FUNCTIONS.flatMap((fn, i) => card('S', fn, lists[i])),
      responses: [
        ...levels.flatMap((level, i) =>
          level ? response('*', 'DEFAULT', level.counts, { ...level, alarm: ALARMS[i] }) : [],
        ),
        ...TYPES.map((type) => response('elsewhere', type, {})),
      ],
      'task-forces': [newRow('task-forces', { box: ['*'], name: 'Team', brings: ['Tanker'], ...force })],
    }),
  );

const questions = fc.record({
  address: fc.constantFrom(WEST, EAST),
  type: fc.constantFrom(...TYPES),
  minuteOfDay: fc.nat(1439),
  storm: fc.boolean(),
  underControl: fc.boolean(),
  outOfCounty: fc.boolean(),
  outOfService: some(3),
  busy: some(2),
  failedToRespond: some(2),
  openIncidents: some(2).map((units) => [{ address: '249 Birch St', units }]),
  moved: fc.uniqueArray(fc.record({ unit: fc.constantFrom(...NAMES), to: fc.constantFrom(...STATIONS) }), {
    maxLength: 2,
    selector: (move) => move.unit,
  }),
  replacements: fc
    .tuple(some(2), fc.boolean())
    .map(([[unit, by], keepsOwnCalls]) => (by ? [{ unit, by, keepsOwnCalls }] : [])),
});

const db = await engineOn(town()).database();

/** Many questions of each plan, since ranking its cards is what takes the time. */
function always(check) {
  const property = fc.property(plans, fixed(10, questions), (plan, asked) =>
    asked.forEach((question) => check(plan, question)),
  );
  fc.assert(property, { seed: 4, numRuns: 20, endOnFailure: true });
}

const crewOf = (plan, name) => {
  const { crew, station } = plan.units.find((one) => one.unit === name);
  return crew ? `${station} ${crew}` : name;
};

it('sends no unit twice, and no two that share a crew', () => {
  always((plan, question) => {
    const due = names(dispatch(db, plan, { ...question, alarm: '5', taskForces: ['Team'] }));
    expect(new Set(due.map((name) => crewOf(plan, name))).size).toBe(due.length);
  });
});

it('sends no unit that is unavailable', () => {
  always((plan, question) => {
    const period = question.minuteOfDay >= 360 && question.minuteOfDay < 1080 ? 'day' : 'night';
    const away = [...question.busy, ...question.openIncidents[0].units];
    const unavailable = [
      ...[...question.outOfService, ...question.failedToRespond, ...question.replacements.map(({ unit }) => unit)],
      ...NAMES.filter((name) => away.some((other) => crewOf(plan, other) === crewOf(plan, name))),
      ...plan.units.filter(({ staffed }) => staffed && staffed !== period).map(({ unit }) => unit),
    ];
    const due = dispatch(db, plan, { ...question, alarm: '5', taskForces: ['Team'] }).units;
    expect(due.filter(({ unit, waiting }) => !waiting && unavailable.includes(unit))).toEqual([]);
  });
});

it('has every alarm contain the one below, unit for unit', () => {
  always((plan, question) => {
    // A unit that is waited for in a storm has not been sent, and a higher alarm does not wait.
    const levels = ALARMS.map((alarm) =>
      dispatch(db, plan, { ...question, alarm })
        .units.filter(({ waiting }) => !waiting)
        .map((one) => [one.unit, one.function, one.alarm]),
    );
    levels.slice(1).forEach((higher, i) => expect(higher.slice(0, levels[i].length)).toEqual(levels[i]));
  });
});

it('gives each box in bulk the units that the preview gives it', () => {
  const property = fc.property(plans, fc.constantFrom(...TYPES), fc.constantFrom(...ALARMS), (plan, type, alarm) => {
    const previews = [EAST, WEST].map((address) => dispatch(db, plan, { address, type, alarm, minuteOfDay: 0 }));
    expect(responsesByBox(db, plan, { type, alarm, period: 'night' }).map(names)).toEqual(previews.map(names));
  });
  fc.assert(property, { seed: 4, numRuns: 25 });
});

it('looks past the top of the card in bulk when all of those units are unstaffed', () => {
  const idle = Array.from({ length: 20 }, (_, i) => unit(`Engine 1-${i}`, { staffed: 'night' }));
  const plan = town({ units: units(...idle, 'Engine 2'), responses: [response('*', FIRE, { Engine: 1 })] });
  expect(responsesByBox(db, plan, { period: 'day' }).map(names)).toEqual([['Engine 2'], ['Engine 2']]);
});
