import { expect, it } from 'vitest';
import { openPlan } from '../../src/engine/files';
import { EAST, layerFile, load, loadTable, ROADS, STATIONS, textFile } from './county';

const countIn = async (file) => (await openPlan([ROADS, STATIONS, file])).plan.hydrants.length;
const points = (name, properties = {}) => layerFile(name, 'Point', [[properties, EAST[0]]]);

it('knows hydrants by the layer’s name or its headings, and not the valves that serve them', async () => {
  expect(await countIn(points('INFRA_Hydrants.geojson'))).toBe(1);
  expect(await countIn(points('Fire Hydrants.geojson', { STATION: 4 }))).toBe(1);
  expect(await countIn(textFile('export.csv', 'Hydrant ID,lat,lon', '7,40.04,-76.31'))).toBe(1);
  expect(await countIn(points('Hydrant_Valves.geojson', { HYDRANT_ID: 7 }))).toBe(0);
});

it('reads a utility’s kinds, flows and statuses', async () => {
  const { rows, rowsNoted } = await loadTable(
    'hydrants',
    'Hydrant No,Type,Flow GPM,LifecycleStatus,Comments,lat,lon',
    '007,Dry Barrel,"1,250",ACT,Paint blue,40,-76',
    '8,Dry Hydrant,750 gpm,Out of Service,,40,-76',
    '9,Cistern,0,ABN,,40,-76',
    '10,Non-pressurized,,Active,OOS - broken stem,40,-76',
    '11,Pressurized,900,Proposed,,40,-76',
    '12,Wet Barrel,low,Active,,40,-76',
  );
  expect(rows.map(({ hydrant, kind, flow, status }) => [hydrant, kind, flow, status])).toEqual([
    ['007', 'hydrant', 1250, 'in-service'],
    ['8', 'suction', 750, 'out-of-service'],
    ['9', 'suction', null, 'retired'],
    ['10', 'suction', null, 'out-of-service'],
    ['11', 'hydrant', 900, 'proposed'],
    ['12', 'hydrant', null, 'in-service'],
  ]);
  expect(rowsNoted(/not a number of gallons/)).toEqual([7]);
});

it('reads a point as marking thousands, and takes no flow in litres', async () => {
  const dotted = await loadTable('hydrants', 'flow;lat;lon', '1.250;40,1;-76,1', '850;40,2;-76,2');
  expect([dotted.rows.map(({ flow }) => flow), dotted.rowsNoted(/thousands/)]).toEqual([[1250, 850], [2]]);
  expect((await loadTable('hydrants', 'Flow LPM,lat,lon', '3800,40,-76')).rows[0].flow).toBeNull();
});

it('says what it assumes of a bare list, and takes the kind from its name', async () => {
  const { rows, notes } = await load('hydrants', textFile('Dry Hydrants.csv', 'lat,lon', '40,-76'));
  expect(rows).toMatchObject([{ kind: 'suction', status: 'in-service' }]);
  expect(notes.filter(({ kind, message }) => kind === 'assumed' && /kind|status/.test(message))).toHaveLength(2);
});

it('reads a roster’s tanks and rates', async () => {
  const { rows } = await loadTable(
    'units',
    'Unit,Station,Tank Size,Dump Rate',
    'Tanker 1,1,"3,000 gal",1500',
    'Engine 1,1,,',
  );
  expect(rows).toMatchObject([
    { tank: 3000, fill_rate: null, dump_rate: 1500 },
    { tank: null, fill_rate: null, dump_rate: null },
  ]);
});
