import { expect, test } from 'vitest';
import { Follower } from '../../../src/intake/feed/follower';
import { busiestDay } from '../../../src/intake/feed/practice/day';
import { practiceFolder } from '../../../src/intake/feed/practice/folder';
import { feedStatusOf } from '../../../src/intake/feed/status';
import { newRow } from '../../../src/plan/schema';
import { longRoad } from '../../analysis/transfers/long-road';
import { lonLat } from '../../support/grid-town';

const call = (id, time) => newRow('calls', { call: id, time, type: 'BUILDING-DWELLING', ...lonLat(4.2, 0) });
const run = (id, unit, from, to) =>
  newRow('unit-runs', { call: id, unit, dispatched: from * 60, cleared: to && to * 60 });

test('the busiest day is played through the readers, minute by minute', async () => {
  const plan = longRoad({
    calls: [call('a', '2025-03-01 08:00:00'), call('b', '2025-03-02 14:00:00')],
    'unit-runs': [run('a', 'E3', 1, 20), run('a', 'E1', 1, null), run('b', 'E2', 1, 60), run('b', 'E1', 10, 30)],
  });
  let now;
  const follower = new Follower(practiceFolder(busiestDay(plan), () => now));
  const seen = [];
  for (const minute of [0, 1, 10, 30, 60]) {
    now = new Date(2025, 2, 2, 14, minute).getTime();
    const { units, incidents } = feedStatusOf(plan, await follower.look({}, now));
    seen.push([
      ...incidents.map(({ box }) => box),
      ...units.filter(({ status }) => status === 'busy').map(({ unit }) => unit),
    ]);
  }
  expect(seen).toEqual([[], ['Mid', 'Engine 2'], ['Mid', 'Engine 1', 'Engine 2'], ['Mid', 'Engine 2'], []]);
});

test('a plan with no runs says what practice needs', () => {
  expect(() => busiestDay(longRoad())).toThrow(/needs past calls/);
});
