import { expect, test } from 'vitest';
import { effectText, moveName } from '../../../src/analysis/transfers/words';
import { newRow } from '../../../src/plan/schema';
import { engineOn } from '../../support/engine';
import { lonLat, unit } from '../../support/grid-town';
import { callsAt } from '../replay/calls';
import { longRoad } from './long-road';

// A drive of 4 miles takes 7.45 minutes, one of 8 takes 14.25, and one of 12 takes 21.05.
const BURNING = { watches: [{ function: 'Engine', rule: { miles: 2.5 } }], busy: ['Engine 1'] };

async function best(limits, situation = BURNING, plan = longRoad(), mostMoves = 1) {
  const { curve, chosen, timing } = await engineOn(plan).ask('transfers.best', situation, limits, {
    mostMoves,
    timeLimitSeconds: 60,
  });
  return { moves: curve[chosen].moves.map(moveName), before: curve[0].exposure, after: curve[chosen].exposure, timing };
}

test('the longer the fire, the farther a unit is worth bringing', async () => {
  // Engine 3 would leave 40 × 14.25 + 10 × (20 + 14.25), and the spare never arrives in time.
  expect(await best({ minutes: 20 })).toMatchObject({ moves: [], before: 800, after: 800 });
  // Engine 2 would leave 47 × 7.45 + 20 × (40 + 7.45), Engine 3 570 + 542.5, and a spare 40 × 21.05.
  expect(await best({ minutes: 40 })).toMatchObject({
    moves: [expect.stringMatching(/^Engine 4-\d to Station 1$/)],
    after: expect.closeTo(842, 1),
  });
  const noSpare = { ...BURNING, busy: ['Engine 1', 'Engine 4-1', 'Engine 4-2'] };
  expect(await best({ minutes: 40 }, noSpare)).toMatchObject({
    moves: ['Engine 3 to Station 1'],
    after: expect.closeTo(570 + 542.5 + 200, 1),
  });
});

test('a move must win back its charge', async () => {
  // The spare gains 40 × (60 − 21.05) = 1,558, and is charged 45 + 6 × 21.05 = 171.3 times the least gain.
  const spareOnly = { minutes: 60, locked: ['Engine 2', 'Engine 3'] };
  expect((await best({ ...spareOnly, leastGain: 9 })).moves).toHaveLength(1);
  expect((await best({ ...spareOnly, leastGain: 9.2 })).moves).toEqual([]);
});

test('a unit that was moved before leaves its own area open until it is home', async () => {
  const { before } = await best({ minutes: 30 }, { ...BURNING, moved: [{ unit: 'Engine 3', to: '1' }] }, longRoad(), 0);
  expect(before).toBeCloseTo(10 * (30 + 14.25), 1);
});

test('only demand with no hydrant counts toward a tanker gap', async () => {
  const tables = { units: [unit('Tanker 1'), unit('Engine 1')] };
  const watches = ['Tanker', 'Engine'].map((fn) => ({ function: fn, rule: { miles: 2.5 } }));
  const gapOf = (more) =>
    engineOn(longRoad({ ...tables, ...more })).ask('transfers.gap', { watches, busy: ['Tanker 1', 'Engine 1'] });
  const [dry, wet] = [await gapOf({}), await gapOf({ hydrants: [newRow('hydrants', lonLat(0.1, 0))] })];
  expect([dry, wet].map(({ functions }) => functions.map(({ demand }) => demand))).toEqual([
    [47, 47],
    [7, 47],
  ]);
  expect(dry.notes.join()).toContain('assumed to need a tanker');
});

/** For 300 days: four calls near station 1 in the afternoon, and one near station 2 in the night. */
const history = () =>
  callsAt(
    Array.from({ length: 300 }, (_, day) =>
      [
        [2.5, 4.2],
        [12.5, 0.2],
        [13.5, 0.2],
        [14.2, 0.2],
        [14.7, 0.2],
      ].map(([hour, x], i) => [
        (day * 24 + hour) * 3600,
        [x, 0],
        [['Engine 1', 0, 60, 300, 60 * (i === 0 ? 20 + (day % 100) : 10)]],
        { type: i === 0 ? 'BUILDING-BARN' : 'VEHICLE FIRE' },
      ]),
    ).flat(),
  );

test('with a history, the choice is by the calls to expect at that hour', async () => {
  const plan = longRoad(history());
  const at = (hour) => best({ minutes: 60, byExpectedCalls: true }, { ...BURNING, minuteOfDay: hour * 60 }, plan);
  // Two calls an hour, and Engine 2 has none of its own to leave.
  expect(await at(14)).toMatchObject({
    moves: ['Engine 2 to Station 1'],
    before: expect.closeTo(2, 2),
    after: expect.closeTo((2 * 7.45) / 60, 2),
    timing: { isByCalls: true },
  });
  expect(await at(2)).toMatchObject({ moves: [], before: 0 });
});

test('the expected length is from the calls that lasted as long, else from the policy', async () => {
  const engine = engineOn(longRoad(history()));
  const length = (more) =>
    engine.ask('transfers.howLong', [{ type: 'BUILDING-BARN', alarm: '1', units: 1, elapsedMinutes: 0, ...more }]);
  // They last from 20 to 119 minutes, evenly.
  expect(await length({})).toMatchObject({ minutes: 70, calls: 300 });
  expect(await length({ elapsedMinutes: 80 })).toMatchObject({ minutes: 20, calls: 117 });
  expect(await length({ alarm: '2', units: 9 })).toMatchObject({ minutes: 60 + 2 * 45, calls: 0 });
  expect(await length({ elapsedMinutes: 500 })).toMatchObject({ minutes: 15, calls: 0 });
  expect(await engine.ask('transfers.howLong', [])).toMatchObject({ minutes: 120, type: '' });
});

test('a small call does not set the length for more units that are out with no incident', async () => {
  const engine = engineOn(longRoad(history()));
  const small = { type: 'VEHICLE FIRE', alarm: '1', units: 1, elapsedMinutes: 0 };
  expect(await engine.ask('transfers.howLong', [small], 1)).toMatchObject({ minutes: 10 });
  expect(await engine.ask('transfers.howLong', [small], 2)).toMatchObject({ minutes: 120, type: '' });
  expect(await engine.ask('transfers.howLong', [{ ...small, units: 0 }])).toMatchObject({ minutes: 120, type: '' });
});

test('a call of no known type goes by its units', async () => {
  const engine = engineOn(longRoad(history()));
  const length = (units) =>
    engine.ask('transfers.howLong', [{ type: 'DEFAULT', alarm: '1', units, elapsedMinutes: 0 }]);
  expect(await length(1)).toMatchObject({ minutes: 10, calls: 1500 });
  expect(await length(3)).toMatchObject({ minutes: 30, calls: 0 });
  expect(await length(14)).toMatchObject({ minutes: 60, calls: 0 });
});

test('a recorded type counts without its alarm', async () => {
  const tables = history();
  const calls = tables.calls.map((call) => ({ ...call, type: `${call.type}-2A` }));
  const running = { type: 'BUILDING-BARN', alarm: '1', units: 1, elapsedMinutes: 0 };
  expect(await engineOn(longRoad({ ...tables, calls })).ask('transfers.howLong', [running])).toMatchObject({
    minutes: 70,
    calls: 300,
  });
});

test('a move that only gets there first says so', async () => {
  const plan = longRoad();
  const engine = engineOn({ ...plan, units: [...plan.units, unit('Engine 2-2')] });
  const words = async (...units) => {
    const { moves } = await engine.ask(
      'transfers.effect',
      BURNING,
      { minutes: 30 },
      units.map((unit) => ({ unit, to: '1' })),
    );
    return effectText(moves[1], 'addresses');
  };
  expect(await words('Engine 4-1', 'Engine 2-2')).toBe(
    'Brings cover sooner than the moves before it, and leaves none behind it.',
  );
  expect(await words('Engine 2-2', 'Engine 4-1')).toBe('Restores no cover and leaves none behind it.');
});
