import { expect, it } from 'vitest';
import { buildAddressIndex } from '../../src/address/address-index';
import { matchAddress } from '../../src/address/match';
import { streetKey } from '../../src/address/names';
import { block, planOf, sketch } from './sketch';

/** Each line is one road. */
const SPELLINGS = [
  'Rt 30, Route 30, Rte. 30, Hwy 30, Highway No 30',
  'US 30, US-30, US30, US Hwy 30, U.S. Route 30, U S Highway 30, United States Highway 30, USH 30',
  'I-81, I 81, I81, I- 81, Interstate 81, Interstate Hwy 81, IH 81',
  'SR 28, S.R. 28, State Route 28, State Hwy 28, St Rt 28, PA 28, PA-28, PA Route 28, Pennsylvania Route 28, PA State Route 28, STH 28, State Trunk Highway 28, SR 0028',
  'CR 12, C.R. 12, County Road 12, Co Rd 12, Co. Hwy 12, County Route 12, Cnty Rd 12',
  'FM 1960, F.M. 1960, FM Rd 1960, Farm to Market Road 1960, Farm-to-Market 1960',
  'RM 620, Ranch to Market Road 620, Ranch Rd 620',
  'M-37, M 37, M37, State Hwy 37, Michigan Highway 37',
  'CTH K, County Road K, Co Hwy K, County Trunk Highway K, County K, Cty Tk K',
  'CTH KK, County Hwy KK',
  'CTH N, County Road N',
  'Hwy J, Highway J, Route J',
  'US 30 Business, Business US 30, US Business 30, US 30 Bus, Bus US Hwy 30, US 30 Business Route',
  'US 30 Bypass, US Hwy 30 Byp, Bypass US 30',
  'US 30 Alt, Alternate US 30, US Alt 30',
  'Old US 30, Old US Highway 30, US 30 Old',
  'Old Route 30, Old Hwy 30',
  'I-81 Business, Business Loop I-81',
].map((line) => line.split(', '));

it.each(SPELLINGS)('%s has one key in all its spellings', (...names) =>
  expect(names.filter((name) => streetKey(name) !== streetKey(names[0]))).toEqual([]),
);

it('gives different roads different keys', () =>
  expect(new Set(SPELLINGS.map(([name]) => streetKey(name))).size).toBe(SPELLINGS.length));

it.each([
  ['Lincoln Hwy E', 'Lincoln Highway East'],
  ['State Rd N', 'State Road North'],
  ['County Rd', 'County Road'],
  ['Old 5 Mile Rd', 'Old Five Mile Road'],
])('reads no route in %s', (a, b) => expect(streetKey(a)).toBe(streetKey(b)));

const { road } = sketch('A----B');

function find(text: string, ...names: string[]) {
  const roads = names.map((name) => road('AB', name, block(100, 'Elm Twp')));
  const { places, assumed } = matchAddress(buildAddressIndex(planOf({ roads })), `150 ${text}`);
  return { streets: places.map(({ street }) => street), isNoted: assumed.length > 0 };
}

it.each(SPELLINGS.slice(1))('finds an address on %s in every spelling, among all the other roads', (...names) => {
  const roads = SPELLINGS.map(([name]) => name);
  for (const text of names.flatMap((name) => [name, `${name} Elm Twp`, `${name}, Elm Twp, PA 17500`])) {
    expect(find(text, ...roads), text).toEqual({ streets: [names[0]], isNoted: false });
  }
});

it('takes a plain route for any system, but only with a note and when one fits', () => {
  expect(find('Route 30', 'US 30', 'SR 30').streets).toEqual(['US 30', 'SR 30']);
  expect(find('Route 30', 'US 30', 'Old US 30')).toEqual({ streets: ['US 30'], isNoted: true });
  expect(find('Hwy K', 'CTH K', 'CTH KK')).toEqual({ streets: ['CTH K'], isNoted: true });
  expect(find('Business 30', 'US 30', 'US 30 Bus')).toEqual({ streets: ['US 30 Bus'], isNoted: true });
});

it.each([
  ['SR 30', 'US 30'],
  ['NY 28', 'PA 28'],
  ['US 30 Bypass', 'US 30'],
  ['US 30 Bypass Elm Twp', 'US 30'],
  ['US 30 W Truck', 'US 30'],
  ['Old US 30', 'US 30'],
  ['US 30', 'US 30 Business'],
  ['CTH N', 'CTH S'],
])('does not find %s on %s', (text, name) => expect(find(text, name).streets).toEqual([]));
