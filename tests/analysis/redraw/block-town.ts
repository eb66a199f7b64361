import { guideRowsFromRanges } from '../../../src/county/guide/from-ranges';
import { newRow } from '../../../src/plan/schema';
import { box, lonLat, planOf, road, station, unit } from '../../support/grid-town';

/** In miles. */
const BLOCK = 0.1;
const LINES = [0, 1, 2, 3, 4, 5, 6];
const SETBACK = 0.012;

export const response = (boxes, counts, more = {}) =>
  newRow('responses', { box: boxes, incident_type: 'DEFAULT', counts, ...more });

export const cardRows = (run_card, units, more = {}) =>
  units.map((name, i) => newRow('run-cards', { run_card, function: 'Engine', rank: i + 1, unit: name, ...more }));

/**
 * Six blocks by six. Streets A to G run east and Avenues 1st to 7th north, numbered from 100, odd on the left. Every
 * side has houses at 20, 50 and 80 in the hundred. Box 1-01 is the west half, and 2-01 and 3-01 the south and north of the
 * east half, so their corner is in the middle of one of its edges.
 */
export function blockTown() {
  const roads = [];
  const addresses = [];
  for (const line of LINES) {
    for (const step of LINES.slice(0, -1)) {
      const ways = [
        [`${'ABCDEFG'[line]} St`, (along, left) => [along * BLOCK, line * BLOCK + left]],
        [
          `${['1st', '2nd', '3rd'][line] ?? `${line + 1}th`} Ave`,
          (along, left) => [line * BLOCK - left, along * BLOCK],
        ],
      ];
      for (const [street, place] of ways) {
        const [left_from, left_to, right_from, right_to] = [1, 99, 0, 98].map((number) => 100 * (step + 1) + number);
        const sides = { left_from, left_to, right_from, right_to, left_community: 'Block', right_community: 'Block' };
        roads.push(road(street, [place(step, 0), place(step + 1, 0)], sides));
        for (const number of [20, 21, 50, 51, 80, 81]) {
          const spot = lonLat(...place(step + number / 100, number % 2 ? SETBACK : -SETBACK));
          addresses.push(newRow('addresses', { number: right_from + number, street, community: 'Block', ...spot }));
        }
      }
    }
  }
  const plan = planOf({
    roads,
    addresses,
    stations: [
      station('1', 0, 0.3, { agency: 'A' }),
      station('2', 0.6, 0, { agency: 'B' }),
      station('3', 0.5, 0.6, { agency: 'C' }),
    ],
    units: ['Engine 1', 'Engine 2', 'Engine 3'].map((name) => unit(name)),
    agencies: ['A', 'B', 'C'].map((agency) =>
      newRow('agencies', { agency, talkgroup: agency === 'A' ? 'Alpha' : 'Bravo' }),
    ),
    boxes: [
      box('1-01', [-0.05, -0.05, 0.3, 0.65], { agency: 'A', esn: '101' }),
      box('2-01', [0.3, -0.05, 0.65, 0.3], { agency: 'B', esn: '201' }),
      box('3-01', [0.3, 0.3, 0.65, 0.65], { agency: 'C', esn: '301' }),
    ],
    responses: [response(['*'], { Engine: 1 }), response(['1-01'], { Engine: 2 }, { run_card: '1-01 Structure' })],
    'run-cards': cardRows('1-01 Structure', ['Engine 1', 'Engine 3']),
  });
  return { ...plan, guide: guideRowsFromRanges(plan) };
}
