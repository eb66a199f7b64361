/** Sums by key, for finding which has the most. */
export class Tally<Key> {
  readonly #sums = new Map<Key, number>();

  add(key: Key, amount: number): this {
    this.#sums.set(key, this.of(key) + amount);
    return this;
  }

  of(key: Key): number {
    return this.#sums.get(key) ?? 0;
  }

  /** The keys with a sum above nothing, the largest first. */
  ranked(): Key[] {
    return [...this.#sums.keys()].filter((key) => this.of(key) > 0).sort((a, b) => this.of(b) - this.of(a));
  }
}
