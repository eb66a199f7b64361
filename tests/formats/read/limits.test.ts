import { afterEach, expect, test } from 'vitest';
import { checkFileSize, LIMITS } from '../../../src/formats/limits';
import { osmPbf, osmXml } from './osm-bytes';
import { layerOf, refusalOf, zipOf, type Files } from './reading';
import { dbfBytes, shpBytes } from './shapefile-bytes';

// Each file here only claims its size, so it can be refused for that size only if nothing was unpacked or parsed first.

const GIGABYTE = 2 ** 30;
const CSV = 'id,name\n1,Alder\n';

function claiming(files: Files, byteCount: number): Buffer {
  const zip = Buffer.from(zipOf(files));
  for (let at = 0; (at = zip.indexOf('PK\x01\x02', at + 1, 'latin1')) > 0;) zip.writeUInt32LE(byteCount, at + 24);
  return zip;
}

test('a file over 1 GB', async () => {
  expect(() => checkFileSize('a.csv', GIGABYTE)).not.toThrow();
  expect(await refusalOf({ 'a.csv': new Uint8Array(GIGABYTE + 1) })).toContain('limit for one file is 1 GB');
  expect(await refusalOf({ 'a.zip': claiming({ 'a.csv': CSV }, GIGABYTE + 1) })).toContain(
    'limit for one file is 1 GB',
  );
});

test('a zip or a workbook that unzips to over 2 GB', async () => {
  for (const first of ['a.csv', 'xl/workbook.xml']) {
    expect(await refusalOf({ a: claiming({ [first]: CSV, 'b.csv': CSV, 'c.csv': CSV }, GIGABYTE) })).toContain(
      'limit is 2 GB',
    );
  }
});

test('a zip that holds more than it claims', async () => {
  expect(await refusalOf({ 'a.zip': claiming({ 'a.csv': new Uint8Array(1e6) }, 10) })).toContain(
    'does not match the size',
  );
});

test('zips more than 3 deep', async () => {
  const wrapped = (depth: number): Files => (depth === 0 ? { 'a.csv': CSV } : { 'a.zip': zipOf(wrapped(depth - 1)) });
  expect((await layerOf(wrapped(3))).rows).toHaveLength(1);
  expect(await refusalOf(wrapped(4))).toContain('more than 3 deep');
});

test('XML more than 200 deep', async () => {
  expect(await refusalOf({ 'a.kml': `<kml>${'<Folder>'.repeat(200)}` })).toContain('over 200 deep');
});

test('a shapefile of over 2 million lines', async () => {
  const files = { 'a.shp': shpBytes(3, []).shp, 'a.shx': new Uint8Array(100 + 8 * 2_000_001) };
  expect(await refusalOf(files)).toContain('more than 2,000,000 road segments');
});

test('a table of over 10 million rows', async () => {
  const dbf = dbfBytes(['NAME:C'], []);
  dbf.writeUInt32LE(10_000_001, 4);
  expect(await refusalOf({ 'a.dbf': dbf })).toContain('more than 10,000,000 rows');
});

// Formats that state no count are counted as they are read, which is tried here against lowered limits.
const REAL_LIMITS = { ...LIMITS };
afterEach(() => void Object.assign(LIMITS, REAL_LIMITS));

const WAYS = [1, 2, 3].map((id) => ({ id, nodes: [1, 2], tags: { highway: 'road' } }));
const LINE = '{"type":"LineString","coordinates":[[0,0],[1,1]]}';

test.each<[string, string | Uint8Array, keyof typeof LIMITS]>([
  ['a.csv', `${CSV}2,Birch\n3,Cedar\n4,"never closed`, 'rows'],
  ['a.json', '[{},{},{}, never closed', 'rows'],
  ['a.kml', `<kml>${'<Placemark/>'.repeat(3)}<never closed`, 'rows'],
  ['a.geojson', `{"features":[${LINE},${LINE},${LINE},broken]}`, 'roadSegments'],
  ['a.osm', osmXml(WAYS), 'roadSegments'],
  ['a.pbf', osmPbf(WAYS), 'roadSegments'],
])('%s stops at the limit, before it meets the fault further on', async (name, content, limit) => {
  Object.assign(LIMITS, { [limit]: 2 });
  expect(await refusalOf({ [name]: content })).toContain('more than 2 ');
});
