import { describe, expect, test } from 'vitest';
import { areaBoxesOf } from '../../src/county/area-boxes';
import { boxesOf, requireBox } from '../../src/county/boxes';
import { loadOverlay } from '../../src/geo/overlay';
import { EMPTY_PLAN } from '../../src/plan/empty-plan';
import { newRow } from '../../src/plan/schema';
import { demoPlan } from '../support/engine';
import { at, box, gridTown, lonLat } from '../support/grid-town';

const near = (x, y) => at(x, y).map((degrees) => expect.closeTo(degrees, 5));
const measured = (tables, id = 'X') => boxesOf(gridTown(tables)).byId.get(id).measure.position;

describe('a box is measured to', () => {
  test('its centroid, moved to the nearest road', () => {
    expect(measured({ boxes: [box('X', [0, 0.7, 1, 1.5])] })).toEqual(near(0.5, 1));
  });

  test('a road inside it, though one outside is nearer', () => {
    // Birch St is 0.2 from the centre but outside. First Ave is 0.3 away and inside.
    expect(measured({ boxes: [box('X', [-0.1, 1.1, 0.7, 1.3])] })).toEqual(near(0, 1.2));
  });

  test('a road that can be reached, when the nearest is closed to all', () => {
    const close = (closed_to) => ({
      boxes: [box('X', [1.1, 0.7, 2.3, 1.5])],
      roads: gridTown().roads.map((road) => (road.name === 'Birch St' ? { ...road, closed_to } : road)),
    });
    // The centre is at (1.7, 1.1): 0.1 from Birch St and 0.3 from Third Ave.
    expect(measured(close(['*']))).toEqual(near(2, 1.1));
    expect(measured(close(['Tanker']))).toEqual(near(1.7, 1));
  });

  test("the planner's own point", () => {
    const [measure_lon, measure_lat] = at(3.5, 2);
    expect(measured({ boxes: [box('X', [0, 0, 4, 2], { measure_lon, measure_lat })] })).toEqual(near(3.5, 2));
  });

  test('the average of its addresses, by a setting', () => {
    const addresses = [0.2, 0.6].map((x) => newRow('addresses', { number: 1, street: 'Ash St', ...lonLat(x, 0.01) }));
    const settings = { ...EMPTY_PLAN.settings, measureTo: 'addresses' };
    expect(measured({ boxes: [box('X', [0, 0, 4, 2])], addresses, settings })).toEqual(near(0.4, 0));
  });

  test('its address, when it is special', () => {
    const special = newRow('special-boxes', { box: 'X', address: '349 Cedar St' });
    const [lon, lat] = measured({ 'special-boxes': [special] });
    expect([lon, lat]).toEqual([expect.closeTo(at(2.5, 2)[0], 3), expect.closeTo(at(2.5, 2)[1], 6)]);
  });
});

test('a box with no agency takes that of the nearest station by road', () => {
  const { all } = boxesOf(gridTown({ boxes: [box('X', [3, -0.5, 4, 0.5])] }));
  expect(all[0]).toMatchObject({ agency: 'B', agencyAssumed: true });
});

test("boxes sort naturally, and the agency's own id finds one", () => {
  const boxes = boxesOf(
    gridTown({ boxes: [box('30-10', [0, 0, 2, 2], { agency_box: '7-1-1' }), box('30-2', [2, 0, 4, 2])] }),
  );
  expect(boxes.all.map(({ id }) => id)).toEqual(['30-2', '30-10']);
  expect(requireBox(boxes, '7-1-1').id).toBe('30-10');
  expect(() => requireBox(boxes, '9')).toThrow('There is no box "9". The plan has 30-2 and 30-10.');
});

describe('with no polygons', () => {
  const boxAt = (plan, x, y) =>
    areaBoxesOf(plan)
      .at(at(x, y))
      .map((row) => row.box);

  test("each station's nearest roads make its box", () => {
    // Along Ash St, station 1 is 1 + x miles away and station 2 is 4 - x. They are level at 1.5.
    const plan = gridTown({ boxes: [] });
    expect([boxAt(plan, 1.4, 0), boxAt(plan, 1.6, 0), boxAt(plan, 2.5, 2)]).toEqual([['1'], ['2'], ['3']]);
  });

  test('a guide with box numbers makes them, divided down the middle of a street', () => {
    const row = (parity, id) =>
      newRow('guide', { street: 'Birch St', low: 100, high: 499, parity, community: 'Grid', box: id });
    const plan = gridTown({ boxes: [], guide: [row('O', 'North'), row('E', 'South')] });
    expect([boxAt(plan, 2.2, 1.003), boxAt(plan, 2.2, 0.997)]).toEqual([['North'], ['South']]);
  });

  test.each([
    ['first-due', []],
    ['guide', null],
  ])("the demo's %s boxes are valid polygons", async (origin, guide) => {
    const [plan, overlay] = await Promise.all([demoPlan(), loadOverlay()]);
    const made = areaBoxesOf({ ...plan, boxes: [], guide: guide ?? plan.guide });
    expect(made.origin).toBe(origin);
    expect(made.all.length).toBeGreaterThanOrEqual(plan.stations.length);
    expect(made.all.flatMap(({ area }) => overlay.fault(area) ?? [])).toEqual([]);
  });
});
