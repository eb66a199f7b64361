import { describe, expect, test } from 'vitest';
import { commit } from '../../../src/app/transfers/incidents/commit';
import { EMPTY_BOARD } from '../../../src/app/transfers/state/board';
import { withStep } from '../../../src/app/transfers/state/steps';
import { newRow } from '../../../src/plan/schema';
import { longRoad } from '../../analysis/transfers/long-road';
import { engineOn } from '../../support/engine';

const FIRE = { address: '100 Long Rd', type: 'BUILDING-DWELLING' };

/** A board with a first alarm at the west end of the long road, where the engines are due in order of number. */
async function boardOn(plan) {
  const store = {
    board: EMPTY_BOARD,
    act: (...actions) => (store.board = withStep(store.board, actions, 0)),
  };
  const engine = engineOn(plan);
  const send = (call) => commit(store, { ...FIRE, ...call }, (...args) => engine.ask('dispatch.preview', ...args));
  await send({});
  return { store, send, units: () => store.board.units.map(({ unit, incident }) => `${unit} on ${incident}`) };
}

describe('alarms clicked before the last has answered', () => {
  test.each([
    [['2', '2'], '2', 2, 2],
    [['2', '3'], '3', 3, 3],
    [['3', '2'], '3', 3, 2],
  ])('%j end at alarm %s with %i engines, in %i steps', async (clicks, alarm, engines, steps) => {
    const { store, send, units } = await boardOn(longRoad());
    await Promise.all(clicks.map((level) => send({ id: 1, alarm: level })));
    expect(store.board.incidents).toMatchObject([{ alarm }]);
    expect(units()).toEqual(['Engine 1 on 1', 'Engine 2 on 1', 'Engine 3 on 1'].slice(0, engines));
    expect(store.board.steps).toHaveLength(steps);
  });

  test('never give one engine to two fires', async () => {
    const { send, units } = await boardOn(longRoad());
    await Promise.all([send({ id: 1, alarm: '2' }), send({ address: '300 Long Rd' })]);
    expect(units()).toEqual(['Engine 1 on 1', 'Engine 2 on 1', 'Engine 3 on 2']);
  });
});

describe('an address that does not match', () => {
  test('opens no incident', async () => {
    const { store, send } = await boardOn(longRoad());
    const { board } = store;
    expect((await send({ address: '9 Nowhere Ct' })).location.status).not.toBe('matched');
    expect(store.board).toBe(board);
  });

  test('any more, after the plan has changed, is refused with the fix and keeps its units', async () => {
    const plan = longRoad();
    const { store, send } = await boardOn(plan);
    const { board } = store;
    engineOn({ ...plan, addresses: [], roads: plan.roads.map((road) => ({ ...road, name: 'Quarry Pike' })) });
    await expect(send({ id: 1, alarm: '2' })).rejects.toThrow('no longer finds 100 Long Rd. Add its units by hand');
    expect(store.board).toBe(board);
  });
});

test('what an alarm lacked is still shown after a task force, and the force is sent once', async () => {
  const plan = longRoad();
  const { store, send, units } = await boardOn({
    ...plan,
    units: [...plan.units, newRow('units', { unit: 'Tanker 4', station: '4', function: ['Tanker'] })],
    responses: [{ ...plan.responses[0], counts: { Engine: 7 } }],
    'task-forces': [newRow('task-forces', { box: ['*'], name: 'Water', counts: { Tanker: 1 } })],
  });
  const [{ shortfalls }] = store.board.incidents;
  expect(shortfalls).toEqual([expect.stringMatching(/engine/i)]);
  await Promise.all([send({ id: 1, taskForce: 'Water' }), send({ id: 1, taskForce: 'Water' })]);
  expect(units().slice(5)).toEqual(['Tanker 4 on 1']);
  expect(store.board.incidents[0].shortfalls).toEqual(shortfalls);
  expect(store.board.steps).toHaveLength(2);
});
