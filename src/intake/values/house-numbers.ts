import { blockSize, paddedPrefix, partsBlock } from '../../plan/house-numbers';

export interface HouseNumber {
  prefix: string;
  number: number;
  suffix: string;
}

/** What one cell cannot tell, and its column can. */
export interface NumberStyle {
  /** Whether `12-14` is house 14 of block 12, and not one building. When absent, the two numbers tell. */
  hyphenIsPrefix?: boolean;
  /** Whether `0123` is another house than `123`. */
  zeroMatters?: boolean;
}

/** `S`, `W148N` or `W148 N` in Wisconsin, `28W` in Illinois. */
const COMPASS = String.raw`(?:[NSEW] ?\d{1,3}[ -]?|\d{1,3})?[NSEW]`;
const BY_COMPASS = new RegExp(String.raw`^(${COMPASS})[ -]?(\d.*)$`, 'i');
const BY_BLOCK = /^(\d{1,4}) ?- ?(\d{1,4}(?!\d|\/).*)$/;
const WHOLE = /^\+?(\d{1,15}|[1-9]\d{0,2}(?:[,\s'’]\d{3})+)(?:[.,]0{0,2}|\.0+)?$|^(\d(?:\.\d+)?e\+?\d\d?)$/i;
const WITH_SUFFIX = /^(\d{1,9})(?:[\s-]*([a-z]{1,2}|½|rear)|[\s-]+(\d\/\d)|\s*(-\d+[a-z]?|\.5))$/i;

function unprefixed(text: string): HouseNumber | null {
  const whole = WHOLE.exec(text);
  if (whole) {
    const number = Number(whole[2] ?? whole[1].replace(/\D/g, ''));
    return Number.isSafeInteger(number) ? { prefix: '', number, suffix: '' } : null;
  }
  const parts = WITH_SUFFIX.exec(text);
  if (!parts) return null;
  const suffix = (parts[2] ?? parts[3] ?? parts[4]).replace(/^(½|\.5)$/, '1/2');
  return { prefix: '', number: Number(parts[1]), suffix };
}

const digitsOf = (text: string): string => /^\d*/.exec(text)?.[0] ?? '';

function prefixed(stem: string, rest: string): HouseNumber | null {
  const house = unprefixed(rest);
  return house && { ...house, prefix: paddedPrefix(stem, digitsOf(rest)) };
}

/** The numbers on either side of the hyphen of `107-05` or `208-210`. */
export function hyphenParts(cell: string): [first: string, second: string] | null {
  const parts = cell.includes('-') ? BY_BLOCK.exec(cell) : null;
  return parts && [parts[1], digitsOf(parts[2])];
}

function read(cell: string, { hyphenIsPrefix, zeroMatters }: NumberStyle): HouseNumber | null {
  const halves = hyphenParts(cell);
  if (halves && (hyphenIsPrefix ?? partsBlock(...halves)))
    return prefixed(`${halves[0]}-`, cell.replace(/^.*?- ?/, ''));
  const plain = unprefixed(cell);
  if (plain) return zeroMatters && /^0[1-9]/.test(cell) ? { ...plain, prefix: '0' } : plain;
  const [, stem, rest] = BY_COMPASS.exec(cell) ?? [];
  // "W 5th" is a street.
  return stem && !/\d(st|nd|rd|th)$/i.test(rest) ? prefixed(stem.toUpperCase().replace(/[ -]/g, ''), rest) : null;
}

/** `208`, `208A`, `208 1/2`, `S2500`, `W148N9748`, `107-05`, and `208-210`, whose second number stays as the suffix. */
export const parseHouseNumber = (cell: string): HouseNumber | null => read(cell, {});

/** `given` is the prefix from a column of its own, which can be any text. */
export function readHouseNumber(cell: string, style: NumberStyle, given = ''): HouseNumber | null {
  if (!given) return read(cell, style);
  if (/^0+$/.test(given)) return read(cell.replace(/^0*(?=[1-9])/, '0'), { ...style, zeroMatters: true });
  // NENA writes 194-03 as the prefix `194-0` and the number 3.
  const [lead, own] = [given.replace(/^\d+$/, '$&-'), cell].map((text) => text.toUpperCase().replace(/ (?!\d\/)/g, ''));
  const stem = lead.replace(/(?<=\D)0+$/, '');
  if (own.startsWith(stem) && /^\d/.test(own.slice(stem.length))) return prefixed(stem, own.slice(stem.length));
  if (!/^\d/.test(own)) return read(lead + own, style) ?? read(own, style);
  const zeros = lead.length - stem.length;
  const house = unprefixed(own);
  // A plan's own prefix has the zeros of a one-digit number, whatever number follows it.
  if (house && (zeros > 1 || blockSize(lead))) return { ...house, prefix: lead };
  const padding = zeros > 0 && digitsOf(own).length < 3 ? '0' : '';
  return prefixed(stem, padding + (stem.endsWith('-') ? own : own.replace(/^0+(?=\d)/, '')));
}

// A space after a lone direction needs a long number and a whole street, or "N 17 Aly" would be an address.
const ADDRESS = new RegExp(
  String.raw`^((?:${COMPASS}|[NSEW] ?\d{1,3} ?[NSEW] |[NSEW] (?=\d{3,} \S{2,} \S))?\d{1,9}(?:-\d+)?(?:-?[a-z]|\s?½|\.5|\s\d\/\d)?)\s+(\S.*)$`,
  'i',
);

/** The number of `208A Main St` as it is written, and the street. */
export function splitNumberCell(cell: string): [number: string, street: string] | null {
  const parts = ADDRESS.exec(cell);
  return parts && [parts[1], parts[2]];
}

/** The number and the street of `208A Main St`. */
export function splitStreetAddress(cell: string): (HouseNumber & { street: string }) | null {
  const parts = splitNumberCell(cell);
  const house = parts && parseHouseNumber(parts[0]);
  return house && { ...house, street: parts[1] };
}

const TO = ' ?(?:[-–]|to|thru) ?';
const RANGES = [String.raw`\d+-\d+`, String.raw`(?:${COMPASS} ?)?\d+`].map(
  (end) => new RegExp(`^(${end})${TO}(${end})$`, 'i'),
);

/** The two ends of `100-198`, `1 to 99`, `N100-N198` or `107-01 to 107-99`. */
export function splitRange(cell: string): [string, string] | null {
  // No range runs from 107 to 05.
  if (/^[1-9]\d*-0\d+$/.test(cell)) return [cell, cell];
  const ends = RANGES[0].exec(cell) ?? RANGES[1].exec(cell);
  return ends && [ends[1], ends[2]];
}
