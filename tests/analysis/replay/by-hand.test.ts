import { expect, test } from 'vitest';
import { chanceWords, leadWords } from '../../../src/analysis/replay/words';
import { newRow } from '../../../src/plan/schema';
import { engineOn } from '../../support/engine';
import { at, gridTown, unit } from '../../support/grid-town';
import { callsAt, stays, unitsSent } from './calls';

// In Grid Town a turnout is 180 s, and a drive 39 s plus 102 s a mile. Box W's engines are 1, 3 and 2, in that order.
const NEAR_1 = [0.5, 1]; // 90 s from station 1, 294 s from station 3 and 498 s from station 2.
const NEAR_2 = [4, 0.5];
const NOON = 12 * 3600;

const exactly = (tables, more = {}) => engineOn(gridTown(tables)).ask('replay.summary', { exact: true, ...more });

test('a unit is busy for the model’s turnout and drive, and then for its real stay', async () => {
  // 180 + 90 + 600 s. The recorded 5 minutes to the scene play no part.
  const second = (after) =>
    exactly(
      callsAt([
        [NOON, NEAR_1, [stays('Engine 2', 10)]],
        [NOON + after, NEAR_1, [stays('Engine 2', 10)]],
      ]),
    );
  expect(unitsSent(await second(869))).toEqual([['Engine 1'], ['Engine 3']]);
  expect(unitsSent(await second(871))).toEqual([['Engine 1'], ['Engine 1']]);
  expect(await second(869)).toMatchObject({
    calls: 2,
    runs: 2,
    turnout: { count: 2, median: 180 },
    firstTravel: { count: 2, median: 90, p90: 294, within: 0.5 },
    units: [
      { unit: 'Engine 1', runs: 1 },
      { unit: 'Engine 3', runs: 1 },
    ],
  });
});

test('a run that never arrived keeps its real length, and is not timed', async () => {
  const cancelled = ['Engine 2', 0, 60, null, 100];
  const found = await exactly(
    callsAt([
      [NOON, NEAR_1, [cancelled]],
      [NOON + 99, NEAR_1, [cancelled]],
      [NOON + 101, NEAR_1, [cancelled]],
    ]),
  );
  expect(unitsSent(found)).toEqual([['Engine 1'], ['Engine 3'], ['Engine 1']]);
  expect(found.firstTravel).toEqual({ count: 0, median: null, p90: null, within: null });
});

test('calls go in order of first dispatch, not of receipt', async () => {
  const found = await exactly(
    callsAt([
      [NOON, NEAR_1, [['Engine 1', 200, 260, 400, 2000]]],
      [NOON + 60, NEAR_1, [stays('Engine 3', 30)]],
    ]),
  );
  expect(found.dispatches).toEqual([
    { call: '2', units: ['Engine 1'] },
    { call: '1', units: ['Engine 3'] },
  ]);
});

test('every call in the dates keeps units busy, and the filter only chooses what is reported', async () => {
  const calls = callsAt([
    [NOON, NEAR_1, [stays('Engine 1', 30), stays('Truck 1', 30)], { priority: '2' }],
    [NOON + 60, NEAR_1, [stays('Engine 1', 30), stays('Tanker 2', 5)]],
  ]);
  const found = await exactly(calls, { priorities: ['1'], function: 'Engine' });
  expect(found).toMatchObject({ calls: 1, runs: 1, dispatches: [{ call: '2', units: ['Engine 3'] }] });
});

test('functions that the roster lacks are left out and named, and a call with no place keeps its real unit busy', async () => {
  const found = await exactly(
    callsAt([
      [NOON, null, [stays('Engine 1', 30)]],
      [NOON + 60, NEAR_1, [stays('Ambulance 9', 30), stays('Engine 2', 5)]],
    ]),
  );
  expect(unitsSent(found)).toEqual([['Engine 1'], ['Engine 3']]);
  expect(found.leftOut).toEqual([{ function: 'Ambulance', runs: 1 }]);
  expect(found.notes.join(' ')).toMatch(/Ambulance \(1 run\).*not timed: 1 call/);
});

test('a call that no unit is free for counts against the share', async () => {
  const found = await exactly(callsAt([0, 1].map((i) => [NOON + i, NEAR_1, [stays('Truck 1', 30)]])));
  expect(found).toMatchObject({ unreached: 1, firstTravel: { count: 1, within: 0.5 } });
});

test('a card is read to its end, however many units are busy', async () => {
  const units = Array.from({ length: 20 }, (_, i) => unit(`Engine 1-${i + 1}`));
  const found = await exactly({
    units,
    ...callsAt(Array.from({ length: 21 }, (_, i) => [NOON + i, NEAR_1, [stays('Engine 1-1', 60)]])),
  });
  expect(unitsSent(found)).toEqual([...units.map((one) => [one.unit]), []]);
});

const daily = (count, place, more) =>
  Array.from({ length: count }, (_, day) => [NOON + day * 86_400, place, [stays('Engine 1', 10)], more]);

test('closing a station: who is later, by how much, and whose work and aid change', async () => {
  // Station 3 is 3.5 miles from NEAR_2 (396 s), and station 2 half a mile (90 s).
  const rows = [...daily(30, NEAR_1), ...daily(10, NEAR_2).map(([time, ...rest]) => [time + 7200, ...rest])];
  const engine = engineOn(gridTown(callsAt(rows)));
  const found = await engine.ask('replay.comparison', { exact: true, closeStations: ['2'] });
  expect(found).toMatchObject({ calls: 40, sooner: 0, later: 10, within: { before: 1, after: 0.75 } });
  expect(found.seconds.change).toBeCloseTo((10 * (396 - 90)) / 40, 1);
  // In time order, the first ten batches of two each lose one call. Each batch is 0.5 off the mean.
  const half = (2.093 * Math.sqrt((20 * 0.25 * 20) / 19)) / 40;
  expect(found.within.interval[0]).toBeCloseTo(-0.25 - half, 6);
  expect(leadWords(found)).toBe(
    'The first engine would have come sooner to no calls and later to 10, and 25 points fewer within 4 minutes of driving (13 to 37).',
  );
  expect(found.units.slice(0, 2)).toMatchObject([
    { unit: 'Engine 3', runs: { before: 0, after: 10 } },
    { unit: 'Engine 2', runs: { before: 10, after: 0 } },
  ]);
  expect(found.aid.find(({ agency }) => agency === 'A').given).toEqual({ before: 0, after: 10 });
  expect(found.cells).toHaveLength(1);
});

test('a change to one call of forty is within chance', async () => {
  const engine = engineOn(gridTown(callsAt([...daily(39, NEAR_1), [3600, NEAR_2, [stays('Engine 2', 10)]]])));
  const found = await engine.ask('replay.comparison', { exact: true, closeStations: ['2'] });
  expect(chanceWords(found)).toBe('This difference is within chance.');
});

test.each([
  ['a closed road', ['whatIf.make', { kind: 'close-road', position: at(0.25, 1), extent: 'spot', to: ['*'] }], 204],
  ['an engine staffed only by night', ['whatIf.make', { kind: 'staff-unit', unit: 'Engine 1', staffed: 'night' }], 204],
  ['a crew in the station', ['whatIf.make', { kind: 'staff-station', station: '1', period: 'day' }], -100.2],
  ['a moved station', ['whatIf.make', { kind: 'move-station', station: '1', position: at(0.5, 1) }], -90],
])('%s changes the first arrival', async (_, action, seconds) => {
  const engine = engineOn(gridTown(callsAt(daily(3, NEAR_1))));
  await engine.perform(...action);
  expect((await engine.ask('replay.comparison', { exact: true })).seconds.change).toBeCloseTo(seconds, 0);
});

test('a proposal that adds to a first alarm adds to what was really sent', async () => {
  const responses = [
    newRow('responses', { box: ['*'], incident_type: 'DEFAULT', alarm: '1', counts: { Engine: 2, Truck: 1 } }),
  ];
  const engine = engineOn(gridTown({ responses, ...callsAt(daily(1, NEAR_1)) }));
  await engine.perform('proposals.manage', 'start', { kind: 'start-proposal', name: 'More' });
  await engine.perform('setups.editCells', '*', [
    { type: 'DEFAULT', alarm: '1', function: 'Engine', period: 'day', text: '3' },
  ]);
  expect(unitsSent(await engine.ask('replay.summary', { exact: true }))).toEqual([['Engine 1', 'Engine 3']]);
  expect(unitsSent(await engine.ask('replay.summary', { exact: true, byResponses: true }))).toEqual([
    ['Engine 1', 'Engine 3', 'Engine 2', 'Truck 1'],
  ]);
});

test('a day can be watched: the unit goes out, and its box has a hole until it clears', async () => {
  const engine = engineOn(gridTown(callsAt(daily(1, NEAR_1))));
  const moment = (minute) => engine.ask('replay.moment', { exact: true }, 'after', '2025-03-03', minute);
  const { runs, holes } = await moment(725);
  expect(runs).toMatchObject([{ unit: 'Engine 1', alerted: 720 }]);
  // Box W's centre is 0.75 miles from station 1, and 2.25 from station 3.
  expect(holes).toMatchObject([{ box: 'W', minutes: expect.closeTo(1.5 * 1.7, 2) }]);
  expect(await moment(735)).toMatchObject({ runs: [], holes: [] });
});

test('with no history the user must give a rate, and is told that the calls are invented', async () => {
  const engine = engineOn(gridTown());
  await expect(engine.ask('replay.summary', {})).rejects.toThrow('no call history');
  const found = await engine.ask('replay.comparison', { drawn: { perDay: 10, minutes: 30 }, repeats: 1 });
  expect(found.calls).toBeGreaterThan(3650 - 3 * 61);
  expect(found.calls).toBeLessThan(3650 + 3 * 61);
  expect(found).toMatchObject({ isDrawn: true, match: null, method: expect.stringContaining('invented') });
});
