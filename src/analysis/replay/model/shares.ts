/** For each key, how many cases there were, and how many of them counted. */
export class Shares<Key> extends Map<Key, { of: number; count: number }> {
  add(key: Key, counts: boolean): void {
    const share = this.get(key) ?? { of: 0, count: 0 };
    share.of++;
    share.count += Number(counts);
    this.set(key, share);
  }
}
