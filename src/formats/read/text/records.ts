import { InputError } from '../../../plan/errors';

/** One row of a sheet or a text file, before the header is known. */
export interface GridRow {
  at: number;
  cells: string[];
}

export interface TextRecord extends GridRow {
  /** A quoted cell went on after its closing quote, and was kept as written. */
  strayQuote?: true;
}

/** No real row is this long, so an unclosed quote is refused before it has swallowed a large file. */
const LONGEST_RECORD = 1 << 26;

/**
 * Splits delimited text that arrives in pieces. Papa Parse allows one kind of line end per file and no padding before
 * a quote, and it reads on after a broken quote; files edited by hand have all three.
 */
export function* records(chunks: Iterable<string>, separator: string): Generator<TextRecord> {
  const source = chunks[Symbol.iterator]();
  let [text, at, final] = ['', 1, false];
  while (!final) {
    const next = source.next();
    final = next.done === true;
    if (!next.done) text += next.value;
    let start = 0;
    while (start < text.length) {
      const record: TextRecord = { at, cells: [] };
      const end = readRecord(text, start, separator, final, record);
      if (end < 0) break;
      yield record;
      start = end;
      at++;
    }
    text = text.slice(start);
    if (text.length > LONGEST_RECORD) throw unclosedQuote(at);
  }
}

const UNQUOTED = /[^"\r\n]*/y;

/** One more character tells CR from CRLF. */
const needsMore = (text: string, end: number, final: boolean): boolean => !final && end >= text.length - 1;
const afterLineEnd = (text: string, end: number): number => end + (text.startsWith('\r\n', end) ? 2 : 1);

/** Gives where the next record starts, or -1 when this one needs more text. */
function readRecord(text: string, start: number, separator: string, final: boolean, record: TextRecord): number {
  UNQUOTED.lastIndex = start;
  UNQUOTED.test(text);
  const end = UNQUOTED.lastIndex;
  if (text[end] === '"') return readQuotedRecord(text, start, separator, final, record);
  if (needsMore(text, end, final)) return -1;
  const line = text.slice(start, end);
  let from = 0;
  for (let to = line.indexOf(separator); to >= 0; to = line.indexOf(separator, from)) {
    record.cells.push(line.slice(from, to));
    from = to + 1;
  }
  record.cells.push(line.slice(from));
  return afterLineEnd(text, end);
}

function readQuotedRecord(text: string, start: number, separator: string, final: boolean, record: TextRecord): number {
  const mark = separator.charCodeAt(0);
  const cellEnd = (from: number): number => {
    let end = from;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code === mark || code === 10 || code === 13) break;
    }
    return end;
  };
  for (let from = start; ;) {
    let open = from;
    while (text[open] === ' ' && separator !== ' ') open++;
    // `="05"` is how a CSV asks Excel to keep a cell as text.
    if (text[open] === '=' && text[open + 1] === '"') open++;
    const quoted = text[open] === '"';
    const close = quoted ? closingQuote(text, open) : from - 1;
    if (quoted && close < 0) {
      if (final) throw unclosedQuote(record.at);
      return -1;
    }
    const end = cellEnd(close + 1);
    if (needsMore(text, end, final)) return -1;
    if (!quoted) record.cells.push(text.slice(from, end));
    else if (text.slice(close + 1, end).trim() === '') {
      record.cells.push(text.slice(open + 1, close).replaceAll('""', '"'));
    } else {
      if (/[\r\n]/.test(text.slice(open, close))) throw unclosedQuote(record.at);
      record.cells.push(text.slice(from, end));
      record.strayQuote = true;
    }
    if (text.charCodeAt(end) !== mark) return afterLineEnd(text, end);
    from = end + 1;
  }
}

function closingQuote(text: string, open: number): number {
  let close = text.indexOf('"', open + 1);
  while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
  return close;
}

function unclosedQuote(at: number): InputError {
  return new InputError(
    `Row ${at} opens a quote (") that is never closed, so the rows after it cannot be told apart. ` +
      'Close the quote or remove it.',
  );
}
