import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeCrs, fromLonLat, identifyCrs, searchCrs, suggestCrs, toLonLat } from '../../../src/geo/crs';
import { FEET_PER_MILE, milesBetween } from '../../../src/geo/measure';
import type { Bounds, LonLat } from '../../../src/geo/types';

const PLACE: LonLat = [-76.3, 40];
const PENNSYLVANIA_SOUTH_PRJ =
  'PROJCS["NAD_1983_StatePlane_Pennsylvania_South_FIPS_3702_Feet",GEOGCS["GCS_North_American_1983",' +
  'DATUM["D_North_American_1983",SPHEROID["GRS_1980",6378137.0,298.257222101]],PRIMEM["Greenwich",0.0],' +
  'UNIT["Degree",0.0174532925199433]],PROJECTION["Lambert_Conformal_Conic"],PARAMETER["False_Easting",1968500.0],' +
  'PARAMETER["False_Northing",0.0],PARAMETER["Central_Meridian",-77.75],PARAMETER["Standard_Parallel_1",39.93333333333333],' +
  'PARAMETER["Standard_Parallel_2",40.96666666666667],PARAMETER["Latitude_Of_Origin",39.33333333333334],' +
  'UNIT["Foot_US",0.3048006096012192]]';
const HEIGHTS = ',VERTCS["NAVD_1988",VDATUM["North_American_Vertical_Datum_1988"],UNIT["Meter",1.0]]';

const feetApart = (a: LonLat, b: LonLat) => milesBetween(a, b) * FEET_PER_MILE;

// The coordinates of PLACE, as PROJ 9.1 gives them.
const FEET = [2374714.152, 246192.426];
test.each([
  ['EPSG:2272', FEET],
  ['urn:ogc:def:crs:EPSG::2272', FEET],
  ['ESRI:102729', FEET],
  [PENNSYLVANIA_SOUTH_PRJ, FEET],
  [PENNSYLVANIA_SOUTH_PRJ + HEIGHTS, FEET],
  ['EPSG:32129', [723814.321, 75039.601]],
  ['26918', [389030.716, 4428566.504]],
  ['ESRI:102100', [-8493677.148, 4865942.28]],
])('system %# converts both ways as PROJ does', async (crs, xy) => {
  expect(feetApart((await toLonLat(crs))(xy), PLACE)).toBeLessThan(0.01);
  expect((await fromLonLat(crs))(PLACE)).toEqual(xy.map((value) => expect.closeTo(value, 2)));
});

test('NAD27 comes near, with a warning', async () => {
  expect(feetApart((await toLonLat('EPSG:4455'))([2406126.111, 246180.522]), PLACE)).toBeLessThan(50);
  expect((await describeCrs('EPSG:4455')).warning).toContain('NAD27');
  expect((await describeCrs('EPSG:2272')).warning).toBe('');
});

test('text that proj4 would misread goes by its code, or is refused', async () => {
  const wkt = 'PROJCRS["Michigan",CONVERSION["x",METHOD["Hotine Oblique Mercator (variant A)"]]';
  expect(feetApart((await toLonLat(`${wkt},ID["EPSG",3078]]`))([580017.659, 383669.837]), [-85, 44])).toBeLessThan(0.1);
  await expect(toLonLat(`${wkt}]`)).rejects.toThrow('Give its EPSG code');
});

test.each(['EPSG:99999', 'feet', 'PROJCS["Site grid"]'])("%s is refused as the user's mistake", async (crs) => {
  await expect(toLonLat(crs)).rejects.toMatchObject({ name: 'InputError' });
});

test('there and back is the same place', async () => {
  const [there, back] = [await fromLonLat('EPSG:2272'), await toLonLat('EPSG:2272')];
  const degrees = (min: number, max: number) => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(
      degrees(-80, -75),
      degrees(39, 41),
      (lon, lat) => feetApart(back(there([lon, lat])), [lon, lat]) < 0.001,
    ),
    { seed: 911 },
  );
});

test('a .prj with no code is identified by what it does', async () => {
  expect(await identifyCrs(PENNSYLVANIA_SOUTH_PRJ, PLACE)).toBe('EPSG:2272');
  expect(await identifyCrs(PENNSYLVANIA_SOUTH_PRJ.replace('1968500.0', '1968400.0'), PLACE)).toBeNull();
});

test.each([
  ['EPSG:2272', FEET],
  ['EPSG:26918', [389030.716, 4428566.504]],
  ['EPSG:3857', [-8493677.148, 4865942.28]],
  [undefined, [9e7, 9e7]],
])('%s is the first suggestion for a layer at %j', async (crs, [x, y]) => {
  const county: Bounds = [-76.4, 39.9, -76.2, 40.1];
  expect((await suggestCrs([x - 5000, y - 5000, x + 5000, y + 5000], county))[0]?.crs).toBe(crs);
});

test.each([
  ['pennsylvania south state plane feet', 'EPSG:2272'],
  ['2274', 'EPSG:2274'],
  ['102729', 'EPSG:2272'],
  ['web mercator', 'EPSG:3857'],
])('a search for "%s" finds %s first', async (text, crs) => {
  expect((await searchCrs(text))[0].crs).toBe(crs);
});
