/** Computes once for each table, and lets go of the result with the table. Tables are immutable, so identity is enough. */
export function perObject<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as Value;
  };
}

const MOST_TEXTS = 100_000;

/** Computes once for each distinct text. It starts afresh when full, since typed text comes through here too. */
export function perText<Value>(compute: (text: string) => Value): (text: string) => Value {
  const known = new Map<string, Value>();
  let last: { text: string; value: Value } | undefined;
  return (text) => {
    // A table's rows mostly repeat the street and community of the row before.
    if (last?.text === text) return last.value;
    let value = known.get(text);
    if (value === undefined) {
      if (known.size >= MOST_TEXTS) known.clear();
      known.set(text, (value = compute(text)));
    }
    last = { text, value };
    return value;
  };
}
