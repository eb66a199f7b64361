// With random arrivals the replay is a loss system, whose figures theory gives exactly.
import { expect, test } from 'vitest';
import { Random } from '../../../scripts/demo/random';
import { engineOn } from '../../support/engine';
import { gridTown, unit } from '../../support/grid-town';
import { callsAt, exponential, unitsSent } from './calls';

function erlangLoss(servers, load) {
  let loss = 1;
  for (let n = 1; n <= servers; n++) loss = (load * loss) / (n + load * loss);
  return loss;
}

function poisson(random, count, meanGap, more) {
  let time = 0;
  return Array.from({ length: count }, () => [(time += exponential(random, meanGap)), ...more()]);
}

test.each([
  [3, 0, 1200],
  [2, 0, 2400],
  [3, 0.5, 1800],
])('%i engines, with a growth of %f, lose calls as Erlang’s formula says', async (engines, growth, gap) => {
  const random = new Random(engines);
  const rows = poisson(random, 30_000, gap, () => [
    [0.5, 1],
    [['Engine 1-1', 0, 1, 2, 2 + Math.round(exponential(random, 1800))]],
  ]);
  const units = Array.from({ length: engines }, (_, i) => unit(`Engine 1-${i + 1}`));
  const found = await engineOn(gridTown({ units, ...callsAt(rows) })).ask('replay.summary', { exact: true, growth });
  // A run is 180 s of turnout, 90 of driving and the stay.
  expect(
    Math.abs(found.unreached / found.calls - erlangLoss(engines, ((1 + growth) * (270 + 1800)) / gap)),
  ).toBeLessThan(0.012);
});

test('drawn calls are lost as Erlang’s formula says', async () => {
  const units = [unit('Engine 1-1'), unit('Engine 1-2')];
  const found = await engineOn(gridTown({ units })).ask('replay.comparison', {
    drawn: { perDay: 40, minutes: 45 },
    repeats: 1,
  });
  const { runs, utilisation } = found.units.find((one) => one.unit === 'Engine 1-1');
  const load = (40 * (utilisation.after * 365)) / runs.after;
  expect(load).toBeGreaterThan((40 * 48) / 1440);
  expect(Math.abs(found.unreached.after / found.calls - erlangLoss(2, load))).toBeLessThan(0.015);
  // The first on the card is a loss system of one.
  expect(Math.abs(utilisation.after - erlangLoss(1, load))).toBeLessThan(0.015);
});

/** Larson's hypercube: the chance of each set of busy units, from the balance equations by Gauss and Seidel. */
function hypercube(count, areas, clearing) {
  const firstFree = (state, order) => order.find((one) => !(state & (1 << one)));
  const states = [...Array(1 << count).keys()];
  const rate = states.map(() => states.map(() => 0));
  for (const state of states) {
    for (let one = 0; one < count; one++) if (state & (1 << one)) rate[state][state ^ (1 << one)] += clearing;
    for (const { order, calls } of areas)
      if (firstFree(state, order) !== undefined) rate[state][state | (1 << firstFree(state, order))] += calls;
  }
  const sum = (values) => values.reduce((a, b) => a + b);
  let chance = states.map(() => 1);
  for (let round = 0; round < 500; round++) {
    for (const state of states)
      chance[state] = sum(states.map((from) => chance[from] * rate[from][state])) / sum(rate[state]);
    chance = chance.map((one) => one / sum(chance));
  }
  return areas.map(({ order }) =>
    [...order, undefined].map((one) =>
      sum(states.map((state) => (firstFree(state, order) === one ? chance[state] : 0))),
    ),
  );
}

test('five engines share two boxes’ calls as the hypercube model says', async () => {
  const names = ['Engine 1', 'Engine 2-1', 'Engine 2-2', 'Engine 3-1', 'Engine 3-2'];
  // From box W's centre the stations are 1, 3, 2, and from E's they are 2, 3, 1.
  const areas = [
    { place: [0.5, 1], calls: 3, order: [0, 3, 4, 1, 2] },
    { place: [3.5, 1], calls: 2, order: [1, 2, 3, 4, 0] },
  ];
  const random = new Random(7);
  // Runs that never arrive keep their real length, which can then be exponential, as the model needs.
  const rows = poisson(random, 50_000, 3600 / 5, () => [
    areas[Number(random.chance(0.4))].place,
    [['Engine 1', 0, 0, null, Math.round(exponential(random, 2400))]],
  ]);
  const sent = unitsSent(
    await engineOn(gridTown({ units: names.map((name) => unit(name)), ...callsAt(rows) })).ask('replay.summary', {
      exact: true,
    }),
  );
  hypercube(5, areas, 1.5).forEach((shares, area) => {
    const own = sent.filter((_, call) => rows[call][1] === areas[area].place);
    shares.forEach((share, rank) => {
      const taken = own.filter(([name]) => name === names[areas[area].order[rank]]).length / own.length;
      expect(Math.abs(taken - share), `box ${area}, place ${rank + 1}`).toBeLessThan(0.01);
    });
  });
});
