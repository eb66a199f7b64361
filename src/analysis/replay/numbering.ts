/** Gives each distinct key the next number, from 0. */
export class Numbering<Key> {
  readonly all: Key[] = [];
  readonly #numbers = new Map<Key, number>();

  constructor(first: readonly Key[] = []) {
    for (const key of first) this.of(key);
  }

  of(key: Key): number {
    let number = this.#numbers.get(key);
    if (number === undefined) this.#numbers.set(key, (number = this.all.push(key) - 1));
    return number;
  }
}
