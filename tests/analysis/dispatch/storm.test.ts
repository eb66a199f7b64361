import { describe, expect, it } from 'vitest';
import { box } from '../../support/grid-town';
import { ask, card, FIRE, names, response, sending, sent, town, units } from './town';

const roster = units(
  'Engine 1',
  'Truck 1',
  'Engine 2',
  'Tanker 2',
  'Engine 3',
  'Medic 1',
  'Ambulance 3',
  'Ambulance 2',
);
const big = { units: roster, ...sending({ Medic: 1, Tanker: 1, Ambulance: 2, Truck: 1, Engine: 2 }) };
const inStorm = (tables, type, more = {}) => sent(tables, { type, storm: true, ...more });
const SHRUNK = ['Engine 1', 'Ambulance 3'];

describe('a storm alert', () => {
  it.each([
    [
      'Lancaster',
      [FIRE, 'RESCUE-WATER', 'VEHICLE ACCIDENT-ENTRAPMENT', 'CARDIAC ARREST-CLASS 1', 'PERSON STRUCK-CLASS 1'],
    ],
    [
      'Lancaster',
      ['VEHICLE ACCIDENT-CLASS 2', 'AIRCRAFT CRASH', 'HAZ MAT INCIDENT', 'ACTIVE SHOOTER', 'CO INHALATION-CLASS 1'],
    ],
    [
      'Cumberland',
      ['BARN FIRE', 'LAND RESCUE', 'EMS-CLASS 1', 'CARDIAC ARREST', 'ACCIDENT', 'AIRCRAFT', 'ACCIDENT-HAZMAT'],
    ],
    ['Prince George', ['EMS-CLASS 1', 'CARDIAC ARREST', 'ACCIDENT', 'HAZMAT INCIDENT']],
  ])('keeps whole in %s: %s', async (preset, types) => {
    for (const type of types) expect(await inStorm({ ...big, preset }, type), type).toHaveLength(7);
  });

  it("judges a county's own types by their words", async () => {
    const own = (type) => ({ units: roster, responses: [{ ...big.responses[0], incident_type: type }] });
    for (const type of [
      'BUILDING-GARAGE',
      'HOUSE FIRE',
      'MVC W/ INJURIES',
      'SHOOTING',
      'CPR IN PROGRESS',
      'ICE RESCUE',
      'WORKING FIRE',
      'DWELLING',
      'STROKE',
    ])
      expect(await inStorm(own(type), type), type).toHaveLength(7);
    for (const type of ['MVC NO INJURIES', 'RESIDENTIAL FIRE ALARM', 'TREE DOWN'])
      expect(await inStorm(own(type), type), type).toEqual(SHRUNK);
  });

  it('shrinks the rest to an engine and an ambulance, with no shortfall, and says so', async () => {
    const result = await ask(big, { type: 'TRASH FIRE', storm: true });
    expect([names(result), result.shortfalls]).toEqual([SHRUNK, []]);
    expect(result.notes.join()).toContain('no more than 1 fire unit and 1 EMS unit');
    expect(await inStorm(sending({ Tanker: 1, Truck: 1, Boat: 0 }), 'TRASH FIRE')).toEqual(['Truck 1']);
    expect(await sent(big, { type: 'TRASH FIRE' })).toHaveLength(7);
  });

  it('sends another function that is asked for when none of the first is free', async () => {
    const busy = ['Engine 1', 'Engine 2', 'Engine 3', 'Ambulance 2', 'Ambulance 3'];
    const result = await ask(big, { type: 'TRASH FIRE', storm: true, busy });
    expect([names(result), result.shortfalls.map((one) => one.function)]).toEqual([
      ['Truck 1', 'Medic 1'],
      ['Engine', 'Ambulance'],
    ]);
  });

  it('keeps whole any alarm above the first, and then sends what it held back', async () => {
    for (const alarm of ['W', '2']) expect(await inStorm(big, 'TRASH FIRE', { alarm })).toHaveLength(7);
    const assigned = SHRUNK.map((unit) => ({ unit }));
    expect(await inStorm(big, 'TRASH FIRE', { alarm: '2', struck: '1', assigned })).toHaveLength(7);
    expect(await sent(big, { type: 'TRASH FIRE', alarm: '2', struck: '1', assigned })).toEqual(SHRUNK);
    const raised = await ask(big, { type: 'UTILITY/WIRES', storm: true, alarm: '2', busy: ['Engine 1'] });
    expect(raised.units.filter(({ waiting }) => waiting)).toEqual([]);
  });

  it('is safe under a storm policy and types that were stored without the newer settings', async () => {
    const incidentTypes = [FIRE, 'AIRCRAFT CRASH', 'TRASH FIRE'].map((type) => ({ type, response: 'One engine' }));
    const command = { usual: ['Command {agency}'], alone: [], second: [], renameFirst: false };
    const stored = { ...big, policy: { storm: { fullResponse: [], units: 1 }, incidentTypes, command } };
    expect(await inStorm(stored, 'AIRCRAFT CRASH')).toHaveLength(7);
    expect(await inStorm(stored, 'TRASH FIRE', { alarm: '2' })).toHaveLength(7);
    expect(await inStorm(stored, 'TRASH FIRE')).toEqual(SHRUNK);
    expect((await ask(stored, { unifiedCommand: true })).command).toBe('Birch St Command');
  });

  it('shrinks those too where the county says so', async () => {
    const policy = { storm: { fullResponse: [], keepLifeAtRisk: false, keepHigherAlarms: false, units: 1 } };
    const responses = [...big.responses, response('*', 'DEFAULT', { Engine: 3 }, { alarm: '2' })];
    expect(await inStorm({ ...big, responses, policy }, 'AIRCRAFT CRASH', { alarm: '2' })).toEqual(SHRUNK);
  });
});

describe('a cardiac arrest', () => {
  // Box W belongs to agency B, whose station 2 is the farthest from it.
  const boxes = [box('W', [-0.5, -0.5, 2, 2.5], { agency: 'B' }), town().boxes[1]];
  const arrest = (counts, more = {}, question = {}) =>
    sent({ boxes, units: roster, ...sending(counts), ...more }, { type: 'CARDIAC ARREST-CLASS 1', ...question });

  it("adds the box's own company, not the nearest nor the first on the card", async () => {
    expect(await arrest({ Medic: 1 })).toEqual(['Medic 1', 'Engine 2']);
    expect(await arrest({ Medic: 1 }, { 'run-cards': card('W', 'Engine', ['Engine 3']) })).toEqual([
      'Medic 1',
      'Engine 2',
    ]);
    expect(await arrest({ Medic: 1, Engine: 1 })).toEqual(['Medic 1', 'Engine 1', 'Engine 2']);
    expect(await arrest({ Medic: 1, Tanker: 1 })).toEqual(['Medic 1', 'Tanker 2']);
    expect(await arrest({ Medic: 1 }, { policy: { cardiacArrestAdds: '' } })).toEqual(['Medic 1']);
    expect(await arrest({ Medic: 1 }, {}, { type: 'MEDICAL ASSIST' })).toEqual(['Medic 1']);
  });

  it("takes that company's rescue when its engine is out, then the next engine", async () => {
    const out = { busy: ['Engine 2'] };
    expect(await arrest({ Medic: 1 }, { units: units(...roster, 'Rescue 2') }, out)).toEqual(['Medic 1', 'Rescue 2']);
    expect(await arrest({ Medic: 1 }, {}, out)).toEqual(['Medic 1', 'Engine 1']);
    expect(await arrest({ Medic: 1, Truck: 1 }, {}, out)).toEqual(['Medic 1', 'Truck 1']);
    const alone = await ask({ units: units('Medic 1'), ...sending({ Medic: 1 }) }, { type: 'CARDIAC ARREST-CLASS 1' });
    expect(alone.shortfalls).toMatchObject([{ function: 'Engine', missing: 1 }]);
  });
});
