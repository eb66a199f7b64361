/** Sets of small integers that can be merged. */
export class UnionFind {
  readonly #parent: number[];

  constructor(count = 0) {
    this.#parent = Array.from({ length: count }, (_, item) => item);
  }

  get size(): number {
    return this.#parent.length;
  }

  add(): number {
    return this.#parent.push(this.#parent.length) - 1;
  }

  find(item: number): number {
    const parent = this.#parent;
    while (parent[item] !== item) {
      parent[item] = parent[parent[item]];
      item = parent[item];
    }
    return item;
  }

  merge(a: number, b: number): void {
    this.#parent[this.find(a)] = this.find(b);
  }
}
