import { describe, expect, test } from 'vitest';
import { milesToPoints } from '../../../src/county/miles/points';
import { milesBetween } from '../../../src/geo/measure';
import { EMPTY_PLAN } from '../../../src/plan/empty-plan';
import { randMinutes } from '../../../src/plan/travel/times';
import { at, gridTown, lonLat, planOf, road, station } from '../../support/grid-town';

const FOOT = 1 / 5280;
const settings = (values) => ({ settings: { ...EMPTY_PLAN.settings, ...values } });
/** "0,0 2,0" is a line through those places, in miles. */
const street = (points, more = {}) =>
  road(
    '',
    points.split(' ').map((pair) => pair.split(',').map(Number)),
    more,
  );

function measure(roads, [x, y], tables = {}) {
  const plan = planOf({ roads, stations: [station('1', 0, 0)], ...tables });
  const { rows, notes } = milesToPoints(plan, [{ point: 'P', ...lonLat(x, y) }]);
  return { ...rows[0], notes };
}

test('distances are on the ellipsoid', () => {
  // By Vincenty's formula, a degree of latitude from 40°N is 111,044.26 m.
  expect(milesBetween([-76, 40], [-76, 41]) * 1609.344).toBeCloseTo(111_044.26, -1);
});

test('miles go along the roads, from every station', () => {
  const { rows } = milesToPoints(gridTown(), [{ point: 'P', ...lonLat(1.5, 0) }]);
  expect(rows.map(({ station, miles }) => [station, miles])).toEqual([
    ['1', 2.5],
    ['2', 2.5],
    ['3', 2.5],
  ]);
});

test('travel minutes follow the RAND formula', () => {
  expect([0.25, 2].map(randMinutes)).toEqual([expect.closeTo(1.05), expect.closeTo(4.05)]);
});

describe('one-way streets', () => {
  //  +----+
  //  |    |
  //  1-<--P
  const roads = [street('0,0 1,0', { oneway: 'TF' }), street('0,0 0,1 1,1 1,0')];
  test('hold', () => expect(measure(roads, [1, 0]).miles).toBe(3));
  test('can be lifted', () => expect(measure(roads, [1, 0], settings({ ignoreOneWays: true })).miles).toBe(1));
});

test.each([
  ['service', 2],
  ['path', null],
])('a link of class %s gives %s', (kind, miles) => {
  expect(measure([street('0,0 1,0'), street('1,0 1.5,0', { class: kind }), street('1.5,0 2,0')], [2, 0]).miles).toBe(
    miles,
  );
});

describe('joining', () => {
  const main = street('0,0 1,0 2,0');
  test.each([
    ['an end on a vertex joins', street('1,0 1,1'), 2],
    ['an end 2 ft short joins', street(`1,${2 * FOOT} 1,1`), 2],
    ['an end 5 ft short does not', street(`1,${5 * FOOT} 1,1`), null],
    ['a crossing at a shared vertex is an overpass', street('1,-0.5 1,0 1,1'), null],
  ])('%s', (_, side, miles) => expect(measure([main, side], [1, 1]).miles).toBe(miles));

  test('a setting joins crossings', () => {
    expect(measure([street('0,0 2,0'), street('1,-0.5 1,1')], [1, 1], settings({ joinCrossings: true })).miles).toBe(2);
  });

  test('ends on different levels do not join', () => {
    const levels = (level) => ({ from_level: level, to_level: level });
    expect(measure([street('0,0 2,0', levels(0)), street('2,0 2,1', levels(1))], [2, 1]).miles).toBeNull();
  });
});

describe('attaching', () => {
  const main = street('0,0 4,0');

  test('is in mid-segment, and the hop is reported but not counted', () => {
    expect(measure([main], [1.25, 0.05])).toMatchObject({ miles: 1.25, hopFeet: 264 });
  });

  test('passes over a nearer freeway', () => {
    expect(measure([main, street('4,0 4,0.2 0,0.2', { class: 'freeway' })], [1, 0.19]).miles).toBe(1);
  });

  test('passes over a loose driveway when a connected road is within 500 ft, and says so', () => {
    const { miles, notes } = measure([main, street('1,0.05 1,0.08')], [1, 0.07]);
    expect([miles, notes]).toEqual([1, [expect.stringContaining('cut off')]]);
  });

  test('leaves a farther piece an island, which its own station serves', () => {
    const roads = [main, street('1,1 2,1')];
    expect(measure(roads, [2, 1]).miles).toBeNull();
    expect(measure(roads, [2, 1], { stations: [station('1', 1.5, 1)] }).miles).toBe(0.5);
  });

  test('starts an outside station at its entry point, with the miles to it', () => {
    const [access_lon, access_lat] = at(4, 0);
    const stations = [station('1', -9, 9, { access_lon, access_lat, entry_miles: 2.5 })];
    expect(measure([main], [3, 0], { stations }).miles).toBe(3.5);
  });
});
