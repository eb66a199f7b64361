import { InputError } from '../../../plan/errors';
import { formatCount } from '../../../plan/words';
import { hasSignature } from '../../bytes';
import { checkRowCount } from '../../limits';
import type { Decode } from '../encoding';

export type JsonObject = Record<string, unknown>;

/** A JSON document with its long list left unparsed, since a large file does not fit in one string. */
export interface JsonDocument {
  /** The top object, with its `features` emptied. Null when the top is itself the list. */
  head: JsonObject | null;
  /** Where each item of the list starts and ends, in turn. */
  spans: number[];
}

const [QUOTE, BACKSLASH, COMMA, COLON, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [...'"\\,:[]{}'].map(
  (mark) => mark.charCodeAt(0),
);
const LONGEST_VALUE_BYTES = 1 << 28;

/** The documents in a file: one, or in line-delimited JSON one to a line. Their text must be ASCII-compatible. */
export function* scanJson(bytes: Uint8Array, decode: Decode): Generator<JsonDocument> {
  let at = skipSpace(bytes, hasSignature(bytes, '\xef\xbb\xbf') ? 3 : 0);
  for (let count = 1; at < bytes.length; count++) {
    const spans: number[] = [];
    const what = count === 1 ? 'It' : `Record ${formatCount(count)}`;
    if (bytes[at] === OPEN_LIST) {
      at = scanList(bytes, at, spans);
      yield { head: null, spans };
    } else if (bytes[at] === OPEN_OBJECT) {
      const { end, list } = scanObject(bytes, at, spans, what);
      const pieces = list
        ? [bytes.subarray(at, list[0] + 1), bytes.subarray(list[1] - 1, end)]
        : [bytes.subarray(at, end)];
      yield { head: parseJson(pieces, decode, what) as JsonObject, spans };
      at = end;
    } else throw notJson(what);
    at = skipSpace(bytes, at);
  }
}

export function parseJson(pieces: Uint8Array[], decode: Decode, what: string): unknown {
  if (pieces.some((piece) => piece.length > LONGEST_VALUE_BYTES)) {
    throw new InputError(
      `${what} has a single value of over 256 MB. Export it as GeoJSON with a feature for each row.`,
    );
  }
  const text = pieces.map((piece) => decode(piece)).join('');
  try {
    return JSON.parse(text);
  } catch {
    return parseWithoutNaN(text, what);
  }
}

/** Python and ArcGIS write a bare NaN for a missing number, which JSON does not allow. */
function parseWithoutNaN(text: string, what: string): unknown {
  try {
    return JSON.parse(
      text.replace(/("[^"\\]*(?:\\.[^"\\]*)*"?)|-?\b(?:NaN|Infinity)\b/g, (_, quoted) => quoted ?? 'null'),
    );
  } catch {
    throw notJson(what);
  }
}

function scanObject(bytes: Uint8Array, start: number, spans: number[], what: string): { end: number; list?: number[] } {
  let list: number[] | undefined;
  let at = skipSpace(bytes, start + 1);
  while (bytes[at] === QUOTE) {
    const isFeatures = hasSignature(bytes, '"features"', at);
    at = skipSpace(bytes, valueEnd(bytes, at));
    if (bytes[at] !== COLON) throw notJson(what);
    at = skipSpace(bytes, at + 1);
    if (isFeatures && bytes[at] === OPEN_LIST) list = [at, (at = scanList(bytes, at, spans))];
    else at = valueEnd(bytes, at);
    at = skipSpace(bytes, at);
    if (bytes[at] === COMMA) at = skipSpace(bytes, at + 1);
  }
  if (bytes[at] !== CLOSE_OBJECT) throw notJson(what);
  return { end: at + 1, list };
}

function scanList(bytes: Uint8Array, start: number, spans: number[]): number {
  let at = skipSpace(bytes, start + 1);
  while (bytes[at] !== CLOSE_LIST) {
    const end = valueEnd(bytes, at);
    checkRowCount(spans.push(at, end) / 2);
    at = skipSpace(bytes, end);
    if (bytes[at] === COMMA) at = skipSpace(bytes, at + 1);
    else if (bytes[at] !== CLOSE_LIST) throw notJson(`Feature ${formatCount(spans.length / 2)}`);
  }
  return at + 1;
}

function valueEnd(bytes: Uint8Array, start: number): number {
  let depth = 0;
  for (let at = start; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === QUOTE) {
      for (at++; at < bytes.length && bytes[at] !== QUOTE; at++) if (bytes[at] === BACKSLASH) at++;
      if (depth === 0) return at + 1;
    } else if (byte === OPEN_LIST || byte === OPEN_OBJECT) depth++;
    else if (byte === CLOSE_LIST || byte === CLOSE_OBJECT) {
      if (--depth <= 0) return depth === 0 ? at + 1 : at;
    } else if (byte === COMMA && depth === 0) return at;
  }
  return bytes.length;
}

/** Control codes count as space, since a GeoJSON sequence puts one before each record. */
function skipSpace(bytes: Uint8Array, start: number): number {
  let at = start;
  while (bytes[at] <= 32) at++;
  return at;
}

function notJson(what: string): InputError {
  return new InputError(
    `${what} is not valid JSON: the file is damaged or was cut short. Export or download it again.`,
  );
}
