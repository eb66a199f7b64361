import { describe, expect, it } from 'vitest';
import { newRow } from '../../../src/plan/schema';
import { engineOn } from '../../support/engine';
import { gridTown } from '../../support/grid-town';
import { HOUSE, list, response } from './town';

const cell = (alarm, fn, text, period = 'day', type = HOUSE) => ({ type, alarm, function: fn, period, text });
const typeIn = async (engine, box, type = HOUSE) =>
  (await engine.ask('setups.responses', box)).types.find((one) => one.type === type);
const COUNTY = [response('*', HOUSE, { Engine: 2, Truck: 1 }), response('*', HOUSE, { Engine: 4 }, { alarm: '2' })];

describe('the box setup', () => {
  it('says where each type comes from', async () => {
    const sources = async (responses, box) => {
      const engine = engineOn(gridTown({ responses }));
      return [(await typeIn(engine, box)).source, (await typeIn(engine, box, 'TRASH FIRE')).source];
    };
    expect(await sources(COUNTY, 'W')).toEqual(['county', 'template']);
    expect(await sources([...COUNTY, response('*', 'DEFAULT', { Engine: 1 })], 'W')).toEqual([
      'county',
      'county-default',
    ]);
    expect(await sources([...COUNTY, response('*', 'DEFAULT', { Engine: 1 })], '*')).toEqual(['own', 'default']);
  });

  it('makes every alarm of an inherited type its own at the first value, and inherits again when cleared', async () => {
    const engine = engineOn(gridTown({ responses: COUNTY }));
    expect((await engine.perform('setups.editCells', 'W', [cell('1', 'Truck', '')])).revision).toBeNull();
    await engine.perform('setups.editCells', 'W', [cell('1', 'Truck', '0', 'night')]);
    expect(await typeIn(engine, 'W')).toMatchObject({
      source: 'own',
      levels: [
        { day: { Engine: 2, Truck: 1 }, night: { Truck: 0 } },
        { alarm: '2', day: { Engine: 4 } },
      ],
    });
    expect((await typeIn(engine, 'E')).source).toBe('county');
    await engine.perform('setups.editCells', 'W', [
      cell('1', 'Truck', '', 'night'),
      cell('1', 'Truck', ''),
      cell('1', 'Engine', ''),
      cell('2', 'Engine', ''),
    ]);
    expect(engine.plan.responses).toEqual(COUNTY);
  });

  it('refuses what is no count or no card, and changes nothing', async () => {
    const engine = engineOn(gridTown());
    await expect(
      engine.perform('setups.editCells', 'W', [cell('1', 'Engine', '2'), cell('2', 'Truck', '1.5')]),
    ).rejects.toThrow(/alarm 2: “1.5” is not a number of Truck/);
    await expect(engine.perform('setups.editCells', 'W', [cell('1', null, 'Fire')])).rejects.toThrow(
      /no run card “Fire”/,
    );
  });

  it('serves many boxes until one is separated', async () => {
    const engine = engineOn(
      gridTown({ responses: [response('W', HOUSE, { Engine: 1 }), response('E', 'TRASH FIRE', { Engine: 5 })] }),
    );
    await engine.perform('setups.share', 'W', ['E']);
    await engine.perform('setups.editCells', 'E', [cell('1', 'Engine', '2')]);
    expect(engine.plan.responses).toEqual([response('E;W', HOUSE, { Engine: 2 })]);
    await engine.perform('setups.separate', 'E');
    await engine.perform('setups.editCells', 'E', [cell('1', 'Engine', '3')]);
    expect(engine.plan.responses).toEqual([response('W', HOUSE, { Engine: 2 }), response('E', HOUSE, { Engine: 3 })]);
  });

  it('leaves alone a box that shares only some rows', async () => {
    const engine = engineOn(
      gridTown({ responses: [response('E;W', HOUSE, { Engine: 1 }), response('E', 'TRASH FIRE', { Engine: 5 })] }),
    );
    await engine.perform('setups.editCells', 'W', [cell('1', 'Engine', '2')]);
    expect((await typeIn(engine, 'E')).levels[0].day).toEqual({ Engine: 1 });
  });

  it('warns of a total below an earlier one, and adds such rows up by day and by night', async () => {
    const responses = [
      response('W', HOUSE, { Engine: 3, Truck: 2 }),
      response('W', HOUSE, { Engine: 2 }, { period: 'night' }),
      response('W', HOUSE, { Engine: 2, Truck: 1 }, { alarm: '2' }),
    ];
    const engine = engineOn(gridTown({ responses }));
    expect(
      (await typeIn(engine, 'W')).lower.map((one) => [one.alarm, one.period, one.function, one.earlierCount]),
    ).toEqual([
      ['2', 'day', 'Engine', 3],
      ['2', 'day', 'Truck', 2],
    ]);
    await engine.perform('setups.addUp', 'W', HOUSE);
    const { lower, levels } = await typeIn(engine, 'W');
    expect([lower, levels[1].day, levels[1].night]).toEqual([[], { Engine: 5, Truck: 3 }, { Engine: 4 }]);
  });

  it("warns when a box's default hides the county's fires, and brings them back", async () => {
    const engine = engineOn(gridTown({ responses: COUNTY }));
    await engine.perform('setups.editCells', 'W', [cell('1', 'Engine', '1', 'day', 'DEFAULT')]);
    expect((await engine.ask('setups.responses', 'W')).firesOnDefault).toContain(HOUSE);
    await engine.perform('setups.setUpFires', 'W');
    expect((await engine.ask('setups.responses', 'W')).firesOnDefault).toEqual([]);
    expect((await typeIn(engine, 'W')).levels.map(({ day }) => day)).toEqual(COUNTY.map(({ counts }) => counts));
  });

  it('takes rows pasted from a form to the types that they name, and never guesses a column', async () => {
    const engine = engineOn(gridTown({ 'run-cards': list('Fire', 'Engine', ['Engine 2']) }));
    await engine.perform('setups.pasteForm', 'W', [
      [`${HOUSE}-2A`, 'fire', '5', '4', '', '', '1'],
      ['TRASH FIRE', '', ''],
    ]);
    expect(engine.plan.responses).toEqual([
      response('W', HOUSE, { Engine: 5, Rescue: 1 }, { alarm: '2', run_card: 'Fire' }),
      response('W', HOUSE, { Engine: 4 }, { alarm: '2', run_card: 'Fire', period: 'night' }),
    ]);
    await expect(engine.perform('setups.pasteForm', 'W', [[HOUSE, ...Array(11).fill(''), '2']])).rejects.toThrow(
      /Copy the heading rows too/,
    );
    await engine.perform('setups.pasteForm', 'E', [
      ['', '', 'Ladder'],
      ['Incident Type', 'Run Card ID', 'Day', 'Night'],
      [HOUSE, '', '2'],
    ]);
    expect(engine.plan.responses.at(-1)).toEqual(response('E', HOUSE, { Truck: 2 }));
  });
});

describe('task forces', () => {
  const foam = newRow('task-forces', { box: ['*'], name: 'Spill Team', counts: { Engine: 2 } });
  const rowOf = async (engine, name) =>
    (await engine.ask('setups.taskForces', 'W')).forces.findIndex((one) => one.name === name);

  it("get a box's own version in the inherited one's place, which can be removed again", async () => {
    const engine = engineOn(gridTown({ 'task-forces': [foam] }));
    const row = await rowOf(engine, 'Spill Team');
    await engine.perform('setups.editTaskForces', 'W', [
      { row, column: { function: 'Tanker' }, text: '1' },
      { row, column: 'units', text: 'truck 1; Rescue 3' },
    ]);
    expect(engine.plan['task-forces']).toEqual([
      foam,
      { ...foam, box: ['W'], units: ['Truck 1', 'Rescue 3'], counts: { Engine: 2, Tanker: 1 } },
    ]);
    expect(await rowOf(engine, 'Spill Team')).toBe(row);
    await engine.perform('setups.editTaskForces', 'W', [{ row, column: 'name', text: '' }]);
    expect(engine.plan['task-forces']).toEqual([foam]);
  });

  it.each([
    [[['name', 'spill team']], /county already has/],
    [[[{ function: 'Engine' }, '1']], /name first/],
    [
      [
        ['name', 'New'],
        ['stations', '44'],
      ],
      /no station "44"/,
    ],
    [
      [
        ['name', 'New'],
        ['brings', 'Cavalry'],
      ],
      /cannot bring “Cavalry”/,
    ],
  ])('refuse %j', async (cells, message) => {
    const typed = cells.map(([column, text]) => ({ row: 99, column, text }));
    await expect(
      engineOn(gridTown({ 'task-forces': [foam] })).perform('setups.editTaskForces', '*', typed),
    ).rejects.toThrow(message);
  });
});

describe('special boxes', () => {
  const typed = (values) => Object.entries(values).map(([column, text]) => ({ row: 0, column, text }));

  it('are placed by their address, and their setups follow a new number and go with them', async () => {
    const engine = engineOn(
      gridTown({ responses: [response('S1;W', HOUSE, { Engine: 4 }), response('S1', 'DEFAULT', { Engine: 2 })] }),
    );
    await engine.perform('setups.editSpecialBoxes', typed({ box: 'S1', address: '450 Ash St', effective: '3/1/2027' }));
    expect(await engine.ask('setups.specialBoxes')).toMatchObject([
      { assumedAgency: 'B', hasSetup: true, effective: '2027-03-01' },
    ]);
    await expect(engine.perform('setups.editSpecialBoxes', typed({ box: 'W' }))).rejects.toThrow(
      /number of an area box/,
    );
    await expect(engine.perform('setups.editSpecialBoxes', typed({ effective: '2/30/2027' }))).rejects.toThrow(
      /not a date/,
    );
    await engine.perform('setups.editSpecialBoxes', typed({ box: 'S2' }));
    expect(engine.plan.responses.map((row) => row.box)).toEqual([['S2', 'W'], ['S2']]);
    await engine.perform('setups.editSpecialBoxes', typed({ box: '' }));
    expect([engine.plan['special-boxes'], engine.plan.responses]).toEqual([[], [response('W', HOUSE, { Engine: 4 })]]);
  });
});
