import { unzlibSync } from 'fflate';
import { PbfReader } from 'pbf';
import { InputError } from '../../../plan/errors';
import { viewOf } from '../../bytes';

/** The format's own bound on one block, unpacked. */
const LARGEST_BLOCK = 32 << 20;
const KNOWN_FEATURES = ['OsmSchema-V0.6', 'DenseNodes'];

/** Reads a message. A field that `read` leaves alone is skipped. */
export function eachField(message: Uint8Array, read: (field: number, pbf: PbfReader) => unknown): void {
  new PbfReader(message).readFields((field, _, pbf) => read(field, pbf), null);
}

/** The file's data blocks, still packed. */
export function packedBlocks(bytes: Uint8Array): Uint8Array[] {
  const blocks: Uint8Array[] = [];
  for (let at = 0; at < bytes.length;) {
    if (at + 4 > bytes.length) throw damaged();
    const start = at + 4 + viewOf(bytes).getUint32(at);
    if (start > bytes.length) throw damaged();
    const header = { type: '', size: 0 };
    eachField(bytes.subarray(at + 4, start), (field, pbf) => {
      if (field === 1) header.type = pbf.readString();
      if (field === 3) header.size = pbf.readVarint();
    });
    at = start + header.size;
    if (at > bytes.length || !header.type) throw damaged();
    if (header.type === 'OSMHeader') checkFeatures(unpackBlock(bytes.subarray(start, at)));
    if (header.type === 'OSMData') blocks.push(bytes.subarray(start, at));
  }
  return blocks;
}

export function unpackBlock(packed: Uint8Array): Uint8Array {
  const blob: { raw?: Uint8Array; deflated?: Uint8Array; size: number } = { size: 0 };
  eachField(packed, (field, pbf) => {
    if (field === 1) blob.raw = pbf.readBytes();
    else if (field === 2) blob.size = pbf.readVarint();
    else if (field === 3) blob.deflated = pbf.readBytes();
    else throw new InputError('It is packed by a method other than zlib. Download it as an ordinary .osm.pbf.');
  });
  if (blob.raw) return blob.raw;
  if (!blob.deflated || blob.size > LARGEST_BLOCK) throw damaged();
  const block = unzlibSync(blob.deflated, { out: new Uint8Array(blob.size) });
  // fflate does not test the checksum, and a changed byte would move a road without a word.
  if (adler32(block) !== viewOf(blob.deflated).getUint32(blob.deflated.length - 4)) throw damaged();
  return block;
}

function adler32(bytes: Uint8Array): number {
  let [low, high] = [1, 0];
  for (let at = 0; at < bytes.length; low %= 65521, high %= 65521) {
    for (const end = Math.min(at + 2048, bytes.length); at < end; at++) high += low += bytes[at];
  }
  return high * 65536 + low;
}

function checkFeatures(header: Uint8Array): void {
  eachField(header, (field, pbf) => {
    const feature = field === 4 ? pbf.readString() : null;
    if (feature === null || KNOWN_FEATURES.includes(feature)) return;
    throw new InputError(`It needs "${feature}", which is not read. Download an ordinary extract of today's map.`);
  });
}

function damaged(): InputError {
  return new InputError('It is not a whole OpenStreetMap file: it is damaged or was cut short. Download it again.');
}
