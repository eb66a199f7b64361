import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { isDue } from '../../../src/analysis/dispatch/assignment';
import { callFor } from '../../../src/analysis/dispatch/incident';
import { sceneAt } from '../../../src/analysis/dispatch/scene';
import { send } from '../../../src/analysis/dispatch/send';
import { chiefsCardsOf } from '../../../src/county/cards/chiefs-cards';
import { PRESETS } from '../../../src/plan/policy/presets';
import { ALARMS } from '../../../src/plan/schema';
import { engineOn } from '../../support/engine';
import { unit } from '../../support/grid-town';
import { card, response, town, WEST } from './town';

const EMS = ['Ambulance', 'Medic'];
const FUNCTIONS = ['Engine', 'Truck', 'Tanker', ...EMS];
const NAMES = Array.from({ length: 12 }, (_, i) => `Unit ${(i % 3) + 1}-${i}`);
const PLANS_PER_PRESET = 3;
// From the rule's own list, and not from the presets' flags.
const LIFE_AT_RISK = /CLASS 1|CARDIAC|INJUR|ENTRAP|AIRCRAFT|HAZ ?MAT|SHOOTER/;

const fixed = (length, item) => fc.array(item, { minLength: length, maxLength: length });
const counts = fc.dictionary(fc.constantFrom(...FUNCTIONS), fc.nat(3), { noNullPrototype: true });
const levels = fc.uniqueArray(
  fc.record({
    alarm: fc.constantFrom('1', '1', ...ALARMS),
    period: fc.constantFrom('day', 'day', 'night'),
    counts,
    run_card: fc.constantFrom('', 'S'),
  }),
  { maxLength: 5, selector: ({ alarm, period }) => alarm + period },
);

/** Every type gets its own random rows in the box and the county, so one plan tries many setups. */
const counties = (types) =>
  fc.record({
    roster: fixed(
      NAMES.length,
      fc.record({
        function: fc.shuffledSubarray(FUNCTIONS, { minLength: 1, maxLength: 2 }),
        crew: fc.constantFrom('', '', 'a'),
        staffed: fc.constantFrom('', '', '', 'day', 'night'),
        status: fc.constantFrom(...Array(6).fill('in-service'), 'retired'),
      }),
    ),
    lists: fixed(FUNCTIONS.length, fc.shuffledSubarray(NAMES, { maxLength: 3 })),
    setups: fixed(types.length, fixed(3, fc.oneof(fc.constant([]), levels))),
    defaults: fixed(2, fc.oneof(fc.constant([]), fc.constant([]), levels)),
    busy: fc.shuffledSubarray(NAMES, { maxLength: 5 }),
  });

function tablesOf(types, { roster, lists, setups, defaults }) {
  const rows = (box, type, own) => own.map((level) => response(box, type, level.counts, level));
  return {
    units: NAMES.map((name, i) => unit(name, roster[i])),
    'run-cards': FUNCTIONS.flatMap((fn, i) => card('S', fn, lists[i])),
    responses: [
      ...types.flatMap((type, i) => ['W', 'W;E', '*'].flatMap((box, j) => rows(box, type, setups[i][j]))),
      ...['W', '*'].flatMap((box, j) => rows(box, 'DEFAULT', defaults[j])),
    ],
  };
}

/** The same county with every table's rows, and every row's columns, the other way round. */
function reversed({ units, responses, 'run-cards': cards }) {
  return {
    stations: town().stations.toReversed(),
    boxes: town().boxes.toReversed(),
    units: units.map((row) => ({ ...row, function: row.function.toReversed() })).toReversed(),
    'run-cards': cards.toReversed(),
    responses: responses
      .map((row) => ({ ...row, counts: Object.fromEntries(Object.entries(row.counts).toReversed()) }))
      .toReversed(),
  };
}

const db = await engineOn(town()).database();

/** The preview's own choice of units, without its routes and radio. One ranking of the cards serves every question. */
function dispatcher(plan) {
  const scene = sceneAt(plan, WEST);
  const { order } = callFor(db, plan, { type: 'DEFAULT', minuteOfDay: 0 }, scene, []);
  const ranked = new Map(
    [null, ...chiefsCardsOf(plan)].map((card) => [card, new Map([...FUNCTIONS].map((fn) => [fn, order(card, fn)]))]),
  );
  return (question) => {
    const call = { ...callFor(db, plan, question, scene, []), order: (card, fn) => ranked.get(card).get(fn) ?? [] };
    return ALARMS.map((alarm) => {
      const { assignment, shortfalls } = send({ ...call, alarm });
      const units = assignment.places
        .filter(isDue)
        .map((place) => ({ unit: place.unit.unit, function: place.function, waiting: place.state === 'waiting' }));
      return { units, shortfalls };
    });
  };
}

const going = ({ units }) => units.filter(({ waiting }) => !waiting);
const isShortOf = ({ shortfalls }, fn) => shortfalls.some((one) => one.function === fn);

describe.each(PRESETS.map((preset, i) => [preset.name, preset, i]))(
  'every type, alarm, period and storm in %s',
  (name, { incidentTypes }, seed) => {
    const types = incidentTypes.map(({ type }) => type);
    const tryAll = () =>
      fc.sample(counties(types), { seed, numRuns: PLANS_PER_PRESET }).flatMap((county) => {
        const tables = tablesOf(types, county);
        const questions = types.flatMap((type) =>
          [0, 720].flatMap((minuteOfDay) =>
            [false, true].map((storm) => ({ address: WEST, type, minuteOfDay, storm, busy: county.busy })),
          ),
        );
        const [results, mirrored] = [tables, reversed(tables)].map((own) =>
          questions.map(dispatcher(town({ preset: name, ...own }))),
        );
        return questions.map((question, i) => ({
          question,
          roster: tables.units,
          byAlarm: results[i],
          mirrored: mirrored[i],
          calm: results[i - (i % 2)],
        }));
      });
    let cases;
    beforeAll(() => void (cases = tryAll()));
    const failing = (holds) =>
      cases
        .flatMap((one) => ALARMS.flatMap((alarm, level) => (holds(one, level) ? [] : { ...one.question, alarm })))
        .slice(0, 3);

    it('sends units or names a shortfall', () => {
      expect(
        failing(({ byAlarm }, level) => byAlarm[level].units.length + byAlarm[level].shortfalls.length > 0),
      ).toEqual([]);
    });

    it('sends a fire an engine when one is free and asked for', () => {
      let tried = 0;
      const holds = ({ question, roster, byAlarm, calm }, level) => {
        const isAsked =
          calm[0].units.some((one) => one.function === 'Engine') ||
          (isShortOf(calm[0], 'Engine') && calm[0].units.length > 0);
        const crewOf = (row) => (row.crew ? row.station : row.unit);
        const away = roster.filter((row) => question.busy.includes(row.unit)).map(crewOf);
        const isFree = (row) =>
          row.status === 'in-service' &&
          !away.includes(crewOf(row)) &&
          row.staffed !== (question.minuteOfDay ? 'night' : 'day');
        if (
          !/FIRE|^BUILDING/.test(question.type) ||
          !isAsked ||
          !roster.some((row) => row.function.includes('Engine') && isFree(row))
        )
          return true;
        tried++;
        return byAlarm[level].units.some((one) => one.function === 'Engine');
      };
      expect(failing(holds)).toEqual([]);
      expect(tried).toBeGreaterThan(50);
    });

    it('leaves a life-threatening call all its units in a storm, and any other call some EMS if it had any', () => {
      const hasEms = (result) =>
        result.units.some((one) => EMS.includes(one.function)) || EMS.some((fn) => isShortOf(result, fn));
      const holds = ({ question, byAlarm, calm }, level) =>
        LIFE_AT_RISK.test(question.type)
          ? JSON.stringify(byAlarm[level].units) === JSON.stringify(calm[level].units)
          : hasEms(byAlarm[level]) || !calm[level].units.some((one) => EMS.includes(one.function));
      expect(failing(holds)).toEqual([]);
      expect(
        cases.filter(
          ({ question, byAlarm }) => question.storm && LIFE_AT_RISK.test(question.type) && hasEms(byAlarm[0]),
        ).length,
      ).toBeGreaterThan(3);
    });

    it('never sends less at a higher alarm', () => {
      const holds = ({ byAlarm }, level) =>
        level === 0 ||
        going(byAlarm[level - 1]).every(({ unit }) => going(byAlarm[level]).some((one) => one.unit === unit));
      expect(failing(holds)).toEqual([]);
    });

    it('does the same whatever the order of rows and columns', () => {
      const said = JSON.stringify;
      expect(failing(({ byAlarm, mirrored }, level) => said(byAlarm[level]) === said(mirrored[level]))).toEqual([]);
    });
  },
);
