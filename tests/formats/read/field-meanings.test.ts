import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadGdal } from '../../../src/cli/adapters/gdal';
import { gridOf, layerOf, refusalOf } from './reading';

const ESRI = JSON.stringify({
  geometryType: 'esriGeometryPoint',
  spatialReference: { wkid: 4326 },
  fieldAliases: { NM: 'NM' },
  fields: [
    { name: 'NM', type: 'esriFieldTypeString', alias: 'NM', domain: null },
    {
      name: 'OW',
      type: 'esriFieldTypeInteger',
      alias: 'One way',
      domain: { type: 'codedValue', codedValues: [{ code: 2, name: 'With the line' }, null] },
    },
  ],
  features: [{ attributes: { NM: 'Elm', OW: 2 }, geometry: { x: 1, y: 2 } }],
});

test('Esri JSON gives its domains and aliases', async () => {
  const { domains, aliases } = await layerOf({ 'a.json': ESRI });
  expect([domains, aliases]).toEqual([{ OW: { 2: 'With the line' } }, { OW: 'One way' }]);
});

// Each holds one road with OW = 2, and a domain and an alias for that column.
test.each(['domains.gpkg.zip', 'domains.gdb.zip'])('%s gives its domains', async (name) => {
  const layer = await layerOf({ [name]: readFileSync(new URL(name, import.meta.url)) }, { loadGdal });
  expect([layer.domains, layer.aliases]).toEqual([{ OW: { 1: 'Both ways', 2: 'With the line' } }, { OW: 'One way' }]);
});

test('a bare NaN is a missing value, and the word in a text is left alone', async () => {
  const feature = (x: string) => `{"attributes": {"NM": "a \\" NaN", "N": NaN}, "geometry": {"x": ${x}, "y": ${x}}}`;
  const layer = await layerOf({ 'a.json': `{"features": [${['1', 'NaN', '"NaN"'].map(feature)}]}` });
  expect(layer.rows.map(({ geometry }) => geometry?.type)).toEqual(['Point', undefined, undefined]);
  expect(gridOf(layer)[2]).toEqual(['a " NaN', '']);
  expect(await refusalOf({ 'a.json': '{"features": [{"attributes": {"N": NaN NaN}}]}' })).toContain('not valid JSON');
});
