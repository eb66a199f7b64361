import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { rangeHolds, roadRanges } from '../../../src/address/ranges';
import { splitRoad } from '../../../src/analysis/what-if/split-road';
import { newRow } from '../../../src/plan/schema';
import { engineOn } from '../../support/engine';
import { at, box, gridTown, lonLat, planOf, road, station, unit } from '../../support/grid-town';
import { closure, milesTo, planned, town, tried } from './town';

describe('closing a road', () => {
  test('at a spot, the houses on both hands are still reached and still found', async () => {
    const engine = await tried(gridTown(), closure(0.5, 1));
    expect([await milesTo(engine, '1', 0.4, 1), await milesTo(engine, '1', 0.6, 1)]).toEqual([0.4, 3.4]);
    const found = await engine.ask('places.locate', ['121 Birch St', '180 Birch St']);
    expect(found.map(({ lon }) => Math.round((10 * (lon - 10)) / (at(1, 0)[0] - 10)))).toEqual([2, 8]);
  });

  test('a road that was never split is closed only between two junctions, which stay open', async () => {
    const roads = [
      road('Long Rd', [
        [0, 0],
        [3, 0],
      ]),
      road('Loop Rd', [
        [1, 0],
        [1, 1],
        [2, 1],
        [2, 0],
      ]),
    ];
    const engine = await tried(planOf({ roads, stations: [station('1', 0, 0)] }), closure(1.5, 0, { extent: 'block' }));
    expect([await milesTo(engine, '1', 3, 0), await milesTo(engine, '1', 1.5, 0)]).toEqual([5, null]);
  });

  test('a closure can be widened and lifted, but not repeated', async () => {
    const engine = await tried(town, closure(0.5, 1, { to: ['tanker'] }), closure(0.5, 1, { to: ['Truck'] }));
    const closed = await engine.ask('whatIf.closedRoads');
    expect(closed).toMatchObject([{ name: 'Birch St', closedTo: 'Tanker and Truck' }]);
    await expect(engine.perform('whatIf.make', closure(0.5, 1, { to: ['Truck'] }))).rejects.toThrow('already closed');
    await engine.perform('whatIf.make', { kind: 'reopen-road', road: closed[0].road });
    expect((await engine.ask('proposals.consequences', { function: 'Truck' })).firstDue.shifts).toEqual([]);
  });

  test('only the boxes whose alarms send other units are reprinted', async () => {
    const responses = [newRow('responses', { box: ['*'], incident_type: 'DEFAULT', counts: { Engine: 1 } })];
    // Station 1 is cut off from the centre of W, which station 3 then reaches first. E still gets Engine 2.
    const engine = await tried(gridTown({ responses }), closure(0.3, 1), closure(0, 1.5));
    expect(await engine.ask('whatIf.changedBoxCards')).toEqual(['W']);
    const deep = await tried(gridTown({ responses }), { kind: 'move-station', station: '3', position: at(0, 2) });
    expect([(await deep.ask('proposals.consequences')).cards.length, await deep.ask('whatIf.changedBoxCards')]).toEqual(
      [1, []],
    );
  });

  test.each(['spot', 'block'])(
    'closing the lane that a box is measured to (%s) leaves the box its card',
    async (extent) => {
      const roads = [
        road('Main St', [
          [0, 0],
          [2, 0],
        ]),
        road('Main St', [
          [2, 0],
          [4, 0],
        ]),
        road('Far Ln', [
          [2, 0],
          [2, 1],
        ]),
      ];
      const plan = planOf({ roads, stations: [station('1', 0, 0)], boxes: [box('B', [1.5, -0.2, 3.5, 1.8])] });
      const milesOnCard = async (engine) => (await engine.ask('cards.lines', {})).lines.map((line) => line.miles);
      expect(await milesOnCard(engineOn(plan))).toEqual([2.8]);
      // From the centre at (2.5, 0.8), the barrier is 0.71 away and Main St 0.8.
      const [miles] = await milesOnCard(await tried(plan, closure(2, 0.3, { extent })));
      expect(miles).toBeCloseTo(extent === 'spot' ? 2.3 : 2.5, 2);
      expect(await milesOnCard(await tried(plan, closure(2, 0.3, { extent, to: ['Engine'] })))).toEqual([miles]);
      expect(await milesOnCard(await tried(plan, closure(2, 0.9)))).toEqual([2.8]);
      expect(await milesOnCard(await tried(plan, closure(1, 0, { extent })))).toEqual([]);
    },
  );

  describe('a lane that is closed to tankers, in a box with no polygon', () => {
    // Main St runs 4 miles east from the station, and Far Ln 2 miles north from its middle. The centre is by the lane.
    const street = (name, ...points) => road(name, points);
    const roads = [
      street('Main St', [0, 0], [2, 0]),
      street('Main St', [2, 0], [4, 0]),
      street('Far Ln', [2, 0], [2, 2]),
    ];
    const house = (x, y) => newRow('addresses', { number: 1, street: 'Any St', ...lonLat(x, y) });
    const plan = planOf({ roads, stations: [station('1', 0, 0)], units: [unit('Engine 1'), unit('Tanker 1')] });
    const weakLane = closure(2, 1, { extent: 'block', to: ['Tanker'] });
    const card = async (engine) =>
      Object.fromEntries((await engine.ask('cards.lines', {})).lines.map((line) => [line.unit, line.miles]));

    test('is measured at the foot of the lane until it reopens', async () => {
      const open = await card(engineOn(plan));
      expect(open['Tanker 1']).toBeGreaterThan(2.2);
      const engine = await tried(plan, weakLane);
      expect(await card(engine)).toEqual({ 'Engine 1': expect.closeTo(2, 1), 'Tanker 1': expect.closeTo(2, 1) });
      await engine.perform('whatIf.make', { kind: 'reopen-road', road: 2 });
      expect(await card(engine)).toEqual(open);
    });

    test('has no route for them, and its old miles for engines, when most of its addresses are up the lane', async () => {
      const addresses = [house(1, 0.01), house(2.01, 1), house(2.01, 1.5)];
      const open = await card(engineOn(plan));
      expect(await card(await tried({ ...plan, addresses }, weakLane))).toEqual({ 'Engine 1': open['Engine 1'] });
    });
  });

  test('a closure leaves the planner’s own point in the plan, and measures beside it meanwhile', async () => {
    const [measure_lon, measure_lat] = at(0.5, 1);
    const plan = gridTown({ boxes: [box('X', [0.2, 0.6, 1.2, 1.4], { measure_lon, measure_lat })] });
    const engine = await tried(plan, closure(0.5, 1, { extent: 'block' }));
    expect(engine.plan.boxes).toBe(plan.boxes);
    // Birch St & Second Ave is 2 miles from station 3.
    expect((await engine.ask('cards.lines', {})).lines[0]).toMatchObject({
      unit: 'Engine 3',
      miles: expect.closeTo(2, 1),
    });
    const said = /closure cuts off the usual measure point of box X/;
    expect((await engine.ask('cards.lines', {})).notes.join()).toMatch(said);
    expect((await engine.ask('cards.ofBox', 'X')).notes.join()).toMatch(said);
    expect((await engineOn(plan).ask('cards.lines', {})).notes.join()).not.toMatch(said);
  });

  test('a barrier at a typed address leaves that house a route, and is all that the map shows as changed', async () => {
    const addresses = [newRow('addresses', { number: 250, street: 'Birch St', ...lonLat(1.5, 1.01) })];
    const engine = await tried(gridTown({ addresses }), closure(1.5, 1.01));
    const { firstDue, places } = await engine.ask('proposals.consequences');
    expect(firstDue.cutOff).toBe(0);
    expect(places.roads.map(({ kind, lines }) => [kind, lines.length])).toEqual([['closed', 1]]);
  });

  test('splitting gives every house number to exactly one part', () => {
    const number = fc.integer({ min: 0, max: 60 });
    const cuts = fc.uniqueArray(fc.integer({ min: 1, max: 99 }), { minLength: 1, maxLength: 2 });
    const holders = (rows, house) => rows.flatMap(roadRanges).filter((range) => rangeHolds(range, house)).length;
    const check = (left_from, left_to, left_parity, hundredths) => {
      const whole = road(
        'Any St',
        [
          [0, 0],
          [1, 0],
        ],
        { left_from, left_to, left_parity },
      );
      const parts = splitRoad(
        whole,
        hundredths.sort((a, b) => a - b).map((cut) => cut / 100),
      );
      for (let house = 0; house <= 61; house++) expect(holders(parts, house)).toBe(holders([whole], house));
    };
    fc.assert(fc.property(number, number, fc.constantFrom('', 'O', 'E', 'B'), cuts, check), { seed: 7 });
  });
});

describe('a planned road', () => {
  const across = [
    [0.5, 0.02],
    [0.5, 1.97],
  ];

  test('joins in mid-block where its ends were nearly on a road, and where it crosses one', async () => {
    const engine = await tried(town, planned(across));
    expect([
      await milesTo(engine, '1', 0.5, 0.5),
      await milesTo(engine, '3', 0.5, 1.75),
      await milesTo(engine, '2', 0.5, 0.25),
    ]).toEqual([1, 1.75, 3.75]);
  });

  test('may pass over a road, and always passes over a freeway', async () => {
    expect(await milesTo(await tried(town, planned(across, { joinsCrossed: false })), '1', 0.5, 0.5)).toBe(2);
    const roads = town.roads.map((row) => (row.name === 'Birch St' ? { ...row, class: 'freeway' } : row));
    expect(await milesTo(await tried({ ...town, roads }, planned(across)), '1', 0.5, 0.5)).toBe(2);
  });

  test('joins a junction that it runs through', async () => {
    expect(
      await milesTo(
        await tried(
          town,
          planned([
            [0, 0],
            [2, 2],
          ]),
        ),
        '1',
        1.1,
        1.1,
      ),
    ).toBeCloseTo(1 + 0.1 * Math.SQRT2, 2);
  });

  test('brings an island into reach', async () => {
    const island = {
      ...town,
      roads: [
        ...town.roads,
        road('Island Rd', [
          [5, 0],
          [5, 2],
        ]),
      ],
    };
    expect(await milesTo(engineOn(island), '2', 5, 2)).toBeNull();
    expect(
      await milesTo(
        await tried(
          island,
          planned([
            [4.01, 0.5],
            [4.98, 0.5],
          ]),
        ),
        '2',
        5,
        2,
      ),
    ).toBe(3);
  });
});
