const MONTHS = 'JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC'.split(' ');
const MONTH = `(?:${MONTHS.join('|')})`;
const TIME = /[ T]\d\d?:\d\d.*$/;
const DATES = [
  /^\d\d?\/\d\d?\/(\d\d|\d{4})$/,
  /^\d\d?([.-])\d\d?\1(19|20)\d\d$/,
  /^(19|20)\d\d([-/])\d\d\2\d\d$/,
  new RegExp(`^\\d\\d?[- ]${MONTH}([- ](\\d\\d|\\d{4}))?$`),
  new RegExp(`^${MONTH}-(\\d\\d?|\\d{4})$`),
];
/** Spreadsheets count days from here. */
const DAY_ZERO = Date.UTC(1899, 11, 30);

const plain = (id: string): string => id.trim().toUpperCase().replace(TIME, '');

export const looksLikeDate = (id: string): boolean => DATES.some((pattern) => pattern.test(plain(id)));

/** The numbers of an id that a spreadsheet would take for a date, without leading zeros: "30-1" for `30-01`. */
const numbersOf = (id: string): string =>
  /^\d{1,4}([-/.]\d{1,4}){1,2}$/.test(id) ? id.split(/\D/).map(Number).join('-') : '';

/** What may have been typed to give this date, in groups from the likeliest down. */
function typedForms(date: string): number[][][] {
  const text = /^\d{5}$/.test(date)
    ? new Date(DAY_ZERO + Number(date) * 86_400_000).toISOString().slice(0, 10)
    : plain(date);
  const words = text.split(/[-/. ]/);
  const parts = words.map((word) => MONTHS.indexOf(word) + 1 || Number(word));
  if (parts.length === 2) return [[parts, parts.toReversed()].map((pair) => pair.map((part) => part % 100))];
  const isYearFirst = words[0].length === 4;
  const [a, b, fullYear] = isYearFirst ? [parts[1], parts[2], parts[0]] : parts;
  const year = fullYear % 100;
  const isAsTyped = !isYearFirst && !MONTHS.includes(words[1]);
  const [inOrder, ...reordered] = [
    [a, b, year],
    [b, a, year],
    [year, a, b],
  ];
  // With two numbers, the spreadsheet adds this year, or the first of the month.
  const pairs = [
    [a, b],
    [b, a],
    ...(b === 1
      ? [
          [a, year],
          [year, a],
        ]
      : []),
    ...(a === 1
      ? [
          [b, year],
          [year, b],
        ]
      : []),
  ];
  return isAsTyped ? [[inOrder], reordered, pairs] : [[inOrder, ...reordered], pairs];
}

/** The ids that a spreadsheet would turn into this date, or into this five-digit day count. */
export function idsBehindDate(date: string, ids: readonly string[]): string[] {
  const groups = typedForms(date).map((forms) =>
    ids.filter((id) => forms.some((form) => form.join('-') === numbersOf(id))),
  );
  return groups.find((fits) => fits.length > 0) ?? [];
}
