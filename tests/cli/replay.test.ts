import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { packPlan } from '../../src/formats/plan-file/pack';
import { callsAt, stays } from '../analysis/replay/calls';
import { gridTown } from '../support/grid-town';
import { printedBy } from './printed';

const folder = mkdtempSync(join(tmpdir(), 'boxcard-replay-'));
afterAll(() => rmSync(folder, { recursive: true }));

const plan = join(folder, 'plan.boxcard');
writeFileSync(
  plan,
  packPlan(gridTown(callsAt(Array.from({ length: 240 }, (_, i) => [i * 21_600, [1.5, 2], [stays('Engine 1', 10)]])))),
);

test('replay lists each call’s units, and says first how it matches the record', async () => {
  const found = JSON.parse(
    await printedBy('replay', plan, '--exact', '--to', '2025-03-03', '--close-station', '1', '--json'),
  );
  expect(found.dispatches).toEqual(['1', '2', '3', '4'].map((call) => ({ call, units: ['Engine 3'] })));
  expect(found).toMatchObject({
    firstTravel: { median: 90 },
    match: { replayed: { firstTravel: { median: 294 } } },
    comparison: { sooner: 4 },
  });
  expect(await printedBy('replay', plan)).toMatch(/^The replay of today’s plan/);
});

test('improve writes a suggestion as a proposal, which replay then judges', async () => {
  const file = join(folder, 'better.boxcard-proposal');
  const { suggestions } = JSON.parse(await printedBy('improve', plan, '--propose', '1', '-o', file, '--json'));
  expect(suggestions[0]).toMatchObject({ rank: 1, title: 'Put Engine 3 first in box W' });
  expect(existsSync(file)).toBe(true);
  expect(await printedBy('replay', plan, '--proposal', file)).toContain('sooner to 240 calls and later to none');
});
