import { expect, test } from 'vitest';
import { Random } from '../../scripts/demo/random';
import { isInputError } from '../../src/plan/errors';
import { newRow } from '../../src/plan/schema';
import { townWithHistory } from '../analysis/calibration/history';
import { TWO_DAYS } from '../analysis/history/records';
import { WEST_MAINS } from '../analysis/water/town';
import { addressedTown } from '../support/addressed-town';
import { engineOn } from '../support/engine';
import { at, gridTown, road } from '../support/grid-town';

const ADDRESS = '275 Cedar St';
const REVIEW = { goal: { function: 'Engine', scale: 'miles', limit: 2 } };
const SITUATION = { busy: ['Engine 1'], watches: [{ function: 'Engine', rule: { miles: 2 } }] };

const QUESTIONS = [
  ['plan.overview'],
  ['checks.findings'],
  ['places.locate', [ADDRESS, 'Grid School']],
  ['cards.lines', {}],
  ['cards.ofBox', 'W'],
  ['cards.audit', {}],
  ['setups.responses', 'W'],
  ['dispatch.preview', { address: ADDRESS, type: 'BUILDING-BARN', minuteOfDay: 0 }],
  ['zones.present'],
  ['records.words'],
  [
    'feed.status',
    {
      calls: [{ id: '1', type: 'BUILDING-BARN', alarm: '', address: ADDRESS, position: null, startedAt: null }],
      reports: [{ unit: 'E1', status: 'On scene', station: '2', call: '1', at: null }],
    },
  ],
  ['feed.practiceDay'],
  ['coverage.verdict', REVIEW],
  ['coverage.verdict', { goal: 'nfpa1710-alarm' }],
  ['coverage.verdict', { goal: 'nfpa1710-engine' }],
  ['coverage.mutualAidReview', {}],
  ['water.verdict', {}],
  ['water.byArea', {}, 'box'],
  ['water.landmarks'],
  ['travel.calibration', {}],
  ['travel.roadClasses'],
  ['history.times', { function: 'Engine' }, 'first'],
  ['history.cut', {}, { subject: 'alarm', interval: 'travel', cut: 'station' }],
  ['history.demand', { area: { kind: 'box', id: 'W' } }],
  ['history.workload', {}],
  ['history.reliability', {}, 'agency'],
  ['history.noShows', {}],
  ['history.late', {}],
  ['history.aid', {}],
  ['replay.summary', { exact: true, byResponses: true }],
  ['replay.comparison', { repeats: 2 }],
  ['transfers.gap', SITUATION],
  ['transfers.best', SITUATION, {}, { mostMoves: 1, timeLimitSeconds: 60 }],
  ['transfers.best', SITUATION, { minutes: 60 }, { mostMoves: 1, timeLimitSeconds: 60 }],
  ['transfers.howLong', [{ type: 'FIRE', alarm: '1', units: 1, elapsedMinutes: 0 }]],
  ['redraw.firstDueMisfits'],
  ['proposals.consequences'],
];

/** One of each kind of edit, on a row that is chosen by chance. */
function actionsOn(plan, random) {
  const row = (role) => random.integer(0, plan[role].length - 1);
  const cells = (role, values) => ['tables.editCells', role, row(role), values];
  const [station, fn] = [random.pick(['1', '2', '3']), random.pick(['Engine', 'Tanker'])];
  const cell = { type: random.pick(['DEFAULT', 'BUILDING-DWELLING']), alarm: '1', function: fn, period: 'day' };
  return [
    cells('roads', { closed_to: random.pick(['*', 'Engine', 'Tanker']) }),
    ['whatIf.make', { kind: 'close-road', position: at(0.5, 1), extent: 'spot', to: ['Engine'] }],
    ['tables.editCells', 'roads', 9, { closed_to: random.pick(['Engine', '*']) }],
    cells('roads', { status: random.pick(['closed', 'proposed']) }),
    ['tables.editCells', 'roads', 5, { status: 'construction' }],
    ['whatIf.make', { kind: 'open-road', position: at(1.5, 1) }],
    ['whatIf.make', { kind: 'staff-unit', unit: 'Engine 1', staffed: 'night' }],
    ['whatIf.make', { kind: 'staff-station', station: '2', period: 'night' }],
    ['settings.setMeasuring', { joinOverpasses: true }],
    cells('roads', { name: 'Elm St' }),
    cells('roads', { oneway: 'FT' }),
    cells('units', { station }),
    cells('units', { status: 'retired' }),
    cells('stations', { agency: random.pick(['A', 'B']), crew_day: '9' }),
    cells('agencies', { talkgroup: random.pick(['Alpha', 'Bravo']) }),
    cells('special-boxes', { address: '425 Ash St' }),
    ['tables.remove', 'addresses', row('addresses')],
    ['tables.makeGuide'],
    ['cards.editList', { box: 'W', card: '' }, 'Engine', [{ unit: `Engine ${station}`, station: '' }]],
    ['setups.editCells', random.pick(['W', '*']), [{ ...cell, text: String(random.integer(1, 3)) }]],
    ['settings.setMeasuring', { measureTo: random.pick(['addresses', 'demand']) }],
    ['settings.choosePreset', 'Cumberland'],
    ['settings.setStandardFigure', 'assumed.crew', 7],
    ['travel.chooseModel', 'speeds'],
    ['travel.setSpeed', 'local', 40],
    cells('roads', { speed: '55' }),
    ['travel.fit', {}],
    ['travel.orderCardsBy', 'arrival'],
    cells('stations', { turnout_day: '9' }),
    ['settings.setStandardFigure', random.pick(['target.travel', 'history.most-travel']), 5],
    cells('unit-runs', { unit: 'Engine 3', cleared: '9000' }),
    cells('hydrants', { status: 'out-of-service' }),
    ['tables.editCells', 'units', 3, { tank: '3000' }],
    ['settings.setStandardFigure', 'hydrant.feet', random.pick([200, 3000])],
    ['settings.setStandardFigure', 'hauled.tankers', 3],
    ['zones.moveBox', 'E', 'Alpha'],
    ['redraw.draw', { tool: 'paint', stroke: [at(2.5, 0.5)], box: 'W' }],
  ];
}

async function answersOf(engine) {
  const answers = [];
  for (const question of QUESTIONS) answers.push(await engine.ask(...question).catch(refusal));
  return answers;
}

function refusal(error) {
  if (!isInputError(error)) throw error;
  return error.message;
}

/** A copy shares no object with anything kept, and other towns push out what is kept by likeness, as networks are. */
async function freshAnswers(stored) {
  for (const length of [1, 2, 3])
    await engineOn(
      gridTown({
        roads: [
          road('Far Rd', [
            [0, 0],
            [length, 0],
          ]),
        ],
      }),
    ).ask('plan.overview');
  return answersOf(engineOn(structuredClone(stored)));
}

test.each([1, 2])('after any run of edits, every answer equals a fresh engine’s (seed %i)', async (seed) => {
  const special = [newRow('special-boxes', { box: 'S', name: 'Grid School', address: '125 Ash St' })];
  const [engine, random] = [
    engineOn(addressedTown({ 'special-boxes': special, hydrants: WEST_MAINS, ...TWO_DAYS })),
    new Random(seed),
  ];
  const first = await answersOf(engine);
  expect(first.filter((answer) => typeof answer === 'string')).toEqual([]);
  const steps = [];
  for (const waiting = [...actionsOn(engine.plan, random).keys()]; waiting.length > 0;) {
    const [kind] = waiting.splice(random.integer(0, waiting.length - 1), 1);
    const action = actionsOn(engine.plan, random)[kind];
    await engine.perform(...action).catch(refusal);
    steps.push({ action, stored: engine.stored, answers: await answersOf(engine) });
    if (random.integer(1, 8) === 1) engine.undo();
  }
  expect(new Set(steps.map(({ stored }) => stored)).size).toBeGreaterThan(15);
  for (const { action, stored, answers } of steps)
    expect(answers, JSON.stringify(action)).toEqual(await freshAnswers(stored));
});

test('a fit, and what rests on it, follows the edits that it depends on', async () => {
  const engine = engineOn(townWithHistory(240));
  const questions = [
    ['travel.calibration', {}],
    ['coverage.verdict', { goal: { function: 'Engine', scale: 'minutes', limit: 6, turnout: true } }],
    ['cards.ofBox', 'W'],
  ];
  const answers = (one) => Promise.all(questions.map((question) => one.ask(...question)));
  const steps = [];
  for (const action of [
    ['travel.fit', {}],
    ['travel.orderCardsBy', 'arrival'],
    ['tables.editCells', 'roads', 5, { status: 'construction' }],
    ['settings.setStandardFigure', 'history.most-travel', 7],
    ['travel.fit', { from: '2024-01-05' }],
  ]) {
    await engine.perform(...action);
    steps.push([structuredClone(engine.stored), await answers(engine)]);
  }
  for (const [stored, kept] of steps) expect(kept).toEqual(await answers(engineOn(stored)));
});
