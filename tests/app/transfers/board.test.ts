import { describe, expect, test } from 'vitest';
import { marksOf } from '../../../src/app/transfers/incidents/marks';
import {
  closeIncident,
  dispatchTo,
  release,
  setAll,
  setState,
  transfer,
} from '../../../src/app/transfers/state/actions';
import { EMPTY_BOARD, parseBoard } from '../../../src/app/transfers/state/board';
import { elapsedText, lastAt, MINUTE } from '../../../src/app/transfers/state/clock';
import { dispatchStatus } from '../../../src/app/transfers/state/status';
import { withoutLastStep, withStep } from '../../../src/app/transfers/state/steps';
import { policyOf, timersFor } from '../../../src/plan/policy';
import { EMPTY_PLAN } from '../../../src/plan/empty-plan';

const incident = (id, more = {}) => ({
  ...{ id, address: `${id} Ash St`, label: `${id} Ash St`, position: null, box: null, type: 'BUILDING-DWELLING' },
  ...{ alarm: '1', ops: null, shortfalls: [], assumed: [], warnings: [], underControl: false, ticked: [] },
  times: { dispatch: 0, arrival: null, request: null },
  ...more,
});
const fire = (id, ...units) =>
  dispatchTo(
    incident(id),
    units.map((unit) => ({ unit, function: 'Engine', alarm: '1' })),
    'First alarm',
  );
const after = (...actions) => actions.reduce((board, action, i) => action(board, i + 1)[0], EMPTY_BOARD);
const statesOf = ({ units }) => Object.fromEntries(units.map((one) => [one.unit, one.incident ?? one.to ?? one.state]));

describe('the board', () => {
  test('holds a unit in one place only', () => {
    const available = setState({ state: 'available-on-incident', unit: 'E1', incident: 1 });
    const board = after(fire(1, 'E1', 'E2'), transfer([{ unit: 'E3', to: '1' }]), available);
    expect(dispatchStatus(board)).toMatchObject({
      openIncidents: [{ units: ['E2'] }],
      moved: [{ unit: 'E3', to: '1' }],
    });
    const [later] = fire(2, 'E1', 'E3')(board, 9);
    expect([later.units.length, statesOf(later)]).toEqual([3, { E1: 2, E2: 1, E3: 2 }]);
    expect(dispatchStatus(later, 2)).toMatchObject({ openIncidents: [{ address: '1 Ash St' }], moved: [] });
  });

  test('closing an incident frees its own units, and leaves transfers where they are', () => {
    const board = after(fire(1, 'E1'), fire(2, 'E2'), transfer([{ unit: 'E3', to: 'S1' }]), closeIncident(1));
    expect([statesOf(board), board.releasedAt]).toEqual([{ E2: 2, E3: 'S1' }, 4]);
    expect(after(transfer([{ unit: 'E3', to: 'S1' }]), release('E3')).releasedAt).toBeNull();
  });

  test('a pasted list sets them all', () => {
    const before = [
      fire(1, 'E1', 'E2'),
      setState({ state: 'busy', unit: 'E3' }),
      setState({ state: 'out-of-service', unit: 'E4' }),
    ];
    expect(statesOf(after(...before, setAll(['E1', 'E5'], null)))).toEqual({ E1: 1, E4: 'out-of-service', E5: 'busy' });
    expect(statesOf(after(...before, setAll(['E2', 'E5'], 1)))).toEqual({
      E2: 1,
      E3: 'busy',
      E4: 'out-of-service',
      E5: 1,
    });
  });

  test('is read back as it was stored, and not at all when damaged or newer', () => {
    const board = after(fire(1, 'E1'), transfer([{ unit: 'E3', to: '1' }]));
    const text = JSON.stringify(board);
    expect(parseBoard(text)).toEqual(board);
    expect([text.slice(0, -9), JSON.stringify({ ...board, version: 2 }), 'null'].map(parseBoard)).toEqual([
      null,
      null,
      null,
    ]);
  });
});

describe('undo', () => {
  const stored = (board) => parseBoard(JSON.stringify(board));
  const busy = (unit) => setState({ state: 'busy', unit });

  test('works on a board that was stored and read back, and keeps the log and the limits', () => {
    const first = withStep(EMPTY_BOARD, [fire(1, 'E1')], 1);
    const second = withStep(first, [fire(2, 'E2'), transfer([{ unit: 'E3', to: '1' }])], 2);
    const undone = withoutLastStep(stored({ ...second, settings: { ...second.settings, mostMoves: 2 } }), 3);
    expect(statesOf(undone)).toEqual({ E1: 1 });
    expect(undone).toMatchObject({ incidents: [{ id: 1 }], statusAt: 1, settings: { mostMoves: 2 } });
    expect(undone.log.map(({ at }) => at)).toEqual([1, 2, 2, 3]);
    const empty = withoutLastStep(stored(undone), 4);
    expect(empty).toMatchObject({ incidents: [], units: [], steps: [] });
    expect(withoutLastStep(empty, 5)).toBe(empty);
  });

  test('reaches back fifty steps', () => {
    const { steps } = Array.from({ length: 52 }).reduce(
      (board, _, i) => withStep(board, [busy(`E${i}`)], i),
      EMPTY_BOARD,
    );
    expect([steps.length, steps[0].text]).toEqual([50, 'E2 is busy.']);
  });

  test.each(['', ',"steps":[{"text":3}]'])('is all that a stored board loses when its steps are “%s”', (steps) => {
    const text = `{"version":1,"incidents":[],"units":[{"state":"busy","unit":"E1"}],"statusAt":1,"releasedAt":null,
      "log":[],"settings":{"watches":null,"mostMoves":5,"keepNextAlarm":true}${steps}}`;
    expect(parseBoard(text)).toMatchObject({ units: [{ unit: 'E1' }], steps: [] });
  });
});

describe('an incident’s clock', () => {
  function marksAt(preset, minutes, more) {
    const policy = policyOf({ ...EMPTY_PLAN, settings: { ...EMPTY_PLAN.settings, preset } });
    const clocks = {
      timers: timersFor(policy, 'BUILDING-DWELLING').filter(({ emsAlone }) => !emsAlone),
      transferMinutes: policy.transferMinutes,
      isStructureFire: true,
    };
    const { items, nextAt } = marksOf(incident(1, more), clocks, false, minutes * MINUTE);
    return [items.filter(({ done }) => !done).map((item) => `${item.minutes} ${item.text}`), nextAt && nextAt / MINUTE];
  }

  test('prompts for transfers at 20 minutes, and keeps what is not done', () => {
    expect(marksAt('Lancaster', 19.9)).toEqual([[], 20]);
    expect(marksAt('Lancaster', 20)).toEqual([
      ['20 Arrange transfers', '20 Ask about utilities', '20 Ask about further resources'],
      40,
    ]);
    expect(marksAt('Lancaster', 41, { ticked: ['transfers'] })).toEqual([
      [
        '20 Ask about utilities',
        '40 Ask about the fire marshal',
        '40 Ask about the Red Cross',
        '40 Ask about further resources',
      ],
      60,
    ]);
  });

  test('runs from arrival until under control, or from command’s request, where the policy says so', () => {
    const times = { dispatch: 0, arrival: 2 * MINUTE, request: 5 * MINUTE };
    expect(marksAt('Prince George', 18)[0]).toEqual([]);
    expect(marksAt('Prince George', 18, { times })[0]).toEqual(['15 Ask command for a status report']);
    expect(marksAt('Prince George', 18, { times, underControl: true })[0]).toEqual([]);
    expect(marksAt('Cumberland', 24, { times })).toEqual([[], 25]);
  });

  test('is back-dated across midnight', () => {
    const present = new Date(2026, 2, 1, 0, 10).getTime();
    expect(['23:50', '0005', '25:00'].map((text) => lastAt(text, present))).toEqual([
      present - 20 * MINUTE,
      present - 5 * MINUTE,
      null,
    ]);
    expect([65_000, 3_725_000].map(elapsedText)).toEqual(['1:05', '1:02:05']);
  });
});
