const PLAIN = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const GROUPED_BY_COMMAS = /^[+-]?[1-9]\d{0,2}(,\d{2,3})*,\d{3}(\.\d*)?$/;
const GROUPED_BY_POINTS = /^[+-]?[1-9]\d{0,2}((\.\d{3})+,\d*|(\.\d{3}){2,})$/;
const DECIMAL_COMMA = /^[+-]?\d*,\d+(e[+-]?\d+)?$/i;
const EITHER = /^[+-]?[1-9]\d{0,2},\d{3}$/;

/** What the comma in `1,234` is. */
export type Comma = 'decimal' | 'thousands';

/** Null for what is no number, and for `1,234` unless told what its comma is. */
export function parseNumber(cell: string, comma?: Comma): number | null {
  let text = cell;
  if (!PLAIN.test(text)) {
    text = text.replace(/^[−–]/, '-').replace(/(?<=^[+-]?\d{1,3}(?:[\s'’]\d{3})*)[\s'’](?=\d{3}(?!\d))/g, '');
    if (EITHER.test(text) && !comma) return null;
    if (EITHER.test(text) && comma === 'decimal') text = text.replace(',', '.');
    else if (GROUPED_BY_COMMAS.test(text)) text = text.replaceAll(',', '');
    else if (GROUPED_BY_POINTS.test(text) || DECIMAL_COMMA.test(text))
      text = text.replaceAll('.', '').replace(',', '.');
    if (!PLAIN.test(text)) return null;
  }
  const value = Number(text);
  return Number.isFinite(value) ? value : null;
}

export function parseInteger(cell: string): number | null {
  const value = parseNumber(cell, 'thousands');
  return Number.isSafeInteger(value) ? value : null;
}

/** What a column's commas are, where one of its values can be read in only one way. */
export function commaOf(cells: readonly string[]): Comma | undefined {
  for (const cell of cells) {
    if (EITHER.test(cell)) continue;
    if (GROUPED_BY_COMMAS.test(cell) || /^[+-]?\d*\.(\d{1,2}|\d{4,})$/.test(cell)) return 'thousands';
    if (DECIMAL_COMMA.test(cell) || GROUPED_BY_POINTS.test(cell)) return 'decimal';
  }
  return undefined;
}

const ORDINAL_WORDS = 'first second third fourth fifth sixth seventh eighth ninth tenth'.split(' ');

/** 3 for `3`, `3rd`, `#3`, `third` and `3rd due`. */
export function parseRank(cell: string): number | null {
  const text = cell.toLowerCase().replace(/^#\s*|\s*due$/g, '');
  const rank = ORDINAL_WORDS.indexOf(text) + 1 || parseInteger(text.replace(/(?<=\d)(st|nd|rd|th)$/, ''));
  return rank !== null && rank >= 0 ? rank : null;
}

export interface HouseNumber {
  number: number;
  suffix: string;
}

/** `208`, `208A`, `208 1/2`, and `208-210`, whose second number stays as the suffix. */
export function parseHouseNumber(cell: string): HouseNumber | null {
  const whole = parseInteger(cell);
  if (whole !== null) return whole >= 0 ? { number: whole, suffix: '' } : null;
  const parts = /^(\d{1,9})(?:[\s-]*([a-z]{1,2}|½|rear)|[\s-]+(\d\/\d)|\s*(-\d+[a-z]?|\.5))$/i.exec(cell);
  if (!parts) return null;
  return { number: Number(parts[1]), suffix: (parts[2] ?? parts[3] ?? parts[4]).replace(/^(½|\.5)$/, '1/2') };
}

/** The number and the street of `208A Main St`. */
export function splitStreetAddress(cell: string): (HouseNumber & { street: string }) | null {
  const parts = /^(\d{1,9}(?:-?[a-z]|\s?½|\s\d\/\d|-\d+[a-z]?)?)\s+(\S.*)$/i.exec(cell);
  const house = parts && parseHouseNumber(parts[1]);
  return house && { ...house, street: parts[2] };
}

/** The two ends of `100-198` or `1 to 99`. */
export function splitRange(cell: string): [string, string] | null {
  const ends = /^(\d+) ?(?:[-–]|to|thru) ?(\d+)$/i.exec(cell);
  return ends && [ends[1], ends[2]];
}
