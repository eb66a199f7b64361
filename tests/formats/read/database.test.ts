import { expect, test, vi } from 'vitest';
import { loadGdal } from '../../../src/cli/adapters/gdal';
import { withGdal } from '../../../src/formats/gdal-job';
import { partsOf } from '../../../src/formats/geometry';
import { gridOf, layerOf, refusalOf, zipOf, type Files } from './reading';

const ROADS = 'WKT,road,name\n"LINESTRING Z (10 20 1,30 40 2)",05,Peña Rd\n"LINESTRING Z (30 40 1,50 60 2)",17,\n';

function geoPackage(csv: string, ...options: string[]): Promise<Uint8Array> {
  return withGdal(loadGdal, async ({ write, open, convert }) => {
    write('roads.csv', csv);
    const [bytes] = (
      await convert(await open('roads.csv'), ['-f', 'GPKG', '-select', 'road,name', ...options])
    ).values();
    return bytes;
  });
}

function geodatabase(): Promise<Files> {
  return withGdal(loadGdal, async ({ gdal, write, open }) => {
    write('roads.csv', ROADS);
    const options = ['-f', 'OpenFileGDB', '-select', 'road,name', '-nlt', 'LINESTRINGZ', '-a_srs', 'EPSG:2272'];
    const { local } = await gdal.ogr2ogr(await open('roads.csv'), options, 'County');
    const names = gdal.Module.FS.readdir(local).filter((name) => !name.startsWith('.'));
    return Object.fromEntries(names.map((name) => [`County.gdb/${name}`, gdal.Module.FS.readFile(`${local}/${name}`)]));
  });
}

async function expectRoads(files: Files): Promise<void> {
  const layer = await layerOf(files, { loadGdal });
  expect(layer).toMatchObject({ name: 'roads', shape: 'line', crs: 'EPSG:2272' });
  expect(gridOf(layer)).toEqual([
    ['road', 'name'],
    ['05', 'Peña Rd'],
    ['17', ''],
  ]);
  expect(partsOf(layer.rows[0].geometry).line.flat(2)).toEqual(
    [10, 20, 30, 40].map((value) => expect.closeTo(value, 3)),
  );
}

test('a GeoPackage reads, also when QGIS left it in write-ahead mode', async () => {
  const bytes = await geoPackage(ROADS, '-a_srs', 'EPSG:2272');
  await expectRoads({ 'a.gpkg': bytes });
  await expectRoads({ 'a.gpkg': bytes.slice().fill(2, 18, 20) });
});

test('a geodatabase reads zipped, as a folder, or as bare files', async () => {
  const files = await geodatabase();
  await expectRoads(files);
  await expectRoads({ 'County.zip': zipOf(files) });
  await expectRoads(Object.fromEntries(Object.entries(files).map(([name, bytes]) => [name.split('/')[1], bytes])));
});

test("curves become lines, a key that is the user's id is kept, and an unstated system is unknown", async () => {
  const csv = 'WKT,road,name\n"CIRCULARSTRING (0 10,10 0,0 -10)",17,Loop\n';
  const made = await geoPackage(csv, '-nln', 'Xmy roads', '-lco', 'FID=station', '-lco', 'SPATIAL_INDEX=NO');
  // GDAL will not itself write a name that looks like one of its options.
  const renamed = Buffer.from(Buffer.from(made).toString('latin1').replaceAll('Xmy roads', '-my roads'), 'latin1');
  const layer = await layerOf({ 'a.gpkg': renamed }, { loadGdal });
  expect(layer).toMatchObject({ name: '-my roads', crs: null, columns: ['station', 'road', 'name'] });
  expect(layer.rows[0].cells).toEqual(['1', '17', 'Loop']);
  const [line] = partsOf(layer.rows[0].geometry).line;
  expect(line.length).toBeGreaterThan(10);
  for (const [x, y] of line) expect(Math.hypot(x, y)).toBeCloseTo(10);
});

test('a GeoPackage cut short is refused, and the next one still reads', async () => {
  const bytes = await geoPackage(ROADS, '-a_srs', 'EPSG:2272');
  expect(await refusalOf({ 'a.gpkg': bytes.slice(0, 9000) }, { loadGdal })).toContain('damaged or incomplete');
  await expectRoads({ 'a.gpkg': bytes });
});

test('GDAL is not loaded for other formats', async () => {
  const unwanted = vi.fn(loadGdal);
  await layerOf({ 'a.csv': ROADS }, { loadGdal: unwanted });
  expect(unwanted).not.toHaveBeenCalled();
});
