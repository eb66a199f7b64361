import { isDirectional, isStreetType } from '../values/road-codes';
import { headingKey, keyFits } from './headings';
import type { Picker } from './picker';
import { hasLetters, pairShare, shareOf } from './profile';

const STREET = '(st|str|street|rd|road)';
const DIRECTION = '(dir|direction|directional)';
const AFTER = '(pos|post|suf|suff|suffix|sfx)';
const TYPE = '(typ|type)';

/** A layer may spell its streets twice: as they are signed, and as the old guide has them (NENA's `LSt_*`). */
const SPELLINGS = { current: `${STREET}?`, legacy: `(lst|(legacy|lgcy|msag|old)${STREET}?)`, alias: 'ast' };
type Spelling = keyof typeof SPELLINGS;

interface Part {
  names: string[];
  fits?: (cell: string) => boolean;
}

const isWord = (cell: string): boolean => /^\p{L}[\p{L}\p{M} .]*$/u.test(cell) && !isDirectional(cell);

const BEFORE_NAME: Part[] = [
  { names: ['pre(mod|modifier)|prm'] },
  {
    names: [`(pre|prefix|pfx|p)${DIRECTION}|${DIRECTION}(pre|prefix|p)|prd`, `pre|prefix|pd|di|(fe)?${DIRECTION}p?`],
    fits: isDirectional,
  },
  { names: [`(pre|prefix|p)${TYPE}|stp`], fits: isWord },
  { names: ['pre(sep|separator)|stps'] },
];
const AFTER_NAME: Part[] = [
  { names: [`${AFTER}${TYPE}|sts`], fits: isWord },
  { names: [`(fe|s)?${TYPE}|${AFTER}|th|thoroughfare|desig`], fits: isStreetType },
  {
    names: [`(${AFTER}|s)${DIRECTION}|${DIRECTION}(${AFTER}|s)|pod`, `${AFTER}|sd|pd|quad|quadrant`],
    fits: isDirectional,
  },
  { names: [`${AFTER}(mod|modifier)|pom`] },
];

const FULL = '(full|complete|whole|concat|all)';
const WHOLE_NAME = `${FULL}${STREET}?(name|nam|nm)|${FULL}${STREET}|${STREET}(name|nam|nm)?${FULL}(name|nam|nm)?`;
const NAMES = [
  WHOLE_NAME,
  `${STREET}(name|nam|nme|nm)`,
  'street|road',
  `(fe|base|primary|geo)?name|${STREET}?label(name)?|rd|strt`,
];
const OTHER_NAME = `${STREET}?(alias|aliases|aka|alt|alternate)${STREET}?(name|nam|nm)?\\d?|${STREET}?name[2-9]|ref|vanity`;

const holdsWords = (whole: string, part: string): boolean =>
  ` ${whole.toUpperCase()} `.includes(` ${part.toUpperCase()} `);

/** A base name with the columns that hold its other parts, in reading order. */
function withParts(picker: Picker, base: string, spelling: Spelling): string[] {
  const used = [base];
  const find = ({ names, fits }: Part): string[] => {
    const patterns = names.map((name) => `${SPELLINGS[spelling]}(${name})`);
    // Odd street types are many, so a type column need only have a fair share of the common ones.
    const passes = (column: string): boolean =>
      !fits || !picker.filled(column) || shareOf(picker.layer, column, fits) >= (fits === isStreetType ? 0.4 : 0.7);
    const columns = patterns
      .flatMap((pattern) => picker.named(pattern))
      .filter((one) => !used.includes(one) && passes(one));
    const column = columns.find((one) => picker.filled(one)) ?? (picker.layer.rows.length ? undefined : columns[0]);
    if (!column || pairShare(picker.layer, base, column, holdsWords) > 0.8) return [];
    if (used.some((other) => pairShare(picker.layer, other, column, (a, b) => a === b) > 0.8)) return [];
    used.push(column);
    return [column];
  };
  const before = BEFORE_NAME.flatMap(find);
  const [postType, plainType, ...rest] = AFTER_NAME;
  const type = find(postType);
  return [...before, base, ...(type.length ? type : find(plainType)), ...rest.flatMap(find)];
}

function currentSpelling(picker: Picker): string[] {
  const names = picker.find({ names: NAMES, fits: hasLetters, insist: true });
  if (!names.length) return [];
  const most = Math.max(...names.map((column) => picker.filled(column)));
  const full = names.filter((column) => picker.filled(column) >= most * 0.98);
  const extends_ = (whole: string, part: string): boolean => whole.length > part.length && holdsWords(whole, part);
  // A column known to be whole is safer than parts, one of which might have a heading that we do not know.
  const whole = full.find(
    (column) =>
      keyFits(headingKey(column), WHOLE_NAME) ||
      names.some((other) => other !== column && pairShare(picker.layer, column, other, extends_) > 0.6),
  );
  return whole ? [whole] : withParts(picker, full[0], 'current');
}

function otherSpelling(picker: Picker, spelling: Spelling): string[] {
  const [base] = picker.find({ names: [`${SPELLINGS[spelling]}(name|nam|nm)`] });
  return base && (picker.filled(base) || !picker.layer.rows.length) ? withParts(picker, base, spelling) : [];
}

/** Chooses the columns that spell a street's name, whole or in parts. */
export function pickStreet(picker: Picker, field: string): void {
  const current = currentSpelling(picker);
  const legacy = otherSpelling(picker, 'legacy');
  const filled = (columns: string[]): number => Math.max(0, ...columns.map((column) => picker.filled(column)));
  const columns = !current.length || filled(current) < filled(legacy) / 2 ? legacy : current;
  if (columns.length) picker.set(field, columns);
}

export function pickAliases(picker: Picker): void {
  const columns = [...otherSpelling(picker, 'legacy'), ...picker.named(OTHER_NAME).filter((one) => picker.filled(one))];
  if (columns.length) picker.set('alias', columns);
}

/** Whether an alias column holds whole names of its own. Any others are the parts of one name. */
export function holdsWholeAliases(column: string): boolean {
  return keyFits(headingKey(column), OTHER_NAME);
}
