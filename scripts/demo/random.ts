/** A seeded generator (mulberry32), so that one seed always gives one county. */
export class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = seed | 0;
  }

  between(low: number, high: number): number {
    this.#state = (this.#state + 0x6d2b79f5) | 0;
    let bits = Math.imul(this.#state ^ (this.#state >>> 15), this.#state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return low + (((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32) * (high - low);
  }

  /** Both ends are included. */
  integer(low: number, high: number): number {
    return Math.floor(this.between(low, high + 1));
  }

  chance(share: number): boolean {
    return this.between(0, 1) < share;
  }

  sign(): number {
    return this.chance(0.5) ? 1 : -1;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.integer(0, items.length - 1)];
  }

  shuffled<Item>(items: readonly Item[]): Item[] {
    const order = [...items];
    for (let i = order.length - 1; i > 0; i--) {
      const other = this.integer(0, i);
      [order[i], order[other]] = [order[other], order[i]];
    }
    return order;
  }

  /** A smooth curve between about -1 and 1, whose longest swing takes about `wavelength`. */
  wave(wavelength: number): (at: number) => number {
    const parts = [1, 1.7, 3.1].map((pace) => ({
      rate: (2 * Math.PI * pace * this.between(0.8, 1.2)) / wavelength,
      phase: this.between(0, 2 * Math.PI),
      height: 0.62 / pace,
    }));
    return (at) => parts.reduce((sum, { rate, phase, height }) => sum + height * Math.sin(at * rate + phase), 0);
  }
}
