/** Vertices are shared when they agree to 1e-7 degrees, about a centimetre. */
export const onGrid = (degrees: number): number => Math.round(degrees * 1e7) | 0;

/**
 * Numbers positions from 0, in the order that they are added. It is a hash table on flat arrays: every vertex of every
 * road is looked up, and with maps that is half of building the graph.
 */
export class PositionNumbers {
  count = 0;
  /** Three to a slot: longitude, latitude, and the number plus one, or 0 when the slot is free. */
  readonly #slots: Int32Array;
  readonly #bits: number;

  constructor(mostPositions: number) {
    this.#bits = Math.ceil(Math.log2(2 * mostPositions + 2));
    this.#slots = new Int32Array(3 << this.#bits);
  }

  /** Gives the position's number, new or old. */
  add(lon: number, lat: number): number {
    const at = this.#slotOf(onGrid(lon), onGrid(lat));
    if (this.#slots[at + 2] > 0) return this.#slots[at + 2] - 1;
    this.#slots[at] = onGrid(lon);
    this.#slots[at + 1] = onGrid(lat);
    this.#slots[at + 2] = ++this.count;
    return this.count - 1;
  }

  /** -1 for a position that was not added. */
  numberOf(lon: number, lat: number): number {
    return this.#slots[this.#slotOf(onGrid(lon), onGrid(lat)) + 2] - 1;
  }

  #slotOf(lon: number, lat: number): number {
    const slots = this.#slots;
    let at = 3 * (Math.imul(Math.imul(lon, 0x9e3779b1) ^ lat, 0x85ebca6b) >>> (32 - this.#bits));
    while (slots[at + 2] > 0 && (slots[at] !== lon || slots[at + 1] !== lat)) at = (at + 3) % slots.length;
    return at;
  }
}
