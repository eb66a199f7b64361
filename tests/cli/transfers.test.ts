import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { registerBeforeFire } from '../../src/cli/commands/before-fire';
import { registerTransfers } from '../../src/cli/commands/transfers';
import { packPlan } from '../../src/formats/plan-file';
import { longRoad } from '../analysis/transfers/long-road';

const folder = mkdtempSync(join(tmpdir(), 'boxcard-'));
const path = join(folder, 'road.boxcard');
writeFileSync(path, packPlan(longRoad()));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.restoreAllMocks());

async function run(name, ...flags) {
  const program = new Command().exitOverride();
  for (const register of [registerTransfers, registerBeforeFire]) register(program);
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  await program.parseAsync([name, path, ...flags, '--json'], { from: 'user' });
  return JSON.parse(write.mock.calls.at(-1)[0]);
}

test('an incident commits its card, and the limits hold', { timeout: 60_000 }, async () => {
  const limits = ['--keep-next-alarm', '--lock', 'Engine 4-1', '--max-drive', '9'];
  // Engine 2 is due next, and station 4 is too far from station 1, so Engine 3 goes and is backfilled.
  expect(await run('transfers', '--incident', '100 Long Rd', '--cover', 'engine=2.5', ...limits)).toMatchObject({
    uncoveredBefore: 40,
    uncoveredAfter: 0,
    uncoveredByMoves: [40, 10, 0],
    moves: [
      { unit: 'Engine 3', from: '3', to: '1' },
      { unit: 'Engine 4-2', from: '4', to: '3' },
    ],
    driveMiles: expect.closeTo(12, 2),
    exact: true,
    keptForNextAlarm: ['Engine 2'],
  });
});

test('before-fire lists each alarm of a box', { timeout: 60_000 }, async () => {
  const rows = await run('before-fire', '--box', 'West', '--function', 'Engine', '--nearest');
  expect(rows.map((row) => [row.alarm, row.uncoveredBefore])).toEqual([
    ['1', 0],
    ['2', 47],
    ['3', 67],
  ]);
});

test.each([
  [['--busy', 'Engine 1', '--keep-next-alarm'], 'need --incident'],
  [['--busy', 'Engine 1', '--miles', '2'], 'need --function'],
  [['--busy', 'Engine 1', '--cover', 'Engine'], 'Truck=5'],
  [[], 'give --busy or --incident'],
])('%j is wrong usage', async (flags, message) => {
  await expect(run('transfers', ...flags)).rejects.toThrow(message);
});
