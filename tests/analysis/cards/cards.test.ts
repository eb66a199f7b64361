import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { newRow } from '../../../src/plan/schema';
import { engineOn } from '../../support/engine';
import { gridTown, station, unit } from '../../support/grid-town';
import { linesOf, order, town, withIsland } from './card-town';
import { HOUSE, list, response } from './town';

describe('run cards', { timeout: 120_000 }, () => {
  it('3.1 give each function its own order, whatever the number sent, and take added functions', async () => {
    const units = [...town.units, unit('HazMat 2'), unit('HazMat 3'), unit('Tanker 1')];
    const engine = engineOn(gridTown({ units, responses: [response('W', 'DEFAULT', { Engine: 1 })] }));
    const { lines } = await engine.ask('cards.lines', { box: 'W' });
    expect(lines.map((line) => `${line.function} ${line.rank}: ${line.unit} ${line.miles}`)).toEqual([
      'Engine 1: Engine 1 0.75',
      'Engine 2: Engine 3 2.25',
      'Engine 3: Engine 2 4.25',
      'Truck 1: Truck 1 0.75',
      'Rescue 1: Rescue 3 2.25',
      'Tanker 1: Tanker 1 0.75',
      'Tanker 2: Tanker 2 4.25',
      'HazMat 1: HazMat 3 2.25',
      'HazMat 2: HazMat 2 4.25',
    ]);
  });

  it("3.2 put the chief's units first, then fill by miles, ties by natural order, and add none with no route", async () => {
    const units = ['Engine 1-10', 'Engine 1-2', 'Engine 2', 'Engine 3', 'Engine 9'].map((name) => unit(name));
    const engine = engineOn(withIsland({ units, 'run-cards': list('W', 'Engine', ['Engine 2']) }));
    expect((await linesOf(engine, { box: 'W' })).map((line) => [line.unit, line.source])).toEqual([
      ['Engine 2', 'listed'],
      ['Engine 1-2', 'mileage'],
      ['Engine 1-10', 'mileage'],
      ['Engine 3', 'mileage'],
    ]);
  });

  it('3.2 are 30 deep, or deeper where a response or a task force needs it', async () => {
    const units = Array.from({ length: 45 }, (_, i) => unit(`Engine ${(i % 3) + 1}-${i}`));
    const forces = [newRow('task-forces', { box: ['E'], name: 'All', counts: { Engine: 33 } })];
    expect(await order(engineOn(gridTown({ units })), { box: 'W' })).toHaveLength(30);
    const engine = engineOn(
      gridTown({ units, responses: [response('W', HOUSE, { Engine: 36 })], 'task-forces': forces }),
    );
    const lines = await linesOf(engine, {});
    expect(['W', 'E'].map((id) => lines.filter((line) => line.box === id).length)).toEqual([36, 33]);
  });

  it('3.2 rank as a plain sort of every unit would, however they are trimmed', async () => {
    const spots = fc.array(
      fc.tuple(fc.integer({ min: 0, max: 4 }), fc.integer({ min: 0, max: 2 }), fc.integer({ min: 1, max: 9 })),
      { minLength: 6, maxLength: 12 },
    );
    const property = fc.asyncProperty(spots, fc.uniqueArray(fc.nat(5), { maxLength: 4 }), async (places, chosen) => {
      const all = places.flatMap(([x, y, count], s) =>
        Array.from({ length: count }, (_, n) => ({
          name: `Engine ${s}-${n}`,
          miles: Math.abs(x - 0.75) + Math.abs(y - 1),
        })),
      );
      const listed = chosen.map((s) => `Engine ${s}-0`);
      const stations = places.map(([x, y], s) => station(String(s), x, y));
      const engine = engineOn(
        gridTown({ stations, units: all.map(({ name }) => unit(name)), 'run-cards': list('W', 'Engine', listed) }),
      );
      const others = all.filter(({ name }) => !listed.includes(name)).sort((a, b) => a.miles - b.miles);
      expect(await order(engine, { box: 'W' })).toEqual([...listed, ...others.map(({ name }) => name)].slice(0, 30));
    });
    await fc.assert(property, { seed: 4, numRuns: 20 });
  });

  it("3.3 may be several to a box, and two agencies' may share a name", async () => {
    const cards = [
      ...list('Structure', 'Engine', ['Engine 3'], 'A'),
      ...list('Structure', 'Engine', ['Engine 1'], 'B'),
      ...list('W Rescue', 'Engine', ['Engine 2'], 'A'),
    ];
    const engine = engineOn(
      gridTown({ 'run-cards': cards, responses: [response('*', 'DEFAULT', { Engine: 1 }, { run_card: 'Structure' })] }),
    );
    expect(await order(engine, { box: 'W' })).toEqual(['Engine 3', 'Engine 1', 'Engine 2']);
    expect(await order(engine, { box: 'E' })).toEqual(['Engine 1', 'Engine 2', 'Engine 3']);
    expect(await order(engine, { box: 'W', card: 'W Rescue' })).toEqual(['Engine 2', 'Engine 1', 'Engine 3']);
    expect((await engine.ask('cards.ofBox', 'W')).cards).toEqual(['Structure', '', 'W Rescue']);
    await expect(engine.perform('cards.rename', { box: 'W', card: 'Structure' }, 'House')).rejects.toThrow(
      /several agencies/,
    );
  });

  it('3.4 are advised to list twice the largest count, as far as the roster goes', async () => {
    const units = [1, 2, 3, 4, 5, 6, 7].map((n) => unit(`Engine 1-${n}`)).concat(unit('Truck 1'));
    const responses = [
      response('W', HOUSE, { Engine: 2, Truck: 1 }, { run_card: 'Fire' }),
      response('W', HOUSE, { Engine: 3 }, { run_card: 'Fire', alarm: '2' }),
    ];
    const shortWith = async (count) => {
      const cards = [
        ...list(
          'Fire',
          'Engine',
          units.slice(0, count).map((one) => one.unit),
        ),
        ...list('Fire', 'Truck', ['Truck 1']),
      ];
      return (await engineOn(gridTown({ units, responses, 'run-cards': cards })).ask('cards.audit', {})).short;
    };
    expect(await shortWith(5)).toEqual([
      { card: 'Fire', agency: '', function: 'Engine', listed: 5, asked: 3, advised: 6, box: 'W' },
    ]);
    expect(await shortWith(6)).toEqual([]);
  });

  it('3.6 assume one engine at each station when there is no roster, and say so', async () => {
    const { lines, notes } = await engineOn(gridTown({ units: [] })).ask('cards.lines', { box: 'E' });
    expect(lines.map((line) => line.unit)).toEqual(['Engine 2', 'Engine 3', 'Engine 1']);
    expect(notes.join()).toMatch(/one engine is assumed at each station/);
  });
});
