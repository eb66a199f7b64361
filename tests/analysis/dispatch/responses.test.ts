import { describe, expect, it } from 'vitest';
import { newRow } from '../../../src/plan/schema';
import { station, unit } from '../../support/grid-town';
import { ask, card, EAST, FIRE, names, response, sending, sent, town, units } from './town';

const missing = ({ shortfalls }) => shortfalls.map((one) => [one.function, one.missing]);

describe('run cards', () => {
  it("sends the chief's units first, then the rest by miles to the box, with miles to the address", async () => {
    const result = await ask(
      { ...sending({ Engine: 3 }, { run_card: 'S' }), 'run-cards': card('S', 'Engine', ['Engine 2']) },
      { address: 'Birch St & Second Ave' },
    );
    expect(result.units.map(({ unit, why }) => [unit, why])).toEqual([
      ['Engine 2', '1st on card S'],
      ['Engine 1', '2nd on card S, by road miles'],
      ['Engine 3', '3rd on card S, by road miles'],
    ]);
    result.units.forEach(({ miles }, i) => expect(miles).toBeCloseTo([4, 1, 2][i], 2));
  });

  it('lets a unit of two functions fill one place', async () => {
    const roster = units(unit('Quint 1', { function: ['Engine', 'Truck'] }), 'Truck 2');
    const { units: due } = await ask({ units: roster, ...sending({ Engine: 1, Truck: 1 }) });
    expect(due.map((one) => `${one.unit}: ${one.function}`)).toEqual(['Quint 1: Engine', 'Truck 2: Truck']);
    expect(due[1].why).toContain('Quint 1 is already going as Engine');
  });

  it('sends units that share a crew one at a time, on this incident and across incidents', async () => {
    const tables = {
      units: units(unit('Engine 1', { crew: 'a' }), unit('Truck 1', { crew: 'a' }), unit('Truck 2', { crew: 'a' })),
    };
    expect(await sent({ ...tables, ...sending({ Engine: 1, Truck: 1 }) })).toEqual(['Engine 1', 'Truck 2']);
    const truck = { ...tables, ...sending({ Truck: 1 }) };
    expect(await sent(truck, { busy: ['Engine 1'] })).toEqual(['Truck 2']);
    expect(await sent(truck, { outOfService: ['Engine 1'] })).toEqual(['Truck 1']);
  });

  it('passes over a unit while it is unstaffed', async () => {
    const tables = { units: units(unit('Engine 1', { staffed: 'night' }), 'Engine 3'), ...sending({ Engine: 1 }) };
    expect(await sent(tables)).toEqual(['Engine 3']);
    expect(await sent(tables, { minuteOfDay: 0 })).toEqual(['Engine 1']);
  });

  it('assumes one engine at each station with no roster, and says so', async () => {
    const result = await ask({ units: [] });
    expect(names(result)).toEqual(['Engine 1', 'Engine 3', 'Engine 2']);
    expect(result.notes.join()).toContain('one engine is assumed');
  });

  it('points out a free unit that is closer to the address than one that is sent', async () => {
    // From Cedar and Third: station 3 is 0.2 miles off, and station 1 is 2.8.
    const result = await ask(sending({ Engine: 1 }), { address: '279 Cedar St' });
    expect(result.closer).toMatchObject([{ unit: 'Engine 3', than: 'Engine 1' }]);
    expect(result.closer[0].milesCloser).toBeCloseTo(2.6, 1);
    expect((await ask(sending({ Engine: 1 }), { address: '279 Cedar St', busy: ['Engine 3'] })).closer).toEqual([]);
    expect((await ask(sending({ Engine: 1 }))).closer).toEqual([]);
  });
});

describe('setups', () => {
  it("looks for the box's type, its default, the county's type, its default, and then the template", async () => {
    const rows = [
      response('W;E', FIRE, { Rescue: 1 }),
      response('W', 'DEFAULT', { Tanker: 1 }),
      response('*', FIRE, { Truck: 1 }),
      response('*', 'DEFAULT', { Engine: 1 }),
    ];
    const results = [];
    for (let from = 0; from <= 4; from++) results.push(await ask({ responses: rows.slice(from) }));
    expect(results.map((result) => names(result).join())).toEqual([
      'Rescue 3',
      'Tanker 2',
      'Truck 1',
      'Engine 1',
      'Engine 1,Engine 3,Engine 2,Truck 1,Rescue 3',
    ]);
    expect(results.map(({ warnings }) => /default response/.test(warnings.join()))).toEqual([
      false,
      true,
      false,
      true,
      false,
    ]);
    expect(results[4].notes.join()).toContain("our starting point, not Lancaster's");
    expect(await sent({ responses: rows }, { address: EAST })).toEqual(['Rescue 3']);
  });

  it('takes every level from the one setup, and says when a level is not set up', async () => {
    const result = await ask(
      { responses: [response('W', FIRE, { Engine: 1 }), response('*', FIRE, { Engine: 3 }, { alarm: '2' })] },
      { alarm: '2' },
    );
    expect(names(result)).toEqual(['Engine 1']);
    expect(result.waves.map(({ note }) => /not set up/.test(note))).toEqual([false, true, true]);
  });

  it('has day from 06:00 up to 18:00; a blank night cell is the day, and 0 is none', async () => {
    const responses = [
      response('W', FIRE, { Engine: 1, Truck: 1, Rescue: 1 }),
      response('W', FIRE, { Engine: 2, Rescue: 0 }, { period: 'night' }),
    ];
    for (const minuteOfDay of [360, 1079])
      expect(await sent({ responses }, { minuteOfDay })).toEqual(['Engine 1', 'Truck 1', 'Rescue 3']);
    for (const minuteOfDay of [359, 1080])
      expect(await sent({ responses }, { minuteOfDay })).toEqual(['Engine 1', 'Engine 3', 'Truck 1']);
  });

  const levels = {
    'run-cards': card('Big', 'Engine', ['Engine 2']),
    responses: [
      response('W', FIRE, { Engine: 1, Truck: 1 }),
      response('W', FIRE, { Engine: 2, Truck: 0 }, { alarm: 'W', run_card: 'Big' }),
      response('W', FIRE, { Engine: 3 }, { alarm: '2' }),
    ],
  };

  it('counts totals, each level from its own card, and takes no unit away', async () => {
    const { units: due } = await ask(levels, { type: `${FIRE}-2A` });
    expect(due.map((one) => `${one.alarm} ${one.unit}`)).toEqual([
      '1 Engine 1',
      '1 Truck 1',
      'W Engine 2',
      '2 Engine 3',
    ]);
    await expect(ask(levels, { type: `${FIRE}-2A`, alarm: '3' })).rejects.toThrow('means alarm 2');
  });

  it('counts the units already there on an upgrade, and announces only the new ones', async () => {
    const result = await ask(
      { ...levels, preset: 'Lycoming' },
      { type: FIRE, alarm: 'W', assigned: [{ unit: 'Engine 3' }, { unit: 'Truck 1' }] },
    );
    expect(names(result)).toEqual(['Engine 3', 'Truck 1', 'Engine 2']);
    expect(result.announcement).toMatch(/^Engine 2\. Working\./);
  });

  it('sends what there is and names the shortfall', async () => {
    const result = await ask(sending({ Engine: 5, Boat: 1 }), { outOfService: ['Engine 3'] });
    expect(names(result)).toEqual(['Engine 1', 'Engine 2']);
    expect(result.shortfalls).toMatchObject([
      { function: 'Engine', missing: 3, onRoster: true },
      { function: 'Boat', missing: 1, onRoster: false },
    ]);
  });

  it('refuses a type, unit or task force that it does not know, and sends nothing to an unknown address', async () => {
    await expect(ask({}, { type: 'dwelling fire' })).rejects.toThrow(/is no incident type.*BUILDING-DWELLING/);
    await expect(ask({}, { outOfService: ['Engine 9'] })).rejects.toThrow('not on the roster');
    await expect(ask({}, { taskForces: ['Moon Team'] })).rejects.toThrow('Box W has no task force "Moon Team"');
    expect(await ask({}, { address: '1 Nowhere Ln' })).toMatchObject({ units: [], command: null });
  });
});

describe('task forces', () => {
  const force = (box, name, more) => newRow('task-forces', { box: [box], name, ...more });
  const withForces = (...rows) => ({
    ...sending({ Engine: 1 }),
    'task-forces': rows,
    'run-cards': card('T', 'Engine', ['Engine 2']),
  });

  it("adds its counts from its own card, the box's before the county's", async () => {
    const tables = withForces(
      force('*', 'Pumps', { counts: { Engine: 2 } }),
      force('W', 'Pumps', { run_card: 'T', counts: { Engine: 1 } }),
    );
    expect((await ask(tables, { taskForces: ['pumps'] })).units.map((one) => `${one.alarm} ${one.unit}`)).toEqual([
      '1 Engine 1',
      'Pumps Engine 2',
    ]);
    expect(await sent(tables, { address: EAST, taskForces: ['Pumps', 'Pumps'] })).toEqual([
      'Engine 2',
      'Engine 3',
      'Engine 1',
    ]);
  });

  it('sends a fixed list of units and companies, and does not replace them', async () => {
    const tables = withForces(force('*', 'Team', { units: ['Tanker 2', 'Engine 1'], stations: ['3'] }));
    expect(await sent(tables, { taskForces: ['Team'] })).toEqual(['Engine 1', 'Tanker 2', 'Engine 3']);
    const result = await ask(tables, { taskForces: ['Team'], busy: ['Tanker 2'] });
    expect([names(result), missing(result)]).toEqual([['Engine 1', 'Engine 3'], [['Tanker', 1]]]);
  });

  it('names what it cannot fill, and has a stand-in go for a unit on its list', async () => {
    const tables = withForces(force('*', 'Team', { units: ['Engine 2'], counts: { Tanker: 3 } }));
    const result = await ask(tables, { taskForces: ['Team'], replacements: [{ unit: 'Engine 2', by: 'Engine 3' }] });
    expect([names(result), missing(result)]).toEqual([['Engine 1', 'Engine 3', 'Tanker 2'], [['Tanker', 2]]]);
  });

  it('brings other task forces, once each', async () => {
    const tables = withForces(
      force('*', 'A', { counts: { Truck: 1 }, brings: ['B'] }),
      force('*', 'B', { counts: { Rescue: 1 }, brings: ['A'] }),
    );
    expect(await sent(tables, { taskForces: ['A'] })).toEqual(['Engine 1', 'Truck 1', 'Rescue 3']);
  });

  it("has each county's own teams beside the general ones", async () => {
    const tables = { units: units('Engine 1', 'Decon 2', 'Ambulance 3', 'Medic 1'), ...sending({ Engine: 1 }) };
    for (const name of ['Decon Strike Team', 'Decon Task Force'])
      expect(await sent(tables, { taskForces: [name] })).toContain('Decon 2');
    expect(await sent({ ...tables, preset: 'Cumberland' }, { taskForces: ['EMS Task Force'] })).toEqual([
      'Engine 1',
      'Ambulance 3',
      'Medic 1',
    ]);
    await expect(ask(tables, { taskForces: ['EMS Task Force'] })).rejects.toThrow('no task force');
  });

  it('has the decon trailer bring the nearest tanker, and foam the hazmat team, in Cumberland', async () => {
    const tables = {
      units: units('Engine 1', 'Decon 2', 'Tanker 2', 'Tanker 3', 'Foam 3', 'HazMat 2'),
      ...sending({ Decon: 1 }),
    };
    expect(await sent(tables)).toEqual(['Decon 2']);
    expect(await sent({ ...tables, preset: 'Cumberland' }, { alarm: '2', taskForces: ['Foam Task Force'] })).toEqual([
      'Decon 2',
      'Tanker 3',
      'Engine 1',
      'Foam 3',
      'HazMat 2',
    ]);
  });
});

describe('units that cannot go', () => {
  const one = sending({ Engine: 1 });

  it('gives way to the next of the same function, and says why', async () => {
    const { units: due } = await ask(one, {
      outOfService: ['Engine 1'],
      openIncidents: [{ address: EAST, units: ['Engine 3'] }],
    });
    expect(due).toMatchObject([
      { unit: 'Engine 2', why: '3rd by road miles; Engine 1 is out of service and Engine 3 is busy at 449 Birch St' },
    ]);
  });

  it('does not replace a station that is listed whole, though another of its units may go', async () => {
    const tables = { ...sending({ Engine: 2 }, { run_card: 'S' }), 'run-cards': card('S', 'Engine', ['3']) };
    const out = { outOfService: ['Engine 3'], alarm: '2' };
    const result = await ask(tables, out);
    expect([names(result), missing(result)]).toEqual([['Engine 1'], [['Engine', 1]]]);
    expect(await sent({ ...tables, units: units('Engine 1', 'Engine 3', 'Engine 3-2') }, out)).toEqual([
      'Engine 3-2',
      'Engine 1',
    ]);
    expect(await sent(tables, { busy: ['Engine 3'] })).toEqual(['Engine 1']);
    expect(await sent({ ...tables, policy: { replaceListedStations: true } }, out)).toEqual(['Engine 1', 'Engine 2']);
  });

  it('has a stand-in go wherever the other is due, and keep its own calls unless told not to', async () => {
    const swap = { unit: 'Engine 1', by: 'Engine 2' };
    expect(await sent(sending({ Engine: 2 }), { replacements: [swap] })).toEqual(['Engine 2', 'Engine 3']);
    expect(await sent(one, { address: EAST, replacements: [swap] })).toEqual(['Engine 2']);
    expect(
      await sent(sending({ Engine: 2 }), { address: EAST, replacements: [{ ...swap, keepsOwnCalls: false }] }),
    ).toEqual(['Engine 3', 'Engine 2']);
    expect(await sent(one, { replacements: [swap], busy: ['Engine 2'] })).toEqual(['Engine 3']);
    await expect(ask(one, { replacements: [swap, { unit: 'Engine 2', by: 'Engine 1' }] })).rejects.toThrow(
      'itself replaced',
    );
  });

  it('replaces a unit that does not respond after the wait that the policy sets, and not once under control', async () => {
    const silent = { failedToRespond: ['Engine 1'] };
    const wait = async (tables, question = {}) =>
      (await ask(tables, { ...silent, ...question })).noResponse[0].afterMinutes;
    expect(await ask(one, silent)).toMatchObject({
      units: [{ unit: 'Engine 3' }],
      noResponse: [{ unit: 'Engine 1', afterMinutes: 8, replacedBy: 'Engine 3' }],
    });
    expect(await wait(sending({ Engine: 1, Tanker: 1 }))).toBe(8);
    expect(await wait(sending({ Engine: 1, Truck: 1 }))).toBe(11);
    expect(await wait(one, { type: 'PUBLIC SERVICE-FIRE' })).toBe(12);
    expect(await wait({ ...one, preset: 'Prince George' })).toBe(4);
    expect(await wait({ ...one, preset: 'Prince George' }, { type: 'EMS-CLASS 2' })).toBe(2);
    expect(await sent(one, { failedToRespond: ['Engine 1', 'Engine 3'] })).toEqual(['Engine 2']);
    expect(await ask(one, { ...silent, underControl: true })).toMatchObject({
      units: [],
      shortfalls: [],
      noResponse: [{ afterMinutes: null }],
    });
  });

  it("has a moved unit take the absent unit's place, from its new station", async () => {
    const tables = { ...sending({ Engine: 1 }, { run_card: 'S' }), 'run-cards': card('S', 'Engine', ['Engine 3']) };
    const status = { busy: ['Engine 3'], moved: [{ unit: 'Engine 2', to: '3' }] };
    const [due] = (await ask(tables, { ...status, address: 'Birch St & Second Ave' })).units;
    expect(due).toMatchObject({ unit: 'Engine 2', station: '3', agency: 'B', switchTalkgroup: true });
    expect(due.miles).toBeCloseTo(2, 2);
    // It is no longer first due at home, where the unit that backfills it is.
    expect(await sent(one, { address: EAST, moved: [{ unit: 'Engine 2', to: '1' }] })).toEqual(['Engine 3']);
    expect(
      await sent(one, {
        address: EAST,
        moved: [
          { unit: 'Engine 2', to: '1' },
          { unit: 'Engine 1', to: '2' },
        ],
      }),
    ).toEqual(['Engine 1']);
  });

  it('ranks a unit that is moved to a station with none of its kind by the miles from there', async () => {
    const stations = [...town().stations, station('4', 1, 0, { agency: 'A' })];
    expect(await sent({ stations, ...sending({ Engine: 3 }) }, { moved: [{ unit: 'Engine 2', to: '4' }] })).toEqual([
      'Engine 1',
      'Engine 2',
      'Engine 3',
    ]);
  });
});
