import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { boxCardsContent } from '../../../src/reports/cards/box-cards';
import { newRow } from '../../../src/plan/schema';
import { engineOn } from '../../support/engine';
import { box, gridTown, road, station, unit } from '../../support/grid-town';
import { HOUSE, list, response } from './town';

// Miles by hand:   station 1   2      3
//   to box W       0.75        4.25   2.25
//   to box E       3.25        1.75   2.25

const town = gridTown();
/** Station 9 is on a road that meets no other. */
const withIsland = (tables = {}) =>
  gridTown({
    roads: [
      ...town.roads,
      road('Isle Rd', [
        [8, 0],
        [9, 0],
      ]),
    ],
    stations: [...town.stations, station('9', 8.5, 0)],
    units: [...town.units, unit('Engine 9')],
    ...tables,
  });

const linesOf = async (engine, question) => (await engine.ask('cards', { function: 'Engine', ...question })).lines;
const order = async (engine, question) => (await linesOf(engine, question)).map((line) => line.unit);
const change = async (engine, ...question) => engine.apply(await engine.ask(...question));
const entries = (...names) => names.map((name) => ({ unit: name, station: '' }));

describe('run cards', { timeout: 120_000 }, () => {
  it('3.1 give each function its own order, whatever the number sent, and take added functions', async () => {
    const units = [...town.units, unit('HazMat 2'), unit('HazMat 3'), unit('Tanker 1')];
    const engine = engineOn(gridTown({ units, responses: [response('W', 'DEFAULT', { Engine: 1 })] }));
    const { lines } = await engine.ask('cards', { box: 'W' });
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
    expect((await engine.ask('boxCard', 'W')).cards).toEqual(['Structure', '', 'W Rescue']);
    await expect(engine.ask('cardRenaming', { box: 'W', card: 'Structure' }, 'House')).rejects.toThrow(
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
      return (await engineOn(gridTown({ units, responses, 'run-cards': cards })).ask('cardAudit', {})).short;
    };
    expect(await shortWith(5)).toEqual([
      { card: 'Fire', agency: '', function: 'Engine', listed: 5, asked: 3, advised: 6, box: 'W' },
    ]);
    expect(await shortWith(6)).toEqual([]);
  });

  it('3.6 assume one engine at each station when there is no roster, and say so', async () => {
    const { lines, notes } = await engineOn(gridTown({ units: [] })).ask('cards', { box: 'E' });
    expect(lines.map((line) => line.unit)).toEqual(['Engine 2', 'Engine 3', 'Engine 1']);
    expect(notes.join()).toMatch(/one engine is assumed at each station/);
  });
});

describe('the audit', { timeout: 120_000 }, () => {
  const skipsOf = async (names, counts, closerBy = undefined, plan = withIsland) => {
    const responses = counts.map((count, i) =>
      response('W;E', HOUSE, { Engine: count }, { run_card: 'Fire', alarm: String(i + 1) }),
    );
    const { skips } = await engineOn(plan({ responses, 'run-cards': list('Fire', 'Engine', names) })).ask(
      'cardAudit',
      {},
      closerBy,
    );
    return skips.map((one) => [one.box, one.unit, one.closerUnit, one.milesCloser]);
  };

  it('lists skipped units worst first, from the distance that is asked for', async () => {
    expect(await skipsOf(['Engine 3'], [1])).toEqual([['W', 'Engine 3', 'Engine 1', 1.5]]);
    expect(await skipsOf(['Engine 3'], [1], 0.5)).toEqual([
      ['W', 'Engine 3', 'Engine 1', 1.5],
      ['E', 'Engine 3', 'Engine 2', 0.5],
    ]);
  });

  it('counts a unit as skipped only if some alarm leaves it at home', async () => {
    expect(await skipsOf(['Engine 2', 'Engine 3', 'Engine 1'], [3])).toEqual([]);
    expect(await skipsOf(['Engine 2', 'Engine 3', 'Engine 1'], [2, 3])).toEqual([['W', 'Engine 2', 'Engine 1', 3.5]]);
  });

  it('puts a listed unit with no route before all others', async () => {
    expect((await skipsOf(['Engine 9'], [1]))[0]).toEqual(['E', 'Engine 9', 'Engine 2', null]);
  });

  it('does not count the second unit of a station that already sends one', async () => {
    const twoAtOne = (tables) => gridTown({ units: [...town.units, unit('Engine 1-2')], ...tables });
    expect((await skipsOf(['Engine 1', 'Engine 3'], [2], 1, twoAtOne)).filter(([id]) => id === 'W')).toEqual([]);
  });
});

describe('editing cards', { timeout: 120_000 }, () => {
  const W = { box: 'W', card: '' };

  it('gives a box in mileage order a card of its own, which a reset takes away', async () => {
    const engine = engineOn(town);
    await change(engine, 'cardListChange', W, 'Engine', entries('Engine 2'));
    expect(await order(engine, { box: 'W' })).toEqual(['Engine 2', 'Engine 1', 'Engine 3']);
    expect(await order(engine, { box: 'E' })).toEqual(['Engine 2', 'Engine 3', 'Engine 1']);
    await change(engine, 'cardListChange', W, null, []);
    expect(engine.plan['run-cards']).toEqual([]);
  });

  it('keeps a card that a response names when it is reset, renames it there, and unnames it when removed', async () => {
    const engine = engineOn(
      gridTown({
        'run-cards': list('Fire', 'Engine', ['Engine 2']),
        responses: [response('W', 'DEFAULT', { Engine: 1 }, { run_card: 'Fire' })],
      }),
    );
    await change(engine, 'cardListChange', { box: 'W', card: 'Fire' }, 'Engine', []);
    expect(await engine.ask('cards', { box: 'W', function: 'Engine' })).toMatchObject({
      notes: [],
      lines: [{ unit: 'Engine 1', card: 'Fire' }, {}, {}],
    });
    await change(engine, 'cardRenaming', { box: 'W', card: 'Fire' }, 'House');
    expect(engine.plan.responses[0].run_card).toBe('House');
    await expect(engine.ask('cardAddition', W, 'house', false)).rejects.toThrow(/already a card/);
    await change(engine, 'cardRemoval', { box: 'W', card: 'House' });
    expect([engine.plan.responses[0].run_card, engine.plan['run-cards']]).toEqual(['', []]);
  });

  it('shows whole stations and names that are not on the roster in their places', async () => {
    const card = await engineOn(gridTown({ 'run-cards': list('W', 'Engine', ['Engine 77', 'Station 3']) })).ask(
      'boxCard',
      'W',
    );
    expect(
      card.lists[0].places.map(({ entry, unit: name, listed }) => [entry.unit || entry.station, name, listed]),
    ).toEqual([
      ['Engine 77', '', true],
      ['3', 'Engine 3', true],
      ['Engine 1', 'Engine 1', false],
      ['Engine 2', 'Engine 2', false],
    ]);
  });

  it("copies a card for the same incident types, keeps the other box's counts, and hides none of the county's rows", async () => {
    const responses = [
      response('*', HOUSE, { Engine: 3 }),
      response('*', 'BRUSH FIRE', { Tanker: 1 }),
      response('W', HOUSE, { Engine: 1 }, { run_card: 'W Structure' }),
    ];
    const engine = engineOn(gridTown({ responses, 'run-cards': list('W Structure', 'Engine', ['Engine 1']) }));
    await change(engine, 'cardCopying', { box: 'W', card: 'W Structure' }, ['E']);
    expect(engine.plan.responses).toEqual([
      ...responses,
      response('E', HOUSE, { Engine: 3 }, { run_card: 'E Structure' }),
    ]);
    await change(engine, 'cardListChange', { box: 'W', card: 'W Structure' }, 'Engine', entries('Engine 3'));
    expect(await order(engine, { box: 'E', card: 'E Structure' })).toEqual(['Engine 1', 'Engine 2', 'Engine 3']);
  });
});

describe('cards for CAD and for the binder', { timeout: 120_000 }, () => {
  const plan = gridTown({
    units: [...town.units, unit('Engine 1-2', { staffed: 'day' })],
    boxes: [box('W', [-0.5, -0.5, 2, 2.5], { agency: 'A', effective: '2027-03-01' }), town.boxes[1]],
    'run-cards': list('Fire', 'Engine', ['Engine 2']),
    responses: [
      response('W', HOUSE, { Engine: 1 }, { run_card: 'Fire' }),
      response('W', HOUSE, { Engine: 3 }, { run_card: 'Fire', alarm: '2' }),
    ],
    transfers: [
      newRow('transfers', { box: ['W'], alarm: '2', station: '1', function: 'Truck', rank: 1, unit: 'Truck 77' }),
    ],
  });

  it('are wide by unit, with every card that a box uses', async () => {
    const { columns, rows } = await engineOn(plan).ask('cadCards', {
      box: 'W',
      function: 'Engine',
      layout: 'wide',
      by: 'unit',
      depth: 3,
    });
    expect([columns, ...rows]).toEqual([
      ['box', 'agency', 'run_card', '1st Engine', '2nd Engine', '3rd Engine'],
      ['W', 'A', '', 'Engine 1', 'Engine 1-2', 'Engine 3'],
      ['W', 'A', 'Fire', 'Engine 2', 'Engine 1', 'Engine 1-2'],
    ]);
  });

  it('are long by station, with each station once', async () => {
    const { rows } = await engineOn(plan).ask('cadCards', {
      box: 'W',
      card: 'Fire',
      function: 'Engine',
      layout: 'long',
      by: 'station',
    });
    expect(rows.map((row) => row.slice(4))).toEqual([
      [1, '2', 4.25, 'listed'],
      [2, '1', 0.75, 'mileage'],
      [3, '3', 2.25, 'mileage'],
    ]);
  });

  it('print the area, units by alarm and by day or night, transfers, date and a line to sign', async () => {
    const db = await engineOn(plan).database();
    const [west, east] = boxCardsContent(db, plan, ['W', 'E'], [HOUSE]).map((card) =>
      JSON.stringify(card, (key, value) => (key === 'svg' ? 'MAP' : value))
        .match(/(?<=[:[,]")[^"]*(?="[,\]}])/g)
        .join('|'),
    );
    expect(west).toMatch(/Box W.*7\.5\d square miles in Grid.*March 1, 2027.*MAP/);
    expect(west).toMatch(
      /First alarm\|Engine 2\|.*Second alarm\|Engine 1\|.*Engine 1-2\|[^E]* day\|Engine 3\|[^E]* night/,
    );
    expect(west).toMatch(/Transfers.*Second alarm.*Station 1.*Truck 77.*signature/);
    expect(east).not.toMatch(/Transfers|Effective/);
  });
});
