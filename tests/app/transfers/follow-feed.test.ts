import { expect, test } from 'vitest';
import { closeIncident, release, setState, transfer, updateIncident } from '../../../src/app/transfers/state/actions';
import { EMPTY_BOARD, parseBoard } from '../../../src/app/transfers/state/board';
import { backToFeed, setByHand, withFeed } from '../../../src/app/transfers/state/follow-feed';
import { withoutLastStep, withStep } from '../../../src/app/transfers/state/steps';
import { Cad } from '../../intake/feed/cad';
import { callName, callXml } from '../../support/cad-files';

const table = (...rows) => new Cad({ 'units.csv': ['Unit,Status,Station', ...rows, ''].join('\n') }).look();
const fire = (units, options) => new Cad({ [callName(8, 1)]: callXml(8, units, options) }).look();
const states = (board) => Object.fromEntries(board.units.map(({ unit, state }) => [unit, state]));
const byHand = (board, action) => withStep(board, [action], 0);

test('an incident opens, grows and closes by itself, and is logged', async () => {
  let board = withFeed(EMPTY_BOARD, await fire(['E1']), 1);
  board = withFeed(board, await fire(['E1', 'E2'], { alarm: 2 }), 2);
  expect(board.incidents).toMatchObject([{ id: 1, call: '8', alarm: '2', times: { dispatch: 1 } }]);
  expect(states(board)).toEqual({ 'Engine 1': 'committed', 'Engine 2': 'committed' });
  board = byHand(board, setState({ state: 'committed', unit: 'Engine 3', incident: 1 }));
  board = withFeed(board, await fire([], { closed: true }), 3);
  expect([board.incidents, board.units, board.releasedAt]).toEqual([[], [], 3]);
  expect(board.log.at(-1).text).toMatch(/^CAD: Closed 100 Long Rd/);
});

test('a change by hand stands, through a reload, until that unit next changes', async () => {
  let board = byHand(withFeed(EMPTY_BOARD, await table('E1,En route,'), 1), release('Engine 1'));
  const status = await table('E1,En route,', 'E2,Busy,');
  board = withFeed(parseBoard(JSON.stringify(board)), status, 2);
  expect(states(board)).toEqual({ 'Engine 2': 'busy' });
  expect(withFeed(board, status, 3)).toBe(board);
  expect(setByHand(board, status).map(({ unit }) => unit)).toEqual(['Engine 1']);
  expect(states(byHand(board, backToFeed(status)))).toEqual({ 'Engine 1': 'busy', 'Engine 2': 'busy' });
  expect(states(withFeed(board, await table('E1,On scene,'), 4))).toEqual({ 'Engine 1': 'busy' });
});

test('an accepted move stands while the unit is free, and ends when the CAD brings it home', async () => {
  let board = byHand(withFeed(EMPTY_BOARD, await table('E3,AOR,3'), 1), transfer([{ unit: 'Engine 3', to: '1' }]));
  for (const row of ['E3,AIQ,3', 'E3,AIQ,1']) {
    board = withFeed(board, await table(row), 2);
    expect(board.units).toEqual([{ state: 'transferred', unit: 'Engine 3', to: '1', at: 0 }]);
  }
  expect(withFeed(board, await table('E3,AIQ,3'), 3).units).toEqual([]);
});

test('an undo leaves what the CAD has said since', async () => {
  const board = byHand(EMPTY_BOARD, setState({ state: 'out-of-service', unit: 'Engine 3' }));
  const undone = withoutLastStep(withFeed(board, await fire(['E1']), 1), 2);
  expect([states(undone), undone.incidents.length]).toEqual([{ 'Engine 1': 'committed' }, 1]);
});

test('an alarm struck by hand stands, and an incident closed by hand comes back only with news', async () => {
  let board = byHand(withFeed(EMPTY_BOARD, await fire(['E1']), 1), updateIncident(1, { alarm: '3' }, 'struck'));
  board = withFeed(board, await fire(['E1', 'E2']), 2);
  expect(board.incidents[0].alarm).toBe('3');
  board = withFeed(byHand(board, closeIncident(1)), await fire(['E1']), 3);
  expect(board.incidents).toEqual([]);
  expect(states(withFeed(board, await fire(['E1', 'E3']), 4))).toEqual({ 'Engine 3': 'committed' });
});

test('a fire that was entered by hand first is not doubled', async () => {
  const status = await fire(['E1']);
  const { incidents, units } = withFeed(EMPTY_BOARD, status, 1);
  const entered = { ...EMPTY_BOARD, units, incidents: [{ ...incidents[0], call: undefined }] };
  expect(withFeed(entered, status, 2).incidents).toEqual(incidents);
});
