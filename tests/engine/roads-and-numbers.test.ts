import { expect, test } from 'vitest';
import { blocksOf } from '../../src/analysis/redraw/blocks';
import { loadOverlay } from '../../src/geo/overlay';
import { block, planOf, sketch } from '../address/sketch';
import { engineOn } from '../support/engine';

const { road, area } = sketch(`
   w-----x

A-----------B

   z-----y`);

test("the example address has its range's prefix", async () => {
  const roads = [road('AB', '71st Ave', { ...block(0), left_prefix: '107-', right_prefix: '107-' })];
  expect((await engineOn(planOf({ roads })).ask('plan.overview')).exampleAddress).toBe('107-01 71st Ave');
});

test.each([
  ['open', 2],
  ['closed', 2],
  ['rough', 2],
  ['proposed', 1],
] as const)('a road whose status is %s leaves %i blocks to paint', async (status, count) => {
  const plan = planOf({ roads: [road('AB', 'Elm St', { status })] });
  expect(blocksOf(plan, await loadOverlay(), area('wxyz'))).toHaveLength(count);
});
