import { expect, test } from 'vitest';
import { Random } from '../../../scripts/demo/random';
import { newRow } from '../../../src/plan/schema';
import { engineOn } from '../../support/engine';
import { box, gridTown, station, unit } from '../../support/grid-town';
import { pdfPages } from '../../support/pdf';
import { callsAt, stays } from '../replay/calls';

const every6Hours = (count, placeOf, runsOf = () => [stays('Engine 1', 10)]) =>
  callsAt(Array.from({ length: count }, (_, i) => [i * 21_600, placeOf(i), runsOf(i), { type: 'VEHICLE FIRE' }]));

const ofKind = ({ suggestions }, kind) =>
  suggestions.find(({ improvement }) => (improvement.whatIf?.kind ?? improvement.kind) === kind);

/** Box W's first due is Engine 1, 2.5 miles from here (294 s). Station 3 is half a mile away (90 s). */
const NEAR_3 = [1.5, 2];

test('a box whose calls are nearer to another unit gets it first, and the proposal gives the promised gain', async () => {
  const engine = engineOn(gridTown(every6Hours(400, () => NEAR_3)));
  const found = ofKind(await engine.ask('replay.improvements', {}), 'reorder');
  expect(found).toMatchObject({
    improvement: { label: 'put Engine 3 first in box W' },
    needsMoney: false,
    isConfirmed: true,
    effect: { sooner: 200, later: 0 },
  });
  expect(found.effect.seconds.change).toBeCloseTo(-204, 0);
  expect(found.minutes / ((4 * 365 * 204) / 60)).toBeCloseTo(1, 2);
  expect(found.runs).toMatchObject({ name: 'Station 3', before: 0, after: expect.closeTo(4 * 365, 0) });

  await engine.perform('whatIf.tryImprovement', found.improvement);
  expect(engine.stored['run-cards']).toEqual([]);
  expect((await engine.ask('replay.comparison', {})).seconds.change).toBeCloseTo(-204, 0);
  const terms = { agency: '', submitted: '2026-01-05', effective: '' };
  const { files } = await engine.ask('submission.outline', terms);
  const submission = await engine.ask('submission.file', terms, files[0].name);
  const report = await engine.ask('coverage.reportPdf', { standards: ['iso-engine'] });
  for (const { bytes } of [submission, report])
    expect((await pdfPages(bytes)).join(' ')).toMatch(/On past calls.*sooner to 400 calls and later to none/);
});

test('a gain that is only in the calls that it was chosen on is not confirmed', async () => {
  const found = await engineOn(gridTown(every6Hours(400, (i) => (i < 200 ? NEAR_3 : [0.5, 1])))).ask(
    'replay.improvements',
    {},
  );
  expect(ofKind(found, 'reorder')).toMatchObject({ isConfirmed: false, effect: { sooner: 0, later: 200 } });
  const other = await engineOn(gridTown(every6Hours(400, (i) => (i < 200 ? [0.5, 1] : NEAR_3)))).ask(
    'replay.improvements',
    {},
  );
  expect(ofKind(other, 'reorder')).toBeUndefined();
});

test('a box that is nearer to another agency is given to it, within the chief’s limits', async () => {
  // In box E, whose first due is station 2 of agency B.
  const engine = engineOn(
    gridTown(
      every6Hours(
        400,
        () => [2.5, 2],
        () => [stays('Engine 2', 10)],
      ),
    ),
  );
  const search = (limits) => engine.ask('replay.improvements', { limits });
  expect(ofKind(await search({ keptBoxes: ['E'] }), 'give-box')).toBeUndefined();
  expect(ofKind(await search({ keptAgencies: ['B'] }), 'give-box')).toBeUndefined();
  expect((await search({ mostVolunteerRuns: 1000 })).withheld).toContainEqual({
    label: expect.stringContaining('give box E'),
    why: 'Station 3 would have 1,460 runs a year',
  });
  await expect(search({ keptBoxes: ['Z'] })).rejects.toThrow('There is no box "Z"');

  await engine.perform(
    'whatIf.tryImprovement',
    ofKind(await search({ mostVolunteerRuns: 1500, mostAid: 0 }), 'give-box').improvement,
  );
  expect(engine.plan.boxes.find(({ box }) => box === 'E').agency).toBe('A');
  expect((await engine.ask('cards.lines', { box: ['E'], function: 'Engine' })).lines[0].unit).toBe('Engine 3');
});

test('where a company often stays home by day, a neighbour goes too, on those calls alone', async () => {
  const random = new Random(1);
  const missed = [
    ['Engine 2', 0, null, null, 480],
    ['Engine 3', 480, 540, 900, 1500],
  ];
  const calls = every6Hours(
    800,
    () => [4, 0.5],
    (i) => ((i % 4 === 1 || i % 4 === 2) && random.chance(0.25) ? missed : [stays('Engine 2', 10)]),
  );
  const responses = [newRow('responses', { box: ['*'], incident_type: 'DEFAULT', alarm: '1', counts: { Engine: 1 } })];
  const stations = [
    station('1', 0, 1, { agency: 'A' }),
    station('2', 4, 0, { agency: 'B', turnout_day: 4 }),
    station('3', 2, 2, { agency: 'A' }),
  ];
  const engine = engineOn(
    gridTown({
      ...calls,
      responses,
      stations,
      units: ['Engine 1', 'Engine 2', 'Engine 2-2', 'Engine 3'].map((name) => unit(name)),
    }),
  );
  expect((await engine.ask('replay.improvements', { limits: { mostAid: 300 } })).withheld).toContainEqual({
    label: expect.stringContaining('neighbour'),
    why: expect.stringContaining('would give aid'),
  });
  const found = await engine.ask('replay.improvements', {});
  expect(ofKind(found, 'staff-station')).toMatchObject({
    needsMoney: true,
    improvement: { whatIf: { station: '2', period: 'day' } },
  });
  const neighbour = ofKind(found, 'neighbour');
  expect(neighbour.effect.secondsLost).toBe(0);
  expect(-neighbour.effect.seconds.change * neighbour.effect.calls).toBeCloseTo(480 * neighbour.effect.sooner, -1);

  await engine.perform('whatIf.tryImprovement', neighbour.improvement);
  const sent = async (type, minuteOfDay) =>
    (await engine.ask('dispatch.preview', { address: '450 Ash St', type, minuteOfDay })).units.map((one) => one.unit);
  expect(await sent('VEHICLE FIRE', 720)).toEqual(['Engine 2', 'Engine 3']);
  expect(await sent('VEHICLE FIRE', 0)).toEqual(['Engine 2']);
  expect(await sent('BRUSH FIRE', 720)).toEqual(['Engine 2']);
});

test('an idle engine is moved to the station that lacks one, and a station is sited at far calls', async () => {
  const units = ['Engine 1', 'Engine 1-2', 'Engine 2', 'Rescue 3'].map((name) => unit(name));
  const engine = engineOn(
    gridTown({ units, boxes: [box('N', [1.5, 1.5, 2.5, 2.5], { agency: 'A' })], ...every6Hours(400, () => [2, 1.9]) }),
  );
  const found = await engine.ask('replay.improvements', {});
  expect(ofKind(found, 'add-station')).toMatchObject({ needsMoney: true, isConfirmed: true });
  expect(ofKind(found, 'add-station').effect.within).toMatchObject({ before: 0, after: 1 });
  expect(ofKind(found, 'move-unit')).toMatchObject({
    needsMoney: false,
    improvement: { whatIf: { unit: 'Engine 1-2', station: '3' } },
  });
  expect(found.suggestions.map(({ chosenMinutes }) => chosenMinutes)).toEqual(
    found.suggestions.map(({ chosenMinutes }) => chosenMinutes).sort((a, b) => b - a),
  );
});

test('a move needs money when the unit shared its crew, and is withheld when it would change a kept card', async () => {
  const units = [
    unit('Engine 1', { crew: 'A' }),
    unit('Engine 1-2', { crew: 'A' }),
    unit('Engine 2'),
    unit('Rescue 3'),
  ];
  const engine = engineOn(
    gridTown({ units, boxes: [box('N', [1.5, 1.5, 2.5, 2.5], { agency: 'A' })], ...every6Hours(400, () => [2, 1.9]) }),
  );
  expect(ofKind(await engine.ask('replay.improvements', {}), 'move-unit').needsMoney).toBe(true);
  expect((await engine.ask('replay.improvements', { limits: { keptBoxes: ['N'] } })).withheld).toContainEqual({
    label: 'move Engine 1-2 to Station 3',
    why: 'The first 3 due would change in box N',
  });
});

test('too few calls are refused', async () => {
  await expect(engineOn(gridTown(every6Hours(50, () => NEAR_3))).ask('replay.improvements', {})).rejects.toThrow(
    'too few calls',
  );
});
