import { Inflate } from 'fflate';
import { InputError } from '../../plan/errors';
import { hasSignature } from '../bytes';
import { checkFileSize, checkUnzippedSize } from '../limits';
import type { InputFile } from '../source';
import { damagedZip, zipEntries, type ZipEntry } from './zip-directory';

const STORED = 0;
const DEFLATED = 8;
/** Deflate packs at most about 1,000 to 1, so an entry that lies about its size is caught within 64 MB. */
const STEP_BYTES = 1 << 16;

export interface Zlib {
  /** Null when the data is damaged, or outgrows its stated size. */
  inflate(packed: Uint8Array, size: number): Uint8Array | null;
  crc32(bytes: Uint8Array): number;
  deflate?(bytes: Uint8Array, level: number): Uint8Array<ArrayBuffer>;
}

const PORTABLE: Zlib = { inflate, crc32 };

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

export function isZip(bytes: Uint8Array): boolean {
  return hasSignature(bytes, 'PK\x03\x04') || hasSignature(bytes, 'PK\x05\x06');
}

/**
 * The files in a zip, named with the zip's own name in front: `county.zip/roads.shp`. Zips inside it stay closed.
 * `spentBytes` is what enclosing zips have already used of the limit on unzipped size.
 */
export function unzip(file: InputFile, spentBytes = 0, zlib = PORTABLE): InputFile[] {
  const entries = zipEntries(file.bytes).filter((entry) => !entry.name.endsWith('/'));
  checkUnzippedSize(entries.reduce((sum, entry) => sum + entry.size, spentBytes));
  for (const entry of entries) checkEntry(entry);
  return entries.map((entry) => ({ name: `${file.name}/${insideName(entry.name)}`, bytes: unpack(entry, zlib) }));
}

function insideName(name: string): string {
  return name
    .split('/')
    .filter((part) => !['', '.', '..'].includes(part))
    .join('/');
}

function checkEntry({ name, size, encrypted, method }: ZipEntry): void {
  checkFileSize(name, size);
  if (encrypted) throw new InputError(`${name} is protected by a password. Unzip it yourself and load what is inside.`);
  if (method !== STORED && method !== DEFLATED) {
    throw new InputError(
      `${name} is packed by a method other than Deflate. Unzip it yourself and load what is inside.`,
    );
  }
}

function unpack(entry: ZipEntry, zlib: Zlib): Uint8Array {
  const bytes = entry.method === STORED ? entry.packed : zlib.inflate(entry.packed, entry.size);
  if (bytes?.length !== entry.size || zlib.crc32(bytes) !== entry.checksum) {
    throw damagedZip(`${entry.name} does not match the size and checksum that the zip states`);
  }
  return bytes;
}

/** Outgrowing the stated size makes `set` throw. */
function inflate(packed: Uint8Array, size: number): Uint8Array | null {
  const bytes = new Uint8Array(size);
  let filled = 0;
  const inflater = new Inflate((piece) => {
    bytes.set(piece, filled);
    filled += piece.length;
  });
  try {
    for (let at = 0; at < packed.length; at += STEP_BYTES) {
      inflater.push(packed.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= packed.length);
    }
  } catch {
    return null;
  }
  return bytes.subarray(0, filled);
}

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = CRC_TABLE[(crc ^ bytes[i]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}
