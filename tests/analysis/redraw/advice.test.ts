import { expect, test } from 'vitest';
import { areaBoxesOf } from '../../../src/county/area-boxes';
import { lineMiles } from '../../../src/geo/measure';
import { engineOn } from '../../support/engine';
import { at, box, gridTown, road } from '../../support/grid-town';
import { blockTown, cardRows, response } from './block-town';

const TOWN = blockTown();

// One road of 4 miles, with a station at each end and 200 addresses a mile.
const mile = (x, community = 'Home') =>
  road(
    'Long Rd',
    [
      [x, 0],
      [x + 1, 0],
    ],
    {
      ...{ left_from: 200 * x + 1, left_to: 200 * x + 199, right_from: 200 * x + 2, right_to: 200 * x + 200 },
      ...{ left_community: community, right_community: community },
    },
  );
const { stations, units } = gridTown();
const valley = (boxes, more = {}) =>
  gridTown({
    roads: [mile(0), mile(1, 'Away'), mile(2, 'Away'), mile(3, 'Far')],
    stations: [{ ...stations[0], lat: 0 }, stations[1]],
    units: units.slice(0, 4),
    boxes: Object.entries(boxes).map(([id, [x0, x1]]) => box(id, [x0, -0.2, x1, 0.2], { agency: 'A' })),
    responses: [response(['*'], { Engine: 2 })],
    ...more,
  });
const cumberland = (plan) => ({ ...plan, settings: { ...plan.settings, preset: 'Cumberland' } });

test('the mile past halfway loses 1 weighted mile, being 0 to 2 miles farther, whatever its ranges hold', async () => {
  const { streets } = await engineOn(valley({ W: [0, 3], E: [3, 4] })).ask('redraw.firstDueMisfits');
  expect(streets).toMatchObject([{ street: 'Long Rd', box: 'W', firstDue: '1', nearest: '2', unreached: false }]);
  expect([streets[0].demand, streets[0].lost, lineMiles(streets[0].lines[0])]).toEqual(
    [1, 1, 1].map((n) => expect.closeTo(n, 2)),
  );
});

test('a chief’s own first due is what the nearest station is held against', async () => {
  const plan = valley({ W: [0, 2], E: [2, 4] }, { 'run-cards': cardRows('E', ['Engine 1']) });
  const { streets } = await engineOn(plan).ask('redraw.firstDueMisfits');
  expect(streets).toMatchObject([{ box: 'E', firstDue: '1', nearest: '2', lost: expect.closeTo(4, 2) }]);
});

test('suggested borders follow the roads, give each card its order, and thin out with the least size', async () => {
  const question = { boxes: ['1-01', '2-01', '3-01'], depth: 2, leastSize: 20 };
  const plain = { ...TOWN, responses: [], 'run-cards': [] };
  const { boxes } = await engineOn(plain).ask('redraw.proposedBorders', question);
  expect(new Set(boxes.map((one) => String(one.stations))).size).toBe(boxes.length);
  expect(boxes.length).toBeGreaterThan(3);
  expect(boxes.reduce((sum, { size }) => sum + size, 0)).toBe(TOWN.addresses.length);
  expect(Math.min(...boxes.map(({ size }) => size))).toBeGreaterThanOrEqual(20);
  const engine = engineOn(plain);
  await engine.perform('redraw.draw', { tool: 'borders', question });
  for (const { box: id, stations: order, size } of boxes) {
    expect((await engine.ask('cards.lines', { box: id })).lines.slice(0, 2).map((line) => line.station)).toEqual(order);
    expect(TOWN.addresses.filter(({ lon, lat }) => areaBoxesOf(engine.plan).at([lon, lat])[0].box === id)).toHaveLength(
      size,
    );
  }
  expect((await engineOn(plain).ask('redraw.proposedBorders', { ...question, leastSize: 400 })).boxes).toHaveLength(1);
});

test('duplicates have the same responses and the same order', async () => {
  const boxes = { a: [0, 0.5], b: [0.5, 1], c: [1, 2], d: [2, 4] };
  const found = async (more) =>
    (await engineOn(valley(boxes, more)).ask('redraw.boxDuplicates')).groups.map((group) => group.boxes);
  expect(await found()).toEqual([['a', 'b', 'c']]);
  expect(await found({ 'run-cards': cardRows('c', ['Engine 2']) })).toEqual([
    ['a', 'b'],
    ['c', 'd'],
  ]);
  const own = [response(['*'], { Engine: 2 }), response(['a'], { Engine: 1 }), response(['c'], { Engine: 1 })];
  expect(await found({ responses: own })).toEqual([['a', 'c']]);
});

test('numbers are held to the company, its municipalities and the class', async () => {
  const plan = valley({
    '1-01': [0, 0.3],
    '1-35': [0.3, 0.6],
    West: [0.6, 1],
    '1-02': [1, 2],
    '1-03': [3, 4],
    '102-01': [2, 3],
  });
  expect((await engineOn(plan).ask('redraw.boxNumbering')).faults).toEqual([]);
  expect((await engineOn(cumberland(plan)).ask('redraw.boxNumbering')).faults).toEqual([
    { box: '1-02', reason: 'Company 1’s boxes in Away start with 101.', suggestion: '101-01' },
    { box: '1-03', reason: 'Station 2 is first due, so it should start with 2.', suggestion: '2-01' },
    { box: '1-35', reason: 'It is an area box, but its number is in the class “Schools”.', suggestion: '1-04' },
    { box: 'West', reason: 'It is not of the form XX-NN.', suggestion: '1-05' },
  ]);
});

test('the next number is in its class, and a full class overflows', async () => {
  const full = Array.from({ length: 10 }, (_, i) => [`1-${String(i + 1).padStart(2, '0')}`, [i / 10, (i + 1) / 10]]);
  const engine = engineOn(cumberland(valley(Object.fromEntries(full))));
  expect((await engine.ask('redraw.nextBoxNumber', '1-04')).number).toBe('1-101');
  expect((await engine.ask('redraw.nextBoxNumber', at(0.5, 0.01), 'Churches')).number).toBe('1-41');
});

test('a name on two separate streets of one municipality is found', async () => {
  const repeats = async (roads) =>
    (await engineOn(valley({ W: [0, 4] }, { roads })).ask('redraw.boxNumbering')).repeats.map((one) => one.message);
  expect(await repeats([mile(0), mile(3)])).toEqual(['Long Rd, Home is the name of 2 separate streets.']);
  expect(await repeats([mile(0), mile(1, 'Away'), mile(2)])).toEqual([]);
});
