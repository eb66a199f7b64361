import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { comparePlans } from '../../../src/analysis/compare/compare-plans';
import { viewColumns } from '../../../src/analysis/sql/view-rows';
import { stationsByMiles } from '../../../src/analysis/submission/mileage';
import { NODE } from '../../../src/cli/adapters/platform';
import { boxDemandOf, weightOf } from '../../../src/county/box-demand';
import { boxesOf } from '../../../src/county/boxes';
import { placesOf } from '../../../src/county/demand/places';
import { shareText } from '../../../src/county/measure-words';
import { Database } from '../../../src/db/database';
import { newRow } from '../../../src/plan/schema';
import { boxCardsContent } from '../../../src/reports/cards/box-cards';
import { engineOn } from '../../support/engine';
import { at, box, gridTown, lonLat, road, station, typed, unit } from '../../support/grid-town';
import { farCentre, house, measuredTo } from './far-centre';
import { HOUSE, list, response } from './town';

const byMeans = (tables = {}) => measuredTo(farCentre(tables), 'demand');
const cards = (plan, fn = 'Engine', id = 'B') => engineOn(plan).ask('cards.linesWithShares', { box: id, function: fn });
const order = async (plan, fn?, id?) => (await cards(plan, fn, id)).lines.map(({ unit, miles }) => [unit, miles]);
const preview = (plan, x, more = {}) =>
  engineOn(plan).ask('dispatch.preview', { address: typed(x, 0.01), type: HOUSE, minuteOfDay: 600, ...more });
const TWO_ENGINES = [response('B', HOUSE, { Engine: 2 })];
const MEANS = [
  ['Engine 1', 3.5],
  ['Engine 2', 6.5],
];

describe('ordering by mean miles', () => {
  test('reaches every user of card order', async () => {
    const plan = byMeans({ responses: TWO_ENGINES });
    const engine = engineOn(plan);
    const pairs = (units, key = 'miles') => units.map((one) => [one.unit, one[key]]);
    expect(await order(plan)).toEqual(MEANS);
    expect(pairs((await engine.ask('cards.ofBox', 'B')).lists[0].places)).toEqual(MEANS);
    expect(pairs((await preview(plan, 8)).units, 'boxMiles')).toEqual(MEANS);
    const cad = await engine.ask('cards.cadCards', { layout: 'long', by: 'unit', function: 'Engine' });
    expect(cad.rows.map((row) => [row[5], row[7]])).toEqual(MEANS);
    expect(cad.notes).toEqual(['Miles are mean road miles to all the box’s addresses.']);
    expect(
      stationsByMiles(plan, ['B'])
        .get('B')
        .map(({ miles }) => miles),
    ).toEqual([3.5, 6.5]);
    expect([...(await viewColumns(plan, 'miles', null)).miles]).toEqual([3.5, 6.5]);
    expect(comparePlans(measuredTo(plan, 'centre'), plan).cards[0].changes[0]).toMatchObject({
      rank: 1,
      before: 'Engine 2',
      after: 'Engine 1',
    });
    expect([plan, farCentre()].map((one) => boxesOf(one).all[0].agency)).toEqual(['1', '2']);

    const listed = byMeans({
      'run-cards': list('B', 'Engine', ['Engine 2']),
      responses: [response('B', HOUSE, { Engine: 1 })],
    });
    expect((await engineOn(listed).ask('cards.audit', {})).skips).toMatchObject([
      { closerUnit: 'Engine 1', milesCloser: 3 },
    ]);
  });

  test('follows a change of addresses, and a moved unit', async () => {
    const plan = byMeans({ responses: TWO_ENGINES });
    expect((await order({ ...plan, addresses: [house(8), house(9)] }))[0]).toEqual(['Engine 2', 1.5]);
    // At mile 1.5, station 3 has a mean of 2 miles, but is 4 from the centre.
    const stations = [...plan.stations, station('3', 1.5, 0)];
    const { units } = await preview({ ...plan, stations }, 8, { moved: [{ unit: 'Engine 2', to: '3' }] });
    expect(units.map(({ unit, boxMiles }) => [unit, boxMiles])).toEqual([['Engine 2', 2], MEANS[0]]);
  });

  test('leaves a set point, a special box and a box with no demand at their points, and says so', async () => {
    const [measure_lon, measure_lat] = at(9, 0);
    const pinned = byMeans({ boxes: [box('B', [1, -1, 10, 1], { measure_lon, measure_lat })] });
    expect(await cards(pinned)).toMatchObject({
      lines: [{ miles: 1 }, { miles: 9 }],
      notes: [expect.stringContaining('always holds')],
    });
    expect(await cards(byMeans({ addresses: [house(0.5)] }))).toMatchObject({
      lines: [{ miles: 4.5, nearest: null }, { miles: 5.5 }],
      notes: [expect.stringContaining('the centre is assumed')],
    });
    const school = byMeans({ 'special-boxes': [newRow('special-boxes', { box: 'S', ...lonLat(8, 0.01) })] });
    expect((await order(school, 'Engine', 'S'))[0]).toEqual(['Engine 2', 2]);
    expect((await order(school))[0]).toEqual(['Engine 1', 2]);
  });

  test("an island's station does not come first for the one house that it reaches", async () => {
    const { roads, stations, units, addresses } = farCentre();
    const plan = byMeans({
      roads: [
        ...roads,
        road('Isle Rd', [
          [4, 0.8],
          [5, 0.8],
        ]),
      ],
      stations: [...stations, station('3', 4, 0.8)],
      units: [...units, unit('Engine 3')],
      addresses: [...addresses, house(4.1, 0.81)],
    });
    expect(await order(plan)).toEqual(MEANS);
    expect((await cards(plan)).notes).toContainEqual(expect.stringMatching(/^No route: .* 20% of box B/));
  });

  test('a road closed to tankers changes their means alone', async () => {
    const [west, east] = farCentre().roads;
    const plan = byMeans({ roads: [west, { ...east, closed_to: ['Tanker'] }] });
    expect(await order(plan)).toEqual(MEANS);
    expect(await order(plan, 'Tanker')).toEqual([['Tanker 1', 2]]);
    expect((await engineOn(plan).ask('cards.ofBox', 'B')).notes).toEqual([
      expect.stringMatching(/for Tanker units.* 25% of box B/),
    ]);
  });

  test('a setting that is misspelt is named', async () => {
    expect((await cards(measuredTo(farCentre(), 'mean' as never))).notes).toEqual([expect.stringContaining('"mean"')]);
  });

  test('means and shares are those of walking the blocks, ties included', async () => {
    const corner = fc.tuple(fc.integer({ min: 0, max: 4 }), fc.integer({ min: 0, max: 2 }));
    const corners = (maxLength) => fc.array(corner, { minLength: 1, maxLength, size: 'max' });
    const town = gridTown({ units: [], boxes: [box('B', [-1, -1, 5, 3])] });
    const property = fc.asyncProperty(corners(30), corners(40), async (sites, homes) => {
      const stations = sites.map(([x, y], i) => station(`${i}`, x, y));
      const plan = measuredTo({ ...town, stations, addresses: homes.map(([x, y]) => house(x, y)) }, 'demand');
      const walks = sites.map(([x, y]) => homes.map((home) => Math.abs(home[0] - x) + Math.abs(home[1] - y)));
      const { lines } = await cards(plan);
      expect(lines).toHaveLength(sites.length);
      for (const { station: key, miles } of lines)
        expect(miles).toBeCloseTo(walks[key].reduce((a, b) => a + b) / homes.length, 2);
      const won = walks[lines[0].station].filter((miles, home) => walks.every((other) => other[home] >= miles));
      expect(lines[0].nearest.share).toBeCloseTo(won.length / homes.length, 9);
    });
    await fc.assert(property, { seed: 16, numRuns: 20 });
  });

  test("a box's demand is what coverage counts in it", () => {
    const ranged = gridTown();
    const bare = { ...ranged, roads: ranged.roads.map(({ name, line }) => newRow('roads', { name, line })) };
    for (const plan of [ranged, bare, farCentre()]) {
      const places = placesOf(plan);
      for (const { key, area } of boxesOf(plan).all) {
        const { basis, spots } = boxDemandOf(plan)(area);
        expect(basis).toBe(places.demand.basis);
        expect(weightOf(spots)).toBeCloseTo(
          places.weight.reduce((sum, one, i) => sum + (places.box[i] === key ? one : 0), 0),
          6,
        );
      }
    }
  });
});

describe("a first due's share", () => {
  test('is among the units of its function, and names a station that has more', async () => {
    const plan = farCentre({ units: ['Engine 1', 'Engine 2', 'Truck 2'].map((name) => unit(name)) });
    const nearest = async (fn) => (await cards(plan, fn)).lines[0].nearest;
    expect(await nearest('Engine')).toEqual({ basis: 'addresses', share: 0.25, rival: { station: '1', share: 0.75 } });
    expect(await nearest('Truck')).toEqual({ basis: 'addresses', share: 1, rival: null });
  });

  test('is printed on the box card, with what the miles are', async () => {
    const db = await Database.open(NODE.startDuckDb);
    const printed = (plan) => JSON.stringify(boxCardsContent(db, plan, ['B']));
    expect(printed(farCentre())).toContain(
      'Engine 2 is the nearest Engine unit to 25% of the box’s addresses. Station 1 is nearest to 75%.',
    );
    expect(printed(byMeans())).toMatch(/Engine 1 is the nearest Engine unit to 75%.*Figures are mean road miles/);
    const units = [unit('Engine 1', { staffed: 'day' }), unit('Engine 2')];
    expect(printed(byMeans({ units }))).toMatch(/By day, Engine 1 .* At night, Engine 2 /);
  });

  test('is never rounded to all, half or none', () => {
    expect([0, 0.004, 0.5, 0.502, 0.996, 1].map(shareText)).toEqual([
      '0%',
      'under 1%',
      '50%',
      'just over 50%',
      'over 99%',
      '100%',
    ]);
  });
});

test('the preview explains a unit that is due before a nearer one, unless the chief put it there', async () => {
  const plan = farCentre({ responses: TWO_ENGINES });
  expect(await preview(plan, 2)).toMatchObject({
    units: [
      { unit: 'Engine 2', miles: 8, boxMiles: 4.5 },
      { unit: 'Engine 1', miles: 2, boxMiles: 5.5 },
    ],
    orderNote:
      'The order is by miles to the box’s measure point, not to this address. So Engine 2 (4.50 to the box, 8.00 to the address) is due before Engine 1 (5.50 to the box, 2.00 to the address).',
  });
  expect((await preview(plan, 8)).orderNote).toBe('');
  expect((await preview({ ...plan, 'run-cards': list('B', 'Engine', ['Engine 2']) }, 2)).orderNote).toBe('');
  expect(await preview(measuredTo(plan, 'demand'), 8)).toMatchObject({
    units: [{ why: '1st by mean road miles' }, {}],
    orderNote: expect.stringContaining('by mean miles to the whole box'),
  });
});
