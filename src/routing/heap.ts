/** A binary min-heap of nodes on flat arrays. A node may be in it twice; the search skips the stale entry. */
export class NodeHeap {
  size = 0;
  #keys = new Float64Array(1024);
  #nodes = new Int32Array(1024);

  get leastKey(): number {
    return this.#keys[0];
  }

  push(node: number, key: number): void {
    if (this.size === this.#keys.length) this.#grow();
    const keys = this.#keys;
    const nodes = this.#nodes;
    let at = this.size++;
    while (at > 0) {
      const parent = (at - 1) >> 1;
      if (keys[parent] <= key) break;
      keys[at] = keys[parent];
      nodes[at] = nodes[parent];
      at = parent;
    }
    keys[at] = key;
    nodes[at] = node;
  }

  pop(): number {
    const keys = this.#keys;
    const nodes = this.#nodes;
    const least = nodes[0];
    const size = --this.size;
    const key = keys[size];
    let at = 0;
    for (let child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && keys[child + 1] < keys[child]) child++;
      if (keys[child] >= key) break;
      keys[at] = keys[child];
      nodes[at] = nodes[child];
      at = child;
    }
    keys[at] = key;
    nodes[at] = nodes[size];
    return least;
  }

  #grow(): void {
    const keys = new Float64Array(this.size * 2);
    const nodes = new Int32Array(this.size * 2);
    keys.set(this.#keys);
    nodes.set(this.#nodes);
    this.#keys = keys;
    this.#nodes = nodes;
  }
}
