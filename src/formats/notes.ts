import { listed } from '../plan/words';
import type { Note } from './source';

export const MOST_EXAMPLES = 5;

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
