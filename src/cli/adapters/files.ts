import {
  closeSync,
  fsyncSync,
  openSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { checkFileSize } from '../../formats/limits';
import type { InputFile } from '../../formats/source';
import { InputError } from '../../plan/errors';
import { recordInput, safeDestination } from './inputs';

const SHAPEFILE_PARTS = ['.shp', '.shx', '.dbf', '.prj', '.cpg'];

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder. Check the name',
  ENOTDIR: 'there is no such folder. Check the name',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  EISDIR: 'it is a folder. Give a file name',
  ENOSPC: 'the disk is full',
  ELOOP: 'its links go round in a circle',
};

function explaining<Result>(doing: string, path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''];
    throw cause ? new InputError(`Cannot ${doing} ${path}: ${cause}.`) : error;
  }
}

function readFile(path: string, name: string): InputFile {
  checkFileSize(name, statSync(path).size);
  const bytes = readFileSync(path);
  const file = { name, bytes: new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length) };
  recordInput(path, file);
  return file;
}

function readFolder(path: string, prefix: string): InputFile[] {
  return readdirSync(path)
    .filter((name) => !name.startsWith('.'))
    .sort()
    .flatMap((name) => {
      const child = join(path, name);
      return statSync(child).isDirectory() ? readFolder(child, `${prefix}${name}/`) : [readFile(child, prefix + name)];
    });
}

/** A folder's files, or one file. Any part of a shapefile brings the others. */
export function readInputFiles(path: string): InputFile[] {
  return explaining('read', path, () => {
    // A geodatabase is a folder, and is known by its name.
    if (statSync(path).isDirectory())
      return readFolder(path, /\.gdb$/i.test(basename(path)) ? `${basename(path)}/` : '');
    if (!SHAPEFILE_PARTS.includes(extname(path).toLowerCase())) return [readFile(path, basename(path))];
    const parts = SHAPEFILE_PARTS.map((ending) => basename(path, extname(path)).toLowerCase() + ending);
    return readdirSync(dirname(path))
      .filter((name) => parts.includes(name.toLowerCase()))
      .map((name) => readFile(join(dirname(path), name), name));
  });
}

/** The file is either whole and new, or as it was. Every command writes through this, which protects its inputs. */
export function writeFileAtomically(path: string, content: Uint8Array | string): void {
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  explaining('write', path, () => {
    // Renaming fails on a folder, but would replace a link to one.
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory())
      throw new InputError(`Cannot write ${path}: ${CAUSES.EISDIR}.`);
    const destination = safeDestination(path, bytes);
    const temporary = join(dirname(destination), `.${basename(destination)}.${process.pid}.part`);
    const file = openSync(temporary, 'w');
    try {
      try {
        writeFileSync(file, bytes);
        fsyncSync(file);
      } finally {
        closeSync(file);
      }
      renameSync(temporary, destination);
    } finally {
      rmSync(temporary, { force: true });
    }
  });
}
