/**
 * Keeps a pure function's results until its arguments change. They are compared by identity, which is enough because a
 * plan's tables are immutable. Two are kept by default: before an edit, and after.
 */
export function stage<Inputs extends unknown[], Result>(
  compute: (...inputs: Inputs) => Result,
  keep = 2,
): (...inputs: Inputs) => Result {
  const recall = recent<{ inputs: Inputs; result: Result }>(keep);
  return (...inputs) =>
    recall(
      (entry) => areSame(entry.inputs, inputs),
      () => ({ inputs, result: compute(...inputs) }),
    ).result;
}

export const areSame = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, i) => item === b[i]);

/** The last few entries that were used. It gives the first that fits, or else makes one. */
export function recent<Entry>(keep: number): (fits: (entry: Entry) => boolean, make: () => Entry) => Entry {
  let kept: Entry[] = [];
  return (fits, make) => {
    const entry = kept.find(fits) ?? make();
    if (entry !== kept[0]) kept = [entry, ...kept.filter((other) => other !== entry)].slice(0, keep);
    return entry;
  };
}
