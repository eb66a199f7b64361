import 'fake-indexeddb/auto';
import { readFileSync } from 'node:fs';
import { IDBFactory } from 'fake-indexeddb';
import { openDB } from 'idb';
import { expect, onTestFinished, test, vi } from 'vitest';
import { PlanStore } from '../../../src/app/storage/plan-store';
import { planFromFiles, unpackPlan } from '../../../src/engine/files';
import { unpackProposal } from '../../../src/formats/plan-file/proposal-files';
import { applyProposal } from '../../../src/plan/proposals/apply';
import { engineOn } from '../../support/engine';

// Users have files like this one, with every table and an open proposal. Neither it nor the plan that it was saved from
// is ever regenerated: a later format must read it, through a migration if need be.
const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));

test('a version 1 file opens whole, and its proposal still applies', () => {
  const plan = unpackPlan(new Uint8Array(fixture('version-1.boxcard')));
  expect(plan).toMatchObject(JSON.parse(fixture('version-1.json').toString()));
  const closed = (roads) => roads.flatMap((road) => road.closed_to);
  expect([closed(plan.roads), closed(engineOn(plan).plan.roads)]).toEqual([[], ['Tanker']]);
});

test('a version 2 file opens whole, with its runs and its fitted times', () => {
  const plan = unpackPlan(new Uint8Array(fixture('version-2.boxcard')));
  expect(plan).toMatchObject(JSON.parse(fixture('version-2.json').toString()));
  expect([plan['unit-runs'].length, plan.settings.travel.kind, plan.roads[0].speed]).toEqual([3, 'fitted', 35]);
});

test('a version 1 proposal file applies with no conflict, though its rows lack newer columns', () => {
  const plan = unpackPlan(new Uint8Array(fixture('version-1.boxcard')));
  const proposal = unpackProposal({
    name: 'sent.boxcard-proposal',
    bytes: new Uint8Array(fixture('version-1.boxcard-proposal')),
  });
  const { plan: proposed, conflicts } = applyProposal(plan, proposal);
  expect(conflicts).toEqual([]);
  expect(proposed.units[0]).toMatchObject({ unit: 'Engine 1', staffed: 'day', status: 'in-service' });
  expect(proposed.roads.flatMap((road) => road.closed_to)).toEqual(['Tanker']);
});

test("a browser's version 1 database opens whole", async () => {
  vi.stubGlobal('indexedDB', new IDBFactory());
  onTestFinished(() => void vi.unstubAllGlobals());
  const stores = Object.entries(JSON.parse(fixture('browser-version-1.json').toString()));
  const old = await openDB('boxcard', 1, {
    upgrade(db) {
      for (const [name, { keyPath, autoIncrement, indexes, records }] of stores) {
        const store = db.createObjectStore(name, { keyPath, autoIncrement });
        for (const index of indexes) store.createIndex(index, index);
        for (const [key, value] of records)
          void store.put(name === 'files' ? new TextEncoder().encode(value) : value, keyPath ? undefined : key);
      }
    },
  });
  old.close();
  const store = new PlanStore();
  const [version] = await store.versions(await store.lastPlan());
  expect(planFromFiles(await store.read(version))).toMatchObject(JSON.parse(fixture('version-1.json').toString()));
});
