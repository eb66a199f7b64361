import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { registerStatus } from '../../src/cli/commands/status';
import { packPlan } from '../../src/formats/plan-file';
import { longRoad } from '../analysis/transfers/long-road';

const root = mkdtempSync(join(tmpdir(), 'boxcard-'));
const plan = longRoad();
const mapping = { feedColumns: { unit: 'Rig', status: 'Code' }, feedStatuses: { X: 'out-of-service' } };
writeFileSync(join(root, 'road.boxcard'), packPlan({ ...plan, settings: { ...plan.settings, ...mapping } }));
afterAll(() => rmSync(root, { recursive: true }));
afterEach(() => vi.restoreAllMocks());

async function status(folder) {
  const program = new Command().exitOverride();
  registerStatus(program);
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  const words = ['status', join(root, 'road.boxcard'), '--feed', join(root, folder), '--json'];
  await program.parseAsync(words, { from: 'user' });
  return JSON.parse(write.mock.calls.at(-1)[0]);
}

test('every unit has a status, by the mapping in the plan file', { timeout: 60_000 }, async () => {
  mkdirSync(join(root, 'cad', 'folder.xml'), { recursive: true });
  writeFileSync(join(root, 'cad', 'rigs.csv'), 'Rig,Code\nE2,X\nK9,X\n');
  const { units, ...rest } = await status('cad');
  expect(units.map((one) => one.status)).toEqual([
    'available',
    'out-of-service',
    'available',
    'available',
    'available',
  ]);
  expect(rest).toMatchObject({ unknownUnits: ['K9'], stale: false, faults: [] });
});

test('a missing or empty folder is refused, and not taken for a quiet county', { timeout: 60_000 }, async () => {
  mkdirSync(join(root, 'empty'));
  await expect(status('missing')).rejects.toThrow(/no folder/);
  await expect(status('empty')).rejects.toThrow(/no file/);
});
