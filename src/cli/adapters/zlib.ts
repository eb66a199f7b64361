import { crc32, deflateRawSync, inflateRawSync } from 'node:zlib';
import type { Zlib } from '../../formats/read/zip';

const LEAST_CHUNK_BYTES = 1024;

/** Node's own is six times as fast as the portable one. */
export const zlib: Zlib = {
  crc32,
  deflate: (bytes, level) => deflateRawSync(bytes, { level }),
  inflate(packed, size) {
    try {
      // One chunk holds the whole, so nothing is copied.
      const bytes = inflateRawSync(packed, { maxOutputLength: size + 1, chunkSize: size + LEAST_CHUNK_BYTES });
      return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
    } catch {
      return null;
    }
  },
};
