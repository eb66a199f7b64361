import { openPlan } from '../../src/engine/files';
import { textFile } from './county';

/** A table as a GIS would save it: headings, and rows whose last cell may be a shape. */
export const table = (name, headings, rows) =>
  textFile(name, ...[headings, ...rows].map((cells) => cells.map((cell) => `"${cell}"`).join(',')));

export const at = (x, y) => [+(-76.3 + x * 0.004).toFixed(6), +(40 + y * 0.003).toFixed(6)];
export const line = (...points) => `LINESTRING(${points.map(([x, y]) => at(x, y).join(' ')).join(',')})`;

export const STREETS = ['Ash', 'Birch', 'Cedar', 'Dogwood', 'Elm', 'Fir'];
const SIZE = STREETS.length;

/**
 * The blocks of a six by six grid. Streets run east, and avenues north.
 * Streets 1 and 3 are one-way east, and streets 2 and 4 one-way west.
 */
export const BLOCKS = Array.from({ length: SIZE * (SIZE - 1) }, (_, i) => [
  i % (SIZE - 1),
  Math.floor(i / (SIZE - 1)),
]).flatMap(([along, across]) => [
  {
    name: STREETS[across],
    type: 'St',
    along,
    across,
    flow: across % 5 ? (across % 2 ? 'FT' : 'TF') : 'B',
    ends: [
      [along, across],
      [along + 1, across],
    ],
  },
  {
    name: `${STREETS[across]}mont`,
    type: across % 2 ? 'Ave' : 'Rd',
    along,
    across,
    flow: 'B',
    ends: [
      [across, along],
      [across, along + 1],
    ],
  },
]);

/** The grid with these columns besides a name. A one-way block is drawn the way it is driven if `isDrawnWithTraffic`. */
export function grid(columns, isDrawnWithTraffic = false) {
  const rows = BLOCKS.map((block, i) => [
    `${block.name} ${block.type}`,
    ...Object.values(columns).map((cellOf) => cellOf(block, i)),
    line(...(isDrawnWithTraffic && block.flow === 'TF' ? block.ends.toReversed() : block.ends)),
  ]);
  return table('streets.csv', ['FULLNAME', ...Object.keys(columns), 'wkt'], rows);
}

export async function loadAll(files, choices = {}) {
  const { plan, report } = await openPlan(files, { choices });
  const questions = [...report.tables, ...report.skipped].flatMap((one) => one.questions);
  return { plan, report, questions, asked: questions.map(({ text }) => text).join('\n') };
}
