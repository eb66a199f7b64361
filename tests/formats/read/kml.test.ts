import { expect, test } from 'vitest';
import { gridOf, layerOf, layersOf, notesOf, refusalOf, square, zipOf } from './reading';

const kml = (body: string) =>
  `<?xml version="1.0"?><kml xmlns="http://www.opengis.net/kml/2.2"><Document>${body}</Document></kml>`;
const ring = (points: number[][]) =>
  `<LinearRing><coordinates>\n${points.map((point) => `${point.join(', ')},0`).join('\n')}</coordinates></LinearRing>`;
const AREA = `<Polygon><outerBoundaryIs>${ring(square(0, 0, 9))}</outerBoundaryIs><innerBoundaryIs>${ring(square(1, 1, 2))}</innerBoundaryIs></Polygon>`;
const POINT = '<Point><coordinates>-76,40,0</coordinates></Point>';
const placemark = (name: string, body: string) => `<Placemark><name>${name}</name>${body}</Placemark>`;
const folder = (name: string, body: string) => `<Folder><name>${name}</name>${body}</Folder>`;

test('a KMZ gives a layer named for itself, with holes and data as text', async () => {
  const data = '<ExtendedData><SchemaData><SimpleData name="ESN">071</SimpleData></SchemaData></ExtendedData>';
  const layer = await layerOf({
    'boxes.kmz': zipOf({ 'doc.kml': kml(placemark('7-1-1', data + AREA)), 'files/pin.png': 'x' }),
  });
  expect(layer).toMatchObject({ name: 'boxes', crs: 'EPSG:4326', shape: 'area' });
  expect(gridOf(layer)).toEqual([
    ['ESN', 'name'],
    ['071', '7-1-1'],
  ]);
  expect(layer.rows[0].geometry).toEqual({ type: 'Polygon', coordinates: [square(0, 0, 9), square(1, 1, 2)] });
});

test("ArcGIS's table in a description becomes columns", async () => {
  const table =
    '<table><tr><td>Title</td></tr><tr><td><table><tr bgcolor="#eee"><td>BOX</td><td>A &amp; B</td></tr><tr><td>ESN</td><td>&lt;Null&gt;</td></tr></table></td></tr></table>';
  const layer = await layerOf({
    'a.kml': kml(placemark('', `<description><![CDATA[${table}]]></description>${AREA}`)),
  });
  expect(gridOf(layer)).toEqual([
    ['BOX', 'ESN'],
    ['A & B', ''],
  ]);
});

test('folders of alike features are one layer, and other shapes another', async () => {
  const body =
    folder('Co 7', placemark('7-1', AREA)) +
    folder('Co 30', placemark('30-1', AREA)) +
    folder('Stations', placemark('7', POINT));
  const [boxes, stations] = await layersOf({ 'county.kml': kml(body) });
  expect(gridOf(boxes)).toEqual([
    ['folder', 'name'],
    ['Co 7', '7-1'],
    ['Co 30', '30-1'],
  ]);
  expect(notesOf(boxes)).toContain('read as one layer');
  expect(stations).toMatchObject({ name: 'Stations', shape: 'point' });
});

test('a link, broken XML and a private entity are refused', async () => {
  expect(await refusalOf({ 'a.kml': kml('<NetworkLink><Link><href>map.kml</href></Link></NetworkLink>') })).toContain(
    'only a link',
  );
  expect(await refusalOf({ 'a.kml': kml(`\n${placemark('7', POINT)}`).slice(0, -30) })).toContain('line 2');
  expect(
    await refusalOf({ 'a.kml': `<!DOCTYPE kml [<!ENTITY x "y">]><kml>${placemark('&x;', POINT)}</kml>` }),
  ).toContain('undefined entity');
});
