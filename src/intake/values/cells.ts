/** How databases and spreadsheets write a missing value. A shapefile fills an empty number with stars. */
const NO_VALUE = /^(<null>|\(null\)|null|#?n\/a|nan|\\n|\*{3,}|-+|[–—])$/i;

const FULL_WIDTH = /[！-～]/g;

/** Text that looks the same is made the same, however a keyboard or a Mac stored it. */
export function cleanCell(cell: string): string {
  // R writes NA, where Na may be a word of a Hawaiian name.
  if (cell === 'NA' || (cell.length < 25 && NO_VALUE.test(cell))) return '';
  return /\P{ASCII}/u.test(cell) ? cell.normalize().replace(FULL_WIDTH, (letter) => letter.normalize('NFKC')) : cell;
}

/** The items of a cell that a person filled with a list. */
export function splitItems(cell: string): string[] {
  return cell
    .split(/[;,|\n]/)
    .map((item) => item.trim())
    .filter(Boolean);
}

/** Ticks and crosses in a roster or a flag column: true, false, or null for anything else. */
export function parseMark(cell: string): boolean | null {
  if (/^(x|y|yes|true|[✓✔☑√•])$/i.test(cell)) return true;
  return /^(n|no|false|none)$/i.test(cell) ? false : null;
}

/** A yes or a no in a column that holds nothing else, where a database's 1, -1 and T are a yes. */
export function parseFlag(cell: string): boolean | null {
  return parseMark(cell) ?? (/^(-?1(\.0+)?|t)$/i.test(cell) ? true : /^(0(\.0+)?|f)$/i.test(cell) ? false : null);
}
