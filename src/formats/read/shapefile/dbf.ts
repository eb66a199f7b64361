import { InputError } from '../../../plan/errors';
import { formatCount } from '../../../plan/words';
import { viewOf } from '../../bytes';
import { checkRowCount } from '../../limits';
import type { Notes } from '../../notes';
import { cleanCell } from '../cells';
import { decoderFor, isUtf8, type Decode } from '../encoding';

const [DELETED, END_OF_FIELDS, SPACE] = [0x2a, 0x0d, 0x20];

interface Field {
  name: Uint8Array;
  type: string;
  start: number;
  end: number;
}

export interface Dbf {
  columns: string[];
  count: number;
  /** Null for a record that is marked as deleted. */
  cellsAt: (index: number) => string[] | null;
}

/** A dBASE table. With no `encoding` given, text is UTF-8 if it can be, and else Windows-1252. */
export function openDbf(bytes: Uint8Array, encoding: string | null, notes: Notes): Dbf {
  if (bytes.length < 32) throw damaged('has no header');
  const view = viewOf(bytes);
  const [count, headerBytes, rowBytes] = [view.getUint32(4, true), view.getUint16(8, true), view.getUint16(10, true)];
  const fields = fieldsOf(bytes.subarray(0, headerBytes));
  if (headerBytes < 32 || (fields.at(-1)?.end ?? 0) > rowBytes) throw damaged('has a header that does not add up');
  checkRowCount(count);
  if (headerBytes + count * rowBytes > bytes.length) throw damaged(`ends before its ${formatCount(count)} rows do`);

  const decode = cellDecoder(encoding, notes);
  const cellsAt = (index: number): string[] | null => {
    const row = headerBytes + index * rowBytes;
    if (bytes[row] === DELETED) return null;
    return fields.map(({ type, start, end }) => {
      if (type === 'I' && end - start === 4) return String(view.getInt32(row + start, true));
      let [from, to] = [row + start, row + end];
      while (from < to && bytes[from] === SPACE) from++;
      while (to > from && bytes[to - 1] <= SPACE) to--;
      return from === to ? '' : valueOf(type, decode(untilZero(bytes.subarray(from, to))));
    });
  };
  if (fields.some((field) => field.type === 'M')) {
    notes.add('warning', 'A memo column keeps its text in another file, and was read as blank.');
  }
  return { columns: fields.map((field) => decode(field.name)), count, cellsAt };
}

function fieldsOf(header: Uint8Array): Field[] {
  const fields: Field[] = [];
  for (let at = 32, start = 1; at + 32 <= header.length && header[at] !== END_OF_FIELDS; at += 32) {
    const name = untilZero(header.subarray(at, at + 11));
    fields.push({ name, type: String.fromCharCode(header[at + 11]), start, end: (start += header[at + 16]) });
  }
  return fields;
}

function untilZero(bytes: Uint8Array): Uint8Array {
  const zero = bytes.indexOf(0);
  return zero < 0 ? bytes : bytes.subarray(0, zero);
}

/** A .cpg is often wrong about UTF-8, so each cell that is not plain ASCII is tested. */
function cellDecoder(encoding: string | null, notes: Notes): Decode {
  const [stated, western] = [decoderFor(encoding ?? 'utf-8'), decoderFor('windows-1252')];
  return (bytes) => {
    if (bytes.every((byte) => byte < 128)) return String.fromCharCode.apply(null, bytes as unknown as number[]);
    if ((encoding && encoding !== 'utf-8') || isUtf8(bytes)) return stated(bytes);
    // A column's width may cut the last letter of UTF-8 in two.
    const whole = bytes.subarray(
      0,
      bytes.findLastIndex((byte) => byte >= 0xc0),
    );
    if (whole.some((byte) => byte >= 128) && bytes.length - whole.length < 4 && isUtf8(whole)) return stated(whole);
    notes.add('assumed', 'Text that is not UTF-8 was read as Windows-1252. Check any accented letters.');
    return western(bytes);
  };
}

function valueOf(type: string, text: string): string {
  if (type === 'N' || type === 'F') {
    if (text.startsWith('*')) return '';
    // A whole number stays as written, since it may be an id too long for a double.
    return /^-?\d+$/.test(text) || Number.isNaN(Number(text)) ? text : String(Number(text));
  }
  if (type === 'L') return /^[ty]/i.test(text) ? 'true' : /^[fn]/i.test(text) ? 'false' : '';
  if (type === 'D') return /^0+$/.test(text) ? '' : text.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3');
  return type === 'M' ? '' : cleanCell(text);
}

function damaged(fault: string): InputError {
  return new InputError(`The .dbf file ${fault}: it is damaged or was cut short. Export or copy it again.`);
}
