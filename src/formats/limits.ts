import { InputError } from '../plan/errors';
import { formatCount } from '../plan/words';

const GIGABYTE = 2 ** 30;

/** Each is above what a whole state brings. */
export const LIMITS = {
  fileBytes: GIGABYTE,
  /** Line features in one layer. */
  roadSegments: 2_000_000,
  /** Rows or features in one layer. */
  rows: 10_000_000,
  /** All that one zip holds, with the zips inside it. */
  unzippedBytes: 2 * GIGABYTE,
  /** Zips within zips, counting the outermost. */
  zipNesting: 3,
} as const;

const gigabytes = (byteCount: number): string => `${Math.ceil((byteCount / GIGABYTE) * 100) / 100} GB`;

/** Front ends call this before they read a file into memory. */
export function checkFileSize(name: string, byteCount: number): void {
  if (byteCount <= LIMITS.fileBytes) return;
  throw new InputError(
    `${name} is ${gigabytes(byteCount)}, and the limit for one file is ${gigabytes(LIMITS.fileBytes)}. ` +
      'Export only your county and its neighbours.',
  );
}

export function checkUnzippedSize(byteCount: number): void {
  if (byteCount <= LIMITS.unzippedBytes) return;
  throw new InputError(
    `It unzips to ${gigabytes(byteCount)} or more, and the limit is ${gigabytes(LIMITS.unzippedBytes)}. ` +
      'Unzip it yourself and load only the layers you need.',
  );
}

export function checkZipNesting(depth: number): void {
  if (depth <= LIMITS.zipNesting) return;
  throw new InputError(
    `It has zips within zips more than ${LIMITS.zipNesting} deep. Unzip it and load what is inside.`,
  );
}

export function checkRowCount(count: number): void {
  if (count > LIMITS.rows) throw tooMany(LIMITS.rows, 'rows');
}

export function checkRoadCount(count: number): void {
  if (count > LIMITS.roadSegments) throw tooMany(LIMITS.roadSegments, 'road segments');
}

function tooMany(limit: number, things: string): InputError {
  return new InputError(
    `It has more than ${formatCount(limit)} ${things}, which is the limit. Export only your county and its neighbours.`,
  );
}
