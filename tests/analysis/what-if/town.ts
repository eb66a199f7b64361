import { newRow } from '../../../src/plan/schema';
import { engineOn } from '../../support/engine';
import { at, gridTown, lonLat } from '../../support/grid-town';

export const addresses = [0, 1, 2].flatMap((y) =>
  [0.2, 0.7, 1.3, 2.4, 3.1, 3.8].map((x) =>
    newRow('addresses', {
      number: Math.round(100 + 100 * x),
      street: ['Ash St', 'Birch St', 'Cedar St'][y],
      ...lonLat(x, y + 0.005),
    }),
  ),
);
export const listed = (rank, name) => newRow('run-cards', { run_card: 'W', function: 'Engine', rank, unit: name });
export const town = gridTown({ addresses, 'run-cards': [listed(1, 'Engine 3'), listed(2, 'Engine 1')] });
export const planned = (points, more = {}) => ({
  kind: 'add-road',
  name: 'New Rd',
  points: points.map(([x, y]) => at(x, y)),
  snapMiles: 0.05,
  joinsCrossed: true,
  ...more,
});
export const closure = (x, y, more = {}) => ({
  kind: 'close-road',
  position: at(x, y),
  extent: 'spot',
  to: ['*'],
  ...more,
});

export async function tried(plan, ...whatIfs) {
  const engine = engineOn(plan);
  for (const whatIf of whatIfs) await engine.perform('whatIf.make', whatIf);
  return engine;
}

export async function milesTo(engine, from, x, y) {
  const { rows } = await engine.ask('places.miles', [{ point: 'P', ...lonLat(x, y) }]);
  return rows.find((row) => row.station === from).miles;
}
