import type { Notes } from '../../notes';
import { filledCount } from './header';
import type { GridRow } from './records';

const RULE = /^([-=_+| ]*[-=_]{3}[-=_+| ]*|```\w*)$/;
const PAGE_NUMBER = /^page \d+( of \d+)?$/i;
const TOTAL = /^(grand )?totals?( \w+)?\s*(:.*|\d+)?$/i;
const CLOSING_WORDS = /^(\W*end of |printed\b|generated\b|exported\b|source:|notes?:|\(?\d[\d,]* (rows?|records?)\b)/i;

const signature = (cells: readonly string[]): string => cells.filter(Boolean).join('\t').toLowerCase();

/** A line of dashes, as reports draw under their headings, or the fence around a table pasted from a chat. */
export function isRule(cells: readonly string[]): boolean {
  return RULE.test(cells.find(Boolean) ?? '') && RULE.test(cells.join(''));
}

/** Takes out of a table's body what a report prints around its rows: repeated headings, page numbers and footers. */
export function withoutHeadersAndFooters(
  body: GridRow[],
  above: readonly GridRow[],
  width: number,
  notes: Notes,
): GridRow[] {
  const headings = new Set(above.map((row) => signature(row.cells)));
  const openings = new Set(above.map((row) => row.cells.find(Boolean)?.toLowerCase()));
  const rows = body.filter(({ at, cells }) => {
    const opening = cells.find(Boolean) ?? '';
    const repeated = openings.has(opening.toLowerCase()) && headings.has(signature(cells));
    if (!repeated && !(PAGE_NUMBER.test(opening) && filledCount(cells) === 1)) return true;
    notes.add('skipped', 'A repeated header, title or page number was skipped.', at);
    return false;
  });
  for (const { at, cells } of rows.splice(footerStart(rows, width))) {
    notes.add('skipped', `A footer was skipped: "${cells.filter(Boolean).join(' ').slice(0, 80)}".`, at);
  }
  return rows;
}

function footerStart(rows: readonly GridRow[], width: number): number {
  let start = rows.length;
  for (let index = rows.length - 1; index >= Math.max(1, rows.length - 8); index--) {
    const { at, cells } = rows[index];
    const [opening, filled] = [cells.find(Boolean) ?? '', filledCount(cells)];
    const total = TOTAL.test(opening) && cells.filter((cell) => /\p{L}/u.test(cell)).length === 1;
    const closing = filled <= Math.max(1, width / 2) && CLOSING_WORDS.test(opening);
    const sentence = filled === 1 && width > 1 && opening.split(' ').length > 3;
    if (total || closing || (sentence && at > rows[index - 1].at + 1)) start = index;
    else if (!sentence) break;
  }
  return start;
}
