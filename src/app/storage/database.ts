import { openDB, type DBSchema, type IDBPDatabase } from 'idb';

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

export function openStorage(): Promise<StorageDatabase> {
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
