import { MOST_EXAMPLES } from '../formats/notes';
import type { Note } from '../formats/source';
import { listed } from '../plan/words';

const LONGEST_QUOTE = 60;

export function quoted(text: string): string {
  return `“${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}”`;
}

/** "row 4", "features 2, 7 and 9", "rows 1, 2, 3, 4, 5 and 20 more". */
export function rowsNamed(noun: string, rows: readonly number[]): string {
  return `${noun}${rows.length === 1 ? '' : 's'} ${listed(rows.map(String), MOST_EXAMPLES)}`;
}

/** A note in one line, with its rows. */
export function noteLine({ message, rows }: Note, rowNoun: string): string {
  return rows.length ? `${message} (${rowsNamed(rowNoun, rows)})` : message;
}
