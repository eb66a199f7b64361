import { expect, test } from 'vitest';
import { Random } from '../../../scripts/demo/random';
import { guideForBoxes } from '../../../src/analysis/redraw/guide-for-boxes';
import { loadOverlay } from '../../../src/geo/overlay';
import { at, box, rectangle } from '../../support/grid-town';
import { blockTown } from './block-town';
import { randomRun } from './random-runs';
import { survey } from './survey';

const FOOT = 1 / 5280;

/** Each box is digitised on its own, a few feet out, with vertices that no neighbour shares. */
function noisy(plan, random) {
  const [[x0, y0], [x1, y1]] = [at(0, 0), at(3 * FOOT, 3 * FOOT)];
  const shaken = ([lon, lat]) => [lon + (x1 - x0) * random.between(-1, 1), lat + (y1 - y0) * random.between(-1, 1)];
  const boxes = plan.boxes.map((row) => {
    const [[corners]] = row.area;
    const ring = corners.slice(1).flatMap((to, i) => {
      const shares = [0, random.between(0.1, 0.45), random.between(0.55, 0.9)];
      return shares.map((share) => shaken(corners[i].map((from, axis) => from + (to[axis] - from) * share)));
    });
    return { ...row, area: [[[...ring, ring[0]]]] };
  });
  return { ...plan, boxes, guide: guideForBoxes({ ...plan, boxes }) };
}

/** A lake that is in no box, and a box with a second row that is an enclave, itself round another box. */
function enclaveTown() {
  const plan = blockTown();
  const [west, south, north] = plan.boxes;
  const [[hole]] = rectangle(0.1, 0.1, 0.2, 0.3);
  const [[lake]] = rectangle(0.43, 0.43, 0.47, 0.47);
  const [[core]] = rectangle(0.13, 0.13, 0.17, 0.17);
  const boxes = [
    { ...west, area: [[west.area[0][0], hole]] },
    south,
    { ...north, area: [[north.area[0][0], lake]] },
    { ...south, area: [[hole, core]] },
    box('4-01', [0.13, 0.13, 0.17, 0.17], { agency: 'A' }),
  ];
  return { ...plan, boxes, guide: guideForBoxes({ ...plan, boxes }) };
}

test('long random runs keep the fabric, the guide and the live results right, and undo exactly', async () => {
  const tools = [...(await randomRun(blockTown(), 1, 95)), ...(await randomRun(blockTown(), 2, 95))];
  expect(tools.length).toBeGreaterThan(120);
  expect(new Set(tools).size).toBe(13);
}, 300_000);

test('on boxes that do not share their vertices, no gap or overlap grows', async () => {
  const plan = noisy(blockTown(), new Random(3));
  const { gaps, overlaps } = survey(plan, await loadOverlay());
  expect(Math.min(gaps, overlaps)).toBeGreaterThan(100);
  expect((await randomRun(plan, 3, 60, { isExact: false })).length).toBeGreaterThan(35);
});

test('holes, enclaves and boxes of several rows stay one fabric', async () => {
  expect((await randomRun(enclaveTown(), 17, 25)).length).toBeGreaterThan(10);
});

test('a plan with no boxes of its own is redrawn from its first-due boxes', async () => {
  const { responses, ...plan } = blockTown();
  const bare = { ...plan, boxes: [], guide: [], responses: responses.slice(0, 1) };
  expect((await randomRun(bare, 4, 40)).length).toBeGreaterThan(20);
});
