import { newRow } from '../../../src/plan/schema';
import { box, lonLat, planOf, road, station, unit } from '../../support/grid-town';

const houses = (x, first, count) =>
  Array.from({ length: count }, (_, i) =>
    newRow('addresses', { number: first + i, street: 'Long Rd', community: 'Grid', ...lonLat(x, 0) }),
  );

const response = (alarm, counts) =>
  newRow('responses', { box: ['*'], incident_type: 'BUILDING-DWELLING', alarm, counts });

/**
 *   mile       0       2       4       6       8       10      12
 *   station    1---------------2---------------3---------------4      Agencies A, B, C and C.
 *   engines    1               2               3               4-1, 4-2
 *   houses      40     7        20              10              5     Numbered from 100, 200, 300, 400 and 500.
 *
 * Within 2.5 miles each station alone covers its own houses, and the 7 have both station 1 and station 2. The first
 * alarm is one engine, and each further alarm one more.
 */
export const longRoad = (tables = {}) =>
  planOf({
    roads: [
      road('Long Rd', [
        [0, 0],
        [12, 0],
      ]),
    ],
    stations: [...'ABCC'].map((agency, i) => station(String(i + 1), 4 * i, 0, { agency })),
    units: ['Engine 1', 'Engine 2', 'Engine 3', 'Engine 4-1', 'Engine 4-2'].map((name) => unit(name)),
    addresses: [
      [0.2, 40],
      [2, 7],
      [4.2, 20],
      [8.2, 10],
      [11.8, 5],
    ].flatMap(([x, count], i) => houses(x, 100 * (i + 1), count)),
    boxes: [
      box('West', [-1, -1, 3, 1], { agency: 'A' }),
      box('Mid', [3, -1, 7.5, 1], { agency: 'B' }),
      box('East', [7.5, -1, 15, 1], { agency: 'C' }),
    ],
    responses: [response('1', { Engine: 1 }), response('2', { Engine: 2 }), response('3', { Engine: 3 })],
    ...tables,
  });
