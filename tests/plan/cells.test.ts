import { expect, test } from 'vitest';
import { engineOn } from '../support/engine';
import { gridTown } from '../support/grid-town';

async function edited(plan, question, ...args) {
  const engine = engineOn(plan);
  await engine.perform(question, ...args);
  return engine;
}

test('a renamed station keeps its units, and undo and redo give back the very same plans', async () => {
  const before = gridTown();
  const engine = await edited(before, 'tables.editCells', 'stations', 0, { station: ' 07 ' });
  const after = engine.plan;
  expect(after.units.map(({ station }) => station)).toEqual(['07', '07', '2', '2', '3', '3']);
  expect(after.roads).toBe(before.roads);
  expect(engine.undo()).toMatchObject({ undo: null, redo: 'edit station 1' });
  expect(engine.plan).toBe(before);
  engine.redo();
  expect(engine.plan).toBe(after);
});

test.each([
  ['stations', { station: '2' }, 'The station “2” already exists'],
  ['stations', { station: ' ' }, 'Station cannot be blank'],
  ['stations', { lat: '91' }, 'Latitude must be from -90 to 90'],
  ['stations', { entry_miles: '-1' }, 'cannot be below 0'],
  ['roads', { left_from: '1.5' }, 'Left from must be a whole number'],
  ['roads', { oneway: 'yes' }, 'One-way must be B, FT or TF'],
])('%s refuses %o', async (role, cells, message) => {
  await expect(engineOn(gridTown()).perform('tables.editCells', role, 0, cells)).rejects.toThrow(message);
});

test("a removed station's units go with it", async () => {
  const { plan } = await edited(gridTown(), 'tables.remove', 'stations', 1);
  expect(plan.units.map(({ unit }) => unit)).toEqual(['Engine 1', 'Truck 1', 'Engine 3', 'Rescue 3']);
});

test("a roster's first unit does not end the assumed engines", async () => {
  const { plan } = await edited(gridTown({ units: [] }), 'tables.add', 'units', {
    unit: 'Truck 2',
    station: '2',
    function: 'Truck',
  });
  expect(plan.units.map(({ unit }) => unit)).toEqual(['Engine 1', 'Engine 2', 'Engine 3', 'Truck 2']);
});

test('a table is searched by words, and sorted by number', async () => {
  const query = { role: 'roads', filter: 'st birch', sort: { column: 'left_from', descending: true } };
  const { total, rows } = await engineOn(gridTown()).ask('plan.tableRows', query, 0, 2);
  expect([total, ...rows.map(({ index, cells }) => [index, cells.left_from])]).toEqual([4, [7, '401'], [6, '301']]);
});
