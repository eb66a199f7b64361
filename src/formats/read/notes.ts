import type { Note } from '../source';

/** Gathers a layer's notes, merging those that say the same. */
export class Notes {
  private readonly byMessage = new Map<string, Note>();

  add(kind: Note['kind'], message: string, at?: number): void {
    let note = this.byMessage.get(message);
    if (!note) this.byMessage.set(message, (note = { kind, message, rows: [] }));
    if (at !== undefined && note.rows.at(-1) !== at) note.rows.push(at);
  }

  list(): Note[] {
    return [...this.byMessage.values()];
  }
}
