// What a CAD file's name tells.

export const isTableName = (name: string): boolean => /\.(csv|tsv|txt)$/i.test(name);

/** Not a hidden file, nor one that is being written under a temporary name. */
export const isFeedName = (name: string): boolean => /^[^.~].*\.(xml|json|csv|tsv|txt)$/i.test(name);

const STAMP = /(?<!\d)(20\d\d)-?(0[1-9]|1[0-2])-?([0-3]\d)[T_ -]?([0-2]\d)[-.]?([0-5]\d)[-.]?([0-5]\d)(\d{0,3})/;

/** The local time in `41_2026030210200000.xml`. */
export function timeInName(name: string): number | null {
  const parts = STAMP.exec(name);
  if (!parts) return null;
  const [year, month, day, hour, minute, second] = parts.slice(1).map(Number);
  return new Date(year, month - 1, day, hour, minute, second, Number(parts[7].padEnd(3, '0'))).getTime();
}

/** What the versions of one table have in common: the name without its date or serial number. */
export const seriesOf = (name: string): string => name.replace(STAMP, '').replace(/\d{4,}/g, '');

/** Whether two names differ only in their last number, and if so which is later. Null when they do not. */
export function compareSerials(a: string, b: string): number | null {
  const [first, second] = [a, b].map((name) => /^(.*\D|)(\d+)(\D*)$/.exec(name));
  if (!first || !second || first[1] !== second[1] || first[3] !== second[3]) return null;
  return Number(BigInt(first[2]) - BigInt(second[2])) || null;
}

const PLAIN_WORD = /^(units?|status|calls?|incidents?|export|cad|eido|fire|ems|t|z|xml|json|csv|tsv|txt)$/i;

/** A file may be named for a caller, so only its numbers and the commonest words are shown. */
export const shownName = (name: string): string =>
  name.replace(/\p{L}+/gu, (word) => (PLAIN_WORD.test(word) ? word : '…'));
