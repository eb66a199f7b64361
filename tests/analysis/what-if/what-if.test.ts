import { describe, expect, test } from 'vitest';
import { newRow } from '../../../src/plan/schema';
import { engineOn } from '../../support/engine';
import { at, gridTown, road, station, unit } from '../../support/grid-town';
import { addresses, closure, listed, milesTo, planned, town, tried } from './town';

/** For each address, the miles of the first unit of a function on its box's card that can get there. */
async function firstDueMiles(plan, fn) {
  const engine = engineOn(plan);
  const { lines } = await engine.ask('cards.lines', { function: fn });
  const roads = plan.roads.map((row) => ({
    ...row,
    closed_to: row.closed_to.some((to) => to === '*' || to === fn) ? ['*'] : [],
  }));
  const { rows } = await engineOn({ ...plan, roads }).ask(
    'places.miles',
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
    const cardsBefore = await engine.ask('cards.lines', {});
    await engine.ask('proposals.consequences');
    await engine.perform('whatIf.make', whatIf);
    const [cards, { firstDue, cards: changed }] = [
      await engine.ask('cards.lines', {}),
      await engine.ask('proposals.consequences', { function: fn }),
    ];
    expect(engine.stored).toMatchObject({ roads, stations, units, proposals: { length: 1 } });

    const fresh = structuredClone({ ...town, ...tables });
    expect(cards.lines).toEqual((await engineOn(fresh).ask('cards.lines', {})).lines);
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
