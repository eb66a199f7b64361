import { toCsv } from '../../formats/csv';
import { checkFileSize } from '../../formats/limits';
import type { InputFile } from '../../formats/source';

/** A file that the user picked, with the folders that it was in. */
export interface PickedFile {
  name: string;
  file: File;
}

export async function readPicked(picked: readonly PickedFile[]): Promise<InputFile[]> {
  for (const { name, file } of picked) checkFileSize(name, file.size);
  return Promise.all(picked.map(async ({ name, file }) => ({ name, bytes: new Uint8Array(await file.arrayBuffer()) })));
}

async function filesUnder(entry: FileSystemEntry): Promise<PickedFile[]> {
  if (entry.name.startsWith('.')) return [];
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return [{ name: entry.fullPath.slice(1), file }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: PickedFile[] = [];
  // A reader gives at most 100 entries at a time.
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (entries.length === 0) return files;
    files.push(...(await Promise.all(entries.map(filesUnder))).flat());
  }
}

export async function droppedFiles(transfer: DataTransfer): Promise<PickedFile[]> {
  const found = [...transfer.items].map(async (item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    return entry ? filesUnder(entry) : file ? [{ name: file.name, file }] : [];
  });
  return (await Promise.all(found)).flat();
}

export function download(name: string, content: Uint8Array | string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content as BlobPart], { type: 'application/octet-stream' }));
  link.download = name.replace(/[\p{Cc}\\/:*?"<>|]+/gu, ' ').trim();
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** The byte-order mark tells Excel that it is UTF-8. */
export function downloadCsv(name: string, columns: string[], rows: (string | number | null)[][]): void {
  download(`${name}.csv`, `\ufeff${toCsv(columns, rows)}`);
}
