import { doubled } from '../log';

/** Answers one of the questions that a tree's paths are made of. A question is any whole number from 0. */
export type Asker = (question: number) => boolean;

export type Path = [question: number, answer: boolean][];

/**
 * Decision trees that grow a path at a time. They share one flat array, since a pass walks a different tree for nearly
 * every call. A cell holds 0 where nothing is known, a leaf's number below 0, or the index of a question, which its
 * cells for yes and for no follow.
 */
export class Trees<Leaf> {
  #cells = new Int32Array(1024);
  #used = 1;
  readonly #roots = new Map<string, number>();
  readonly #leaves: Leaf[] = [];
  readonly #leafNumbers = new Map<string, number>();

  get size(): number {
    return this.#used;
  }

  rootOf(name: string): number {
    if (!this.#roots.has(name)) this.#roots.set(name, this.#take(1));
    return this.#roots.get(name) as number;
  }

  /** Undefined when these answers have not been met before. */
  walk(root: number, ask: Asker): Leaf | undefined {
    const cells = this.#cells;
    let at = cells[root];
    while (at > 0) at = cells[at + (ask(cells[at]) ? 1 : 2)];
    return at < 0 ? this.#leaves[-at - 1] : undefined;
  }

  /** The same answers must always have led to the same next question. */
  add(root: number, path: Path, leaf: Leaf): void {
    let cell = root;
    for (const [question, answer] of path) {
      const at = this.#cells[cell] || this.#take(3);
      this.#cells[cell] = at;
      this.#cells[at] = question;
      cell = at + (answer ? 1 : 2);
    }
    const text = JSON.stringify(leaf);
    if (!this.#leafNumbers.has(text)) this.#leafNumbers.set(text, this.#leaves.push(leaf));
    this.#cells[cell] = -(this.#leafNumbers.get(text) as number);
  }

  #take(count: number): number {
    if (this.#used + count > this.#cells.length) this.#cells = doubled(this.#cells);
    return (this.#used += count) - count;
  }
}
