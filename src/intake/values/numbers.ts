export { parseHouseNumber, splitRange, splitStreetAddress } from './house-numbers';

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
