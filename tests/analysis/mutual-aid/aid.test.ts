import { describe, expect, it } from 'vitest';
import { newRow } from '../../../src/plan/schema';
import { engineOn } from '../../support/engine';
import { at, box, planOf, road, station, unit } from '../../support/grid-town';
import { address, FAR_ENGINE_FIRST, fourHouses, response } from '../coverage/town';

describe('aid between agencies', () => {
  it.each(['day', 'night'])('totals what a dispatch to every address sends, by %s', async (period) => {
    const houses = [0, 1, 2].flatMap((y) =>
      [1, 2, 3, 4].map((x) => address(100 * x + 51 + 2 * y, ['Ash St', 'Birch St', 'Cedar St'][y], x - 0.5, y + 0.01)),
    );
    const plan = fourHouses({
      'run-cards': FAR_ENGINE_FIRST['run-cards'],
      responses: [
        ...FAR_ENGINE_FIRST.responses,
        response('*', { Engine: 3 }, { period: 'night' }),
        response('School', { Engine: 3, Tanker: 1 }),
      ],
      stations: [
        station('1', 0, 1, { agency: 'A' }),
        station('2', 4, 0, { agency: 'B' }),
        station('3', 2, 2, { agency: 'C' }),
      ],
      units: [
        unit('Engine 1'),
        unit('Truck 1'),
        unit('Engine 2', { staffed: 'day' }),
        unit('Tanker 2'),
        unit('Engine 3'),
        unit('Engine 3-2'),
      ],
      'special-boxes': [newRow('special-boxes', { box: 'School', agency: 'C', address: '151 Ash St' })],
      addresses: houses,
    });
    const engine = engineOn(plan);
    const expected = {};
    for (const { number, street } of houses) {
      const { agency, units } = await engine.ask('dispatch.preview', {
        address: `${number} ${street}`,
        type: 'BUILDING-DWELLING',
        minuteOfDay: period === 'day' ? 720 : 0,
      });
      const givers = units.map((one) => one.agency).filter((giver) => giver !== agency);
      for (const giver of new Set(givers)) {
        const flow = (expected[`${giver} ${agency}`] ??= { demand: 0, units: 0 });
        flow.demand++;
        flow.units += givers.filter((other) => other === giver).length;
      }
    }
    const { flows } = await engine.ask('coverage.mutualAidReview', { period });
    expect(Object.keys(expected).length).toBeGreaterThan(3);
    expect(
      Object.fromEntries(
        flows.map(({ giver, receiver, demand, units }) => [`${giver} ${receiver}`, { demand, units }]),
      ),
    ).toEqual(expected);
  });

  it('finds aid that is not returned', async () => {
    // W is sent only A's units. E needs A's truck and second engine.
    expect(await engineOn(fourHouses()).ask('coverage.mutualAidReview', { period: 'day' })).toMatchObject({
      total: 4,
      aided: 2,
      oneSided: [{ giver: 'A', receiver: 'B', given: 2, returned: 0 }],
      neverCalled: [],
    });
    expect((await engineOn(fourHouses(FAR_ENGINE_FIRST)).ask('coverage.mutualAidReview', {})).oneSided).toEqual([]);
  });

  it('finds a neighbour that is closer than a unit sent, and never called', async () => {
    const stations = fourHouses().stations.map((row) => (row.station === '3' ? { ...row, agency: 'C' } : row));
    const { neverCalled } = await engineOn(fourHouses({ ...FAR_ENGINE_FIRST, stations })).ask(
      'coverage.mutualAidReview',
      {},
    );
    // W's centre is 2.25 miles from station 3, and 4.25 from station 2.
    expect(neverCalled).toEqual([
      {
        agency: 'A',
        neighbour: 'C',
        demand: 2,
        boxes: 1,
        box: 'W',
        unit: 'Engine 3',
        than: 'Engine 2',
        milesCloser: 2,
      },
    ]);
  });
});

describe('weak points', () => {
  /**
   *   +---------+  ~            North Rd, 3 miles up
   *   |         |  ~
   *   1-hhh-----+--~--+--hh     Low Rd, Mill Rd and Far Rd
   *   0         1     2  3
   */
  const valley = (more, tables = {}) =>
    planOf({
      roads: [
        road('Low Rd', [
          [0, 0],
          [1, 0],
        ]),
        road('West Ave', [
          [0, 0],
          [0, 3],
        ]),
        road('North Rd', [
          [0, 3],
          [1, 3],
        ]),
        road('Mid Ave', [
          [1, 3],
          [1, 0],
        ]),
        road('Mill Rd', [
          [1, 0],
          [2, 0],
        ]),
        road('Far Rd', [
          [2, 0],
          [3, 0],
        ]),
        ...more,
      ],
      water: [newRow('water', { name: 'Cold Creek', line: [at(1.5, -1), at(1.5, 4)] })],
      stations: [station('1', 0.1, 0)],
      boxes: [box('V', [-1, -1, 4, 4])],
      addresses: [0.2, 0.3, 0.4, 2.5, 2.6].map((x) => address(x * 10, 'Low Rd', x, 0.01)),
      ...tables,
    });
  const weakIn = async (plan) =>
    (await engineOn(plan).ask('coverage.weakPoints', {})).points.map(({ name, effect, demand }) => [
      name,
      effect,
      demand,
    ]);

  it('finds the only station, and the only bridge', async () => {
    expect(await weakIn(valley([]))).toEqual([
      ['Station 1', 'beyond-limit', 5],
      ['Mill Rd over Cold Creek', 'cut-off', 2],
    ]);
  });

  it('names each bridge, at a spot that closes it', async () => {
    const engine = engineOn(valley([]));
    const [{ name, position }, ...others] = await engine.ask('whatIf.knownBridges');
    expect([name, others]).toEqual(['Mill Rd over Cold Creek', []]);
    await engine.perform('whatIf.make', { kind: 'close-road', position, extent: 'spot', to: ['*'] });
    expect(await engine.ask('coverage.verdict', { goal: 'iso-station' })).toMatchObject({ unreached: 2 });
  });

  it('finds a bridge whose detour is over 5 miles', async () => {
    const detour = [
      road('High Rd', [
        [1, 3],
        [2, 3],
      ]),
      road('East Ave', [
        [2, 3],
        [2, 0],
      ]),
    ];
    expect((await weakIn(valley(detour))).slice(1)).toEqual([['Mill Rd over Cold Creek', 'beyond-limit', 2]]);
  });

  it('says when a station across the bridge would be left alone', async () => {
    const stations = [station('1', 0.1, 0), station('2', 2.9, 0)];
    expect(await weakIn(valley([], { stations }))).toEqual([['Mill Rd over Cold Creek', 'no-aid', 2]]);
  });
});
