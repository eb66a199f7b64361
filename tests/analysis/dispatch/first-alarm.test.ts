import { describe, expect, it } from 'vitest';
import { availableCrews } from '../../../src/county/crews';
import { newRow } from '../../../src/plan/schema';
import { engineOn } from '../../support/engine';
import { unit } from '../../support/grid-town';
import { ask, card, EAST, FIRE, names, response, sending, sent, town, units } from './town';

const second = response('W', FIRE, { Engine: 3 }, { alarm: '2' });
const findings = async (tables, ...codes) =>
  (await engineOn(town(tables)).ask('checks.findings')).filter(({ code }) => codes.includes(code));

describe('a setup with no first alarm', () => {
  it('takes it from the next setup that has one, and its other levels from itself', async () => {
    const lenders = [
      response('W', 'DEFAULT', { Tanker: 1 }),
      response('*', FIRE, { Truck: 1 }),
      response('*', 'DEFAULT', { Rescue: 1 }),
    ];
    const firsts = [];
    for (let from = 0; from <= 3; from++)
      firsts.push((await sent({ responses: [second, ...lenders.slice(from)] })).join());
    expect(firsts).toEqual(['Tanker 2', 'Truck 1', 'Rescue 3', 'Engine 1,Engine 3,Engine 2,Truck 1,Rescue 3']);
    const others = [lenders[0], response('W', 'DEFAULT', { Truck: 1 }, { alarm: 'W' })];
    const result = await ask({ responses: [second, ...others] }, { alarm: '2' });
    expect(names(result)).toEqual(['Tanker 2', 'Engine 1', 'Engine 3', 'Engine 2']);
    expect(result.warnings.join()).toContain(
      "no first alarm for BUILDING-DWELLING, so that comes from the box's default",
    );
  });

  it('passes over a default that has none either', async () => {
    const responses = [
      second,
      response('W', 'DEFAULT', { Tanker: 1 }, { alarm: '3' }),
      response('*', FIRE, { Truck: 1 }),
    ];
    expect(await sent({ responses })).toEqual(['Truck 1']);
  });

  it("keeps the card of a line with no counts, and the chief's own night", async () => {
    const fallback = [
      response('W', 'DEFAULT', { Engine: 1 }),
      response('W', 'DEFAULT', { Truck: 1 }, { period: 'night' }),
    ];
    const cardOnly = {
      responses: [response('W', FIRE, {}, { run_card: 'S' }), ...fallback],
      'run-cards': card('S', 'Engine', ['Engine 2']),
    };
    expect(await sent(cardOnly)).toEqual(['Engine 2']);
    expect(await sent(cardOnly, { minuteOfDay: 0 })).toEqual(['Engine 2', 'Truck 1']);
    const nightOnly = { responses: [response('W', FIRE, { Engine: 2 }, { period: 'night' }), ...fallback] };
    expect(await sent(nightOnly)).toEqual(['Engine 1']);
    expect(await sent(nightOnly, { minuteOfDay: 0 })).toEqual(['Engine 1', 'Engine 3']);
  });

  it('is found by the checks, and stays inherited when another level is edited', async () => {
    const tables = { responses: [second, response('W', 'DEFAULT', { Tanker: 1 })] };
    expect((await findings(tables, 'no-first-alarm')).map(({ message }) => message)).toEqual([
      "In box W, BUILDING-DWELLING has no first alarm, and gets 1 Tanker from the box's default.",
    ]);
    const engine = engineOn(town(tables));
    const cell = { type: FIRE, alarm: '2', function: 'Truck', period: 'day', text: '1' };
    await engine.perform('setups.editCells', 'W', [cell]);
    const own = engine.plan.responses.filter((row) => row.incident_type === FIRE);
    expect(own.map(({ alarm, counts }) => [alarm, counts])).toEqual([['2', { Engine: 3, Truck: 1 }]]);
    await engine.perform('setups.editCells', 'W', [{ ...cell, alarm: '1' }]);
    const first = engine.plan.responses.find((row) => row.incident_type === FIRE && row.alarm === '1');
    expect(first.counts).toEqual({ Truck: 1, Tanker: 1 });
  });
});

it('obeys a first alarm of zeros, but names a shortfall and finds an error', async () => {
  const responses = [response('W', FIRE, { Engine: 1 }), response('W', FIRE, { Engine: 0 }, { period: 'night' })];
  expect(await ask({ responses }, { minuteOfDay: 0 })).toMatchObject({
    units: [],
    shortfalls: [{ function: 'Engine', missing: 1, why: expect.stringContaining('no unit at all by night') }],
  });
  expect(await findings({ responses }, 'empty-response')).toMatchObject([
    { severity: 'error', message: 'In box W, BUILDING-DWELLING sends no unit on its first alarm by night.' },
  ]);
});

it('lets the row for fewer boxes hold, then the larger, whatever their order', async () => {
  const [shared, own, larger] = [
    response('W;E', FIRE, { Engine: 3 }),
    response('W', FIRE, { Truck: 1 }),
    response('W', FIRE, { Engine: 2 }),
  ];
  for (const turn of [(rows) => rows, (rows) => rows.toReversed()]) {
    expect(await sent({ responses: turn([shared, own]) })).toEqual(['Truck 1']);
    expect(await sent({ responses: turn([own, larger]) })).toEqual(['Engine 1', 'Engine 3']);
  }
  expect(await findings({ responses: [shared, own] }, 'response-conflict')).toHaveLength(1);
  expect(await findings({ responses: [shared] }, 'response-conflict', 'no-first-alarm', 'empty-response')).toEqual([]);
});

it("says that the template assumes hydrants, where a structure fire's has no tanker", async () => {
  const says = async (tables, type) => /assumes hydrants/.test((await ask(tables, { type })).notes.join());
  expect(await says({}, FIRE)).toBe(true);
  expect(await says({ responses: [second] }, FIRE)).toBe(true);
  expect(await says({}, 'BUILDING-BARN')).toBe(false);
  expect(await says({}, 'TRASH FIRE')).toBe(false);
  expect(await says(sending({ Engine: 1 }), FIRE)).toBe(false);
});

it('warns when a call for EMS asks for none, or a serious call falls to a default', async () => {
  const warned = async (counts, type) => (await ask(sending(counts), { type })).warnings.join(' ');
  expect(await warned({ Engine: 1 }, 'CARDIAC ARREST-CLASS 1')).toMatch(/default response.*asks for no EMS unit/);
  expect(await warned({ Medic: 1 }, 'MEDICAL ASSIST')).toBe('');
  expect(await warned({ Engine: 1 }, 'TRASH FIRE')).toBe('');
});

describe('combined apparatus', () => {
  const combined = unit('Engine 1', { function: ['Tanker', 'Engine'] });
  const asWhat = async (roster, counts) => {
    const result = await ask({ units: units(...roster), ...sending(counts) });
    return [
      ...result.units.map((one) => `${one.unit}: ${one.function}`),
      ...result.shortfalls.map((one) => `no ${one.function}`),
    ];
  };

  it('goes as the engine first, whichever column comes first', async () => {
    expect(await asWhat([combined, 'Tanker 2', 'Engine 3'], { Tanker: 1, Engine: 1 })).toEqual([
      'Engine 1: Engine',
      'Tanker 2: Tanker',
    ]);
    expect(await asWhat([combined], { Tanker: 1, Engine: 1 })).toEqual(['Engine 1: Engine', 'no Tanker']);
  });

  it('goes as the tanker when there is no other, and another engine can come', async () => {
    expect(await asWhat([combined, 'Engine 3'], { Engine: 1, Tanker: 1 })).toEqual([
      'Engine 1: Tanker',
      'Engine 3: Engine',
    ]);
  });

  it('has a shared crew take the ambulance to an EMS call, and the engine to a fire', async () => {
    const roster = units(
      unit('Engine 1', { crew: 'a' }),
      unit('Ambulance 1', { crew: 'a' }),
      'Engine 3',
      'Ambulance 2',
    );
    const tables = { units: roster, ...sending({ Engine: 1, Ambulance: 1 }) };
    expect(await sent(tables, { type: 'MEDICAL ASSIST' })).toEqual(['Ambulance 1', 'Engine 3']);
    expect(await sent(tables)).toEqual(['Engine 1', 'Ambulance 2']);
  });
});

describe('what is not in service', () => {
  const one = sending({ Engine: 1 }, { run_card: 'S' });
  const withStatus = (status) => ({
    ...one,
    units: units(unit('Engine 1', { status }), 'Engine 2', 'Engine 3'),
    'run-cards': card('S', 'Engine', ['Engine 1']),
  });

  it.each(['retired', 'reserve', 'proposed', 'out-of-service'])(
    'is not due when %s, and the card says why',
    async (status) => {
      const result = await ask(withStatus(status), { outOfService: ['Engine 1'] });
      expect(names(result)).toEqual(['Engine 3']);
      expect(result.notes.join()).toMatch(/On card S, Engine 1 is (retired|in reserve|proposed|out of service)/);
      expect((await findings(withStatus(status), 'out-of-service', 'unknown-unit')).map(({ code }) => code)).toEqual([
        'out-of-service',
      ]);
    },
  );

  it('stands in for another only as a reserve, and is never moved or sent on a fixed list', async () => {
    const replacements = [{ unit: 'Engine 2', by: 'Engine 1' }];
    expect(await sent(withStatus('reserve'), { address: EAST, replacements })).toEqual(['Engine 1']);
    await expect(ask(withStatus('retired'), { replacements })).rejects.toThrow('is retired, so it cannot stand in');
    expect(await sent(withStatus('out-of-service'), { replacements: [{ unit: 'Engine 1', by: 'Engine 2' }] })).toEqual([
      'Engine 2',
    ]);
    await expect(ask(withStatus('reserve'), { moved: [{ unit: 'Engine 1', to: '2' }] })).rejects.toThrow(
      'is in reserve',
    );
    const force = newRow('task-forces', { box: ['*'], name: 'Team', units: ['Engine 1'] });
    expect(await ask({ ...withStatus('retired'), 'task-forces': [force] }, { taskForces: ['Team'] })).toMatchObject({
      units: [{ unit: 'Engine 3' }],
      shortfalls: [{ why: expect.stringContaining('Engine 1 is retired') }],
    });
  });

  it("takes a station's units with it, assumed ones too", async () => {
    const [first, ...others] = town().stations;
    const tables = { ...sending({ Engine: 3 }), stations: [{ ...first, status: 'support' }, ...others] };
    expect(await sent(tables)).toEqual(['Engine 3', 'Engine 2']);
    expect(await sent({ ...tables, 'run-cards': card('W', 'Engine', ['Engine 1']) })).toEqual(['Engine 3', 'Engine 2']);
    expect(await sent({ ...tables, units: [] })).toEqual(['Engine 3', 'Engine 2']);
    expect((await findings(tables, 'out-of-service', 'unknown-station')).map(({ message }) => message)).toEqual([
      'Station 1 is no fire house, so no card has Engine 1 or Truck 1.',
    ]);
    const miles = await engineOn(town(tables)).ask('plan.overview');
    expect([miles.stations.map(({ id }) => id), miles.idleStations.map(({ id }) => id)]).toEqual([['2', '3'], ['1']]);
  });

  it('gives no cover when a saved board has moved it', () => {
    const situation = { busy: ['Engine 2'], moved: [{ unit: 'Engine 1', to: '2' }] };
    expect(availableCrews(town(withStatus('retired')), situation).map(({ units: [{ unit }] }) => unit)).toEqual([
      'Engine 3',
    ]);
  });

  it("keeps its place on the chief's list when the list is edited", async () => {
    const { lists } = await engineOn(town(withStatus('reserve'))).ask('cards.ofBox', 'W', 'S');
    expect(lists[0].places.map(({ entry, listed }) => [entry.unit, listed])).toEqual([
      ['Engine 1', true],
      ['Engine 3', false],
      ['Engine 2', false],
    ]);
  });
});

it('finds and fixes the functions and types that a stored plan misreads', async () => {
  const plan = town({
    units: units(
      unit('Engine 1', { function: ['Pumper-Tanker'] }),
      unit('Engine 3', { function: ['Engnie'] }),
      'Snowcat 2',
      'Decon 2',
    ),
    responses: [response('*', 'AIRCRAFT FIRE-2A (for airports)', { Engine: 2, Staff: 9, Tender: 1 })],
  });
  const engine = engineOn(plan);
  const found = async () =>
    (await engine.ask('checks.findings')).filter(({ code }) => /unknown-function|misspelled-type/.test(code));
  expect(await found()).toHaveLength(6);
  for (let next; (next = (await found()).find((one) => one.fix));) await engine.perform('checks.fix', next);
  expect((await found()).map(({ message }) => message)).toEqual([
    'No response asks for "Snowcat", the function of Snowcat 2.',
  ]);
  expect(engine.plan.units.slice(0, 2).map((one) => one.function)).toEqual([['Engine', 'Tanker'], ['Engine']]);
  expect(engine.plan.responses).toEqual([response('*', 'AIRCRAFT FIRE', { Engine: 2, Tanker: 1 }, { alarm: '2' })]);
});
