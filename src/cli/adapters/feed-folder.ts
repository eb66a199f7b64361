import { statSync } from 'node:fs';
import { readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { Folder } from '../../intake/feed/types';

/** A folder's own time can be coarse, or cached by a network share, so it is trusted only so far. */
const TRUSTED_MS = 2500;
/** A smaller folder is listed at every look. */
const MANY_FILES = 5000;

/** A folder on this computer or on a share. It is polled, since a share does not tell of its changes. */
export function feedFolder(path: string): Folder {
  let last = { names: [] as string[], modifiedAt: NaN, listedAt: 0 };
  return {
    async names() {
      const [listedAt, { mtimeMs: modifiedAt }] = [Date.now(), await stat(path)];
      const isSame = modifiedAt === last.modifiedAt && listedAt - last.listedAt < TRUSTED_MS;
      if (!isSame || last.names.length < MANY_FILES) last = { names: await readdir(path), modifiedAt, listedAt };
      return last.names;
    },
    async facts(name) {
      try {
        // The first look may ask this of every file, and waiting for each answer is ten times as slow.
        const facts = statSync(join(path, name));
        return facts.isFile() ? { size: facts.size, modifiedAt: facts.mtimeMs } : null;
      } catch {
        return null;
      }
    },
    read: (name) => readFile(join(path, name)),
  };
}
