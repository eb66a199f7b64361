import { newRow } from '../../../src/plan/schema';
import { lonLat } from '../../support/grid-town';

/** Each run is a unit, and its seconds after receipt: dispatched, en route, arrived and cleared. */
export function call(id, time, place, runs, more = {}) {
  const row = newRow('calls', { call: id, time, type: 'FIRE', priority: '1', ...(place && lonLat(...place)), ...more });
  const rows = runs.map(([unit, dispatched = null, en_route = null, arrived = null, cleared = null]) =>
    newRow('unit-runs', { call: id, unit, dispatched, en_route, arrived, cleared }),
  );
  return { row, rows };
}

export const records = (...calls) => ({
  calls: calls.map(({ row }) => row),
  'unit-runs': calls.flatMap(({ rows }) => rows),
});

/** In Grid Town. By RAND's formula a drive takes 39 s, and 102 s a mile. */
const NEAR_1 = [0.5, 1]; // Box W: half a mile from station 1 (90 s), and 2.5 from station 3 (294 s).
const NEAR_2 = [4, 0.5]; // Box E: half a mile from station 2.
const FAR_FROM_2 = [2.5, 2]; // Box E: 3.5 miles from station 2 (396 s), its first due.

/** Monday and Tuesday. A call is late after 380 s. */
export const TWO_DAYS = records(
  call('on time', '2025-03-03 08:00:00', NEAR_1, [['Engine 1', 30, 90, 190, 3630]]),
  call('busy', '2025-03-03 08:30:00', NEAR_1, [['Engine 3', 30, 90, 490, 930]]),
  call('handling', '2025-03-03 12:00:00', NEAR_2, [['Engine 2', 300, 360, 460, 900]]),
  call('stayed', '2025-03-03 23:00:00', NEAR_2, [
    ['Engine 2', 30, null, null, 630],
    ['Engine 3', 330, 390, 790, 1230],
  ]),
  call('far', '2025-03-04 08:10:00', FAR_FROM_2, [['Engine 2', 30, 90, 500, 630]]),
  call('slow', '2025-03-04 10:00:00', NEAR_1, [
    ['Engine 1', 30, 90, 590, 930],
    ['Truck 1', 30, 100, 610, 930],
    ['Engine 2', 40, 140, 840, 940],
    ['Rescue 3', 40, null, null, 100],
  ]),
  call('nowhere', '2025-03-04 20:00:00', null, [['Engine 1', 30, null, 700]], { priority: '2', type: 'Medical' }),
);
