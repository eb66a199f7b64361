import { describe, expect, it } from 'vitest';
import { engineOn } from '../../support/engine';
import { gridTown } from '../../support/grid-town';
import { entries, order, town } from './card-town';
import { HOUSE, list, response } from './town';

describe('editing cards', { timeout: 120_000 }, () => {
  const W = { box: 'W', card: '' };

  it('gives a box in mileage order a card of its own, which a reset takes away', async () => {
    const engine = engineOn(town);
    await engine.perform('cards.editList', W, 'Engine', entries('Engine 2'));
    expect(await order(engine, { box: 'W' })).toEqual(['Engine 2', 'Engine 1', 'Engine 3']);
    expect(await order(engine, { box: 'E' })).toEqual(['Engine 2', 'Engine 3', 'Engine 1']);
    await engine.perform('cards.editList', W, null, []);
    expect(engine.plan['run-cards']).toEqual([]);
  });

  it('keeps a card that a response names when it is reset, renames it there, and unnames it when removed', async () => {
    const engine = engineOn(
      gridTown({
        'run-cards': list('Fire', 'Engine', ['Engine 2']),
        responses: [response('W', 'DEFAULT', { Engine: 1 }, { run_card: 'Fire' })],
      }),
    );
    await engine.perform('cards.editList', { box: 'W', card: 'Fire' }, 'Engine', []);
    expect(await engine.ask('cards.lines', { box: 'W', function: 'Engine' })).toMatchObject({
      notes: [],
      lines: [{ unit: 'Engine 1', card: 'Fire' }, {}, {}],
    });
    await engine.perform('cards.rename', { box: 'W', card: 'Fire' }, 'House');
    expect(engine.plan.responses[0].run_card).toBe('House');
    await expect(engine.perform('cards.add', W, 'house', false)).rejects.toThrow(/already a card/);
    await engine.perform('cards.remove', { box: 'W', card: 'House' });
    expect([engine.plan.responses[0].run_card, engine.plan['run-cards']]).toEqual(['', []]);
  });

  it('shows whole stations and names that are not on the roster in their places', async () => {
    const card = await engineOn(gridTown({ 'run-cards': list('W', 'Engine', ['Engine 77', 'Station 3']) })).ask(
      'cards.ofBox',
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
    await engine.perform('cards.copy', { box: 'W', card: 'W Structure' }, ['E']);
    expect(engine.plan.responses).toEqual([
      ...responses,
      response('E', HOUSE, { Engine: 3 }, { run_card: 'E Structure' }),
    ]);
    await engine.perform('cards.editList', { box: 'W', card: 'W Structure' }, 'Engine', entries('Engine 3'));
    expect(await order(engine, { box: 'E', card: 'E Structure' })).toEqual(['Engine 1', 'Engine 2', 'Engine 3']);
  });
});
