import { read } from '@e965/xlsx';
import fc from 'fast-check';
import { unzipSync } from 'fflate';
import type { Geometry } from 'geojson';
import { describe, expect, test } from 'vitest';
import { loadGdal } from '../../../src/cli/adapters/gdal';
import { partsOf, positionsOf } from '../../../src/formats/geometry';
import { EXPORT_FORMATS, type ExportFormat, type OutputTable } from '../../../src/formats/write/types';
import { writeTable } from '../../../src/formats/write/write-table';
import { identifyCrs } from '../../../src/geo/crs';
import { signedRingArea } from '../../../src/geo/ring';
import { awkwardText, gridOf, layerOf, lonLat, SEEDED, square } from '../read/reading';

const tableOf = (...geometries: Geometry[]): OutputTable => ({
  name: 'boxes',
  columns: ['box'],
  rows: geometries.map((geometry) => ({ cells: ['7-1-1'], geometry })),
});
const POINT: Geometry = { type: 'Point', coordinates: [-76.3, 40] };
const textOf = (bytes: Uint8Array) => Buffer.from(bytes).toString();

async function roundTrip(table: OutputTable, format: ExportFormat, crs?: string) {
  const { name, bytes } = await writeTable(table, format, { crs, loadGdal });
  return layerOf({ [name]: bytes });
}

describe.each(EXPORT_FORMATS)('%s', (format) => {
  test('any text and any lines read back as they were', async () => {
    const lines = fc.array(fc.array(lonLat, { minLength: 2, maxLength: 4 }), { minLength: 1, maxLength: 2 });
    const roads = fc.array(fc.tuple(fc.constantFrom('05', '7-1-1', '2001-07-01'), awkwardText, fc.integer(), lines), {
      minLength: 1,
    });
    await fc.assert(
      fc.asyncProperty(roads, async (given) => {
        const rows = given.map(([id, name, low, coordinates]) => ({
          cells: [id, name, low],
          geometry: { type: 'MultiLineString', coordinates } as const,
        }));
        const layer = await roundTrip({ name: 'roads', columns: ['id', 'name', 'low'], rows }, format);
        expect(gridOf(layer)).toEqual([['id', 'name', 'low'], ...rows.map(({ cells }) => cells.map(String))]);
        expect(layer.rows.map((row) => partsOf(row.geometry).line)).toEqual(given.map((road) => road[3]));
      }),
      { ...SEEDED, numRuns: 30 },
    );
  });

  test('a hole stays a hole', async () => {
    const layer = await roundTrip(
      tableOf({ type: 'Polygon', coordinates: [square(0, 0, 9), square(1, 1, 2)] }),
      format,
    );
    expect(
      partsOf(layer.rows[0].geometry).area.map((rings) => rings.map((ring) => Math.abs(signedRingArea(ring)))),
    ).toEqual([[81, 4]]);
  });

  test('rows with no geometry are kept', async () => {
    const table = {
      name: 'units',
      columns: ['unit', 'station'],
      rows: [{ cells: ['Engine 5', '05'] }, { cells: ['Boat', null] }],
    };
    expect(gridOf(await roundTrip(table, format))).toEqual([
      ['unit', 'station'],
      ['Engine 5', '05'],
      ['Boat', ''],
    ]);
  });
});

// The feet are PROJ's for -76.3, 40.
test.each<ExportFormat>(['geojson', 'shapefile'])('%s records State Plane feet as such', async (format) => {
  const layer = await roundTrip(tableOf(POINT), format, 'EPSG:2272');
  expect(positionsOf(layer.rows[0].geometry)[0]).toEqual([expect.closeTo(2374714.15, 1), expect.closeTo(246192.43, 1)]);
  expect(await identifyCrs(layer.crs ?? '', [-76.3, 40])).toBe('EPSG:2272');
});

test('CSV has points as two columns, and KML stays in degrees and says so', async () => {
  expect(textOf((await writeTable(tableOf(POINT), 'csv')).bytes)).toBe('box,lon,lat\n7-1-1,-76.3,40\n');
  expect(textOf((await writeTable(tableOf(POINT), 'csv', { crs: 'EPSG:2272' })).bytes)).toMatch(
    /^box,x,y\n7-1-1,2374714\./,
  );
  const kml = await writeTable(tableOf(POINT), 'kml', { crs: 'EPSG:2272' });
  expect(textOf(kml.bytes)).toContain('<coordinates>-76.3,40<');
  expect(kml.notes[0]).toContain('always in WGS84');
});

test("users' text stays text in CSV, XLSX and file names", async () => {
  const table = { name: '../a:b', columns: ['name', 'miles'], rows: [{ cells: ['=1+1', -2] }] };
  const csv = await writeTable(table, 'csv');
  expect([csv.name, textOf(csv.bytes)]).toEqual(['a-b.csv', "name,miles\n'=1+1,-2\n"]);
  const sheet = read((await writeTable(table, 'xlsx')).bytes, { cellNF: true }).Sheets['a-b'];
  expect([sheet.A2, sheet.B2]).toMatchObject([
    { t: 's', v: '=1+1', z: '@' },
    { t: 'n', v: -2 },
  ]);
});

test('an outline too long for one Excel cell reads back whole', async () => {
  const line: Geometry = {
    type: 'LineString',
    coordinates: Array.from({ length: 6000 }, (_, i) => [-76 - i / 1e6, 40.123456]),
  };
  const layer = await roundTrip(tableOf(line, POINT), 'xlsx');
  expect(layer.rows.map((row) => row.geometry)).toEqual([line, POINT]);
});

test('a shapefile says what it had to change', async () => {
  const { rows } = tableOf(POINT, { type: 'Polygon', coordinates: [square(0, 0, 1)] });
  const table = {
    name: 'sites',
    columns: ['left_community', 'left_community_2'],
    rows: rows.map((row) => ({ ...row, cells: ['é'.repeat(200), 'x'] })),
  };
  const { bytes, notes } = await writeTable(table, 'shapefile', { loadGdal });
  expect(Object.keys(unzipSync(bytes)).filter((name) => name.endsWith('.shp'))).toEqual([
    'sites-areas.shp',
    'sites-points.shp',
  ]);
  expect(notes).toEqual([
    expect.stringContaining('left_community_2 is left_comm2'),
    expect.stringContaining('2 cells'),
    expect.stringContaining('one kind of shape'),
  ]);
});

test('an empty table keeps its columns, even one called wkt', async () => {
  for (const format of ['csv', 'xlsx', 'shapefile'] as const) {
    expect(gridOf(await roundTrip({ name: 'a', columns: ['box', 'wkt'], rows: [] }, format))).toEqual([['box', 'wkt']]);
  }
});

test('more rows than Excel holds are refused', async () => {
  const rows = new Array(1_048_576).fill({ cells: [] });
  await expect(writeTable({ name: 'calls', columns: [], rows }, 'xlsx')).rejects.toThrow('Export it as CSV');
});
