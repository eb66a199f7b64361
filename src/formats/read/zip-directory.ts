import { InputError } from '../../plan/errors';
import { viewOf } from '../bytes';
import { decoderFor, isUtf8 } from './encoding';

export interface ZipEntry {
  name: string;
  encrypted: boolean;
  method: number;
  checksum: number;
  size: number;
  packed: Uint8Array;
}

const END_RECORD = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const DIRECTORY_ENTRY = 0x02014b50;
/** A size or offset of this value is given in the entry's Zip64 field. */
const SEE_ZIP64 = 0xffffffff;

export function damagedZip(detail = 'It is not a whole zip'): InputError {
  return new InputError(`${detail}: it is damaged or was cut short. Download or copy it again.`);
}

/** Lists a zip without inflating it. fflate's own reader trusts the stated sizes and checks no checksums. */
export function zipEntries(bytes: Uint8Array): ZipEntry[] {
  try {
    return readDirectory(bytes, viewOf(bytes));
  } catch (error) {
    throw error instanceof RangeError ? damagedZip() : error;
  }
}

function readDirectory(bytes: Uint8Array, view: DataView): ZipEntry[] {
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  const u64 = (at: number): number => Number(view.getBigUint64(at, true));

  let end = bytes.length - 22;
  while (u32(end) !== END_RECORD) if (bytes.length - --end > 22 + 0xffff) throw damagedZip();
  const end64 = end >= 20 && u32(end - 20) === ZIP64_LOCATOR ? u64(end - 12) : null;
  const count = end64 === null ? u16(end + 10) : u64(end64 + 32);
  let at = end64 === null ? u32(end + 16) : u64(end64 + 48);

  const entries: ZipEntry[] = [];
  while (entries.length < count) {
    if (u32(at) !== DIRECTORY_ENTRY) throw damagedZip();
    const nameEnd = at + 46 + u16(at + 28);
    const extrasEnd = nameEnd + u16(at + 30);
    let extra = nameEnd;
    while (extra < extrasEnd && u16(extra) !== 1) extra += 4 + u16(extra + 2);
    let wideFields = 0;
    const [size, packedSize, header] = [u32(at + 24), u32(at + 20), u32(at + 42)].map((value) =>
      value === SEE_ZIP64 && extra < extrasEnd ? u64(extra + 4 + 8 * wideFields++) : value,
    );
    const start = header + 30 + u16(header + 26) + u16(header + 28);
    const name = bytes.subarray(at + 46, nameEnd);
    entries.push({
      name: decoderFor(isUtf8(name) ? 'utf-8' : 'windows-1252')(name).replaceAll('\\', '/'),
      encrypted: (u16(at + 8) & 1) === 1,
      method: u16(at + 10),
      checksum: u32(at + 16),
      size,
      packed: bytes.subarray(start, start + packedSize),
    });
    at = extrasEnd + u16(at + 32);
  }
  return entries;
}
