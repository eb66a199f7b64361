import 'fake-indexeddb/auto';
import { IDBFactory } from 'fake-indexeddb';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { Autosave } from '../../src/app/storage/autosave';
import { PlanStore } from '../../src/app/storage/plan-store';
import { planFromFiles } from '../../src/engine/files';
import { planOf } from '../support/grid-town';

let store: PlanStore;
let autosave: Autosave;

async function save(name: string, tables = {}) {
  autosave.save({ ...planOf({}), ...tables, name }, 'rename the plan');
  await autosave.settled();
  return autosave.state;
}

const names = async () => (await store.plans()).map(({ name }) => name).sort();
const breaking = (method: 'add' | 'delete' | 'count', error: Error) =>
  vi.spyOn(IDBObjectStore.prototype, method).mockImplementation(() => {
    throw error;
  });

beforeEach(() => {
  vi.stubGlobal('indexedDB', new IDBFactory());
  for (const level of ['warn', 'error'] as const) vi.spyOn(console, level).mockReturnValue();
  store = new PlanStore();
  autosave = new Autosave(store, 'county', null, () => undefined);
});

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

it('stays saved, as one plan, when old versions cannot be thinned, and thins them later', async () => {
  // All in one hour, of which one older version is kept beside the newest ten.
  vi.spyOn(Date, 'now').mockReturnValue(1_800_000_000_000);
  for (let i = 1; i <= 11; i++) await save(`Edit ${i}`);
  const thinning = breaking('delete', new DOMException('Disk error', 'UnknownError'));
  const states = [await save('Edit 12'), await save('Edit 13')];
  expect(thinning).toHaveBeenCalled();
  expect(await names()).toEqual(['Edit 13']);
  expect(states).toEqual(Array(2).fill({ status: 'saved', message: '' }));

  thinning.mockRestore();
  await save('Edit 14');
  const versions = await store.versions('county');
  expect([versions.length, planFromFiles(await store.read(versions[0])).name]).toEqual([11, 'Edit 14']);
});

it('keeps nothing of a save that fails midway, so a rival is set aside only once', async () => {
  await save('Ours');
  const otherTab = new Autosave(new PlanStore(), 'county', (await store.plans())[0].head, () => undefined);
  otherTab.save({ ...planOf({}), name: 'Theirs' }, 'rename the plan');
  await otherTab.settled();
  const fault = breaking('count', new TypeError('Our mistake'));
  expect((await save('Ours again')).status).toBe('failed');
  expect(await names()).toEqual(['Theirs']);
  fault.mockRestore();
  await save('Ours again');
  expect(await names()).toEqual(['Ours again', 'Theirs (other tab)']);
});

it.each([
  ['QuotaExceededError', /^This browser's storage is full/],
  ['SecurityError', /^This browser does not let Boxcard store/],
  ['UnknownError', /^This browser's storage failed \(Refused\)/],
  ['DataCloneError', /^A fault in Boxcard stopped the save \(Refused\)/],
  ['TransactionInactiveError', /^A fault in Boxcard/],
])('names the cause of a %s', async (name, cause) => {
  breaking('add', new DOMException('Refused', name));
  expect(await save('Lost')).toEqual({ status: 'failed', message: expect.stringMatching(cause) });
});

it('does not blame the browser for a plan that Boxcard cannot write', async () => {
  const { status, message } = await save('Broken', { stations: [null] });
  expect([status, message]).toEqual(['failed', expect.stringMatching(/^A fault in Boxcard/)]);
  expect(message).not.toMatch(/browser/);
});

it('says so when the browser has no storage at all', async () => {
  vi.stubGlobal('indexedDB', undefined);
  expect((await save('Lost')).message).toMatch(/^This browser does not let Boxcard store/);
});
