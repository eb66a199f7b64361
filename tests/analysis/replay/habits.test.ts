import { expect, test } from 'vitest';
import { Random } from '../../../scripts/demo/random';
import { engineOn } from '../../support/engine';
import { at, gridTown } from '../../support/grid-town';
import { callsAt, stays } from './calls';

const NEAR_1 = [0.5, 1];

/** A call at noon and one at midnight, each day. */
function twiceDaily(runsOf, tables = {}, place = NEAR_1) {
  const random = new Random(3);
  return engineOn(
    gridTown({
      ...tables,
      ...callsAt(Array.from({ length: 2000 }, (_, i) => [60 + i * 43_200, place, runsOf(random, i % 2 === 1, i)])),
    }),
  );
}

const runsOf = ({ units }, name) => units.find(({ unit }) => unit === name)?.runs ?? 0;

test('a unit that was passed over on a fifth of its calls is away as often', async () => {
  const engine = twiceDaily((random) => [stays(random.chance(0.2) ? 'Engine 3' : 'Engine 1', 10)]);
  const [found, recorded] = [await engine.ask('replay.summary', {}), await engine.ask('history.summary', {})];
  expect(Math.abs(runsOf(found, 'Engine 1') - runsOf(recorded, 'Engine 1'))).toBeLessThan(15);
  expect(runsOf(await engine.ask('replay.summary', { exact: true }), 'Engine 1')).toBe(2000);
});

const missesByDay = (random, isDay) =>
  isDay && random.chance(0.3)
    ? [
        ['Engine 1', 0, null, null, 400],
        ['Engine 3', 400, 460, 700, 1300],
      ]
    : [stays('Engine 1', 10)];

test('a company that misses day calls does so in the replay, and is replaced after the recorded wait', async () => {
  const engine = twiceDaily(missesByDay);
  const [found, recorded] = [await engine.ask('replay.summary', {}), await engine.ask('history.summary', {})];
  expect(runsOf(found, 'Engine 1')).toBe(2000);
  expect(Math.abs(runsOf(found, 'Engine 3') - runsOf(recorded, 'Engine 3'))).toBeLessThan(10);
  // 15% of all calls wait 400 s, and then 180 and 294 for Engine 3.
  expect(found.total).toMatchObject({ median: 270, p90: 874 });

  await engine.perform('whatIf.make', { kind: 'staff-station', station: '1', period: 'day' });
  expect(runsOf(await engine.ask('replay.summary', {}), 'Engine 3')).toBe(0);
});

test('under a fit, habits are learned from its dates alone', async () => {
  const timed = (unit, miles, random) => [unit, 0, 60, 120 + Math.round(100 * miles * random.between(0.9, 1.1)), 1200];
  const random = new Random(5);
  // Engine 1 takes all its calls until 2025-06-30, and none after.
  const rows = Array.from({ length: 480 }, (_, i) => {
    const x = random.between(0.1, 1);
    return [i * 43_200, [x, 1], [i < 240 ? timed('Engine 1', x, random) : timed('Engine 3', 3 - x, random)]];
  });
  const engine = engineOn(gridTown(callsAt(rows)));
  await engine.perform('travel.fit', { to: '2025-06-30' });
  expect(runsOf(await engine.ask('replay.summary', { from: '2025-07-01' }), 'Engine 1')).toBe(240);
  expect(await engine.ask('replay.match', { from: '2025-07-01' })).toMatchObject({
    verdict: 'poor',
    isOnFittedDates: false,
  });
  expect(await engine.ask('replay.match', { to: '2025-06-30' })).toMatchObject({
    verdict: 'close',
    isOnFittedDates: true,
    sameRuns: 1,
  });
});

test('a card that dispatch does not follow is followed all the same, and the match says so', async () => {
  // It is in box W, 1.9 miles from station 1 by Birch St and 0.1 from station 3.
  const engine = twiceDaily((_, __, i) => [stays(i === 0 ? 'Engine 1' : 'Engine 3', 10)], {}, [1.9, 2]);
  expect(runsOf(await engine.ask('replay.summary', {}), 'Engine 1')).toBe(2000);
  expect((await engine.ask('replay.match', {})).offCard).toBeCloseTo(1999 / 2000, 6);
});

test('where the boxes are only assumed, the nearest free unit goes as it does on record', async () => {
  // With Engine 3 out, its assumed box's card sends Engine 1 everywhere. From the call Engine 2 is 3.1 miles away, and Engine 1 is 3.9.
  const rows = Array.from({ length: 200 }, (_, i) => [
    [60 + i * 86_400, [2, 2], [stays('Engine 3', 60)]],
    [i * 86_400 + 600, [2.9, 1.99], [stays(i === 0 ? 'Engine 1' : 'Engine 2', 10)]],
  ]);
  const engine = engineOn(gridTown({ boxes: [], ...callsAt(rows.flat()) }));
  expect(runsOf(await engine.ask('replay.summary', { exact: true }), 'Engine 1')).toBe(200);
  expect(runsOf(await engine.ask('replay.summary', {}), 'Engine 2')).toBeGreaterThan(195);
});

test('a new station whose crew comes from home fails as often as its agency’s others', async () => {
  const engine = twiceDaily(missesByDay);
  const missed = async () => (await engine.ask('replay.summary', {})).runs - 2000;
  const before = await missed();
  await engine.perform('whatIf.make', {
    kind: 'add-station',
    station: '9',
    name: '',
    agency: 'A',
    position: at(0.7, 1),
    functions: ['Engine'],
  });
  // The agency's rate takes in station 3, which always came.
  expect(await missed()).toBeGreaterThan(0.7 * before);
});

test('missing stamps are not taken for a company that stays home', async () => {
  const engine = twiceDaily((random) => [
    random.chance(0.3) ? ['Engine 1', 0, null, null, 900] : stays('Engine 1', 10),
  ]);
  expect((await engine.ask('replay.summary', {})).units).toEqual([{ unit: 'Engine 1', runs: 2000 }]);
});

test('rates are over the days that have runs, and calls with no time of day are refused', async () => {
  const half = await twiceDaily((_, __, i) => (i < 1000 ? [stays('Engine 1', 10)] : [])).ask('replay.summary', {});
  expect(half.covered.days).toBe(500);
  const dated = callsAt(Array.from({ length: 30 }, (_, day) => [day * 86_400, NEAR_1, [stays('Engine 1', 10)]]));
  await expect(engineOn(gridTown(dated)).ask('replay.summary', {})).rejects.toThrow('no times of day');
});
