import { openDB, type DBSchema, type IDBPDatabase, type IDBPTransaction } from 'idb';

export interface StoredPlan {
  id: string;
  name: string;
  /** The id of its newest version. */
  head: number;
  savedAt: number;
}

export interface StoredVersion {
  id: number;
  plan: string;
  savedAt: number;
  /** The last change in it: "add station 12". */
  label: string;
  /** The files of a `.boxcard`, by name, as keys of the `files` store. Versions share the files that did not change. */
  files: Record<string, string>;
}

interface Schema extends DBSchema {
  plans: { key: string; value: StoredPlan };
  versions: { key: number; value: StoredVersion; indexes: { plan: string } };
  files: { key: string; value: Uint8Array };
  settings: { key: 'lastPlan'; value: string };
}

export type StorageDatabase = IDBPDatabase<Schema>;

const STORES = ['plans', 'versions', 'files', 'settings'] as const;

export type Writing = IDBPTransaction<Schema, typeof STORES, 'readwrite'>;

/** Does all of some work or none. IndexedDB by itself would commit whatever came before an error of ours. */
export async function writeWhole<Result>(
  db: StorageDatabase,
  durability: IDBTransactionDurability,
  work: (tx: Writing) => Promise<Result>,
): Promise<Result> {
  const tx = db.transaction(STORES, 'readwrite', { durability });
  try {
    const [result] = await Promise.all([work(tx), tx.done]);
    return result;
  } catch (error) {
    // When the browser ends a transaction, as for a full disk, its requests say only that they were aborted.
    const cause = tx.error ?? error;
    try {
      tx.abort();
    } catch {
      // It has ended already.
    }
    throw cause;
  }
}

export async function openStorage(): Promise<StorageDatabase> {
  if (!globalThis.indexedDB) throw new DOMException('IndexedDB is turned off.', 'NotSupportedError');
  return openDB<Schema>('boxcard', 1, {
    upgrade(db) {
      db.createObjectStore('plans', { keyPath: 'id' });
      db.createObjectStore('versions', { keyPath: 'id', autoIncrement: true }).createIndex('plan', 'plan');
      db.createObjectStore('files');
      db.createObjectStore('settings');
    },
  });
}

/** `crypto.randomUUID` is missing on a plain http host. */
export function newKey(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(12)), (byte) => byte.toString(16).padStart(2, '0')).join('');
}
