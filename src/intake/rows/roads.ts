import { perText } from '../../cache/remember';
import { sliceLine } from '../../geo/line';
import { lineMiles } from '../../geo/measure';
import { choiceLabel } from '../../plan/choice-labels';
import { functionNamed } from '../../plan/functions';
import type { Road, RoadClass } from '../../plan/types';
import { labelOf, shareOf } from '../columns/profile';
import { holdsWholeAliases } from '../columns/street';
import type { Conversion } from '../conversion';
import type { Placer } from '../place/placer';
import { parseMark, splitItems } from '../values/cells';
import { parseLevel } from '../values/levels';
import { isRoadStatus } from '../values/road-kinds';
import { parseSpeed } from '../values/speeds';
import { isDirectional } from '../values/street-words';
import { readOneWays } from './one-ways';
import { roadRanges } from './ranges';
import { readClasses } from './road-classes';
import { readRoadStatus } from './road-statuses';

type Roads = Conversion<'roads'>;

/** No Name Rd is a street. These are what a layer writes for a road without one. */
const NO_NAME = /^(no ?name|un-?named( (road|street))?|unknown|none)$/i;

/** A layer may give a quadrant to every line, and an unnamed driveway in the northwest is not called NW. */
function readName(row: Roads): () => string {
  const isAffix = row.columns('name').map((column) => shareOf(row.layer, column, isDirectional) > 0.9);
  if (isAffix.every(Boolean) || !isAffix.includes(true)) return () => row.text('name');
  return () => (row.cells('name').some((cell, at) => cell && !isAffix[at]) ? row.text('name') : '');
}

function namesOf(row: Roads, own: string, isWhole: readonly boolean[]): Pick<Road, 'name' | 'alias'> {
  const cells = row.cells('alias');
  const fromParts = cells.filter((cell, index) => cell && !isWhole[index]).join(' ');
  const others = cells.flatMap((cell, index) => (isWhole[index] ? cell.split(';') : []));
  const names = [own, fromParts, ...others].map((name) => name.trim()).filter((name) => name && !NO_NAME.test(name));
  const upper = names.map((name) => name.toUpperCase());
  const [name = '', ...alias] = names.filter((_, index) => upper.indexOf(upper[index]) === index);
  return { name, alias };
}

/** A spreadsheet drops the zero in front of a New England ZIP, and may put a comma in any. */
export function zipOf(written: string): string {
  const text = /^\d\d?,\d{3}$/.test(written) ? written.replace(',', '') : written;
  return /^0*$/.test(text) ? '' : /^\d{3,4}$/.test(text) ? text.padStart(5, '0') : text;
}

function levelOf(row: Roads, field: string): number | null {
  const code = row.text(field);
  if (!code) return null;
  const level = parseLevel(code) ?? parseLevel(labelOf(row.layer, row.columns(field)[0], code));
  if (level === null) row.note('warning', 'Levels that are not understood were left blank, and join any level.', code);
  return level;
}

/** A part of a road, between two shares of its length. */
type Stretch = { line: Road['line']; start: number; end: number };

function stretchesOf(lines: Road['line'][], baseline: number | null): Stretch[] {
  if (lines.length === 1 && baseline === null) return [{ line: lines[0], start: 0, end: 1 }];
  const miles = lines.map(lineMiles);
  const total = miles.reduce((sum, part) => sum + part);
  let before = 0;
  return lines.flatMap((line, index) => {
    const [start, end] = [before / total, (before += miles[index]) / total];
    if (baseline === null || baseline <= start || baseline >= end) return [{ line, start, end }];
    const cut = (baseline - start) * total;
    return [
      { line: sliceLine(line, 0, cut), start, end: baseline },
      { line: sliceLine(line, cut, miles[index]), start: baseline, end },
    ];
  });
}

function keepParts(row: Roads, lines: Road['line'][], road: Partial<Road>): void {
  const ranges = roadRanges(row);
  const [fromLevel, toLevel] = [levelOf(row, 'from_level'), levelOf(row, 'to_level')];
  if (lines.length > 1) {
    row.note('repaired', 'Lines in several parts became a road for each part, sharing the house numbers by length.');
  }
  stretchesOf(lines, ranges.baseline).forEach(({ line, start, end }, index, stretches) => {
    const [left, right] = ranges.between(start, end);
    Object.assign(row.keep(road), {
      left_from: left.from,
      left_to: left.to,
      left_parity: left.parity,
      right_from: right.from,
      right_to: right.to,
      right_parity: right.parity,
      left_prefix: left.prefix,
      right_prefix: right.prefix,
      from_level: fromLevel,
      to_level: index === stretches.length - 1 ? toLevel : fromLevel,
      line,
    } satisfies Partial<Road>);
  });
}

export function convertRoads(row: Roads, placer: Placer): void {
  const [flowOf, kindsOf, statusOf] = [readOneWays(row, placer), readClasses(row), readRoadStatus(row)];
  const isWhole = row
    .columns('alias')
    .map((column, _, all) => all.length === 1 || holdsWholeAliases(row.layer, column));
  const nameOf = readName(row);
  // OpenStreetMap's bare numbers are kilometres an hour.
  const isMetric = /^maxspeed$|k[mp]h/i.test(row.columns('speed')[0] ?? '');
  const speedOf = perText((cell) => parseSpeed(cell, isMetric) ?? 0);
  row.each(() => {
    const { name, alias } = namesOf(row, nameOf(), isWhole);
    const kinds = kindsOf(name);
    if (kinds[0] === 'not-a-road' || parseMark(row.text('is_road')) === false) {
      return row.note('skipped', 'Lines that are not roads, such as streams, rails and boundaries, were skipped.');
    }
    const lines = placer.lines(row);
    if (!lines.length) return row.reject('', 'there is no usable line');
    const flow = flowOf(lines[0]);
    const status = [statusOf(), kinds[0], flow].find(isRoadStatus) ?? 'open';
    if (status !== 'open') {
      const why = choiceLabel('status', status).toLowerCase();
      row.note('warning', `Roads that are ${status === 'rough' ? 'for ' : ''}${why} are kept, but not driven.`, name);
    }
    keepParts(row, lines, {
      name,
      alias,
      left_community: row.text('left_community'),
      right_community: row.text('right_community'),
      left_zip: zipOf(row.id('left_zip')),
      right_zip: zipOf(row.id('right_zip')),
      left_esn: row.id('left_esn'),
      right_esn: row.id('right_esn'),
      oneway: flow === 'closed' ? 'B' : flow,
      class: (kinds.find((kind) => !isRoadStatus(kind)) ?? 'local') as RoadClass,
      status,
      speed: speedOf(row.text('speed')) || null,
      closed_to: splitItems(row.text('closed_to')).map((name) => functionNamed(name) ?? name),
    });
  });
}
