import fc from 'fast-check';
import { expect, test } from 'vitest';
import { awkwardText, gridOf, layerOf, lonLat, notesOf, refusalOf, SEEDED, square } from './reading';

const point = (coordinates: unknown[], properties: object = {}) => ({
  type: 'Feature',
  properties,
  geometry: { type: 'Point', coordinates },
});
const collection = (features: object[], more = {}) => JSON.stringify({ type: 'FeatureCollection', features, ...more });

test('GeoJSON keeps ids as text, gathers uneven properties and drops heights', async () => {
  const layer = await layerOf({
    'a.geojson': collection([point([-76, 40, 9], { id: '05' }), point([-76, 41], { bays: 2 })]),
  });
  expect(gridOf(layer)).toEqual([
    ['id', 'bays'],
    ['05', ''],
    ['', '2'],
  ]);
  expect(layer).toMatchObject({ crs: 'EPSG:4326', shape: 'point' });
  expect(layer.rows[0].geometry).toEqual({ type: 'Point', coordinates: [-76, 40] });
});

test('feet have the system that a crs member states, and otherwise none', async () => {
  const feet = [point([2374714, 246192])];
  const crs = { type: 'name', properties: { name: 'urn:ogc:def:crs:EPSG::2272' } };
  expect((await layerOf({ 'a.json': collection(feet, { crs }) })).crs).toBe('EPSG:2272');
  expect((await layerOf({ 'a.json': collection(feet) })).crs).toBeNull();
});

test('Esri JSON gives holes, dates, its system, and a warning when it is only one page', async () => {
  const [outline, hole, island] = [square(0, 0, 9).reverse(), square(1, 1, 2), square(20, 0, 1).reverse()];
  const layer = await layerOf({
    'query.json': JSON.stringify({
      spatialReference: { wkid: 102100 },
      exceededTransferLimit: true,
      fields: [{ name: 'EDITED', type: 'esriFieldTypeDate' }],
      features: [{ attributes: { EDITED: 86_400_000 }, geometry: { rings: [outline, island, hole] } }],
    }),
  });
  expect(layer).toMatchObject({ format: 'Esri JSON', crs: 'EPSG:3857' });
  expect(layer.rows[0]).toEqual({
    at: 1,
    cells: ['1970-01-02T00:00:00Z'],
    geometry: { type: 'MultiPolygon', coordinates: [[outline, hole], [island]] },
  });
  expect(notesOf(layer)).toContain('only the first page');
});

test('damaged geometry costs only itself', async () => {
  const layer = await layerOf({
    'a.json': collection([point([null, 40], { id: 'a' }), point([-76, 40], { id: 'b' })]),
  });
  expect(layer.rows.map((row) => row.geometry?.type)).toEqual([undefined, 'Point']);
  expect(notesOf(layer)).toContain('warning [1]');
});

test.each([
  ['{"type":"Topology"}', 'TopoJSON'],
  ['{"error":{"message":"Token required"}}', 'Token required'],
  ['{"fields":[],"name":"Roads"}', 'none of its features'],
])('%s is refused with its cause', async (text, cause) => {
  expect(await refusalOf({ 'a.json': text })).toContain(cause);
});

const stations = fc.array(fc.tuple(awkwardText, lonLat), { minLength: 1 });

test('features come back, compact, indented or one to a line', async () => {
  await fc.assert(
    fc.asyncProperty(stations, fc.nat(2), async (rows, layout) => {
      const features = rows.map(([name, place]) => point(place, { name }));
      const text =
        layout === 0
          ? features.map((feature) => JSON.stringify(feature)).join('\n')
          : JSON.stringify({ features }, null, layout - 1);
      const layer = await layerOf({ 'a.json': text });
      expect(layer.rows).toEqual(
        rows.map(([name, coordinates], index) => ({
          at: index + 1,
          cells: [name],
          geometry: { type: 'Point', coordinates },
        })),
      );
    }),
    SEEDED,
  );
});

test('a collection cut short anywhere is refused', async () => {
  await fc.assert(
    fc.asyncProperty(stations, fc.nat(), async (rows, cut) => {
      const text = collection(rows.map(([name, place]) => point(place, { name })));
      expect(await refusalOf({ 'a.json': text.slice(0, 1 + (cut % (text.length - 1))) })).toContain('not valid JSON');
    }),
    SEEDED,
  );
});
