import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { chooseSites } from '../../../src/analysis/siting/choose';
import { searchSites } from '../../../src/analysis/siting/search';
import { sitingStatusWords, sitingWords } from '../../../src/analysis/siting/words';
import { NODE } from '../../../src/cli/adapters/platform';
import { solveSiting } from '../../../src/engine/long-jobs';
import { newRow } from '../../../src/plan/schema';
import { Solver } from '../../../src/solver/solver';
import { engineOn } from '../../support/engine';
import { at, gridTown, lonLat, planOf, road, station, unit } from '../../support/grid-town';

const SITES = 8;
const subsets = (size) =>
  Array.from({ length: 2 ** size }, (_, bits) => [...Array(size).keys()].filter((i) => bits & (1 << i)));
const cover = (groups, sites) =>
  groups
    .filter((group) => group.sites.some((site) => sites.includes(site)))
    .reduce((sum, { weight }) => sum + weight, 0);
const randomGroups = fc.array(
  fc.record({
    weight: fc.integer({ min: 1, max: 50 }),
    sites: fc.subarray([...Array(SITES).keys()], { minLength: 1, maxLength: 3 }),
  }),
  { maxLength: 25, size: 'max' },
);

async function site(plan, asked) {
  const engine = engineOn(plan);
  const question = { goal: 'add', count: 1, candidates: 'junctions', timeLimitSeconds: 60, ...asked };
  const found = await searchSites({
    problem: (near) => engine.ask('whatIf.sitingProblem', question, near),
    solve: (model) => solveSiting(NODE, model),
  });
  return engine.ask('whatIf.sitingOutcome', question, found);
}

describe('the model', () => {
  test('agrees with trying every combination', async () => {
    const solver = await Solver.open(NODE.loadHighs);
    const check = (groups, count) => {
      const model = { siteCount: SITES, groups, timeLimitSeconds: 60 };
      const best = chooseSites(solver, { ...model, count });
      const most = Math.max(
        ...subsets(SITES)
          .filter((some) => some.length <= count)
          .map((some) => cover(groups, some)),
      );
      expect([best.status, best.covered, cover(groups, best.sites)]).toEqual(['optimal', most, most]);
      expect(best.sites.length).toBeLessThanOrEqual(count);

      const fewest = chooseSites(solver, { ...model, count: 'fewest' });
      const all = cover(groups, subsets(SITES).at(-1));
      const least = Math.min(
        ...subsets(SITES)
          .filter((some) => cover(groups, some) === all)
          .map((some) => some.length),
      );
      expect([fewest.status, fewest.sites.length, cover(groups, fewest.sites)]).toEqual(['optimal', least, all]);
    };
    fc.assert(fc.property(randomGroups, fc.integer({ min: 1, max: 4 }), check), { seed: 7, numRuns: 120 });
  });

  test('out of time, it still answers, and does not call that optimal', () => {
    const outOfTime = { minimise: () => ({ status: 'no-answer', values: null, cost: null }) };
    const groups = [
      { weight: 5, sites: [0] },
      { weight: 4, sites: [1] },
      { weight: 1, sites: [2] },
    ];
    expect(chooseSites(outOfTime, { siteCount: 3, groups, count: 2, timeLimitSeconds: 1 })).toEqual({
      status: 'time-limit',
      sites: [0, 1],
      covered: 9,
    });
  });
});

describe('on the roads', () => {
  const houses = (...points) =>
    points.map(([x, y], number) => newRow('addresses', { number, street: 'Any St', ...lonLat(x, y) }));
  // Within a mile, station 1 has the first house and station 2 the second. The rest are near Birch St & Fourth Ave.
  const town = gridTown({ addresses: houses([0.5, 1], [3.5, 0], [2.5, 1], [3.5, 1], [3, 0.5], [0.5, 0]) });

  test('finds the junction that brings in the most, and its what-if gives the same figure', async () => {
    const siting = await site(town, { miles: 1 });
    expect(siting).toMatchObject({
      exact: true,
      total: 6,
      coveredBefore: 2,
      covered: 5,
      sites: [{ name: 'Birch St & Fourth Ave', alone: 3 }],
    });
    expect(sitingWords(siting)).toContain('Adding the best site brings 3 more addresses within 1 road mile');

    const engine = engineOn(town);
    await engine.perform('whatIf.trySites', siting);
    expect([engine.plan.stations.length, engine.stored.stations.length]).toEqual([4, 3]);
    expect(await site(engine.plan, { miles: 1 })).toMatchObject({ coveredBefore: 5, covered: 6 });
  });

  test('for one area, only its demand counts', async () => {
    const siting = await site(town, { miles: 1, area: { kind: 'box', id: 'W' } });
    expect(siting).toMatchObject({ total: 2, coveredBefore: 1, covered: 2 });
    expect(sitingWords(siting)).toContain('1 more address in Box W');
  });

  test('a station with only an ambulance gives no cover, and is not offered for closing', async () => {
    const plan = { ...town, units: [unit('Engine 1'), unit('Ambulance 2'), unit('Engine 3')] };
    expect(await site(plan, { goal: 'keep', count: 1, miles: 1 })).toMatchObject({
      coveredBefore: 1,
      dropped: [{ station: '3' }],
    });
  });

  test('the fewest cover all that a candidate can reach, and say what none can', async () => {
    expect(await site(town, { miles: 1, count: 'fewest' })).toMatchObject({ covered: 6, sites: { length: 2 } });
    const candidates = [
      { point: 'Lot', ...lonLat(3, 1) },
      { point: 'Field', ...lonLat(3.5, 1) },
    ];
    const siting = await site(town, { miles: 0.9, count: 'fewest', candidates });
    expect(siting).toMatchObject({ covered: 5, sites: [{ name: 'Lot' }] });
    expect(sitingStatusWords(siting)).toContain('Out of reach of them all: 1 address.');
  });

  test('keeps as many stations as it is asked to, and closes the rest', async () => {
    const siting = await site(town, { goal: 'keep', count: 2, miles: 1 });
    expect([siting.sites.map((one) => one.station), siting.dropped.map((one) => one.station)]).toEqual([
      ['1', '2'],
      ['3'],
    ]);
    expect((await site(town, { goal: 'keep', count: 2, miles: 50 })).sites).toHaveLength(2);
    const engine = engineOn(town);
    await engine.perform('whatIf.trySites', siting);
    expect(engine.plan.units.map((unit) => unit.unit)).toEqual(['Engine 1', 'Truck 1', 'Engine 2', 'Tanker 2']);
  });

  test('places a second truck among the stations, by the roads that a truck may drive', async () => {
    const asked = { function: 'truck', miles: 2, candidates: 'stations' };
    expect(await site(town, asked)).toMatchObject({
      function: 'Truck',
      coveredBefore: 2,
      covered: 5,
      sites: [{ station: '2' }],
    });
    const roads = town.roads.map((row) =>
      row.name === 'Fifth Ave' || row.name === 'Ash St' ? { ...row, closed_to: ['Truck'] } : row,
    );
    expect(await site({ ...town, roads }, asked)).toMatchObject({ sites: [{ station: '3' }] });
  });

  test('with too many junctions for one model, it proves one site best, but never says so of two', async () => {
    const lines = [...Array(40).keys()].map((i) => i / 10);
    const roads = lines.flatMap((a) =>
      lines.slice(1).flatMap((b) => [
        road('', [
          [a, b - 0.1],
          [a, b],
        ]),
        road('', [
          [b - 0.1, a],
          [b, a],
        ]),
      ]),
    );
    const plan = planOf({ roads, stations: [station('1', 0, 0)] });
    // Calls lie all along the streets, and four heavy ones where only one junction reaches them all.
    const crowd = [
      [2.21, 2.5],
      [2.79, 2.5],
      [2.5, 2.21],
      [2.5, 2.79],
    ];
    const calls = [
      ...crowd.map(([x, y]) => newRow('calls', { ...lonLat(x, y), weight: 1000 })),
      ...lines.flatMap((x) =>
        lines.flatMap((y) => [0.02, 0.04, 0.06, 0.08, 0.09].map((dx) => newRow('calls', lonLat(x + dx, y)))),
      ),
    ];
    const one = await site({ ...plan, calls }, { miles: 0.3, weigh: 'calls' });
    expect(one).toMatchObject({
      exact: true,
      sites: [{ position: at(2.5, 2.5).map((degrees) => expect.closeTo(degrees, 6)) }],
    });
    expect(one.tried).toBeGreaterThan(1500);

    const siting = await site(plan, { miles: 0.3, count: 2 });
    expect(siting).toMatchObject({ status: 'optimal', sampled: true, exact: false });
    // A diamond of radius 0.3 on a grid of 0.1 holds 36 blocks' sides.
    expect(siting.covered - siting.coveredBefore).toBeCloseTo(2 * 3.6, 1);
    expect(sitingWords(siting)).not.toMatch(/best|fewer/);
  });

  test('says so when nothing is needed, or nothing can be kept', async () => {
    expect(sitingWords(await site(town, { miles: 5 }))).toContain('no site is needed');
    await expect(site({ ...town, stations: [] }, { goal: 'keep', miles: 1 })).rejects.toThrow('none to keep');
  });
});
