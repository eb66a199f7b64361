import { describe, expect, it } from 'vitest';
import { engineOn } from '../../support/engine';
import { gridTown, unit } from '../../support/grid-town';
import { town, withIsland } from './card-town';
import { HOUSE, list, response } from './town';

describe('the audit', { timeout: 120_000 }, () => {
  const skipsOf = async (names, counts, closerBy = undefined, plan = withIsland) => {
    const responses = counts.map((count, i) =>
      response('W;E', HOUSE, { Engine: count }, { run_card: 'Fire', alarm: String(i + 1) }),
    );
    const { skips } = await engineOn(plan({ responses, 'run-cards': list('Fire', 'Engine', names) })).ask(
      'cards.audit',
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
