import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lineMiles } from '../../src/geo/measure';
import { carriedRanks } from '../../src/routing/hierarchy/carried-order';
import { buildHierarchy } from '../../src/routing/hierarchy/order';
import { sweptMatrix } from '../../src/routing/hierarchy/sweep';
import { milesMatrix } from '../../src/routing/matrix';
import { RoadNetwork, spotsOf } from '../../src/routing/network';
import { groupWithinMiles, nearestOrigins } from '../../src/routing/reach';
import { reachableFrom } from '../../src/routing/reachable';
import { Search } from '../../src/routing/search';
import { road } from '../support/grid-town';

const RUNS = { seed: 7, numRuns: 200 };
const NODES = 9;
// On a parabola no three junctions are in line, so no road ends on another's middle.
const place = (node) => [node, (node * node) / 5];

const link = fc.record({
  from: fc.nat(NODES - 1),
  to: fc.nat(NODES - 1),
  bend: fc.integer({ min: 1, max: 9 }),
  oneway: fc.constantFrom('B', 'B', 'FT', 'TF'),
  closed: fc.nat(7).map((n) => n === 0),
});
const spot = fc.record({ link: fc.nat(), share: fc.integer({ min: 1, max: 19 }).map((n) => n / 20) });
const county = fc
  .record({
    links: fc.array(link, { minLength: 1, maxLength: 18 }),
    from: fc.array(spot, { minLength: 1, maxLength: 5 }),
    to: fc.array(spot, { minLength: 1, maxLength: 5 }),
  })
  .map(({ links, from, to }) => {
    const roads = links.map(({ from, to, bend, oneway }, i) =>
      road('', [place(from), [-3 - bend - i / 20, 40 + 1.37 * i], place(to)], { oneway }),
    );
    const network = new RoadNetwork(roads, { ignoreOneWays: false, joinCrossings: false });
    const lengths = roads.map(({ line }) => lineMiles(line));
    const fix = ({ link, share }) => ({ link: link % links.length, share });
    const onGraph = ({ link, share }) => ({ ...network.spotOnRoad(link, share * lengths[link]), startMiles: 0 });
    const [starts, ends] = [from.map(fix), to.map(fix)];
    const closed = Uint8Array.from(network.graph.edgeRoad, (index) => Number(links[index].closed));
    const expected = reference(links, lengths, starts, ends);
    return { network, closed, origins: starts.map(onGraph), targets: ends.map(onGraph), expected };
  });

/** Floyd and Warshall's method, with a node of its own for every spot. It shares no code with the router. */
function reference(links, lengths, starts, ends) {
  const spots = [...starts, ...ends];
  const size = NODES + spots.length;
  const miles = Array.from({ length: size }, (_, a) =>
    Array.from({ length: size }, (_, b) => (a === b ? 0 : Infinity)),
  );
  links.forEach(({ from, to, oneway, closed }, index) => {
    const own = spots.flatMap(({ link, share }, i) => (link === index ? [[NODES + i, share]] : []));
    const stops = [[from, 0], ...own, [to, 1]];
    for (const [a, shareA] of stops) {
      for (const [b, shareB] of stops) {
        const allowed = shareA === shareB || (!closed && oneway !== (shareB > shareA ? 'TF' : 'FT'));
        if (allowed) miles[a][b] = Math.min(miles[a][b], Math.abs(shareB - shareA) * lengths[index]);
      }
    }
  });
  for (let via = 0; via < size; via++) {
    for (const row of miles) for (let b = 0; b < size; b++) row[b] = Math.min(row[b], row[via] + miles[via][b]);
  }
  return starts.map((_, a) => ends.map((_, b) => miles[NODES + a][NODES + starts.length + b]));
}

const near = (miles) => (miles === Infinity ? Infinity : expect.closeTo(miles, 6));

test.each([
  ['searched', milesMatrix],
  ['swept', sweptMatrix],
])('the %s mileage table equals the reference', (_, matrixOf) => {
  fc.assert(
    fc.property(county, ({ network, closed, origins, targets, expected }) => {
      expect([...matrixOf(network.graph, origins, targets, closed)]).toEqual(expected.flat().map(near));
    }),
    RUNS,
  );
});

test('the spots that can be reached are those that the reference has a route to', () => {
  fc.assert(
    fc.property(county, ({ network, closed, origins, targets, expected }) => {
      const hasRoute = targets.map((_, t) => expected.some((row) => row[t] < Infinity));
      expect(targets.map(reachableFrom(network.graph, origins, closed))).toEqual(hasRoute);
    }),
    RUNS,
  );
});

test('a drawn route runs from the start to the end, and is as long as its miles', () => {
  fc.assert(
    fc.property(
      county,
      fc.boolean(),
      ({ network, closed, origins: [origin], targets: [target], expected }, inbound) => {
        const [root, other] = inbound ? [target, origin] : [origin, target];
        const legs = new Search(network.graph, root, { inbound, closed }).legs(other);
        if (expected[0][0] === Infinity) return void expect(legs).toBeNull();
        const line = network.lineOf(legs);
        expect(lineMiles(line)).toBeCloseTo(expected[0][0], 2);
        expect([line[0], line.at(-1)].flat()).toEqual(
          [origin, target].flatMap((end) => network.positionOf(end).map(near)),
        );
      },
    ),
    RUNS,
  );
});

test('the stations within a limit are those that the reference finds', () => {
  fc.assert(
    fc.property(county, fc.integer({ min: 5, max: 250 }), ({ network, closed, origins, targets, expected }, limit) => {
      const groups = groupWithinMiles(
        network.graph,
        origins,
        spotsOf(targets, (one) => one),
        limit,
        closed,
      );
      const within = targets.map((_, t) => origins.flatMap((_, o) => (expected[o][t] <= limit ? [o] : [])));
      expect([...groups.groupOf].map((group) => groups.origins[group])).toEqual(within);
    }),
    RUNS,
  );
});

test('the two nearest stations are as near as the reference finds', () => {
  fc.assert(
    fc.property(county, ({ network, closed, origins, targets, expected }) => {
      const { miles } = nearestOrigins(
        network.graph,
        origins,
        spotsOf(targets, (one) => one),
        2,
        closed,
      );
      const twoLeast = (t) => [
        ...Float64Array.from([...expected.map((row) => row[t]), Infinity])
          .sort()
          .slice(0, 2),
      ];
      expect([...miles]).toEqual(targets.flatMap((_, t) => twoLeast(t)).map(near));
    }),
    RUNS,
  );
});

test('of stations that are equally near, the earlier comes first', () => {
  const street = Array.from({ length: 6 }, (_, x) =>
    road('', [
      [x, 0],
      [x + 1, 0],
    ]),
  );
  const { graph } = new RoadNetwork(street, { ignoreOneWays: false, joinCrossings: false });
  const together = Array.from({ length: 9 }, () => ({ edge: 0, alongMiles: 0.25, startMiles: 0 }));
  const spots = spotsOf([{ edge: 5, alongMiles: 0.5 }], (one) => one);
  expect([...nearestOrigins(graph, together, spots, 3).origin]).toEqual([0, 1, 2]);
});

test('an order of junctions carried over from before some roads were edited still gives the same miles', () => {
  const SIDE = 10;
  const grid = Array.from({ length: 2 * SIDE * SIDE }, (_, i) => {
    const [x, y] = [(i >> 1) % SIDE, Math.floor(i / 2 / SIDE)];
    return road('', [[x, y], i % 2 ? [x + 1, y] : [x, y + 1]]);
  });
  const graphOf = (roads) => new RoadNetwork(roads, { ignoreOneWays: false, joinCrossings: false }).graph;
  const old = graphOf(grid);
  const halves = fc.tuple(fc.nat(2 * SIDE - 2), fc.nat(SIDE - 1)).map(([x, y]) => [x / 2, y]);
  const links = fc.array(fc.tuple(halves, halves), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(links, (ends) => {
      const graph = graphOf([...grid, ...ends.map(([from, to]) => road('', [from, [4.37, 4.61], to]))]);
      const spots = [...graph.edgeRoad.keys()].filter((edge) => edge % 17 === 0 || edge >= old.edgeCount);
      const places = spots.map((edge) => ({ edge, alongMiles: 0.25, startMiles: 0 }));
      sweptMatrix(old, places.slice(0, 1), places.slice(0, 1), null);
      expect(carriedRanks(graph, old, buildHierarchy(old)).toSorted()).toEqual(
        Int32Array.from({ length: graph.nodeCount }, (_, rank) => rank),
      );
      const searched = places.flatMap((one) => [...milesMatrix(graph, [one], places)]);
      expect([...sweptMatrix(graph, places, places, null)]).toEqual(searched.map(near));
    }),
    { seed: 7, numRuns: 15 },
  );
});

test('sweeps equal searches on a grid with one-ways, closures and many ties', () => {
  const SIDE = 12;
  const kinds = fc.array(fc.constantFrom('B', 'B', 'B', 'FT', 'TF', 'closed'), {
    minLength: 2 * SIDE * SIDE,
    maxLength: 2 * SIDE * SIDE,
  });
  fc.assert(
    fc.property(kinds, (kind) => {
      const roads = kind.map((one, i) => {
        const [x, y] = [(i >> 1) % SIDE, Math.floor(i / 2 / SIDE)];
        return road('', [[x, y], i % 2 ? [x + 1, y] : [x, y + 1]], { oneway: one === 'closed' ? 'B' : one });
      });
      const { graph } = new RoadNetwork(roads, { ignoreOneWays: false, joinCrossings: false });
      const closed = Uint8Array.from(graph.edgeRoad, (index) => Number(kind[index] === 'closed'));
      const spots = [...graph.edgeRoad.keys()]
        .filter((edge) => edge % 13 === 0)
        .map((edge) => ({ edge, alongMiles: 0.25, startMiles: edge % 2 }));
      const rounded = (matrix) => [...matrix].map((miles) => miles.toFixed(6));
      expect(rounded(sweptMatrix(graph, spots, spots, closed))).toEqual(
        rounded(spots.flatMap((one) => [...milesMatrix(graph, [one], spots, closed)])),
      );
    }),
    { seed: 7, numRuns: 15 },
  );
});
