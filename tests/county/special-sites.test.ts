import { expect, test } from 'vitest';
import { specialSitesOf } from '../../src/county/special-sites';
import { newRow } from '../../src/plan/schema';
import { gridTown } from '../support/grid-town';

test('a special box that only its own point places follows that point', () => {
  const town = gridTown();
  const at = (lat) => ({
    ...town,
    'special-boxes': [newRow('special-boxes', { box: 'S1', address: '5 Unmapped Ln', lon: -76, lat })],
  });
  expect([40, 41].map((lat) => specialSitesOf(at(lat))[0].position)).toEqual([
    [-76, 40],
    [-76, 41],
  ]);
});
