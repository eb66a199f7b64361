import { expect, test } from 'vitest';
import { Random } from '../../../scripts/demo/random';
import { networkOf } from '../../../src/county/network';
import { hoseLaysOf } from '../../../src/county/water/hose';
import { hydrantedSpots } from '../../../src/county/water/hydranted';
import { at, gridTown, planOf, road } from '../../support/grid-town';
import { FOOT, hydrant } from './town';

const marks = (plan, ...points) => {
  const found = hydrantedSpots(plan, networkOf(plan).attachAll(points.map(([x, y]) => at(x, y))));
  return found && [...found];
};

test('nothing is known when no hydrants are loaded', () => {
  expect(marks(gridTown(), [1, 1])).toBeNull();
});

test('hose goes 1,000 ft along the roads, and not across the corner', () => {
  const plan = gridTown({ hydrants: [hydrant('1', 1 - 600 * FOOT, 1)] });
  // 500 ft up Second Ave is 1,100 ft of hose, though 781 ft in a straight line.
  const points = [
    [1 + 399 * FOOT, 1],
    [1 + 401 * FOOT, 1],
    [1, 1 + 399 * FOOT],
    [1, 1 + 500 * FOOT],
  ];
  expect(marks(plan, ...points)).toEqual([1, 0, 1, 0]);
});

test('only working ones near a road count, of either kind', () => {
  const hydrants = [
    hydrant('1', 0.5, 1, { status: 'out-of-service' }),
    hydrant('2', 1.5, 1, { kind: 'suction' }),
    hydrant('3', 2.5, 1, { status: 'proposed' }),
    hydrant('4', 3.5, 1.3),
  ];
  expect(marks(gridTown({ hydrants }), [0.5, 1], [1.5, 1], [2.5, 1], [3.5, 1])).toEqual([0, 1, 0, 0]);
});

test.each([
  [{ oneway: 'FT' }, 1],
  [{ oneway: 'TF' }, 1],
  [{ closed_to: ['*'] }, 1],
  [{ status: 'closed' }, 1],
  [{ status: 'proposed' }, 0],
])('hose over a road that is %j: %i', (link, expected) => {
  const roads = [
    road('West', [
      [0, 0],
      [1, 0],
    ]),
    road(
      'Link',
      [
        [1, 0],
        [1.1, 0],
      ],
      link,
    ),
    road('East', [
      [1.1, 0],
      [2, 0],
    ]),
    road('Around', [
      [0, 0],
      [0, 1],
      [2, 1],
      [2, 0],
    ]),
  ];
  expect(marks(planOf({ roads, hydrants: [hydrant('1', 0.97, 0)] }), [1.13, 0])).toEqual([expected]);
});

test('the same spots are marked once', () => {
  const plan = gridTown({ hydrants: [hydrant('1', 1, 1)] });
  const spots = networkOf(plan).attachAll([at(1, 1)]);
  expect(hydrantedSpots({ ...plan, name: 'Renamed' }, spots)).toBe(hydrantedSpots(plan, spots));
});

const [SIDE, BLOCK_FEET, STEPS] = [6, 440, 4];

/** A lattice with blocks missing. Every place is one of its points, 110 ft apart, so hose can be counted in steps. */
function lattice(random) {
  const [roads, links] = [[], new Map()];
  const miles = ([x, y]) => [x, y].map((steps) => (steps * BLOCK_FEET * FOOT) / STEPS);
  for (let x = 0; x < SIDE; x++) {
    for (let y = 0; y < SIDE; y++) {
      for (const [east, north] of [
        [1, 0],
        [0, 1],
      ]) {
        if (random.chance(0.25)) continue;
        const points = Array.from({ length: STEPS + 1 }, (_, i) => [x * STEPS + i * east, y * STEPS + i * north]);
        const more = { oneway: random.pick(['B', 'FT', 'TF']), closed_to: random.chance(0.2) ? ['*'] : [] };
        roads.push(road('', [miles(points[0]), miles(points[STEPS])], more));
        for (const [i, point] of points.entries()) {
          const beside = [points[i - 1], points[i + 1]].filter(Boolean).map(String);
          links.set(String(point), [...(links.get(String(point)) ?? []), ...beside]);
        }
      }
    }
  }
  return { roads, links, milesOf: (key) => miles(key.split(',').map(Number)) };
}

test.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12])('hose lays match a walk from every hydrant (seed %i)', (seed) => {
  const random = new Random(seed);
  const { roads, links, milesOf } = lattice(random);
  const bare = planOf({ roads });
  const network = networkOf(bare);
  // A point on a one-way stub joins another road, as any point does, and is then no point of the lattice.
  const keys = [...links.keys()].filter((key) => network.attach(at(...milesOf(key))).hopMiles < FOOT);
  const chosen = random.shuffled(keys).slice(0, 6);
  const hydrants = chosen.map((key, i) => hydrant(key, ...milesOf(key), { status: i < 4 ? 'in-service' : 'retired' }));
  const walks = chosen.slice(0, 4).map((start) => {
    const steps = new Map([[start, 0]]);
    for (const [key, count] of steps)
      for (const next of links.get(key)) if (!steps.has(next)) steps.set(next, count + 1);
    return steps;
  });
  const feetTo = (key) =>
    walks.map((steps) => ((steps.get(key) ?? Infinity) * BLOCK_FEET) / STEPS).filter((feet) => feet <= 1000);

  const plan = { ...bare, hydrants };
  const expected = keys.map((key) => Number(feetTo(key).length > 0));
  expect(new Set(expected).size).toBe(2);
  expect(marks(plan, ...keys.map(milesOf))).toEqual(expected);
  for (const key of keys) {
    const lays = hoseLaysOf(plan).within(network.attach(at(...milesOf(key))), 1000);
    expect(lays.map(({ feet }) => Math.round(feet))).toEqual(feetTo(key).sort((a, b) => a - b));
  }
});
