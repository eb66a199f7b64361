import { describe, expect, test } from 'vitest';
import { driveText, effectText, moveName } from '../../../src/analysis/transfers/words';
import { newRow } from '../../../src/plan/schema';
import { engineOn } from '../../support/engine';
import { unit } from '../../support/grid-town';
import { longRoad } from './long-road';

const ROAD = longRoad();
const watches = [{ function: 'Engine', rule: { miles: 2.5 } }];
const EFFORT = { mostMoves: 3, timeLimitSeconds: 60 };
const FIRE = { address: '100 Long Rd', type: 'BUILDING-DWELLING', alarm: '1', assigned: [{ unit: 'Engine 1' }] };
const WEST_BURNING = { watches, busy: ['Engine 1'], incidents: [FIRE] };
const listRow = (values) => newRow('transfers', { agency: 'A', station: '1', function: 'Engine', rank: 1, ...values });

async function best(limits, situation = WEST_BURNING, plan = ROAD) {
  const { curve, chosen } = await engineOn(plan).ask('transfers.best', situation, limits, EFFORT);
  return [curve[chosen].moves.map(moveName), curve[chosen].gap];
}

describe('the gap', { timeout: 60_000 }, () => {
  const gapOf = async (situation, plan = ROAD) =>
    (await engineOn(plan).ask('transfers.gap', { watches, ...situation })).functions[0];

  test('is what had cover and has none now, with its roads', async () => {
    const gap = await gapOf({ busy: ['Engine 1'] });
    expect(gap).toMatchObject({ demand: 40, roadMiles: expect.closeTo(1.5, 1), emptyStations: ['1'] });
    expect(gap.roads).toHaveLength(1);
    expect((await gapOf({ busy: ['Engine 1', 'Engine 2'] })).demand).toBe(67);
  });

  test('leaves out what never has cover, and takes in what a moved unit left', async () => {
    expect(
      (await gapOf({ watches: [{ function: 'Engine', rule: { miles: 1 } }], busy: ['Engine 1', 'Engine 2'] })).demand,
    ).toBe(60);
    expect((await gapOf({ busy: ['Engine 1'], moved: [{ unit: 'Engine 3', to: '1' }] })).demand).toBe(10);
  });

  test('by the nearest two opens only when both are empty', async () => {
    const nearest = [{ function: 'Engine', rule: { nearest: 2 } }];
    expect((await gapOf({ watches: nearest, busy: ['Engine 1'] })).demand).toBe(0);
    expect((await gapOf({ watches: nearest, busy: ['Engine 1', 'Engine 2'] })).demand).toBe(47);
  });

  test('counts a shared crew once, and a day unit only by day', async () => {
    const plan = longRoad({
      units: [unit('Engine 1', { crew: 'X' }), unit('Brush 1', { crew: 'X' }), unit('Engine 2', { staffed: 'day' })],
    });
    expect((await gapOf({ busy: ['Brush 1'], minuteOfDay: 720 }, plan)).demand).toBe(40);
    expect((await gapOf({ busy: ['Brush 1'], minuteOfDay: 60 }, plan)).demand).toBe(47);
    expect((await gapOf({ busy: [], minuteOfDay: 60 }, plan)).demand).toBe(0);
  });

  test('has a suggested limit that nine tenths of the demand is within', async () => {
    // 75 of the 82 houses are 0.2 miles from an engine. With engines at station 1 alone, 77 are within 8.2.
    expect((await gapOf({ watches: undefined, busy: [] })).rule).toEqual({ miles: 0.25 });
    expect((await gapOf({ watches: undefined, busy: [] }, longRoad({ units: [unit('Engine 1')] }))).rule).toEqual({
      miles: 8.25,
    });
  });
});

describe('the best moves', () => {
  test('take the spare engine, however far', async () => {
    expect(await best({})).toEqual([[expect.stringMatching(/^Engine 4-\d to Station 1$/)], 0]);
  });

  test('backfill when the drive is limited, in the order to give them', async () => {
    const moves = ['Engine 2 to Station 1', 'Engine 3 to Station 2', 'Engine 4-1 to Station 3'];
    expect(await best({ longestMiles: 5, locked: ['Engine 4-2'] })).toEqual([moves, 0]);
  });

  test('stop where a move gains too little', async () => {
    // One move leaves 20, two 10 and three none.
    expect(await best({ longestMiles: 5, leastGain: 11 })).toEqual([['Engine 2 to Station 1'], 20]);
    expect((await best({ longestMiles: 5, leastGain: 10 }))[1]).toBe(0);
    expect(await best({ longestMiles: 5, leastGain: 21 })).toEqual([[], 40]);
  });

  test('leave at home the next alarm, and what an agency keeps', async () => {
    expect(await best({ longestMiles: 5, keepNextAlarm: true })).toEqual([[], 40]);
    expect(await best({ agencyKeeps: 3 })).toEqual([[], 40]);
    expect((await best({ agencyKeeps: 2 }))[1]).toBe(0);
    const { keptForNextAlarm } = await engineOn(ROAD).ask(
      'transfers.best',
      WEST_BURNING,
      { keepNextAlarm: true },
      EFFORT,
    );
    expect(keptForNextAlarm).toEqual(['Engine 2']);
  });

  test('keep off a road that is closed to the unit', async () => {
    const plan = longRoad({
      roads: [{ ...ROAD.roads[0], closed_to: ['Tanker'] }],
      units: [unit('Engine 1'), unit('Engine 2', { function: ['Engine', 'Tanker'] })],
    });
    expect(await best({}, WEST_BURNING, plan)).toEqual([[], 40]);
  });

  test('say so when there was no time to prove them', async () => {
    const { curve } = await engineOn(ROAD).ask(
      'transfers.best',
      WEST_BURNING,
      {},
      { mostMoves: 1, timeLimitSeconds: 0 },
    );
    expect(curve[1]).toMatchObject({ exact: false, gap: 0 });
  });
});

describe('a move of the supervisor’s own', () => {
  const effect = (moves, limits = {}, situation = WEST_BURNING) =>
    engineOn(ROAD).ask('transfers.effect', situation, limits, moves);

  test('is put in words, with the limits that it breaks and its alternatives', async () => {
    const { moves, total } = await effect([{ unit: 'Engine 2', to: '1' }], { keepNextAlarm: true });
    const [move] = moves;
    expect(`${moveName(move)}: ${driveText(move)}. ${effectText(move, 'addresses')}`).toBe(
      'Engine 2 to Station 1: 4.0 miles, 7 minutes. Restores engine cover to 40 addresses and leaves 20 uncovered behind it.',
    );
    expect([total, move.cautions]).toEqual([20, ['It is due on the next alarm.']]);
    expect(move.alternatives.map(({ unit, gap }) => [unit, gap])).toEqual([
      ['Engine 4-1', 0],
      ['Engine 4-2', 0],
      ['Engine 3', 10],
    ]);
  });

  test('is refused for a busy unit', async () => {
    await expect(effect([{ unit: 'Engine 1', to: '2' }])).rejects.toThrow('Engine 1 is not available');
  });

  test('names those that have become an area’s only cover, and not those that always are', async () => {
    expect((await effect([])).standBy).toEqual([{ unit: 'Engine 2', station: '2', demand: 7 }]);
    expect((await effect([{ unit: 'Engine 4-1', to: '1' }])).standBy).toEqual([
      { unit: 'Engine 4-2', station: '4', demand: 5 },
    ]);
  });

  test('can go home once it adds nothing, and its backfill with it', async () => {
    const moved = [
      { unit: 'Engine 3', to: '1' },
      { unit: 'Engine 4-1', to: '3' },
    ];
    const canGoHome = async (busy) => (await engineOn(ROAD).ask('transfers.gap', { watches, busy, moved })).canGoHome;
    expect(await canGoHome(['Engine 1'])).toEqual([]);
    expect(await canGoHome([])).toEqual(moved);
  });
});

describe('lists', () => {
  test('an agency’s offers its first free unit, with its result', async () => {
    const engine = engineOn(
      longRoad({ transfers: [listRow({ unit: 'Engine 3', rank: 2 }), listRow({ unit: 'Engine 2' })] }),
    );
    const listFor = async (busy, limits = {}) =>
      (await engine.ask('transfers.best', { watches, busy }, limits, EFFORT)).list;
    expect(await listFor(['Engine 1'])).toMatchObject({
      agencies: ['A'],
      moves: [{ unit: 'Engine 2', to: '1' }],
      gap: 20,
    });
    expect(await listFor(['Engine 1', 'Engine 2'])).toMatchObject({ moves: [{ unit: 'Engine 3', to: '1' }], gap: 30 });
    expect(await listFor(['Engine 1', 'Engine 2'], { locked: ['Engine 3'] })).toBeNull();
    expect(await listFor(['Engine 4-1'])).toBeNull();
  });

  test('a card’s transfers go with their own alarm, once', async () => {
    const engine = engineOn(longRoad({ transfers: [listRow({ box: ['West'], alarm: '2', unit: 'Engine 4-1' })] }));
    const onCard = async (question) =>
      (await engine.ask('dispatch.preview', { ...FIRE, minuteOfDay: 720, alarm: '2', ...question })).transfers;
    expect(await onCard({})).toEqual([{ unit: 'Engine 4-1', to: '1' }]);
    expect(await onCard({ struck: '1', alarm: '3' })).toEqual([{ unit: 'Engine 4-1', to: '1' }]);
    for (const question of [
      { alarm: 'W' },
      { struck: '2', alarm: '3' },
      { address: '300 Long Rd' },
      { locked: ['Engine 4-1'] },
      { outOfService: ['Engine 4-1'] },
      { openIncidents: [{ address: '500 Long Rd', units: ['Engine 4-1'] }] },
      { busy: ['Engine 2', 'Engine 3'] },
      { moved: [{ unit: 'Engine 4-2', to: '1' }], alarm: '2', assigned: [{ unit: 'Engine 1' }, { unit: 'Engine 2' }] },
    ]) {
      expect(await onCard(question), JSON.stringify(question)).toEqual([]);
    }
  });

  test('saving replaces one box’s alarm on the card, and tops the agency’s list', async () => {
    const shared = listRow({ box: ['West', 'Mid'], alarm: '2', unit: 'Engine 3' });
    const engine = engineOn(longRoad({ transfers: [shared, listRow({ unit: 'Engine 2' })] }));
    const saving = { box: 'West', alarm: '2', moves: [{ unit: 'Engine 4-1', to: '1' }] };
    for (const on of ['card', 'agency']) await engine.perform('transfers.save', { ...saving, on });
    expect((await engine.ask('transfers.lists')).map(({ box, alarm, units }) => [box, alarm, units])).toEqual([
      [['Mid'], '2', ['Engine 3']],
      [[], '', ['Engine 4-1', 'Engine 2']],
      [['West'], '2', ['Engine 4-1']],
    ]);
  });
});

test('before the fire, every box has a gap and transfers at each alarm', async () => {
  const engine = engineOn(ROAD);
  const question = { watches, type: 'BUILDING-DWELLING', minuteOfDay: 720 };
  const fires = await engine.ask('transfers.fireGaps', question);
  const plans = await engine.ask('transfers.fireTransfers', question, fires, { keepNextAlarm: true }, EFFORT);
  const inBox = (id) => fires.flatMap(({ box, alarm, gap }, i) => (box === id ? [[alarm, gap, plans[i].gap]] : []));
  // At West's second alarm Engine 3 is due next, so both of station 4's engines go, and leave its 5 houses.
  expect(inBox('West')).toEqual([
    ['1', 40, 0],
    ['2', 67, 5],
    ['3', 77, 15],
  ]);
  expect(inBox('East').map(([, gap]) => gap)).toEqual([0, 5, 15]);
});

test('pasted names are read as CAD writes them, and none is guessed', async () => {
  const pasted = await engineOn(ROAD).ask('transfers.readPastedUnits', 'E1 ENG41\tengine 3;\r\nE4, Truck 9,E1');
  expect(pasted).toEqual({ units: ['Engine 1', 'Engine 4-1', 'Engine 3'], unknown: ['E4', 'Truck 9'] });
});
