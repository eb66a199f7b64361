// What the running command has read, so that nothing it writes can destroy it.
import { readFileSync, realpathSync, statSync } from 'node:fs';
import type { IntakeReport } from '../../engine/files';
import { fileKind, type FileKind } from '../../formats/file-kind';
import type { InputFile } from '../../formats/source';
import { InputError } from '../../plan/errors';

interface Input {
  path: string;
  /** False for a file that only lies in a plan's folder, as last week's export may. */
  isUsed: boolean;
}

/** Boxcard writes these whole. A county's table may hold rows and columns that an export of it would lose. */
const REWRITABLE: FileKind[] = ['plan', 'proposal', 'pdf'];

let inputs: Input[] = [];
const inputOf = new WeakMap<InputFile, Input>();

export function forgetInputs(): void {
  inputs = [];
}

export function recordInput(path: string, file: InputFile): void {
  const input = { path, isUsed: true };
  inputs.push(input);
  inputOf.set(file, input);
}

/** Notes which of a folder's files gave the plan nothing. */
export function recordUnused(files: readonly InputFile[], { tables, skipped, ignored }: IntakeReport): void {
  const isAmong = (named: readonly { file: string }[], { name }: InputFile): boolean =>
    named.some(({ file }) => file === name || file.startsWith(`${name}/`));
  for (const file of files) {
    const input = inputOf.get(file);
    if (input && isAmong([...skipped, ...ignored], file) && !isAmong(tables, file)) input.isUsed = false;
  }
}

/** The same for every name of one file: links, hard links and other spellings. Null when there is no such file. */
function identityOf(path: string): string | null {
  const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
  if (!stats) return null;
  // Some network drives number no files.
  return stats.ino ? `${stats.dev}:${stats.ino}` : realpathSync.native(path);
}

/** Where to write `bytes`. It throws if they would replace an input with another kind of file. */
export function safeDestination(path: string, bytes: Uint8Array): string {
  const identity = identityOf(path);
  const replaced = identity ? inputs.filter((input) => identityOf(input.path) === identity) : [];
  if (replaced.length === 0) return path;
  const kind = fileKind(readFileSync(path));
  const isRewritable = REWRITABLE.includes(kind) || replaced.every(({ isUsed }) => !isUsed);
  // A plan that is saved through a link must change the plan, and leave the link.
  if (isRewritable && kind === fileKind(bytes)) return realpathSync.native(path);
  const which = replaced[0].path === path ? 'it is' : `it is ${replaced[0].path},`;
  throw new InputError(
    `Cannot write ${path}: ${which} ${kind === 'plan' ? 'a plan' : 'a file'} that this command reads, and would be lost. ` +
      'Nothing was written. Give the output another name.',
  );
}
