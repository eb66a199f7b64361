import fc from 'fast-check';
import { expect, test } from 'vitest';
import { partsOf } from '../../../src/formats/geometry';
import { awkwardText, gridOf, layerOf, lonLat, notesOf, refusalOf, SEEDED, square, zipOf } from './reading';
import { dbfBytes, shpBytes } from './shapefile-bytes';

const LINE = [
  [0, 0],
  [1, 1],
];
const { shp, shx } = shpBytes(3, [[LINE], null]);
const dbf = dbfBytes(['NAME:C'], [['Oak'], ['Elm']]);

test('loose or zipped, in any letter case, the parts are one layer', async () => {
  const parts = { 'gis/roads.DBF': dbf, 'gis/Roads.SHP': shp, 'gis/roads.shx': shx, 'gis/roads.prj': 'GEOGCS["x"]\n' };
  for (const files of [
    parts,
    { 'a.zip': zipOf({ ...parts, '__MACOSX/gis/._Roads.SHP': 'x', 'gis/roads.sbn': 'x' }) },
  ]) {
    const layer = await layerOf(files);
    expect(layer).toMatchObject({ name: 'Roads', shape: 'line', crs: 'GEOGCS["x"]' });
    expect(layer.rows).toEqual([
      { at: 1, cells: ['Oak'], geometry: { type: 'LineString', coordinates: LINE } },
      { at: 2, cells: ['Elm'], geometry: null },
    ]);
  }
});

test('with no .prj the system is unknown, and a missing .dbf is reported', async () => {
  const layer = await layerOf({ 'a.shp': shp });
  expect(layer.crs).toBeNull();
  expect(notesOf(layer)).toContain('no .dbf');
});

test('a .dbf alone is a table, with numbers, dates and flags made plain', async () => {
  const table = dbfBytes(
    ['ID:C', 'LOW:N', 'DAY:D', 'OPEN:L'],
    [
      ['05', '101.000', '20010701', 'T'],
      ['', '*****', '00000000', '?'],
    ],
  );
  expect(gridOf(await layerOf({ 'a.dbf': table })).slice(1)).toEqual([
    ['05', '101', '2001-07-01', 'true'],
    ['', '', '', ''],
  ]);
});

test.each([
  [undefined, 'Pe\xf1a\x92s', 'Peña’s'],
  [undefined, 'Pe\xc3\xb1a', 'Peña'],
  ['UTF-8', 'Pe\xf1a', 'Peña'],
  ['ANSI 1250', 'Hn\xecv', 'Hněv'],
  ['88592', '\xb3', 'ł'],
])('with code page %s, %j is %s', async (cpg, bytes, text) => {
  const layer = await layerOf({ 'a.dbf': dbfBytes(['NAME:C'], [[bytes]], 'latin1'), ...(cpg && { 'a.cpg': cpg }) });
  expect(layer.rows[0].cells).toEqual([text]);
});

test('a deleted row is reported, and the rest keep their shapes', async () => {
  const edited = Buffer.from(dbf);
  edited.write('*', 65);
  const layer = await layerOf({ 'a.shp': shp, 'a.dbf': edited });
  expect(layer.rows).toEqual([{ at: 2, cells: ['Elm'], geometry: null }]);
  expect(notesOf(layer)).toContain('skipped [1]');
});

test('holes go to the outline around them, whatever their order', async () => {
  const [west, east, hole] = [square(0, 0, 9).reverse(), square(20, 0, 9).reverse(), square(1, 1, 2)];
  const layer = await layerOf({ 'a.shp': shpBytes(5, [[west, east, hole]]).shp });
  expect(partsOf(layer.rows[0].geometry).area).toEqual([[west, hole], [east]]);
});

test('parts that do not belong together are refused', async () => {
  expect(await refusalOf({ 'a.shp': shp, 'a.dbf': dbfBytes(['NAME:C'], [['Oak']]) })).toContain(
    '2 shapes but its .dbf has 1 row',
  );
  expect(await refusalOf({ 'a.shx': shx })).toContain('together with a.shp');
});

const roads = fc.array(
  fc.tuple(
    awkwardText.filter((text) => Buffer.byteLength(text) <= 40),
    fc.array(fc.array(lonLat, { minLength: 2 }), { minLength: 1, maxLength: 3 }),
  ),
  { minLength: 1, maxLength: 5 },
);

test('lines come back, plain, with Z or with M, indexed or not; and a part cut short is refused', async () => {
  await fc.assert(
    fc.asyncProperty(roads, fc.constantFrom(3, 13, 23), fc.boolean(), fc.nat(), async (rows, type, indexed, cut) => {
      const made = shpBytes(
        type,
        rows.map(([, lines]) => lines),
      );
      const files = {
        'a.shp': made.shp,
        'a.dbf': dbfBytes(
          ['NAME:C'],
          rows.map(([name]) => [name]),
        ),
        ...(indexed && { 'a.shx': made.shx }),
      };
      expect((await layerOf(files)).rows.map((row) => [row.cells[0], partsOf(row.geometry).line])).toEqual(rows);
      for (const part of ['a.shp', 'a.dbf'] as const) {
        expect(await refusalOf({ ...files, [part]: files[part].subarray(0, cut % files[part].length) })).toMatch(
          /cut short|it is damaged/,
        );
      }
    }),
    SEEDED,
  );
});
