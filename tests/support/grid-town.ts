import { EMPTY_PLAN } from '../../src/plan/empty-plan';
import { newRow } from '../../src/plan/schema';

// On the equator a mile is a fixed angle each way, so every distance here can be worked by hand.
const MILES_PER_DEGREE_EAST = 69.170725;
const MILES_PER_DEGREE_NORTH = 68.707669;

/** The position so many miles east and north of the town's corner. */
export const at = (x, y) => [10 + x / MILES_PER_DEGREE_EAST, y / MILES_PER_DEGREE_NORTH];

export const lonLat = (x, y) => ({ lon: at(x, y)[0], lat: at(x, y)[1] });

/** As typed into the search box. */
export const typed = (x, y) => `${at(x, y)[1].toFixed(7)}, ${at(x, y)[0].toFixed(7)}`;

export const road = (name, points, more = {}) =>
  newRow('roads', { name, line: points.map(([x, y]) => at(x, y)), ...more });

export const rectangle = (x0, y0, x1, y1) => [[[at(x0, y0), at(x1, y0), at(x1, y1), at(x0, y1), at(x0, y0)]]];

export const station = (id, x, y, more = {}) => newRow('stations', { station: id, ...lonLat(x, y), ...more });

/** Named "Engine 1", it is an engine at station 1. */
export function unit(name, more = {}) {
  const [fn, id] = name.split(' ');
  return newRow('units', { unit: name, function: [fn], station: id.split('-')[0], ...more });
}

export const box = (id, corners, more = {}) => newRow('boxes', { box: id, area: rectangle(...corners), ...more });

export const planOf = (tables) => ({ ...EMPTY_PLAN, name: 'Grid Town', ...tables });

const STREETS = ['Ash St', 'Birch St', 'Cedar St'];
const AVENUES = ['First Ave', 'Second Ave', 'Third Ave', 'Fourth Ave', 'Fifth Ave'];

function block(name, from, to, hundreds) {
  const [left_from, left_to, right_from, right_to] = [1, 99, 0, 98].map((number) => 100 * hundreds + number);
  const ranges = { left_from, left_to, right_from, right_to, left_community: 'Grid', right_community: 'Grid' };
  return road(name, [from, to], ranges);
}

/**
 * Blocks are one mile. Numbers start at 100 and rise 100 a block, odd on the north and west sides.
 *
 *        First  Second  Third  Fourth  Fifth
 *   Cedar  +------+-------3------+-------+     Box W is west of Third Ave, for agency A on Alpha,
 *          |      |       |      |       |     and box E east of it, for agency B on Bravo.
 *   Birch  1------+-------+------+-------+     Their centres are on Birch St,
 *          |      |       |      |       |     at 0.75 and 3.25 miles east.
 *   Ash    +------+-------+------+-------2     Stations 1 and 3 are A's, and 2 is B's.
 */
export function gridTown(tables = {}) {
  return planOf({
    roads: [
      ...STREETS.flatMap((name, y) => [0, 1, 2, 3].map((x) => block(name, [x, y], [x + 1, y], x + 1))),
      ...AVENUES.flatMap((name, x) => [0, 1].map((y) => block(name, [x, y], [x, y + 1], y + 1))),
    ],
    stations: [
      station('1', 0, 1, { agency: 'A' }),
      station('2', 4, 0, { agency: 'B' }),
      station('3', 2, 2, { agency: 'A' }),
    ],
    units: ['Engine 1', 'Truck 1', 'Engine 2', 'Tanker 2', 'Engine 3', 'Rescue 3'].map((name) => unit(name)),
    agencies: [
      newRow('agencies', { agency: 'A', talkgroup: 'Alpha' }),
      newRow('agencies', { agency: 'B', talkgroup: 'Bravo' }),
    ],
    talkgroups: [
      newRow('talkgroups', { talkgroup: 'Alpha', ops: ['Ops 2', 'Ops 3'] }),
      newRow('talkgroups', { talkgroup: 'Bravo', ops: ['Ops 6'] }),
    ],
    boxes: [box('W', [-0.5, -0.5, 2, 2.5], { agency: 'A' }), box('E', [2, -0.5, 4.5, 2.5], { agency: 'B' })],
    ...tables,
  });
}
