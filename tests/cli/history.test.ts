import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { packPlan } from '../../src/formats/plan-file/pack';
import { TWO_DAYS } from '../analysis/history/records';
import { gridTown } from '../support/grid-town';
import { printedBy } from './printed';

const folder = mkdtempSync(join(tmpdir(), 'boxcard-history-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function history(plan, ...args) {
  writeFileSync(join(folder, 'plan.boxcard'), packPlan(plan));
  return printedBy('history', join(folder, 'plan.boxcard'), ...args);
}

test('prints the totals of the days asked for, and a cut', async () => {
  const flags = [
    '--function',
    'engine',
    '--priority',
    '1',
    '--from',
    '2025-03-04',
    '--to',
    '2025-03-04',
    '--by',
    'box',
  ];
  expect(JSON.parse(await history(gridTown(TWO_DAYS), ...flags, '--json'))).toMatchObject({
    calls: 2,
    runs: 3,
    turnout: { count: 3, median: 60, p90: 100 },
    travel: { count: 3, median: 500, p90: 700 },
    firstTravel: { count: 2, median: 410, p90: 500, within: 0 },
    units: [
      { unit: 'Engine 2', runs: 2 },
      { unit: 'Engine 1', runs: 1 },
    ],
    groups: [
      { id: 'E', count: 1, p90: 410 },
      { id: 'W', count: 1, p90: 500 },
    ],
  });
});

test('says what to load when the plan has no history', () => expect(history(gridTown())).rejects.toThrow('--calls'));
