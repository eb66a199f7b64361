import { InputError } from '../../plan/errors';
import type { Notes } from '../notes';

/** Far below the longest string that a JavaScript engine allows, which a 1 GB file is not. */
const CHUNK_BYTES = 1 << 22;

/** Windows-1252 from 0x80 to 0x9F. Some releases of Node 20 decode these as Latin-1's control codes. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export type Decode = (bytes: Uint8Array, more?: boolean) => string;

/** The standard name of an encoding, or null when it is unknown. */
export function encodingNamed(label: string): string | null {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return null;
  }
}

export function decoderFor(encoding: string): Decode {
  const decoder = new TextDecoder(encoding);
  const decode: Decode = (bytes, more = false) => decoder.decode(bytes, { stream: more });
  if (decoder.encoding !== 'windows-1252') return decode;
  return (bytes, more) => decode(bytes, more).replace(/[\x80-\x9f]/g, (code) => WINDOWS_1252[code.charCodeAt(0) - 128]);
}

/** From the byte-order mark, or from the zero bytes that Latin letters have in UTF-16. Null when neither tells. */
export function evidentEncoding(bytes: Uint8Array): string | null {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8';
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, 2048);
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  if (zeros[1] > sample.length / 4 && zeros[0] < zeros[1] / 8) return 'utf-16le';
  return zeros[0] > sample.length / 4 && zeros[1] < zeros[0] / 8 ? 'utf-16be' : null;
}

/** Cut between characters, since decoding whole ones is four times as fast as decoding a stream. */
function* utf8Chunks(bytes: Uint8Array): Generator<Uint8Array> {
  const isContinuation = (at: number): boolean => (bytes[at] & 0xc0) === 0x80;
  for (let from = 0, to = CHUNK_BYTES; from < bytes.length; from = to, to += CHUNK_BYTES) {
    for (let most = 3; most > 0 && isContinuation(to); most--) to++;
    yield bytes.subarray(from, to);
  }
}

export function isUtf8(bytes: Uint8Array): boolean {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  try {
    for (const chunk of utf8Chunks(bytes)) decoder.decode(chunk);
    return true;
  } catch {
    return false;
  }
}

/** Windows-1252 text is all but never valid as UTF-8's sequences, so a file with more good ones than bad is UTF-8. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  const beyondAscii = new TextDecoder().decode(bytes.subarray(0, CHUNK_BYTES)).match(/\P{ASCII}/gu) ?? [];
  return beyondAscii.filter((character) => character === '\ufffd').length < beyondAscii.length / 2;
}

/** The user's choice if there is one; else what the bytes show. A guess is noted. */
export function chooseEncoding(bytes: Uint8Array, chosen: string | undefined, notes: Notes): string {
  const encoding = chosen ? chosenEncoding(chosen) : evidentEncoding(bytes);
  if (encoding && encoding !== 'utf-8') return encoding;
  if (isUtf8(bytes)) return 'utf-8';
  const isUtf8Damaged = encoding !== null || isMostlyUtf8(bytes);
  if (isUtf8Damaged) notes.add('warning', 'Some characters are not valid UTF-8, and are shown as \ufffd.');
  else notes.add('assumed', 'The text is not UTF-8, so it was read as Windows-1252. Check any accented letters.');
  return isUtf8Damaged ? 'utf-8' : 'windows-1252';
}

export function chosenEncoding(label: string): string {
  const encoding = encodingNamed(label);
  if (!encoding) throw new InputError(`"${label}" is not a known text encoding. Try utf-8, utf-16 or windows-1252.`);
  return encoding;
}

export function* textChunks(bytes: Uint8Array, encoding: string): Generator<string> {
  const decode = decoderFor(encoding);
  if (encoding === 'utf-8') {
    // Only the file's first character can be a byte-order mark.
    const later = new TextDecoder(encoding, { ignoreBOM: true });
    for (const chunk of utf8Chunks(bytes))
      yield chunk.byteOffset === bytes.byteOffset ? decode(chunk) : later.decode(chunk);
    return;
  }
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    yield decode(bytes.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES < bytes.length);
  }
}

/** The start of a file as text, good enough to tell its format by. */
export function openingText(bytes: Uint8Array, byteCount = 4096): string {
  return decoderFor(evidentEncoding(bytes) ?? 'utf-8')(bytes.subarray(0, byteCount));
}
