import { newRow } from '../../../src/plan/schema';
import type { Plan } from '../../../src/plan/types';
import { box, lonLat, planOf, road, station, unit } from '../../support/grid-town';

export const house = (x: number, y = 0.01) =>
  newRow('addresses', { number: Math.round(100 * x), street: 'Pike', ...lonLat(x, y) });

export const measuredTo = (plan: Plan, measureTo: Plan['settings']['measureTo']): Plan => ({
  ...plan,
  settings: { ...plan.settings, measureTo },
});

/**
 * The box runs from mile 1 to mile 10, so its centre is at 5.5. The houses' mean is at 3.5.
 *
 *   1---[-h-h-h-------*----------h--]2      Houses at miles 1.5, 2, 2.5 and 8. Stations at 0 and 10.
 */
export const farCentre = (tables: Partial<Plan> = {}): Plan =>
  planOf({
    roads: [0, 6].map((x) =>
      road('Pike', [
        [x, 0],
        [x ? 10 : 6, 0],
      ]),
    ),
    stations: [station('1', 0, 0), station('2', 10, 0)],
    units: ['Engine 1', 'Engine 2', 'Tanker 1', 'Tanker 2'].map((name) => unit(name)),
    boxes: [box('B', [1, -1, 10, 1])],
    addresses: [1.5, 2, 2.5, 8].map((x) => house(x)),
    ...tables,
  });
