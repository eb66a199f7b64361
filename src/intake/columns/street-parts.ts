import type { SourceLayer } from '../../formats/source';
import { parseMark } from '../values/cells';
import { endsLikeStreet, isDirectional, isStreetType } from '../values/street-words';
import { CLEAN_MATCH, headingScore, isHeaded } from './headings';
import type { Picker } from './picker';
import { codeLabels, distinctShare, isConstant, pairShare, profileOf, shareOf } from './profile';
import { LIKELY } from './signs';

/** A layer may spell its streets twice: as they are signed, and as the old guide has them (NENA's `LSt_*`). */
export type Spelling = 'current' | 'legacy';
export const LEGACY = 'lst|legacy|msag|old';
const STREET = 'street road feature situs address code name abbreviation';

interface Part {
  headings: string[];
  fits?: (cell: string) => boolean;
}

const isWord = (cell: string): boolean => /^\p{L}[\p{L}\p{M} .]*$/u.test(cell) && !isDirectional(cell);

const PARTS = {
  preModifier: { headings: ['pre modifier', 'prm'] },
  preDirection: { headings: ['pre|p direction', 'prd', 'pre|pd|di'], fits: isDirectional },
  preType: { headings: ['pre|p type', 'stp'], fits: isWord },
  separator: { headings: ['pre separator', 'stps'] },
  postType: { headings: ['post type', 'sts'], fits: isWord },
  type: { headings: ['type', 's type', 'post|th|thoroughfare|designation'], fits: isStreetType },
  postDirection: { headings: ['post|s direction', 'pod|quadrant', 'post|sd'], fits: isDirectional },
  quadrant: { headings: ['quadrant'], fits: isDirectional },
  postModifier: { headings: ['post modifier', 'pom'] },
} satisfies Record<string, Part>;

/** Compass points that are no part of a name. */
const OTHER_DIRECTIONS = [
  'side + of street road',
  'travel|traffic|flow|route|bound|oneway|facing|cardinal + direction',
];

export const holdsWords = (whole: string, part: string): boolean =>
  ` ${whole.toUpperCase()} `.includes(` ${part.toUpperCase()} `);

/** One value all through is a category or a state, as `Street` and `CT` are. A town of nothing but `St` is a town. */
const isFixed = (layer: SourceLayer, column: string): boolean =>
  isConstant(layer, column) && !/^(st|rd|ave?)\.?$/i.test(codeLabels(layer, column)[0]);

/** Puts a street's name together around the column that holds its core. */
class Name {
  readonly #used: string[];

  constructor(
    private readonly picker: Picker,
    private readonly base: string,
    private readonly spelling: Spelling,
  ) {
    this.#used = [base];
  }

  /** Whether the column says what the name does not say already. */
  #adds(column: string): boolean {
    const { layer } = this.picker;
    const repeats = (other: string): boolean =>
      pairShare(layer, other, column, other === this.base ? holdsWords : (a, b) => a === b) > 0.8;
    return !this.#used.includes(column) && !this.#used.some(repeats);
  }

  #fits(column: string, fits?: Part['fits']): boolean {
    const { layer } = this.picker;
    if (!layer.rows.length) return true;
    if (!this.picker.filled(column)) return false;
    if (fits !== isStreetType) return !fits || shareOf(layer, column, fits) >= 0.7;
    // Odd street types are many, so a fair share of common ones will do.
    const names = distinctShare(layer, this.base) * profileOf(layer, this.base).sample.length;
    return shareOf(layer, column, fits) >= 0.4 && (names < 30 || !isFixed(layer, column));
  }

  #take(columns: string[]): string[] {
    const column = columns.find((one) => this.#adds(one));
    if (column) this.#used.push(column);
    return column ? [column] : [];
  }

  headed({ headings, fits }: Part): string[] {
    const needs = this.spelling === 'legacy' ? `${LEGACY} ` : '';
    const score = (column: string): number =>
      Math.max(
        ...headings.map(
          (words, rank) => headingScore(this.picker.layer, column, `${needs}${words} + ${STREET}`) - rank / 100,
        ),
      );
    const found = this.picker
      .free()
      .filter((one) => score(one) >= (fits ? LIKELY : CLEAN_MATCH) && this.#fits(one, fits));
    const variety = (column: string): number => Math.min(3, codeLabels(this.picker.layer, column).length);
    return this.#take(found.sort((a, b) => variety(b) - variety(a) || score(b) - score(a)));
  }

  /** Whether another column has the whole address or name, and does without this part. */
  #isMissingFromWhole(column: string): boolean {
    const { layer } = this.picker;
    const isLonger = (whole: string, part: string): boolean => whole.length > part.length && holdsWords(whole, part);
    const wholes = layer.columns.filter(
      (other) => other !== column && pairShare(layer, other, this.base, isLonger) > 0.8,
    );
    return wholes.length > 0 && wholes.every((whole) => pairShare(layer, whole, column, holdsWords) < 0.5);
  }

  /** A column that no heading explains, but that holds nothing else than this part would. */
  unheaded(fits: (cell: string) => boolean): string[] {
    const { layer } = this.picker;
    const isYesOrNo = (column: string): boolean =>
      shareOf(layer, column, (code) => parseMark(code) !== null) === 1 &&
      (this.picker.filled(column) === layer.rows.length || shareOf(layer, column, parseMark) > 0);
    const isLike = (column: string): boolean =>
      shareOf(layer, column, fits) >= (fits === isStreetType ? 0.6 : 0.95) &&
      (layer.rows.length < 30 || !isFixed(layer, column)) &&
      !isYesOrNo(column) &&
      !isHeaded(layer, column, ...OTHER_DIRECTIONS) &&
      !/^(lst|old|alt|alias|from|to|cross|x_?st|mail|own)|side/i.test(column) &&
      !this.#isMissingFromWhole(column);
    return this.#take(this.picker.free().filter(isLike));
  }
}

/** Whether a direction goes before the name: by a column that has both, else by the roads, else by the file's order. */
function goesBefore(
  { layer, others }: Picker,
  base: string,
  direction: string,
): { isBefore: boolean; isSure: boolean } {
  const witness = layer.columns.find(
    (column) =>
      ![base, direction].includes(column) &&
      [base, direction].every((part) => pairShare(layer, column, part, holdsWords) > 0.8),
  );
  if (witness) {
    const isAtEnd = (whole: string, part: string): boolean => whole.toUpperCase().endsWith(` ${part.toUpperCase()}`);
    return { isBefore: pairShare(layer, witness, direction, isAtEnd) < 0.5, isSure: true };
  }
  const [before, after] = ['before', 'after'].map((side) =>
    pairShare(layer, base, direction, (name) => others.directionOf(name) === side),
  );
  if (Math.max(before, after) > 0.6) return { isBefore: before > after, isSure: true };
  // Quadrants mostly follow the name, and the four points mostly lead it.
  const isEarlier =
    layer.columns.indexOf(direction) < layer.columns.indexOf(base) ||
    shareOf(layer, direction, (cell) => cell.length === 2) < 0.5;
  return { isBefore: isEarlier || isHeaded(layer, direction, `direction + ${STREET}`), isSure: false };
}

export interface Spelled {
  columns: string[];
  /** Those of them that were taken on weak evidence. */
  guessed: string[];
}

/** A name's core with the columns that hold its other parts, in reading order. A whole name can lack only a direction. */
export function withParts(picker: Picker, base: string, spelling: Spelling, isWhole = false): Spelled {
  const { layer } = picker;
  const name = new Name(picker, base, spelling);
  const hasType = isWhole || shareOf(layer, base, endsLikeStreet) > 0.7;
  const parts = (...some: Part[]): string[] => some.flatMap((part) => name.headed(part));
  const inner = (...some: Part[]): string[] => (isWhole ? [] : parts(...some));
  const [modifier, before, preType] = [
    inner(PARTS.preModifier),
    parts(PARTS.preDirection),
    inner(PARTS.preType, PARTS.separator),
  ];
  const type = inner(PARTS.postType);
  if (!type.length && !hasType) type.push(...parts(PARTS.type));
  // What a whole name leaves off its end is mostly a carriageway's direction, unless it is called a quadrant.
  // A name that lacks the direction before it lacks the one after it too.
  const [after, last] = [
    parts(isWhole && !before.length ? PARTS.quadrant : PARTS.postDirection),
    inner(PARTS.postModifier),
  ];
  const guessed: string[] = [];
  if (spelling === 'current' && !isWhole) {
    if (!type.length && !hasType) type.push(...name.unheaded(isStreetType));
    for (const direction of [...name.unheaded(isDirectional), ...name.unheaded(isDirectional)]) {
      const { isBefore, isSure } = goesBefore(picker, base, direction);
      const slot = (isBefore ? [before, after] : [after, before]).find(({ length }) => !length);
      slot?.push(direction);
      const isPlain = slot === before && isHeaded(layer, direction, `direction + ${STREET}`);
      if (slot && !isSure && !isPlain) guessed.push(direction);
    }
  }
  return { columns: [...modifier, ...before, ...preType, base, ...type, ...after, ...last], guessed };
}
