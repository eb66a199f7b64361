import { describe, expect, it } from 'vitest';
import { PRESET } from '../../../src/plan/policy/presets';
import { newRow } from '../../../src/plan/schema';
import { engineOn } from '../../support/engine';
import { box } from '../../support/grid-town';
import { agency, ask, card, EAST, FIRE, names, sending, sent, town, units, WEST } from './town';

const [one, all] = [sending({ Engine: 1 }), sending({ Engine: 3 })];
const openAt = (address, more = {}) => ({ openIncidents: [{ address, units: [], ...more }] });

describe('second calls, storms and EMS', () => {
  it('alerts the home company and the next due for a second call in Prince George', async () => {
    const tables = { ...one, preset: 'Prince George' };
    expect(await sent(tables, openAt('249 Birch St'))).toEqual(['Engine 1', 'Engine 2']);
    expect(await sent(tables, openAt(EAST))).toEqual(['Engine 1']);
    expect(await sent(one, openAt('249 Birch St'))).toEqual(['Engine 1']);
    const emptied = await ask(tables, openAt('249 Birch St', { units: ['Engine 1', 'Engine 3'] }));
    expect(emptied.announcement).toMatch(/^Company A, Engine 2\./);
  });

  it('has a low-priority call wait for the home agency in a storm', async () => {
    const tables = { ...sending({ Engine: 2 }, { run_card: 'S' }), 'run-cards': card('S', 'Engine', ['Engine 2']) };
    const wires = { type: 'UTILITY/WIRES', storm: true };
    expect((await ask(tables, wires)).units).toMatchObject([{ unit: 'Engine 1', waiting: false }]);
    expect((await ask(tables, { ...wires, busy: ['Engine 1'] })).units).toMatchObject([
      { unit: 'Engine 1', waiting: true },
    ]);
    expect((await ask(tables, { ...wires, outOfService: ['Engine 1'] })).units).toMatchObject([
      { unit: 'Engine 3', waiting: false },
    ]);
    expect(await sent(one, { type: 'TRASH FIRE', storm: true, busy: ['Engine 1'] })).toEqual(['Engine 3']);
  });

  const ems = { preset: 'Cumberland', units: units('Engine 1', 'ALS 2', 'Ambulance 3', 'Ambulance 2', 'QRS 1') };

  it('sends EMS by class, and adds the first-due fire company to a cardiac arrest', async () => {
    expect(await sent(ems, { type: 'EMS-CLASS 1' })).toEqual(['ALS 2', 'Ambulance 3', 'QRS 1']);
    for (const type of ['EMS-CLASS 2', 'EMS-CLASS 3'])
      expect(await sent(ems, { type })).toEqual(['Ambulance 3', 'QRS 1']);
    expect((await ask(ems, { type: 'EMS-CLASS 3', failedToRespond: ['QRS 1'] })).noResponse[0].afterMinutes).toBe(12);
    expect(await sent(ems, { type: 'CARDIAC ARREST' })).toEqual(['ALS 2', 'Ambulance 3', 'QRS 1', 'Engine 1']);
    expect(await sent(sending({ Truck: 1 }), { type: 'CARDIAC ARREST-CLASS 1' })).toEqual(['Truck 1']);
  });

  it('leaves one ambulance in Prince George when aid goes out of it', async () => {
    const tables = { ...ems, ...sending({ Ambulance: 2 }), preset: 'Prince George' };
    expect(await sent(tables)).toHaveLength(2);
    const result = await ask(tables, { outOfCounty: true });
    expect(names(result)).toEqual(['Ambulance 3']);
    expect(result.shortfalls[0].why).toContain('must leave 1 ambulance');
    expect(await sent(tables, { outOfCounty: true, busy: ['Ambulance 2'] })).toEqual([]);
  });
});

describe('what is said', () => {
  it('words the announcement by the preset', async () => {
    const two = sending({ Engine: 1, Truck: 1 });
    expect((await ask({ ...two, preset: 'Lycoming' }, { type: 'STRUCTURE FIRE', alarm: 'W' })).announcement).toBe(
      'Engine 1, Truck 1. Working. Box W. Grid. 149 Birch St. STRUCTURE FIRE.',
    );
    expect((await ask({ ...two, preset: 'Lycoming' })).announcement).not.toContain('Working');
    expect(await ask({ ...two, preset: 'Prince George' }, { type: 'BRUSH FIRE' })).toMatchObject({
      preAlert: null,
      announcement: 'Engine 1, Truck 1. 149 Birch St. BRUSH FIRE.',
      onResponse: 'Cross streets First Ave and Second Ave.',
    });
    for (const type of [FIRE, 'CARDIAC ARREST-CLASS 1']) expect((await ask(two, { type })).preAlert).toContain(type);
    expect((await ask(two, { type: 'TRASH FIRE' })).preAlert).toBeNull();
  });

  const agencies = [agency('A', 'Alpha', { officer: 'Chief 10', municipal_chief: '30' }), agency('B', 'Bravo')];
  const command = async (tables, question = {}) => (await ask({ agencies, ...tables }, question)).command;

  it('names command as Lancaster does', async () => {
    expect(await command(all)).toBe('Command A');
    expect(await command(one)).toBe('Chief 10');
    expect(await command(all, openAt(EAST))).toBe('Command A');
    expect(await ask(all, openAt('149 Ash St'))).toMatchObject({
      command: 'Birch St Command',
      commandWhy: expect.stringContaining('Ash St Command'),
    });
    expect(await command(all, openAt('249 Birch St'))).toBe('149 Birch St Command');
  });

  it('names a unified command for its place in Lancaster, and by the usual rule elsewhere', async () => {
    expect(await command(all, { type: 'ACTIVE SHOOTER' })).toBe('Birch St Command');
    expect(await command(one, { unifiedCommand: true })).toBe('Birch St Command');
    expect(await command({ ...one, preset: 'Cumberland' }, { unifiedCommand: true })).toBe('Command 30');
  });

  it('names command as Cumberland and Prince George do', async () => {
    const boxes = [town().boxes[0], box('41-02', [2, -0.5, 4.5, 2.5], { agency: 'B' })];
    const cumberland = { ...one, boxes, preset: 'Cumberland' };
    expect(await command(cumberland)).toBe('Command 30');
    expect(await command(cumberland, { address: EAST })).toBe('Command 41');
    expect(await command(cumberland, openAt('149 Ash St'))).toBe('Command 30A');
    expect(await command({ ...all, preset: 'Prince George' })).toBe('Birch St Command');
  });

  it('prompts by type, alarm and site', async () => {
    const prompts = async (tables, question) => (await ask({ ...one, ...tables }, question)).prompts.join(' ');
    const cumberland = {
      preset: 'Cumberland',
      'special-boxes': [newRow('special-boxes', { box: '1-41', name: 'Grace Church', address: EAST })],
    };
    expect(await prompts(cumberland, { type: 'STRUCTURE FIRE', alarm: '2' })).toBe(
      'Call the Red Cross if people may be displaced.',
    );
    expect(await prompts(cumberland, { type: 'STRUCTURE FIRE', alarm: '3', address: EAST })).toMatch(
      /fire marshal.*mobile communications/,
    );
    expect(await prompts({}, { type: 'ACTIVE SHOOTER' })).toMatch(/field communications.*public safety talkgroup/);
    expect((await ask(one, { type: 'ACTIVE SHOOTER' })).talkgroup.ops).toBe('Ops 2');

    const george = { preset: 'Prince George' };
    const paged = [
      { alarm: 'W' },
      { outOfCounty: true },
      ...['COMMERCIAL FIRE', 'ACCIDENT-ENTRAPMENT', 'HAZMAT INCIDENT', 'CARDIAC ARREST'].map((type) => ({ type })),
    ];
    for (const question of paged)
      expect(await prompts(george, { type: 'STRUCTURE FIRE', ...question })).toBe('Send the administration page.');
    expect(await prompts({ ...george, ...all }, { type: 'STRUCTURE FIRE' })).toBe('');
    const four = {
      stations: [...town().stations, { ...town().stations[0], station: '4' }],
      units: [],
      ...sending({ Engine: 4 }),
    };
    expect(await prompts({ ...george, ...four }, { type: 'BRUSH FIRE' })).toBe('Send the administration page.');
  });
});

describe('talkgroups', () => {
  const talkgroup = async (tables, question = {}) => (await ask(tables, question)).talkgroup;

  it("marks who must switch to the box's primary", async () => {
    const switching = async (tables) =>
      (await ask({ ...all, ...tables })).units.map((unit) => [unit.mutualAid, unit.switchTalkgroup]);
    expect(await switching({})).toEqual([
      [false, false],
      [false, false],
      [true, true],
    ]);
    expect((await switching({ agencies: [agency('A', 'Bravo'), agency('B', 'Bravo')] }))[2]).toEqual([true, false]);
    expect(await switching({ boxes: [{ ...town().boxes[0], talkgroup: 'Bravo' }] })).toEqual([
      [false, true],
      [false, true],
      [true, false],
    ]);
  });

  it('gives an ops talkgroup to more than one agency, or to a long or large incident', async () => {
    expect(await talkgroup(all)).toMatchObject({ primary: 'Alpha', ops: 'Ops 2' });
    expect(await talkgroup(one)).toMatchObject({ ops: null, noneFree: false });
    for (const question of [{ extended: true }, { alarm: 'W' }])
      expect((await talkgroup(one, question)).ops).toBe('Ops 2');
    expect((await talkgroup({ ...all, talkgroups: [] }, { address: EAST })).ops).toBe('OPS 6');
  });

  it('dispatches on FIRE-EMS and works every incident on FIRE-TAC in Prince George', async () => {
    const george = { ...one, preset: 'Prince George', agencies: [], talkgroups: [] };
    expect(await talkgroup(george)).toMatchObject({ primary: 'FIRE-EMS', ops: 'FIRE-TAC' });
  });

  it('offers the private or municipal talkgroup', async () => {
    const agencies = [
      agency('A', 'Alpha', { private_talkgroup: 'A Fire', municipal_talkgroup: 'Town' }),
      agency('B', 'Bravo', { municipal_talkgroup: 'Town' }),
    ];
    expect((await talkgroup({ ...one, agencies })).local).toBe('A Fire');
    expect((await talkgroup({ ...one, agencies }, { address: EAST })).local).toBe('Town');
    expect(await talkgroup({ ...all, agencies })).toMatchObject({ local: 'Town', ops: 'Ops 2' });
    expect((await talkgroup({ ...all, agencies: agencies.slice(0, 1) })).local).toBeNull();
  });

  it("takes the primary's first free one, then any, else says that none is free", async () => {
    const holding = (...held) => ({ openIncidents: held.map((ops) => ({ address: EAST, units: [], ops })) });
    expect((await talkgroup(all, holding('Ops 2'))).ops).toBe('Ops 3');
    expect((await talkgroup(all, holding('Ops 3', 'Ops 2'))).ops).toBe('Ops 6');
    expect(await talkgroup(all, holding('Ops 2', 'Ops 3', 'Ops 6'))).toMatchObject({ ops: null, noneFree: true });
  });

  it('dispatches an open incident that lists no units, which then holds them and its ops talkgroup', async () => {
    const result = await ask(sending({ Engine: 1, Tanker: 1 }), {
      extended: true,
      openIncidents: [{ address: WEST, type: 'BRUSH FIRE' }],
    });
    expect([names(result), result.talkgroup.ops]).toEqual([['Engine 3'], 'Ops 3']);
  });
});

describe('changing the policy', () => {
  it('stores only what differs from the preset, and dispatches by it', async () => {
    const engine = engineOn(town(all));
    await engine.perform('settings.changePolicy', 'storms', ['storm', 'units'], 2);
    expect(Object.keys(engine.plan.settings.policy)).toEqual(['storm']);
    expect(
      names(await engine.ask('dispatch.preview', { address: WEST, type: 'TRASH FIRE', minuteOfDay: 0, storm: true })),
    ).toHaveLength(2);
    await engine.perform('settings.changePolicy', 'storms', ['storm', 'units'], 1);
    expect(engine.plan.settings.policy).toEqual({});
  });

  it('refuses a change that would break a dispatch', async () => {
    const change = (path, value) => engineOn(town()).perform('settings.changePolicy', 'it', path, value);
    await expect(change(['noResponse', 'minutes'], 0)).rejects.toThrow('"noResponse.minutes" is not from 1 to 999');
    await expect(change(['announcement', 'parts', 0], '{boks}')).rejects.toThrow('no field {boks}');
    await expect(change(['template', 0, 'levels', 0, 'counts', 'Engine'], 0)).rejects.toThrow('needs an engine');
    const wildfire = PRESET.template.findIndex(({ name }) => name === 'Wildfire');
    await expect(change(['template', wildfire, 'levels', 0, 'counts', 'Engine'], 0)).rejects.toThrow('needs an engine');
    await expect(change(['incidentTypes', 0, 'type'], 'trash fire')).rejects.toThrow('already has the incident type');
    await expect(engineOn(town()).perform('settings.choosePreset', 'York')).rejects.toThrow(
      'Choose Lancaster, Cumberland',
    );
  });
});
