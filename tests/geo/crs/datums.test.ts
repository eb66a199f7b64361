import { expect, test } from 'vitest';
import { describeCrs, fromLonLat, toLonLat } from '../../../src/geo/crs';
import { FEET_PER_MILE, milesBetween } from '../../../src/geo/measure';
import type { LonLat } from '../../../src/geo/types';

const feetApart = (a: LonLat, b: LonLat) => milesBetween(a, b) * FEET_PER_MILE;

const degreesIn = (datum: string, shift = '') =>
  `GEOGCS["GCS_${datum}",DATUM["D_${datum}",SPHEROID["Clarke_1866",6378206.4,294.9786982]${shift}],` +
  'PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]';

// From gdaltransform. For Hilo it was given EPSG's shift for that island, since it prefers the one for all the islands.
test.each<[string, string, number[], LonLat]>([
  ['Honolulu', 'EPSG:3563', [546723.61, 53230.32], [-157.86, 21.31]],
  ['Honolulu in degrees', degreesIn('Old_Hawaiian'), [-157.8627372, 21.3131566], [-157.86, 21.31]],
  ['Lihue', 'EPSG:3564', [543105.23, 54433.91], [-159.37, 21.98]],
  ['Hilo', 'EPSG:3561', [640075.69, 323279.38], [-155.0899394, 19.7200681]],
  ['San Juan', 'EPSG:3991', [615426.34, 206583.9], [-66.1, 18.4]],
  ['San Juan in degrees', degreesIn('Puerto_Rico'), [-66.1003712, 18.401975], [-66.1, 18.4]],
  ['Guam', 'EPSG:4675', [144.7475965, 13.4685652], [144.75, 13.47]],
  ['Pago Pago', 'EPSG:3102', [252639.85, 305220.32], [-170.7, -14.28]],
  ['Anchorage in degrees', 'EPSG:4267', [-149.8977812, 61.2005639], [-149.9, 61.2]],
])('%s lands where GDAL puts it, with a warning', async (_, crs, xy, place) => {
  const [there, back] = [await toLonLat(crs), await fromLonLat(crs)];
  expect(feetApart(there(xy), place)).toBeLessThan(0.5);
  expect(feetApart(there(back(place)), place)).toBeLessThan(0.5);
  expect((await describeCrs(crs)).warning).toContain('average shift');
});

test('a datum with no known shift is warned of', async () => {
  expect((await describeCrs(degreesIn('St_Paul_Island'))).warning).toContain('cannot be converted');
});

test("a file's own shift is kept", async () => {
  const own = await toLonLat(degreesIn('Old_Hawaiian', ',TOWGS84[11,72,-101,0,0,0,0]'));
  expect(feetApart(own([-66.1003712, 18.401975]), [-66.1, 18.4])).toBeLessThan(0.5);
});

test('NAD83 in Puerto Rico is not the old datum of that name', async () => {
  expect(feetApart((await toLonLat('EPSG:32161'))([235221.13, 262751.71]), [-66.1, 18.4])).toBeLessThan(0.5);
  expect((await describeCrs('EPSG:32161')).warning).toBe('');
});
