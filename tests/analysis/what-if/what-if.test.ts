import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { rangeHolds, roadRanges } from '../../../src/address/ranges';
import { splitRoad } from '../../../src/analysis/what-if/split-road';
import { newRow } from '../../../src/plan/schema';
import { engineOn } from '../../support/engine';
import { at, box, gridTown, lonLat, planOf, road, station, unit } from '../../support/grid-town';

const addresses = [0, 1, 2].flatMap((y) =>
  [0.2, 0.7, 1.3, 2.4, 3.1, 3.8].map((x) =>
    newRow('addresses', {
      number: Math.round(100 + 100 * x),
      street: ['Ash St', 'Birch St', 'Cedar St'][y],
      ...lonLat(x, y + 0.005),
    }),
  ),
);
const listed = (rank, name) => newRow('run-cards', { run_card: 'W', function: 'Engine', rank, unit: name });
const town = gridTown({ addresses, 'run-cards': [listed(1, 'Engine 3'), listed(2, 'Engine 1')] });
const planned = (points, more = {}) => ({
  kind: 'add-road',
  name: 'New Rd',
  points: points.map(([x, y]) => at(x, y)),
  snapMiles: 0.05,
  joinsCrossed: true,
  ...more,
});
const closure = (x, y, more = {}) => ({ kind: 'close-road', position: at(x, y), extent: 'spot', to: ['*'], ...more });

async function tried(plan, ...whatIfs) {
  const engine = engineOn(plan);
  for (const whatIf of whatIfs) engine.apply(await engine.ask('whatIfChange', whatIf));
  return engine;
}

async function milesTo(engine, from, x, y) {
  const { rows } = await engine.ask('miles', [{ point: 'P', ...lonLat(x, y) }]);
  return rows.find((row) => row.station === from).miles;
}

/** For each address, the miles of the first unit of a function on its box's card that can get there. */
async function firstDueMiles(plan, fn) {
  const engine = engineOn(plan);
  const { lines } = await engine.ask('cards', { function: fn });
  const roads = plan.roads.map((row) => ({
    ...row,
    closed_to: row.closed_to.some((to) => to === '*' || to === fn) ? ['*'] : [],
  }));
  const { rows } = await engineOn({ ...plan, roads }).ask(
    'miles',
    addresses.map((row, i) => ({ ...row, point: String(i) })),
  );
  return addresses.map((address, i) => {
    const card = lines.filter((line) => line.box === (address.lon < at(2, 0)[0] ? 'W' : 'E'));
    return card
      .map((line) => rows.find((row) => row.station === line.station && row.point === String(i)).miles)
      .find((miles) => miles !== null);
  });
}

describe('a what-if equals a plan built that way from the start', () => {
  const { roads, stations, units } = town;
  const without = (rows, ...names) => rows.filter((row) => !names.includes(row.unit ?? row.station));
  const BIRCH = 4;
  const birchAs = (...parts) => roads.toSpliced(BIRCH, 1, ...parts);

  test.each([
    [
      'add a station',
      'Engine',
      {
        kind: 'add-station',
        station: '4',
        name: '',
        agency: 'B',
        position: at(3.5, 1),
        functions: ['Engine', 'Truck'],
      },
      {
        stations: [...stations, station('4', 3.5, 1, { agency: 'B' })],
        units: [...units, unit('Engine 4'), unit('Truck 4')],
      },
    ],
    [
      'close a station',
      'Engine',
      { kind: 'close-station', station: '3' },
      {
        stations: without(stations, '3'),
        units: without(units, 'Engine 3', 'Rescue 3'),
        'run-cards': [listed(1, 'Engine 1')],
      },
    ],
    [
      'move a station',
      'Engine',
      { kind: 'move-station', station: '2', position: at(3, 1.5) },
      { stations: [...without(stations, '2'), station('2', 3, 1.5, { agency: 'B' })] },
    ],
    [
      'add a unit',
      'Truck',
      { kind: 'add-unit', unit: '', function: 'truck', station: '2' },
      { units: [...units, unit('Truck 2')] },
    ],
    [
      'move a unit',
      'Tanker',
      { kind: 'move-unit', unit: 'Tanker 2', station: '3' },
      { units: [...without(units, 'Tanker 2'), unit('Tanker 2', { station: '3' })] },
    ],
    ['remove a unit', 'Engine', { kind: 'remove-unit', unit: 'Engine 2' }, { units: without(units, 'Engine 2') }],
    [
      'close a bridge',
      'Truck',
      closure(0.5, 1),
      {
        roads: birchAs(
          road('Birch St', [
            [0, 1],
            [0.499, 1],
          ]),
          road('Birch St', [
            [0.501, 1],
            [1, 1],
          ]),
        ),
      },
    ],
    [
      'close a block to trucks',
      'Truck',
      closure(1.5, 1, { extent: 'block', to: ['Truck'] }),
      { roads: roads.with(BIRCH + 1, { ...roads[BIRCH + 1], closed_to: ['Truck'] }) },
    ],
    [
      'add a road',
      'Engine',
      planned([
        [4, 0],
        [3, 1],
      ]),
      {
        roads: [
          ...roads,
          road('New Rd', [
            [4, 0],
            [3, 1],
          ]),
        ],
      },
    ],
  ])('%s', async (_, fn, whatIf, tables) => {
    // The adopted plan is worked out first, so that anything wrongly kept from it would show.
    const engine = engineOn(town);
    const cardsBefore = await engine.ask('cards', {});
    await engine.ask('consequences');
    engine.apply(await engine.ask('whatIfChange', whatIf));
    const [cards, { firstDue, cards: changed }] = [
      await engine.ask('cards', {}),
      await engine.ask('consequences', { function: fn }),
    ];
    expect(engine.stored).toMatchObject({ roads, stations, units, proposals: { length: 1 } });

    const fresh = structuredClone({ ...town, ...tables });
    expect(cards.lines).toEqual((await engineOn(fresh).ask('cards', {})).lines);
    const order = ({ lines }, box) =>
      lines
        .filter((line) => line.box === box)
        .map((line) => line.unit)
        .join();
    expect(changed.map(({ box }) => box).sort()).toEqual(
      ['E', 'W'].filter((box) => order(cards, box) !== order(cardsBefore, box)),
    );

    const [before, after] = [await firstDueMiles(structuredClone(town), fn), await firstDueMiles(fresh, fn)];
    const count = (holds) => before.filter((miles, i) => holds(miles, after[i])).length;
    const expected = [
      count((was, now) => now < was - 0.01),
      count((was, now) => now > was + 0.01),
      count((_, now) => now === undefined),
    ];
    expect([firstDue.closer.amount, firstDue.farther.amount, firstDue.cutOff]).toEqual(expected);
    expect(expected).not.toEqual([0, 0, 0]);
  });
});

describe('stations and units', () => {
  test('the assumed engines stay when a first unit is added', async () => {
    const { plan } = await tried(gridTown({ units: [] }), {
      kind: 'add-unit',
      unit: '',
      function: 'Engine',
      station: '2',
    });
    expect(plan.units.map((row) => row.unit)).toEqual(['Engine 1', 'Engine 2', 'Engine 3', 'Engine 2-2']);
  });

  test('a moved station leaves its old access point behind', async () => {
    const stations = [station('1', 0, 1, { access_lon: at(0, 2)[0], access_lat: at(0, 2)[1], entry_miles: 3 })];
    expect(
      await milesTo(
        await tried(gridTown({ stations }), { kind: 'move-station', station: '1', position: at(4, 1) }),
        '1',
        4,
        2,
      ),
    ).toBe(1);
  });

  test('a closed station leaves the task forces and transfer lists', async () => {
    const tables = {
      'task-forces': [
        newRow('task-forces', { box: ['*'], name: 'Foam', units: ['Engine 1', 'Tanker 2'], stations: ['2', '3'] }),
      ],
      transfers: [newRow('transfers', { station: '1', function: 'Engine', rank: 1, unit: 'Engine 2' })],
    };
    const { plan } = await tried(gridTown(tables), { kind: 'close-station', station: '2' });
    expect(plan).toMatchObject({ 'task-forces': [{ units: ['Engine 1'], stations: ['3'] }], transfers: [] });
  });

  test.each([
    [{ kind: 'move-station', station: '1', position: at(9, 9) }, 'from the nearest road'],
    [
      { kind: 'add-station', station: '2', name: '', agency: '', position: at(1, 1), functions: ['Engine'] },
      'already exists',
    ],
    [{ kind: 'move-unit', unit: 'Engine 1', station: '1' }, 'already at'],
    [{ kind: 'close-station', station: '9' }, 'no station "9"'],
    [closure(0.5, 0.5), 'No road is within'],
    [
      planned([
        [0.3, 0.3],
        [0.6, 0.6],
      ]),
      'meets no other',
    ],
  ])('refuses %j', async (whatIf, words) => {
    await expect(tried(town, whatIf)).rejects.toMatchObject({
      name: 'InputError',
      message: expect.stringContaining(words),
    });
  });
});

describe('closing a road', () => {
  test('at a spot, the houses on both hands are still reached and still found', async () => {
    const engine = await tried(gridTown(), closure(0.5, 1));
    expect([await milesTo(engine, '1', 0.4, 1), await milesTo(engine, '1', 0.6, 1)]).toEqual([0.4, 3.4]);
    const found = await engine.ask('locate', ['121 Birch St', '180 Birch St']);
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
    const closed = await engine.ask('closedRoads');
    expect(closed).toMatchObject([{ name: 'Birch St', closedTo: 'Tanker and Truck' }]);
    await expect(engine.ask('whatIfChange', closure(0.5, 1, { to: ['Truck'] }))).rejects.toThrow('already closed');
    engine.apply(await engine.ask('whatIfChange', { kind: 'reopen-road', road: closed[0].road }));
    expect((await engine.ask('consequences', { function: 'Truck' })).firstDue.shifts).toEqual([]);
  });

  test('only the boxes whose alarms send other units are reprinted', async () => {
    const responses = [newRow('responses', { box: ['*'], incident_type: 'DEFAULT', counts: { Engine: 1 } })];
    // Station 1 is cut off from the centre of W, which station 3 then reaches first. E still gets Engine 2.
    const engine = await tried(gridTown({ responses }), closure(0.3, 1), closure(0, 1.5));
    expect(await engine.ask('changedBoxCards')).toEqual(['W']);
    const deep = await tried(gridTown({ responses }), { kind: 'move-station', station: '3', position: at(0, 2) });
    expect([(await deep.ask('consequences')).cards.length, await deep.ask('changedBoxCards')]).toEqual([1, []]);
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
      const milesOnCard = async (engine) => (await engine.ask('cards', {})).lines.map((line) => line.miles);
      expect(await milesOnCard(engineOn(plan))).toEqual([2.8]);
      expect(await milesOnCard(await tried(plan, closure(2, 0.3, { extent })))).toEqual([3]);
      expect(await milesOnCard(await tried(plan, closure(2, 0.9)))).toEqual([2.8]);
      expect(await milesOnCard(await tried(plan, closure(1, 0, { extent })))).toEqual([]);
    },
  );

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
