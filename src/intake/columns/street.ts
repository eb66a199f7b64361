import type { SourceLayer } from '../../formats/source';
import { sourceOf } from '../sources/source';
import { splitStreetAddress } from '../values/numbers';
import { parseRoadKind } from '../values/road-kinds';
import { endsLikeStreet, isDirectional, isStreetType } from '../values/street-words';
import { headingScore, isHeaded } from './headings';
import type { Picker } from './picker';
import { distinctShare, hasLetters, pairShare, shareOf } from './profile';
import { LIKELY, POSSIBLE, type Sign } from './signs';
import { holdsWords, LEGACY, withParts, type Spelled } from './street-parts';

const WHOLE_NAME = ['full name + street road', 'full street|road'];
const NAMES = [
  ...WHOLE_NAME,
  'street|road name + base primary address site',
  'street|road + address site on',
  'name + feature base primary geo map situs',
  'label + street road name map',
  'stn',
  'route name',
];
const OTHER_NAME = ['alias + street road name full', 'ref'];
/** Columns that name other streets than the row's own. */
const NEIGHBOURS =
  /^(from|to|f|t|fr|low|high|cross|x|beg|begin|end|start)[\W_]*(st|rd|road|cross|x|desc|loc|int|node|name)|own|mail/i;

const isClassWords = (cell: string): boolean =>
  !/\d/.test(cell) && !endsLikeStreet(cell.replace(/ (road|highway)\b.*/i, '')) && parseRoadKind(cell) !== null;

function nameSign({ layer, others }: Picker): Sign {
  const evidence = (column: string): number => {
    if (NEIGHBOURS.test(column) || holdsWholeAliases(layer, column)) return 0;
    if (shareOf(layer, column, splitStreetAddress) > 0.5 || shareOf(layer, column, isStreetType) > 0.5) return 0;
    if (layer.rows.length > 30 && distinctShare(layer, column) < 0.02) return 0;
    const known = shareOf(layer, column, (cell) => others.isStreet(cell));
    if (known > 0.6) return 0.9;
    if (shareOf(layer, column, endsLikeStreet) > 0.5) return 0.7;
    // A bare name stands just before its type.
    const next = layer.columns[layer.columns.indexOf(column) + 1];
    return next && shareOf(layer, next, isStreetType) > 0.6 && shareOf(layer, column, isDirectional) < 0.5 ? 0.55 : 0;
  };
  // In a grid town most streets are numbers.
  const leastLettered = (column: string): number =>
    isHeaded(layer, column, 'street|road name') ? 0 : isHeaded(layer, column, 'street') ? 0.3 : 0.7;
  const suits = (column: string): boolean =>
    shareOf(layer, column, hasLetters) > leastLettered(column) &&
    !/^(x|cross)[\W_]*(st|r(oa)?d)/i.test(column) &&
    (layer.rows.length < 5 || shareOf(layer, column, isStreetType) < 0.7) &&
    !(layer.rows.length > 100 && distinctShare(layer, column) < 0.03 && shareOf(layer, column, isClassWords) > 0.7);
  return { headings: NAMES, suits, evidence, insist: true };
}

/** Whether it adds a type or a direction to the name. A label may add an owner or a route. */
function extendsName(whole: string, part: string): boolean {
  const added = ` ${whole.toUpperCase()} `.replace(` ${part.toUpperCase()} `, ' ').trim().split(/\s+/);
  return (
    whole.length > part.length &&
    holdsWords(whole, part) &&
    added.every((word) => isStreetType(word) || isDirectional(word))
  );
}

function currentSpelling(picker: Picker): Spelled {
  const { layer } = picker;
  const isLegacy = (column: string): boolean => isHeaded(layer, column, `${LEGACY} name + street road`);
  const all = picker
    .weigh(nameSign(picker))
    .filter(({ column, data }) => !isLegacy(column) && (data || !layer.rows.length));
  const likely = all.filter(({ score }) => score >= LIKELY);
  // A row that must have a street has one somewhere, so the best of the weak is worth trying.
  const names = (likely.length ? likely : all.slice(0, 1)).map(({ column }) => column);
  if (!names.length) return { columns: [], guessed: [] };
  const most = Math.max(...names.map((column) => picker.filled(column)));
  const full = names.filter((column) => picker.filled(column) >= most * 0.98);
  // A column known to be whole is safer than parts, one of which might have a heading that we do not know.
  const wholes = full.filter(
    (column) =>
      isHeaded(layer, column, ...WHOLE_NAME) ||
      names.some((other) => other !== column && pairShare(layer, column, other, extendsName) > 0.6),
  );
  const isExtended = (column: string): boolean =>
    !isHeaded(layer, column, ...WHOLE_NAME) &&
    wholes.some(
      (other) =>
        pairShare(layer, other, column, holdsWords) > 0.9 && pairShare(layer, other, column, extendsName) > 0.02,
    );
  const whole = wholes.find((column) => !isExtended(column)) ?? wholes[0];
  const isHeadedName = (column: string): boolean => headingScore(layer, column, ...NAMES) >= LIKELY;
  const base =
    whole ??
    full.find(isHeadedName) ??
    names.find((one) => isHeadedName(one) && picker.filled(one) >= most * 0.9) ??
    full[0];
  const { columns, guessed } = withParts(picker, base, 'current', whole !== undefined);
  const isWeak = !whole && (!likely.length || (headingScore(layer, base, ...NAMES) < POSSIBLE && names.length > 1));
  return { columns, guessed: isWeak ? [base, ...guessed] : guessed };
}

function legacySpelling(picker: Picker): string[] {
  const [base] = picker.find({ headings: [`${LEGACY} name + street road`], exact: true });
  return base && (picker.filled(base) || !picker.layer.rows.length) ? withParts(picker, base, 'legacy').columns : [];
}

/** Chooses the columns that spell a street's name, whole or in parts. */
export function pickStreet(picker: Picker, field: string): void {
  if (picker.isSettled(field)) return;
  const filled = (columns: string[]): number => Math.max(0, ...columns.map((column) => picker.filled(column)));
  const [published, current, legacy] = [picker.published(field), currentSpelling(picker), legacySpelling(picker)];
  if (published.length && filled(published) >= Math.max(filled(current.columns), filled(legacy)) / 2)
    return picker.set(field, published);
  const isLegacy = !current.columns.length || filled(current.columns) < filled(legacy) / 2;
  const { columns, guessed } = isLegacy ? { columns: legacy, guessed: [] } : current;
  if (columns.length) picker.set(field, columns);
  if (!guessed.length) return;
  const sure = columns.filter((column) => !guessed.includes(column));
  // A direction may go at the other end.
  const moved =
    guessed.length === 1 && sure.length
      ? [columns[0] === guessed[0] ? [...sure, ...guessed] : [...guessed, ...sure]]
      : [];
  picker.doubt(
    'guess',
    field,
    guessed,
    [columns, ...moved, sure].map((parts) => ({ [field]: parts })),
  );
}

export function pickAliases(picker: Picker): void {
  const named = picker.free().filter((column) => holdsWholeAliases(picker.layer, column) && picker.filled(column));
  const columns = [
    ...legacySpelling(picker),
    ...named.filter((column) => shareOf(picker.layer, column, (cell) => cell.length > 1) > 0.5),
  ];
  if (columns.length) picker.set('alias', columns);
}

/** Whether an alias column holds whole names of its own. Any others are the parts of one name. */
export function holdsWholeAliases(layer: SourceLayer, column: string): boolean {
  if (isHeaded(layer, column, `${LEGACY} + name type pre post direction street`)) return false;
  const isSecond = /^(st|str|street|rd|road)?[\W_]*name[\W_]*[2-9]$/i.test(column);
  return (
    isSecond || isHeaded(layer, column, ...OTHER_NAME) || Boolean(sourceOf(layer)?.columns.alias?.includes(column))
  );
}
