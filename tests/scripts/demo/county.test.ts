import { readdirSync, readFileSync } from 'node:fs';
import { kinks, polygon } from '@turf/turf';
import { describe, expect, test } from 'vitest';
import { generateCounty } from '../../../scripts/demo/county';
import { countyFiles } from '../../../scripts/demo/files';
import { groupBy } from '../../../scripts/demo/lists';
import { DEMO_SEED, SIZES } from '../../../scripts/demo/sizes';
import { judgePosition, rangeHolds, roadRanges, sharedRange } from '../../../src/address/ranges';
import { AreaIndex } from '../../../src/geo/area';
import { nearestOnLine } from '../../../src/geo/line';
import { signedRingArea } from '../../../src/geo/ring';
import type { Line, LonLat } from '../../../src/geo/types';
import { PRESET } from '../../../src/plan/policy/presets';
import type { Box } from '../../../src/plan/types';
import { findCrossings } from '../../../src/routing/crossings';
import { RoadNetwork } from '../../../src/routing/network';

const demo = generateCounty();
const other = generateCounty('demo', DEMO_SEED + 1);

/** The rings left of these boxes once every border that two of them share, vertex for vertex, is taken away. */
function outerRings(boxes: readonly Box[]): Line[] {
  const sides = new Map<string, [LonLat, LonLat]>();
  for (const ring of boxes.flatMap((box) => box.area.flat())) {
    ring.slice(1).forEach((to, i) => {
      if (!sides.delete(`${to} ${ring[i]}`)) sides.set(`${ring[i]} ${to}`, [ring[i], to]);
    });
  }
  const leaving = groupBy(sides.values(), ([from]) => String(from));
  return [...leaving.keys()].flatMap((start) => {
    const ring: Line = [];
    for (let side = leaving.get(start)?.pop(); side; side = leaving.get(String(side[1]))?.pop()) ring.push(side[0]);
    return ring.length > 0 ? [ring] : [];
  });
}

test('data/demo is what the generator writes, and is under 8 MB', () => {
  const files = new Map(countyFiles(demo));
  expect(readdirSync('data/demo').sort()).toEqual([...files.keys(), 'README.md'].sort());
  const stale = [...files].filter(([name, text]) => readFileSync(`data/demo/${name}`, 'utf8') !== text);
  expect(
    stale.map(([name]) => name),
    'run `npm run demo`',
  ).toEqual([]);
  expect(Buffer.byteLength([...files.values()].join(''))).toBeLessThan(8e6);
});

test('another seed gives another county', () => {
  expect(other.plan.stations).not.toEqual(demo.plan.stations);
});

describe.each([
  ['the demo county', demo],
  ['another seed', other],
])('%s', (_, { plan, example }) => {
  const areas = new AreaIndex(plan.boxes.map((box) => box.area));
  const boxesAt = (point: LonLat): string =>
    areas
      .holding(point)
      .map((i) => plan.boxes[i].box)
      .join();
  const sides = plan.roads.flatMap((road) => roadRanges(road).map((range) => ({ road, ...range })));
  const sidesOf = groupBy(sides, ({ road, community }) => `${road.name}, ${community}`);
  const guideOf = groupBy(plan.guide, ({ street, community }) => `${street}, ${community}`);
  const guideRows = (street: string, community: string, number: number) =>
    (guideOf.get(`${street}, ${community}`) ?? []).filter(({ low, high, parity }) =>
      rangeHolds({ from: low, to: high, parity }, number),
    );

  test('is the size asked for, with no id used twice', () => {
    const { segments, addresses, stations, units, boxes } = SIZES.demo;
    expect(plan.roads.length / segments).toBeCloseTo(1, 1);
    expect(plan.addresses.length / addresses).toBeCloseTo(1, 1);
    expect(new Set(plan.stations.map((row) => row.station)).size).toBe(stations);
    expect(new Set(plan.units.map((row) => row.unit)).size).toBe(units);
    const ids = new Set([...plan.boxes, ...plan['special-boxes']].map((row) => row.box));
    expect(ids.size).toBe(boxes + plan['special-boxes'].length);
  });

  test('every road can be driven to and from, and roads meet only at their ends', () => {
    const network = new RoadNetwork(plan.roads, plan.settings);
    expect(network.connected.includes(0)).toBe(false);
    expect(network.graph.edgeCount).toBe(plan.roads.length);
    expect(findCrossings(plan.roads, network.index)).toEqual([]);
  });

  test('one bridge is closed to tankers, and nobody lives on it', () => {
    const closed = plan.roads.filter((road) => road.closed_to.includes('Tanker'));
    expect(closed).toHaveLength(2);
    expect(closed.flatMap(roadRanges)).toEqual([]);
  });

  test('the boxes are valid and tile the county', () => {
    expect(outerRings(plan.boxes)).toHaveLength(1);
    const rings = plan.boxes.flatMap((box) => box.area.flat());
    expect(rings.filter((ring) => kinks(polygon([ring])).features.length > 0)).toEqual([]);
    for (const { area } of plan.boxes) {
      expect(area[0].map((ring) => signedRingArea(ring) > 0)).toEqual(area[0].map((_, i) => i === 0));
    }
  });

  test('each talkgroup has one connected zone', () => {
    const talkgroupOf = new Map(plan.agencies.map((row) => [row.agency, row.talkgroup]));
    const zones = groupBy(plan.boxes, (box) => talkgroupOf.get(box.agency));
    expect([...zones.keys()].sort()).toEqual(['Alpha', 'Bravo', 'Charlie']);
    for (const boxes of zones.values())
      expect(outerRings(boxes).filter((ring) => signedRingArea(ring) > 0)).toHaveLength(1);
  });

  test('ranges rise, keep odd on the left, and never overlap in a community', () => {
    expect(sides.filter(({ side, parity, from, to }) => parity !== (side === 'left' ? 'O' : 'E') || from > to)).toEqual(
      [],
    );
    const overlapping = [...sidesOf].filter(([, own]) =>
      own.some((a, i) => own.slice(0, i).some((b) => sharedRange(a, b))),
    );
    expect(overlapping.map(([street]) => street)).toEqual([]);
  });

  test('the guide agrees with the polygons, but for one stale row and one street never built', () => {
    const wrong = new Set();
    for (const { road, side, from, to, community } of sides) {
      const rows = [from, to].flatMap((number) => guideRows(road.name, community, number));
      expect(rows.length).toBe(2);
      for (const share of [0, 0.5, 1])
        if (boxesAt(judgePosition(road, side, share)) !== rows[0].box) wrong.add(rows[0]);
    }
    expect([...wrong]).toHaveLength(1);
    expect([...guideOf.keys()].filter((street) => !sidesOf.has(street))).toHaveLength(1);
  });

  test('each address point is unique, and beside the range that holds it', () => {
    const astray = plan.addresses.filter(({ number, street, community, lon, lat }) => {
      const range = sidesOf.get(`${street}, ${community}`)?.find((one) => rangeHolds(one, number));
      const foot = range && nearestOnLine(range.road.line, [lon, lat]);
      return !foot || foot.side !== range.side || foot.offMiles > 0.04;
    });
    expect(astray).toEqual([]);
    const keys = new Set(plan.addresses.map(({ number, street, community }) => `${number} ${street}, ${community}`));
    expect(keys.size).toBe(plan.addresses.length);
    expect(keys).toContain(example);
  });

  test('some addresses are ambiguous, but not the example', () => {
    const byStreet = groupBy(sides, ({ road }) => road.name);
    const holders = (number: number, street: string): number =>
      byStreet.get(street)?.filter((range) => rangeHolds(range, number)).length ?? 0;
    const rural = plan.addresses.filter(({ street }) => street.endsWith(' Rd'));
    expect(rural.some(({ number, street }) => holders(number, street) > 1)).toBe(true);
    const [, number, street] = /^(\d+) (.+),/.exec(example) ?? [];
    expect(holders(Number(number), street)).toBe(1);
    const communities = [...new Set(sides.map((side) => side.community))];
    expect(
      communities.some((name) => / Borough$/.test(name) && communities.includes(name.replace('Borough', 'Township'))),
    ).toBe(true);
  });

  test('responses and cards name only what exists, but for one unit that was sold', () => {
    const boxes = new Set(['*', ...[...plan.boxes, ...plan['special-boxes']].map((row) => row.box)]);
    const cards = new Set(['', ...plan['run-cards'].map((row) => row.run_card)]);
    const types = new Set(PRESET.incidentTypes.map((one) => one.type));
    const functions = new Set(plan.units.flatMap((unit) => unit.function));
    const broken = [...plan.responses, ...plan['task-forces']].filter(
      ({ box, run_card, counts }) =>
        !box.every((id) => boxes.has(id)) ||
        !cards.has(run_card) ||
        !Object.keys(counts).every((name) => functions.has(name)),
    );
    expect(broken).toEqual([]);
    const used = [...plan.responses.map((row) => row.incident_type), ...plan.calls.map((call) => call.type)];
    expect(used.filter((type) => !types.has(type))).toEqual([]);
    const units = new Set(plan.units.map((row) => row.unit));
    expect(plan['run-cards'].filter((row) => !units.has(row.unit))).toHaveLength(1);
  });
});
