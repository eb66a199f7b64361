// A folder that the user has let the browser read. Only some browsers can.
import { openDB, type IDBPDatabase } from 'idb';
import type { Folder } from '../../../intake/feed/types';

export interface ChosenFolder extends FileSystemDirectoryHandle {
  queryPermission(options: { mode: 'read' }): Promise<PermissionState>;
  requestPermission(options: { mode: 'read' }): Promise<PermissionState>;
}

const browser = globalThis as { showDirectoryPicker?(options: { id: string; mode: 'read' }): Promise<ChosenFolder> };

export const canChooseFolder = (): boolean => browser.showDirectoryPicker !== undefined;

/** Null when the user cancels. */
export async function chooseFolder(): Promise<ChosenFolder | null> {
  try {
    return (await browser.showDirectoryPicker?.({ id: 'cad-feed', mode: 'read' })) ?? null;
  } catch (error) {
    if ((error as Error).name === 'AbortError') return null;
    throw error;
  }
}

export function folderOf(handle: ChosenFolder): Folder {
  const fileOf = async (name: string): Promise<File> => (await handle.getFileHandle(name)).getFile();
  return {
    async names() {
      const names: string[] = [];
      for await (const name of handle.keys()) names.push(name);
      return names;
    },
    facts: (name) =>
      fileOf(name).then(
        ({ size, lastModified }) => ({ size, modifiedAt: lastModified }),
        () => null,
      ),
    read: async (name) => new Uint8Array(await (await fileOf(name)).arrayBuffer()),
  };
}

/** Apart from the plans' database, whose version it would otherwise raise. */
async function withStorage<Result>(work: (db: IDBPDatabase) => Promise<Result>): Promise<Result> {
  const db = await openDB('boxcard-feed', 1, { upgrade: (made) => void made.createObjectStore('folder') });
  return work(db).finally(() => db.close());
}

export const keepFolder = (handle: ChosenFolder | null): Promise<unknown> =>
  withStorage((db) => db.put('folder', handle, 'chosen'));

export const keptFolder = (): Promise<ChosenFolder | null> =>
  withStorage(async (db) => (await db.get('folder', 'chosen')) ?? null);
