import { Zip, zipSync, type ZipInputFile } from 'fflate';
import { InputError, isInputError } from '../../plan/errors';
import type { Plan } from '../../plan/types';
import { joinBytes } from '../bytes';
import { checkFileSize } from '../limits';
import { baseName, endingOf } from '../read/file-names';
import { isZip, unzip, type Zlib } from '../read/zip';
import { zipEntries } from '../read/zip-directory';
import type { InputFile } from '../source';
import { isManifest, MANIFEST } from './manifest';
import { planFromFiles, planToFiles } from './plan-files';

const LEVEL = 3;
const WRITTEN = new Date(2000, 0, 1);

/** The bytes of a `.boxcard` file. The same plan always gives the same bytes from the same `zlib`. */
export function packPlan(plan: Plan, zlib?: Zlib): Uint8Array {
  const files = planToFiles(plan);
  if (!zlib?.deflate)
    return zipSync(Object.fromEntries(files.map(({ name, bytes }) => [name, bytes])), { level: LEVEL, mtime: WRITTEN });
  const chunks: Uint8Array[] = [];
  const zip = new Zip((_, chunk) => chunks.push(chunk));
  for (const { name, bytes } of files) {
    const entry: ZipInputFile = {
      filename: name,
      size: bytes.length,
      crc: zlib.crc32(bytes),
      compression: 8,
      mtime: WRITTEN,
    };
    zip.add(entry);
    entry.ondata?.(null, zlib.deflate(bytes, LEVEL), true);
  }
  zip.end();
  return joinBytes(chunks);
}

function filesIn(file: InputFile, zlib?: Zlib): InputFile[] {
  checkFileSize(file.name, file.bytes.length);
  try {
    return unzip(file, 0, zlib);
  } catch (error) {
    throw isInputError(error) ? new InputError(`${file.name} cannot be opened. ${error.message}`) : error;
  }
}

/** `name` is for messages. */
export function unpackPlan(bytes: Uint8Array, name = 'plan.boxcard', zlib?: Zlib, keepFiles = false): Plan {
  const files = filesIn({ name, bytes }, zlib);
  if (files.some((file) => baseName(file.name) === MANIFEST)) return planFromFiles(files, keepFiles);
  throw new InputError(
    `${name} has no ${MANIFEST}, so it is not a Boxcard plan. If it is a zip of a county's files, end its name in .zip.`,
  );
}

/** By its ending, or by what it holds, since mail and downloads rename zips. */
export function isPackedPlan(file: InputFile): boolean {
  if (endingOf(file.name) === 'boxcard') return true;
  try {
    const mayBe = isZip(file.bytes) && zipEntries(file.bytes).some(({ name }) => baseName(name) === MANIFEST);
    return mayBe && unzip(file).some(isManifest);
  } catch (error) {
    // A damaged zip is reported when it is read as a county's file.
    if (isInputError(error)) return false;
    throw error;
  }
}
