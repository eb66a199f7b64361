import { expect, it } from 'vitest';
import { load, loadTable, STATIONS, textFile } from './county';

it("reads an agency's transfer list in the order of its rows", async () => {
  const list = textFile('move ups.csv', 'Cover Station,Unit', '53,Engine 05', '53,Engine 7', '53,Tanker 05');
  const { rows } = await load('transfers', list, STATIONS);
  expect(rows.map((row) => `${row.station} ${row.function} ${row.rank} ${row.unit}`)).toEqual([
    '53 Engine 1 Engine 05',
    '53 Engine 2 Engine 7',
    '53 Tanker 1 Tanker 05',
  ]);
});

it('takes the population, and not its density, from census points', async () => {
  const { rows } = await load('population', textFile('tracts.csv', 'POP_DENS,POP2020,lat,lon', '9.5,4135,40.1,-76.2'));
  expect(rows).toEqual([{ population: 4135, lon: -76.2, lat: 40.1, area: null }]);
});

it('reads a task force that is a fixed list', async () => {
  const { rows } = await loadTable('task-forces', 'box,name,units,brings', '*,Foam,Foam 1;Foam 2,HazMat');
  expect(rows).toMatchObject([{ name: 'Foam', units: ['Foam 1', 'Foam 2'], brings: ['HazMat'], counts: {} }]);
});
