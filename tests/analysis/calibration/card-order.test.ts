import { expect, test } from 'vitest';
import { Random } from '../../../scripts/demo/random';
import { runCards } from '../../../src/analysis/cards/run-cards';
import { comparePlans } from '../../../src/analysis/compare/compare-plans';
import { nearestUnits, ordersOf } from '../../../src/analysis/compare/orders';
import { snapshotOf } from '../../../src/analysis/compare/snapshot';
import { addressedTown } from '../../support/addressed-town';
import { engineOn } from '../../support/engine';
import { gridTown, station, unit } from '../../support/grid-town';

const byArrival = (plan, more) => ({ ...plan, settings: { ...plan.settings, cardOrder: 'arrival', ...more } });

test('in arrival order, comparisons and rank.sql give the same cards', async () => {
  const [random, town] = [new Random(5), addressedTown()];
  const db = await engineOn(town).database();
  for (let round = 0; round < 16; round++) {
    const turnouts = () => ({ turnout_day: random.integer(0, 6), turnout_night: random.pick([null, 2, 8]) });
    const tables = {
      // Station 4 shares station 1's spot, but not its turnout.
      stations: [...town.stations, station('4', 0, 1)].map((row) => ({ ...row, ...turnouts() })),
      units: [...town.units, unit('Engine 4')],
      roads: town.roads.map((road) => ({ ...road, speed: random.pick([null, 15, 55]) })),
    };
    const travel = { ...town.settings.travel, kind: random.pick(['rand', 'speeds']) };
    const plan = byArrival({ ...town, ...tables }, { travel, measureTo: random.pick(['centre', 'demand']) });
    const [snapshot, { lines }] = [snapshotOf(plan), runCards(db, plan, {})];
    for (const [id, box] of snapshot.boxes) {
      const ranked = lines.filter((line) => line.box === id && line.function === 'Engine');
      expect(nearestUnits(ordersOf(snapshot).get('Engine'), box).map((one) => one.unit)).toEqual(
        ranked.map((one) => one.unit),
      );
    }
  }
});

test('a slower turnout changes cards only in arrival order', () => {
  const slower = (plan) => ({
    ...plan,
    stations: plan.stations.with(0, { ...plan.stations[0], turnout_day: 9, turnout_night: 9 }),
  });
  const changes = (plan) => comparePlans(plan, slower(plan)).cards;
  expect(changes(gridTown())).toEqual([]);
  // To W, Engine 1 takes 9 + 1.925 minutes and Engine 3 takes 3 + 4.475.
  expect(changes(byArrival(gridTown()))).toContainEqual({
    box: 'W',
    card: '',
    changes: [{ function: 'Engine', rank: 1, before: 'Engine 1', after: 'Engine 3' }],
  });
});
