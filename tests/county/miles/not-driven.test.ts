import { describe, expect, test } from 'vitest';
import { milesToPoints } from '../../../src/county/miles/points';
import { networkOf } from '../../../src/county/network';
import { readManifest } from '../../../src/formats/plan-file/manifest';
import { EMPTY_PLAN } from '../../../src/plan/empty-plan';
import { findCrossings } from '../../../src/routing/crossings';
import { lonLat, planOf, road, station } from '../../support/grid-town';

/** "0,0 2,0" is a line through those places, in miles. */
const street = (points, more = {}) =>
  road(
    '',
    points.split(' ').map((pair) => pair.split(',').map(Number)),
    more,
  );

function milesTo(roads, [x, y], settings = {}) {
  const plan = planOf({ roads, stations: [station('1', 0, 0)], settings: { ...EMPTY_PLAN.settings, ...settings } });
  return milesToPoints(plan, [{ point: 'P', ...lonLat(x, y) }]).rows[0].miles;
}

test.each(['closed', 'proposed', 'construction', 'retired', 'rough'])('a %s road is not driven or joined', (status) => {
  const roads = [street('0,0 2,0', { status }), street('0,0 0,1 2,1 2,0')];
  expect(milesTo(roads, [2, 0])).toBe(4);
  // A place on it is measured to the nearest open road.
  expect(milesTo(roads, [1.8, 0])).toBe(4);
  expect(milesTo([{ ...roads[0], status: 'open' }, roads[1]], [2, 0])).toBe(2);
});

describe('a freeway and a street that share a vertex', () => {
  // 1 is at the foot of a street that crosses the freeway at 0,1. The only ramp is at 3,1.
  const freeway = { class: 'freeway' };
  const rest = [street('3,1 3,2', { class: 'ramp' }), street('3,2 4,2')];
  const split = [street('-1,1 0,1', freeway), street('0,1 3,1', freeway)];
  const bridge = [street('0,0 0,1'), street('0,1 0,2')];
  const level = (roads) => roads.map((one) => ({ ...one, from_level: 0, to_level: 0 }));

  test.each([
    ['both run on', [...split, ...bridge], null],
    ['only the street is split there', [street('-1,1 0,1 3,1', freeway), ...bridge], null],
    ['the street ends', [...split, bridge[0]], 6],
    ['the street ends, and is drawn twice', [...split, bridge[0], bridge[0]], 6],
    ['the freeway ends', [split[1], ...bridge], 6],
    ['both sides of the freeway end', [split[1], street('0,1 3,0.9', freeway), ...bridge], 6],
    ['both are on one stated level', level([...split, ...bridge]), 6],
  ])('%s', (_, roads, miles) => {
    expect(milesTo([...roads, ...rest], [4, 2])).toBe(miles);
  });

  test('the street still goes over', () => {
    expect(milesTo([...split, ...bridge], [0, 2])).toBe(2);
  });

  test('they join in a plan that was saved before they were kept apart', () => {
    const settingsOf = (settings) => {
      const text = JSON.stringify({ format: 'boxcard', version: 1, name: 'A', settings });
      return readManifest({ name: 'manifest.json', bytes: new TextEncoder().encode(text) }).settings;
    };
    const saved = [{ ignoreOneWays: false, joinCrossings: false }, EMPTY_PLAN.settings, {}];
    const roads = [...split, ...bridge, ...rest];
    expect(saved.map((settings) => milesTo(roads, [4, 2], settingsOf(settings)))).toEqual([6, null, null]);
  });
});

test('a road drawn twice, either way round, crosses nothing', () => {
  const count = (...lines) => {
    const { ways, index } = networkOf(planOf({ roads: lines.map((line) => street(line)) }));
    return findCrossings(ways, index).length;
  };
  expect(count('0,0 1,1 2,0 3,1', '0,0 1,1 2,0 3,1', '3,1 2,0 1,1 0,0')).toBe(0);
  expect(count('0,0 1,1 2,0', '0,2 1,1 2,2')).toBe(1);
});
