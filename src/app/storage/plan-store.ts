import type { InputFile } from '../../formats/source';
import {
  newKey,
  openStorage,
  type StorageDatabase,
  type StoredPlan,
  type StoredVersion,
  writeWhole,
  type Writing,
} from './database';
import { versionsToDrop } from './thinning';

export interface Draft {
  id: string;
  /** The version that it was opened at or last saved as. Null when it was never saved. */
  base: number | null;
  name: string;
  label: string;
  files: readonly InputFile[];
}

interface Saved {
  head: number;
  /** The name that another tab's version was kept under, or ''. */
  setAside: string;
}

async function addVersion(
  tx: Writing,
  plan: string,
  name: string,
  version: Omit<StoredVersion, 'id' | 'plan'>,
): Promise<number> {
  const { savedAt, label, files } = version;
  const head = await tx.objectStore('versions').add({ plan, savedAt, label, files } as StoredVersion);
  await tx.objectStore('plans').put({ id: plan, name, head, savedAt });
  return head;
}

/** Plans in the browser's own storage. A save is one transaction, so it is either whole or not there at all. */
export class PlanStore {
  #opening: Promise<StorageDatabase> | undefined;
  /** By a file's bytes, which are the same object for as long as its table is unchanged. */
  readonly #keys = new WeakMap<Uint8Array, string>();

  #db(): Promise<StorageDatabase> {
    return (this.#opening ??= openStorage().catch((error: unknown) => {
      this.#opening = undefined;
      throw error;
    }));
  }

  /** Newest first. */
  async plans(): Promise<StoredPlan[]> {
    return (await (await this.#db()).getAll('plans')).sort((a, b) => b.savedAt - a.savedAt);
  }

  /** Newest first. */
  async versions(plan: string): Promise<StoredVersion[]> {
    return (await (await this.#db()).getAllFromIndex('versions', 'plan', plan)).reverse();
  }

  async lastPlan(): Promise<string | undefined> {
    return (await this.#db()).get('settings', 'lastPlan');
  }

  async rememberAsLast(id: string): Promise<void> {
    await (await this.#db()).put('settings', id, 'lastPlan');
  }

  async read(version: StoredVersion): Promise<InputFile[]> {
    const { store } = (await this.#db()).transaction('files');
    const readOne = async ([name, key]: [string, string]): Promise<InputFile> => {
      const bytes = await store.get(key);
      if (!bytes) throw new Error(`${name} is missing from the browser's storage.`);
      this.#keys.set(bytes, key);
      return { name, bytes };
    };
    return Promise.all(Object.entries(version.files).map(readOne));
  }

  /** What another tab has saved since the draft's base is first set aside, as a plan of its own. */
  async save({ id, base, name, label, files }: Draft): Promise<Saved> {
    return writeWhole(await this.#db(), 'strict', async (tx) => {
      const stored = await tx.objectStore('plans').get(id);
      const rival = stored && stored.head !== base ? await tx.objectStore('versions').get(stored.head) : undefined;
      const setAside = rival ? `${stored?.name} (other tab)` : '';
      if (rival) await addVersion(tx, newKey(), setAside, rival);
      const keys: StoredVersion['files'] = {};
      for (const { name, bytes } of files) {
        const key = (keys[name] = this.#keys.get(bytes) ?? newKey());
        this.#keys.set(bytes, key);
        // A view would drag its whole buffer into storage.
        if (!(await tx.objectStore('files').count(key))) await tx.objectStore('files').put(bytes.slice(), key);
      }
      await tx.objectStore('settings').put(id, 'lastPlan');
      return { head: await addVersion(tx, id, name, { savedAt: Date.now(), label, files: keys }), setAside };
    });
  }

  /** Deletes those of a plan's older versions that are not worth keeping. */
  async thin(id: string): Promise<void> {
    await this.#drop((versions) =>
      versionsToDrop(
        versions.filter((version) => version.plan === id),
        Date.now(),
      ),
    );
  }

  /** Its versions stay until `sweep`, so that `bringBack` can undo this. */
  async remove(id: string): Promise<void> {
    await (await this.#db()).delete('plans', id);
  }

  async bringBack(plan: StoredPlan): Promise<void> {
    if ((await this.versions(plan.id)).length > 0) await (await this.#db()).put('plans', plan);
  }

  /** Frees the storage of removed plans. */
  async sweep(): Promise<void> {
    await this.#drop((versions, plans) => versions.filter((version) => !plans.includes(version.plan)));
  }

  /** Deletes some versions, and the files that no other still uses. */
  async #drop(choose: (versions: StoredVersion[], plans: string[]) => StoredVersion[]): Promise<void> {
    await writeWhole(await this.#db(), 'default', async (tx) => {
      const all = await tx.objectStore('versions').getAll();
      const dropped = new Set(choose(all, await tx.objectStore('plans').getAllKeys()));
      const used = new Set(all.flatMap((version) => (dropped.has(version) ? [] : Object.values(version.files))));
      const unused = [...dropped].flatMap((version) => Object.values(version.files)).filter((key) => !used.has(key));
      for (const version of dropped) await tx.objectStore('versions').delete(version.id);
      for (const key of unused) await tx.objectStore('files').delete(key);
    });
  }
}
