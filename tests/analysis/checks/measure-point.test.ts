import { expect, test } from 'vitest';
import { measurePointMisleads } from '../../../src/analysis/checks/measure-point-misleads';
import { boxesOf } from '../../../src/county/boxes';
import { placesOf } from '../../../src/county/demand/places';
import { networkOf } from '../../../src/county/network';
import { stationsOf } from '../../../src/county/stations';
import { applyEdits } from '../../../src/plan/edits';
import { newRow } from '../../../src/plan/schema';
import { Search } from '../../../src/routing/search';
import { demoPlan, engineOn } from '../../support/engine';
import { at, box, lonLat, station } from '../../support/grid-town';
import { farCentre, house, measuredTo } from '../cards/far-centre';

const messages = (plan) => measurePointMisleads(plan).map(({ message }) => message);
const firstDue = async (plan) => (await engineOn(plan).ask('cards.lines', { function: 'Engine' })).lines[0].unit;
const fixed = (plan) =>
  applyEdits(
    plan,
    measurePointMisleads(plan).flatMap(({ fix }) => fix.edits),
  );
const withRoads = (plan, ...changes) => ({ ...plan, roads: plan.roads.map((road, i) => ({ ...road, ...changes[i] })) });

test('a centre that is nearer to the wrong station is found, and its fix changes the card', async () => {
  const plan = farCentre();
  expect(await engineOn(plan).ask('checks.findings')).toContainEqual(
    expect.objectContaining({
      code: 'measure-point-misleads',
      key: 'B',
      message:
        'Box B is measured to a point on Pike, where Station 2 is nearest. But Station 1 is nearest to 75% of its addresses, and Station 2 to 25%.',
    }),
  );
  expect([await firstDue(plan), await firstDue(fixed(plan))]).toEqual(['Engine 2', 'Engine 1']);
  expect(messages(fixed(plan))).toEqual([]);
});

test('the fix holds where the average of the addresses would mislead too', async () => {
  const plan = measuredTo(farCentre({ addresses: [4.5, 4.6, 4.7, 9, 9.5].map((x) => house(x)) }), 'addresses');
  expect([await firstDue(plan), await firstDue(fixed(plan))]).toEqual(['Engine 2', 'Engine 1']);
  expect(messages(fixed(plan))).toEqual([]);
});

test('the fix serves a box of several rows, and one drawn from the guide', () => {
  const parts = farCentre({ boxes: [box('B', [1, -1, 4, 1]), box('B', [4, -1, 10, 1])] });
  const row = newRow('guide', { street: 'Pike', low: 1, high: 999, parity: 'B', box: 'G' });
  const ranges = (left_from, left_to) => ({ left_from, left_to, right_from: left_from + 1, right_to: left_to - 1 });
  const guided = withRoads(
    farCentre({ boxes: [], guide: [row], stations: [station('1', 0, 0), station('2', 8, 0)] }),
    ranges(1, 599),
    ranges(601, 999),
  );
  for (const plan of [parts, guided]) expect([messages(plan).length, messages(fixed(plan)).length]).toEqual([1, 0]);
});

test('without address points it goes by the ranges, and else the roads, in shares', () => {
  // Five miles of the road with a range are in the box, and Station 1 is nearest to four of them.
  const ranged = withRoads(farCentre({ addresses: [] }), { left_from: 1, left_to: 599 });
  expect(messages(ranged)).toEqual([expect.stringContaining('80% of its addresses (estimated from ranges)')]);
  expect(messages(farCentre({ addresses: [] }))).toEqual([]);
  const [measure_lon, measure_lat] = at(2, 0);
  const pinned = farCentre({ addresses: [], boxes: [box('B', [1, -1, 10, 1], { measure_lon, measure_lat })] });
  expect(messages(pinned)).toEqual([expect.stringContaining('Station 2 is nearest to 56% of its roads')]);
  expect(messages(measuredTo(pinned, 'demand'))).toHaveLength(1);
});

test('nothing misleads with no majority, in a box with no demand, or in one ranked by mean miles', () => {
  expect(messages(farCentre({ addresses: [house(2), house(8)] }))).toEqual([]);
  const three = [station('1', 0, 0), station('2', 10, 0), station('3', 5.5, 0)];
  expect(messages(farCentre({ stations: three, addresses: [1.5, 2, 5, 9].map((x) => house(x)) }))).toEqual([]);
  expect(messages(farCentre({ addresses: [house(0.5)] }))).toEqual([]);
  expect(messages(measuredTo(farCentre(), 'demand'))).toEqual([]);
  const specials = [1.5, 2].map((x) => newRow('special-boxes', { box: `S${x}`, ...lonLat(x, 0.01) }));
  expect(messages(farCentre({ 'special-boxes': specials }))).toEqual([]);
});

test("the demo's findings are those of a search from every station, and every fix cures its own", async () => {
  const plan = await demoPlan();
  const searches = stationsOf(plan).origins.map((origin) => new Search(networkOf(plan).graph, origin));
  const nearest = (edge, along) => {
    const miles = searches.map((search) => search.milesAt(edge, along));
    return miles.findIndex((one) => one < Infinity && miles.every((other) => other >= one));
  };
  const [places, { all }] = [placesOf(plan), boxesOf(plan)];
  const counts = all.map(() => searches.map(() => 0));
  const totals = all.map(() => 0);
  for (let place = places.firstPoint; place < places.box.length; place++) {
    const key = nearest(places.edge[place], places.alongMiles[place]);
    if (places.box[place] < 0) continue;
    totals[places.box[place]]++;
    if (key >= 0) counts[places.box[place]][key]++;
  }
  const misled = all.filter(({ kind, key, measure }) => {
    const most = counts[key].findIndex((count) => count > totals[key] / 2);
    return kind === 'area' && most >= 0 && most !== nearest(measure.edge, measure.alongMiles);
  });
  expect(misled).toHaveLength(25);
  expect(misled.map(({ id }) => id)).toContain('26-07');
  expect(measurePointMisleads(plan).map(({ key }) => key)).toEqual(misled.map(({ id }) => id));
  expect(messages(fixed(plan))).toEqual([]);
});
