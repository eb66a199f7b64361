import { describe, expect, it } from 'vitest';
import { checksNeedCards } from '../../../src/analysis/checks/county-rules';
import { runChecks } from '../../../src/analysis/checks/run-checks';
import { loadOverlay } from '../../../src/geo/overlay';
import { engineOn } from '../../support/engine';
import { box, road } from '../../support/grid-town';
import { blockTown, response } from '../redraw/block-town';

const TOWN = blockTown();
const CODES = ['box-duplicate', 'box-number', 'street-duplicate'];

/** Box 1-01 is cut into two that send Engine 1 alone, one with a school's number. A second B St lies two miles off. */
function townUnder(preset) {
  const halves = [
    box('1-01', [-0.05, -0.05, 0.1, 0.65], { agency: 'A' }),
    box('1-35', [0.1, -0.05, 0.3, 0.65], { agency: 'A' }),
  ];
  // prettier-ignore
  const twin = road('B St', [[3, 0], [3.1, 0]], { left_community: 'Block', right_community: 'Block' });
  return {
    ...TOWN,
    roads: [...TOWN.roads, twin],
    boxes: [...halves, ...TOWN.boxes.slice(1)],
    responses: [response(['*'], { Engine: 1 })],
    'run-cards': [],
    settings: { ...TOWN.settings, preset },
  };
}

async function found(plan) {
  const findings = runChecks(plan, await loadOverlay(), await engineOn(plan).database());
  return findings.filter(({ code }) => CODES.includes(code)).map(({ code, severity, key }) => [code, severity, key]);
}

describe("a county's own rules", () => {
  it('are checked under a preset that has them', async () => {
    expect(checksNeedCards(townUnder('Cumberland'))).toBe(true);
    expect(await found(townUnder('Cumberland'))).toEqual([
      ['box-duplicate', 'warning', '1-01;1-35'],
      ['box-number', 'warning', '1-35'],
      ['street-duplicate', 'warning', 'B St, Block'],
    ]);
  });

  it('are not checked under one that has none, which needs no database', async () => {
    expect(checksNeedCards(townUnder('Lancaster'))).toBe(false);
    expect(await found(townUnder('Lancaster'))).toEqual([]);
  });
});
