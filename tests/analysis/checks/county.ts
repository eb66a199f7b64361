import { expect } from 'vitest';
import { runChecks } from '../../../src/analysis/checks/run-checks';
import type { CheckCode } from '../../../src/analysis/checks/words';
import { loadOverlay } from '../../../src/geo/overlay';
import { applyEdits } from '../../../src/plan/edits';
import { newRow } from '../../../src/plan/schema';
import type { Plan } from '../../../src/plan/types';
import { block, guideRow, moved, planOf, point, sketch } from '../../address/sketch';

// Boxes 7-1-1 and 05 meet at q-t. G-H, x and y are not part of the clean county.
export const { at, road, box, station, area } = sketch(`
  p-----------q-x-----------r
  |           |             |
  | A---------B---------C   |
  | |         |             |
  | |         |     G---H   |
  | D---------E             |
  s-----------t-y-----------u`);

export const CLEAN = planOf({
  roads: [
    road('AB', 'MAIN ST', block(100)),
    road('BC', 'MAIN ST', block(200)),
    road('ADE', 'MILL RD'),
    road('BE', 'OAK ST'),
  ],
  stations: [station('7', 'A'), station('05', 'C')],
  agencies: ['7', '05'].map((agency) => newRow('agencies', { agency, talkgroup: 'Alpha' })),
  units: [newRow('units', { unit: 'Engine 5', station: '05', function: ['Engine'] })],
  boxes: [box('7-1-1', 'pqts'), box('05', 'qrut')],
  'special-boxes': [newRow('special-boxes', { box: '7-31', address: '140 Main St' })],
  guide: [guideRow('MAIN ST', 100, 199, { box: '7-1-1' }), guideRow('MAIN ST', 200, 299, { box: '05' })],
  addresses: [point(151, 'MAIN ST', moved(at('A'), 1400, 80))],
  'run-cards': [newRow('run-cards', { run_card: 'West', function: 'Engine', rank: 1, unit: 'Engine 5' })],
  'task-forces': [newRow('task-forces', { box: ['7-1-1'], name: 'Tanker', run_card: 'West' })],
});

const overlay = await loadOverlay();

/** The findings, or those of one code, in the clean county with some tables replaced. */
export const findings = (changes: Partial<Plan>, code?: CheckCode) =>
  runChecks({ ...CLEAN, ...changes }, overlay).filter((finding) => !code || finding.code === code);

export const messages = (changes: Partial<Plan>, code: CheckCode) =>
  findings(changes, code).map(({ message }) => message);

/** Applies the fix of the one finding of this code, sees that the finding goes, and gives the mended plan. */
export function fixed(changes: Partial<Plan>, code: CheckCode): Plan {
  const found = findings(changes, code);
  expect(found).toMatchObject([{ fix: { label: expect.any(String) } }]);
  const plan = applyEdits({ ...CLEAN, ...changes }, found[0].fix?.edits ?? []);
  expect(findings(plan, code)).toEqual([]);
  return plan;
}
