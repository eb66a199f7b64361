import { expect, test } from 'vitest';
import { pointFeature } from '../../src/geo/features';
import { editedMapData } from '../../src/engine/map/map-data';

test('map data follows every edit, and only the part that holds it is encoded again', async () => {
  let encoded = [];
  const encode = editedMapData(2, Object.is, (id) => (encoded.push(id), pointFeature([0, 0], { id })));
  const shown = async (items) => {
    encoded = [];
    return JSON.parse(await encode(items).geojson.text()).features.map(({ properties }) => properties.id);
  };
  expect(await shown([])).toEqual([]);
  expect(await shown([1, 2, 3, 4, 5])).toEqual([1, 2, 3, 4, 5]);
  expect(await shown([1, 2, 9, 4, 5])).toEqual([1, 2, 9, 4, 5]);
  expect(encoded).toEqual([9, 4]);
  expect(await shown([1, 2, 9, 4])).toEqual([1, 2, 9, 4]);
  expect(await shown([1, 2, 9])).toEqual([1, 2, 9]);
  expect(encode([1, 2, 9]).version).toBe(encode([1, 2, 9]).version);
  expect(encode([1, 2, 9]).version).not.toBe(encode([1, 2]).version);
});
