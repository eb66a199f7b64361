import { lineMiles } from '../../geo/measure';
import { functionNamed } from '../../plan/functions';
import type { Road, RoadClass } from '../../plan/types';
import { headingKey } from '../columns/headings';
import { holdsWholeAliases } from '../columns/street';
import type { Conversion } from '../conversion';
import { quoted } from '../notes';
import type { Placer } from '../place/placer';
import { parseMark, splitItems } from '../values/cells';
import { parseInteger } from '../values/numbers';
import { parseOneWay, parseRoadClass } from '../values/road-codes';
import { partOfRange, sideRange } from './ranges';

type Roads = Conversion<'roads'>;

/** NENA's "Primary" is a freeway. Where a layer has another word for those, or no ramps, it is a main street. */
function primaryClass(row: Roads): RoadClass {
  const words = new Set<string>();
  row.each(() => words.add(row.text('class')));
  const classes = [...words].map(parseRoadClass);
  const heading = headingKey(row.columns('class')[0] ?? '');
  const isNena = heading === 'roadclass' || (heading !== 'highway' && classes.includes('ramp'));
  const meaning = isNena && !classes.includes('freeway') ? 'freeway' : 'major';
  if (classes.includes('primary') && heading !== 'highway') {
    const words = meaning === 'freeway' ? 'a freeway, as in the NENA standard' : 'a main road, not a freeway';
    row.notes.add('assumed', `The class “Primary” was taken to mean ${words}.`);
  }
  return meaning;
}

/** A one-way street driven backwards is too costly a guess to make for a whole layer. */
function checkOneWayCodes(row: Roads): void {
  const sample = row.sample('oneway');
  const unknown = sample.filter((cell) => !parseOneWay(cell));
  if (unknown.length <= sample.length * 0.3) return;
  const message =
    `The one-way column ${quoted(row.columns('oneway').join(' '))} has codes such as ${quoted(unknown[0])}, which do not ` +
    'say which way the line is driven. Use FT or 1 with the line, TF or -1 against it, and B for both, or no column.';
  row.stop({ message, remedy: 'field', column: 'oneway' });
}

function oneWayOf(row: Roads): Road['oneway'] {
  const code = row.text('oneway');
  const oneway = code ? parseOneWay(code) : 'B';
  if (!oneway) row.note('assumed', 'Roads with an unknown one-way code were taken to be two-way.', code);
  return oneway ?? 'B';
}

function namesOf(row: Roads, isWhole: readonly boolean[]): Pick<Road, 'name' | 'alias'> {
  const cells = row.cells('alias');
  const fromParts = cells.filter((cell, index) => cell && !isWhole[index]).join(' ');
  const others = cells.flatMap((cell, index) => (isWhole[index] ? cell.split(';') : []));
  const names = [row.text('name'), fromParts, ...others].map((name) => name.trim()).filter(Boolean);
  const upper = names.map((name) => name.toUpperCase());
  const [name = '', ...alias] = names.filter((_, index) => upper.indexOf(upper[index]) === index);
  return { name, alias };
}

/** A spreadsheet drops the zero in front of a New England ZIP. */
export function zipOf(text: string): string {
  return /^0*$/.test(text) ? '' : /^\d{3,4}$/.test(text) ? text.padStart(5, '0') : text;
}

function keepParts(row: Roads, lines: Road['line'][], road: Partial<Road>): void {
  const whole = { left: sideRange(row, 'left'), right: sideRange(row, 'right') };
  const [fromLevel, toLevel] = [parseInteger(row.text('from_level')), parseInteger(row.text('to_level'))];
  const miles = lines.length > 1 ? lines.map(lineMiles) : [1];
  const total = miles.reduce((sum, part) => sum + part);
  if (lines.length > 1) {
    row.note('repaired', 'Lines in several parts became a road for each part, sharing the house numbers by length.');
  }
  let before = 0;
  lines.forEach((line, index) => {
    const shares = [before / total, (before += miles[index]) / total] as const;
    const [left, right] = [whole.left, whole.right].map((side) =>
      lines.length > 1 ? partOfRange(side, ...shares) : side,
    );
    Object.assign(row.keep(road), {
      left_from: left.from,
      left_to: left.to,
      left_parity: left.parity,
      right_from: right.from,
      right_to: right.to,
      right_parity: right.parity,
      from_level: fromLevel,
      to_level: index === lines.length - 1 ? toLevel : fromLevel,
      line,
    } satisfies Partial<Road>);
  });
}

export function convertRoads(row: Roads, placer: Placer): void {
  checkOneWayCodes(row);
  const primary = primaryClass(row);
  const isWhole = row.columns('alias').map((column, _, all) => all.length === 1 || holdsWholeAliases(column));
  row.each(() => {
    const code = row.text('class');
    const kind = code ? parseRoadClass(code) : 'local';
    if (kind === 'not-a-road' || parseMark(row.text('is_road')) === false) {
      return row.note('skipped', 'Lines that are not roads, such as streams, rails and boundaries, were skipped.');
    }
    const lines = placer.lines(row);
    if (!lines.length) return row.reject('', 'there is no usable line');
    if (!kind) row.note('assumed', 'Roads of an unknown class were taken to be local streets.', code);
    const { name, alias } = namesOf(row, isWhole);
    keepParts(row, lines, {
      name,
      alias,
      left_community: row.text('left_community'),
      right_community: row.text('right_community'),
      left_zip: zipOf(row.id('left_zip')),
      right_zip: zipOf(row.id('right_zip')),
      left_esn: row.id('left_esn'),
      right_esn: row.id('right_esn'),
      oneway: oneWayOf(row),
      class: kind === 'primary' ? primary : (kind ?? 'local'),
      closed_to: splitItems(row.text('closed_to')).map((name) => functionNamed(name) ?? name),
    });
  });
}
