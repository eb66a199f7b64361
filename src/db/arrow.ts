import { makeData, makeVector, Table, tableToIPC, Utf8, type Vector } from 'apache-arrow';

/** A table by columns. They hold no nulls: missing text is '', and a missing pair is an absent row. */
export type Columns = Record<string, Int32Array | Float64Array | readonly string[]>;

/** Arrow's own builders compile code at run time, which a strict content security policy forbids. */
function textVector(texts: readonly string[]): Vector {
  const encoder = new TextEncoder();
  const data = new Uint8Array(3 * texts.reduce((sum, text) => sum + text.length, 0));
  const valueOffsets = new Int32Array(texts.length + 1);
  texts.forEach((text, i) => {
    valueOffsets[i + 1] = valueOffsets[i] + encoder.encodeInto(text, data.subarray(valueOffsets[i])).written;
  });
  return makeVector(makeData({ type: new Utf8(), length: texts.length, valueOffsets, data }));
}

export function toArrowStream(columns: Columns): Uint8Array {
  const vectors = Object.entries(columns).map(([name, values]): [string, Vector] => [
    name,
    // Arrow's writer joins neighbouring views of one buffer, which corrupts two columns that are the same array.
    ArrayBuffer.isView(values) ? makeVector(values.slice() as Int32Array) : textVector(values),
  ]);
  return tableToIPC(new Table(Object.fromEntries(vectors)), 'stream');
}
