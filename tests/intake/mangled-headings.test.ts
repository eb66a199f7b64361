import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Intake, intakeContext } from '../../src/engine/files';
import { EMPTY_PLAN } from '../../src/plan/empty-plan';
import { at, BLOCKS, line, STREETS, table } from './town';

const town = (x) => (x < 3 ? 'Westover' : 'Eastham');
const square = (x) =>
  `POLYGON((${[
    [x, 0],
    [x + 1, 0],
    [x + 1, 5],
    [x, 5],
    [x, 0],
  ].map((xy) => at(...xy).join(' '))}))`;
const some = (count, rowOf) => Array.from({ length: count }, (_, i) => rowOf(i));

/** Each has its headings in full words, its rows, and a row that it must give, worked out by hand. */
const LAYERS = {
  roads: {
    headings:
      'prefix_direction street_name street_type left_from_address left_to_address right_from_address right_to_address left_community right_community one_way road_class road_status',
    rows: BLOCKS.map(({ name, type, along, across, flow }, i) => [
      ...[['N', 'S', ''][across % 3], name, type],
      ...[101, 199, 100, 198].map((end) => end + along * 100 + across * 1000),
      ...[
        town(along),
        town(along + 1),
        flow,
        ['Local', 'Collector', 'Ramp', 'Local', 'Trail'][i % 5],
        i === 7 ? 'Proposed' : 'Active',
      ],
    ]),
    shapes: BLOCKS.map(({ ends }) => line(...ends)),
    first: {
      name: 'N Ash St',
      left_from: 101,
      right_to: 198,
      left_community: 'Westover',
      oneway: 'B',
      class: 'local',
      status: 'open',
    },
  },
  stations: {
    headings: 'station_number station_name department status latitude longitude',
    rows: some(6, (i) => [
      10 + i * 3,
      `${STREETS[i]} Fire Station`,
      town(i),
      i === 4 ? 'Proposed' : 'Active',
      ...at(i, 5 - i).reverse(),
    ]),
    first: {
      station: '10',
      name: 'Ash Fire Station',
      agency: 'Westover',
      status: 'in-service',
      lon: -76.3,
      lat: 40.015,
    },
  },
  addresses: {
    headings: 'house_number prefix_direction street_name street_type community latitude longitude',
    rows: some(30, (i) => [
      103 + (i % 6) * 1000 + i * 14,
      ['N', 'S', ''][i % 3],
      STREETS[i % 6],
      'St',
      town(i % 5),
      ...at((i % 5) + 0.3, i % 6).reverse(),
    ]),
    first: { number: 103, street: 'N Ash St', community: 'Westover' },
  },
  guide: {
    headings: 'prefix_direction street_name low_number high_number odd_even community fire_box',
    rows: some(18, (i) => [
      ['N', 'S', ''][i % 3],
      `${STREETS[i % 6]} St`,
      101 + i * 100,
      198 + i * 100,
      'OEB'[i % 3],
      town(i % 5),
      `7-${i % 5}`,
    ]),
    first: { street: 'N Ash St', low: 101, high: 198, parity: 'O', community: 'Westover', box: '7-0' },
  },
  boxes: {
    headings: 'box_number agency talkgroup',
    rows: some(5, (i) => [`7-${i}`, town(i), `Fire ${(i % 2) + 1}`]),
    shapes: some(5, square),
    first: { box: '7-0', agency: 'Westover', talkgroup: 'Fire 1' },
  },
  units: {
    headings: 'unit_name station_number unit_type unit_status',
    rows: some(8, (i) => [`U${70 + i}`, 10 + (i % 4) * 3, i % 2 ? 'Tanker' : 'Engine', i === 5 ? 'Retired' : 'Active']),
    first: { unit: 'U70', station: '10', function: ['Engine'], status: 'in-service' },
  },
};

const fileOf = (role, headings, order = headings.map((_, i) => i)) => {
  const { rows, shapes } = LAYERS[role];
  const arranged = (cells, shape) => [...order.map((i) => cells[i]), ...(shapes ? [shape] : [])];
  return table(
    `${role}.csv`,
    arranged(headings, 'wkt'),
    rows.map((cells, i) => arranged(cells, shapes?.[i])),
  );
};
const headingsOf = (role) => LAYERS[role].headings.split(' ');

/** The rows that a layer gives beside the clean ones that it depends on, or 'asked'. */
async function read(role, file) {
  const others = ['roads', 'stations']
    .filter((other) => other !== role && role !== 'roads')
    .map((other) => fileOf(other, headingsOf(other)));
  const intake = await Intake.read([file, ...others], intakeContext(EMPTY_PLAN));
  const view = intake.views().find((one) => one.role === role);
  if (view.problems.length || view.questions.length) return 'asked';
  return intake.finish().tables.find((one) => one.role === role).rows;
}

const WORD_CHANGES = [
  (word) => word,
  (word) => word.slice(0, 3),
  (word) => word.slice(0, 4),
  (word) => word[0] + word.slice(1).replace(/[aeiou]/g, ''),
];

/** A GIS numbers the headings that come out alike. */
function cutToTen(headings) {
  const seen = new Map();
  return headings.map((heading) => {
    const cut = heading.slice(0, 10);
    seen.set(cut, (seen.get(cut) ?? -1) + 1);
    return cut && seen.get(cut) ? `${cut.slice(0, 8)}_${seen.get(cut)}` : cut;
  });
}

function mangled(role) {
  const clean = headingsOf(role);
  const each = (arbitrary) => fc.array(arbitrary, { minLength: clean.length, maxLength: clean.length });
  return fc
    .record({
      changes: each(fc.constantFrom(...WORD_CHANGES)),
      backwards: each(fc.constantFrom(false, false, true)),
      gap: fc.constantFrom('_', ' ', ''),
      prefix: fc.constantFrom('', '', '', 'tbl_', 'county_gis.', 'Join2024_'),
      isCut: fc.boolean(),
      isUpper: fc.boolean(),
      blank: fc.integer({ min: -3 * clean.length, max: clean.length - 1 }),
      order: fc.shuffledSubarray(
        clean.map((_, i) => i),
        { minLength: clean.length },
      ),
    })
    .map(({ changes, backwards, gap, prefix, isCut, isUpper, blank, order }) => {
      const headings = clean.map((heading, i) => {
        const words = heading.split('_').map(changes[i]);
        const text = prefix + (backwards[i] && heading !== 'one_way' ? words.reverse() : words).join(gap);
        return i === blank ? '' : isUpper ? text.toUpperCase() : text;
      });
      return { headings: isCut ? cutToTen(headings) : headings, order };
    });
}

describe.each(Object.keys(LAYERS))('%s with headings cut, abbreviated, prefixed, shuffled or blank', (role) => {
  it('give the clean result or a question, and not always a question', async () => {
    const clean = await read(role, fileOf(role, headingsOf(role)));
    expect(clean[0]).toMatchObject(LAYERS[role].first);
    const outcomes = { asked: 0, clean: 0 };
    await fc.assert(
      fc.asyncProperty(mangled(role), async ({ headings, order }) => {
        const rows = await read(role, fileOf(role, headings, order));
        outcomes[rows === 'asked' ? 'asked' : 'clean']++;
        if (rows !== 'asked') expect(rows).toEqual(clean);
      }),
      { seed: 14, numRuns: 40, endOnFailure: true },
    );
    // Asking about everything would pass too.
    expect(outcomes.clean).toBeGreaterThanOrEqual(10);
  });
});
