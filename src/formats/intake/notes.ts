import { listed } from '../../plan/words';
import type { Note } from '../source';

const MOST_EXAMPLES = 5;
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

/** Gathers like notes into one, with every row and the first few values that they concern. */
export class Notes {
  private readonly byMessage = new Map<string, { kind: Note['kind']; rows: Set<number>; examples: Set<string> }>();

  add(kind: Note['kind'], message: string, at?: number, example?: string): void {
    let note = this.byMessage.get(message);
    if (!note) this.byMessage.set(message, (note = { kind, rows: new Set(), examples: new Set() }));
    if (at !== undefined) note.rows.add(at);
    if (example) note.examples.add(example);
  }

  list(): Note[] {
    return [...this.byMessage].map(([message, { kind, rows, examples }]) => ({
      kind,
      message: examples.size ? `${message.replace(/\.$/, '')}: ${listed([...examples], MOST_EXAMPLES)}.` : message,
      rows: [...rows].sort((a, b) => a - b),
    }));
  }
}
