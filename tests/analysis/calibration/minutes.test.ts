import { describe, expect, test } from 'vitest';
import { Random } from '../../../scripts/demo/random';
import { modelWords, recordedWords } from '../../../src/analysis/coverage/words';
import { newRow } from '../../../src/plan/schema';
import { LEVELS, TRAVEL_DEFAULTS } from '../../../src/plan/travel/model';
import { weighedGraph } from '../../../src/routing/graph';
import { sweptMatrix } from '../../../src/routing/hierarchy/sweep';
import { milesMatrix } from '../../../src/routing/matrix';
import { networkOf } from '../../../src/county/network';
import { engineOn } from '../../support/engine';
import { box, gridTown, lonLat, planOf, road, station, typed, unit } from '../../support/grid-town';
import { townWithHistory } from './history';

const withModel = (plan, travel, more = {}) => ({
  ...plan,
  settings: { ...plan.settings, travel: { ...TRAVEL_DEFAULTS.travel, ...travel }, ...more },
});
const callsAt = (...places) => places.map(([x, y]) => newRow('calls', lonLat(x, y)));
const engineWithin = (limit, more) => ({
  goal: { function: 'Engine', scale: 'minutes', limit, ...more },
  weigh: 'calls',
});

describe('road speeds', () => {
  //   +-------freeway-------+
  //   1-------Main St-------+--x--2      Main St is 4 miles at 25 mph, 9.6 minutes. The freeway is 6 at 60.
  const town = (main = {}) =>
    withModel(
      planOf({
        roads: [
          road(
            'Main St',
            [
              [0, 0],
              [4, 0],
            ],
            main,
          ),
          road(
            'Bypass',
            [
              [0, 0],
              [0, 1],
              [4, 1],
              [4, 0],
            ],
            { class: 'freeway', speed: 60 },
          ),
          road('Mill Ln', [
            [4, 0],
            [9, 0],
          ]),
          road('West Ln', [
            [-1, 0],
            [0, 0],
          ]),
        ],
        stations: [station('1', 0, 0), station('2', 8.5, 0)],
        units: [unit('Engine 1'), unit('Engine 2')],
        boxes: [box('X', [4, -0.5, 5, 0.5])],
        calls: callsAt([4.5, 0]),
      }),
      { kind: 'speeds' },
    );
  const minutesOf = async (engine) =>
    (await engine.ask('places.drives', { point: 'x', ...lonLat(4.5, 0) })).drives.map((one) => [
      one.station,
      one.miles,
      one.minutes,
    ]);

  test('minutes take the quickest route, while miles keep to the shortest', async () => {
    const engine = engineOn(town());
    expect(await minutesOf(engine)).toEqual([
      ['2', 4, 9.6],
      ['1', 4.5, 7.2],
    ]);
    expect((await engine.ask('coverage.verdict', engineWithin(8))).worst).toMatchObject({ value: 7.2, station: '1' });
    await engine.perform('travel.setSpeed', 'local', 50);
    expect(await minutesOf(engine)).toEqual([
      ['2', 4, 4.8],
      ['1', 4.5, 5.4],
    ]);
    await expect(engine.perform('travel.setSpeed', 'local', 0)).rejects.toThrow('from 1 to 100');
  });

  test('a new station is sought by the quickest route, farther off than its limit in miles', async () => {
    // Mill Ln's far end is 5 miles from the nearest junction, which is 3.75 minutes at 80 mph.
    const plan = { ...town(), stations: [station('1', -1, 0)], units: [unit('Engine 1')], calls: callsAt([9, 0]) };
    const engine = engineOn(plan);
    const fixes = async () => (await engine.ask('whatIf.pocketDiagnosis', engineWithin(4), 1)).fixes;
    await engine.perform('tables.editCells', 'roads', 1, { class: 'major' });
    expect(await fixes()).toEqual([]);
    await engine.perform('tables.editCells', 'roads', 2, { speed: '80' });
    expect(await fixes()).toMatchObject([{ demand: 1, site: { name: 'Main St & Bypass' } }]);
  });

  test('a road’s own limit holds', async () => {
    expect((await minutesOf(engineOn(town({ speed: 48 }))))[1]).toEqual(['1', 4.5, 6.2]);
  });

  test('cards keep to miles until the plan chooses arrival, and then count turnout', async () => {
    const engine = engineOn(town());
    const order = async () => (await engine.ask('cards.lines', {})).lines.map((line) => `${line.unit} ${line.miles}`);
    expect(await order()).toEqual(['Engine 2 4', 'Engine 1 4.5']);
    await engine.perform('travel.orderCardsBy', 'arrival');
    expect(await order()).toEqual(['Engine 1 4.5', 'Engine 2 4']);
    const { units } = await engine.ask('dispatch.preview', {
      address: typed(4.5, 0),
      type: 'BUILDING-BARN',
      minuteOfDay: 0,
    });
    expect(units[0]).toMatchObject({ unit: 'Engine 1', minutes: 7.2, why: '1st by expected arrival' });
    // 6 + 7.2 against the assumed 3 + 9.6.
    await engine.perform('tables.editCells', 'stations', 0, { turnout_day: '5', turnout_night: '7' });
    expect(await order()).toEqual(['Engine 2 4', 'Engine 1 4.5']);
  });

  test('a sweep of a weighed graph equals its searches, whatever was swept before', () => {
    const [{ graph }, random] = [networkOf(gridTown()), new Random(3)];
    const spots = Array.from({ length: 9 }, () => ({
      edge: random.integer(0, graph.edgeCount - 1),
      alongMiles: 0.3,
      startMiles: 0.5,
    }));
    const closed = new Uint8Array(graph.edgeCount).fill(1, 4, 6);
    for (const one of [
      graph,
      weighedGraph(
        graph,
        graph.edgeMiles.map(() => random.integer(1, 9)),
      ),
    ]) {
      const [swept, searched] = [sweptMatrix, milesMatrix].map((matrix) => matrix(one, spots, spots, closed));
      searched.forEach((length, i) => expect(swept[i]).toBeCloseTo(length, 6));
    }
  });
});

describe('coverage under a fit', () => {
  /** Any time from half the typical one to one and a half times it is as likely as another. */
  const EVEN = { power: 1, offsets: LEVELS.map((level) => level - 0.5) };
  const fit = {
    startSeconds: 60,
    secondsPerMile: 120,
    spread: EVEN,
    turnout: { day: { seconds: 60, runs: 9 }, night: { seconds: 120, runs: 9 }, spread: EVEN },
    stations: { 3: { pace: 0.8, runs: 9, day: null, night: null } },
    ...{ runs: 100, from: '', to: '', priorities: [], farthestMiles: 5 },
  };
  const fitted = (...places) => engineOn(withModel(gridTown({ calls: callsAt(...places) }), { kind: 'fitted', fit }));

  test('a share is the mean chance, and percentiles include the spread', async () => {
    // From station 1 the typical times are 3 and 2 minutes, so 3 minutes is kept half the time and nearly always.
    const engine = fitted([1, 1], [0.5, 1]);
    const verdict = await engine.ask('coverage.verdict', engineWithin(3));
    expect(verdict.share).toBeCloseTo((0.5 + 0.998) / 2, 2);
    expect(verdict).toMatchObject({ bestCase: false, assurance: 0.9, worst: { value: 3 } });
    // Nine in ten of all is eight in ten of the farther call's, which run from 1.5 to 4.5 minutes.
    expect(verdict.p90).toBeCloseTo(3.9, 1);
    expect(await engine.ask('coverage.pockets', engineWithin(3))).toMatchObject([{ total: 1, covered: 0.5 }]);
  });

  test('a second engine needs both in time, each at its station’s pace', async () => {
    // Station 3 is 2 miles off: 0.8 × 5 = 4 minutes. Within 3.6, the chances are 0.7 and 0.4.
    expect((await fitted([1, 1]).ask('coverage.verdict', engineWithin(3.6, { nth: 2 }))).share).toBeCloseTo(0.28, 3);
  });

  test('an alarm does not wait for spare units that come by first', async () => {
    const plan = gridTown({
      calls: callsAt([1, 1]),
      units: ['Engine 1', 'Engine 3', 'Truck 2'].map((name) => unit(name)),
    });
    const responses = [
      newRow('responses', { box: ['*'], incident_type: 'DEFAULT', alarm: '1', counts: { Engine: 1, Truck: 1 } }),
    ];
    const engine = engineOn(withModel({ ...plan, responses }, { kind: 'fitted', fit }));
    // The truck's typical 9 minutes is kept half the time. Each engine more would take off another 0.2%.
    const { share } = await engine.ask('coverage.verdict', { goal: { scale: 'minutes', limit: 9 }, weigh: 'calls' });
    expect(share).toBeCloseTo(0.998 * 0.5, 3);
  });

  test('turnout has its own spread, by day and night', async () => {
    const shareBy = async (period) =>
      (await fitted([1, 1]).ask('coverage.verdict', { ...engineWithin(4, { turnout: true }), period })).share;
    // By night, 1 to 3 minutes and then 1.5 to 4.5: a triangle of 1.5 × 1.5 ÷ 2 in a rectangle of 6.
    expect(await shareBy('day')).toBeCloseTo(0.5, 2);
    expect(await shareBy('night')).toBeCloseTo(0.1875, 2);
  });

  test('a fix counts only places that it would reach often enough', async () => {
    const { fixes } = await fitted([1, 1]).ask('whatIf.pocketDiagnosis', engineWithin(3), 1);
    expect(fixes.map(({ words }) => words)).toEqual([
      expect.stringMatching(/Birch St.*raise to 90% or more the chance that 1 past call is within 3/),
    ]);
  });
});

test('with no fit a verdict in minutes is a best case, beside what the records show', async () => {
  const plan = townWithHistory(200);
  const inTime = plan['unit-runs'].filter((run) => run.arrived - run.en_route <= 240).length;
  const engine = engineOn(plan);
  const verdict = await engine.ask('coverage.verdict', { goal: 'nfpa1710-engine' });
  expect(verdict.recorded).toEqual({ share: inTime / 200, calls: 200, emergencies: false, period: null });
  expect(modelWords(verdict)).toBe('Minutes are an uncalibrated best case, by RAND’s formula.');
  expect(recordedWords(verdict)).toMatch(/of 200 calls of every priority, which is short of the target\.$/);
  expect(await engine.ask('coverage.verdict', { goal: 'iso-engine' })).toMatchObject({
    model: null,
    bestCase: false,
    recorded: null,
  });
});
