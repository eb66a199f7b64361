import { expect } from 'vitest';
import { Random } from '../../../scripts/demo/random';
import { guideRange, rangeCount } from '../../../src/address/ranges';
import { comparePlans } from '../../../src/analysis/compare/compare-plans';
import { guideForBoxes } from '../../../src/analysis/redraw/guide-for-boxes';
import { areaBoxesOf } from '../../../src/county/area-boxes';
import { boxesOf } from '../../../src/county/boxes';
import { loadOverlay } from '../../../src/geo/overlay';
import { isInputError } from '../../../src/plan/errors';
import { engineOn } from '../../support/engine';
import { randomGesture } from './random-gestures';
import { survey } from './survey';

/** In square feet. It allows for arithmetic, and for nothing that could be seen. */
const DUST = 0.01;
const COMPARE_EVERY = 8;

const numbersIn = (guide) => guide.reduce((sum, row) => sum + rangeCount(guideRange(row)), 0);

/** Boxes that are an exact fabric stay one. In others no fault grows, and only mended cracks add to the area. */
function expectFabric(before, after, tool, isExact) {
  expect(after.overlaps).toBeLessThan(before.overlaps + DUST);
  expect(after.gaps).toBeLessThan(before.gaps + DUST);
  expect(after.covered).toBeGreaterThan(before.covered - DUST);
  expect(after.slivers).toEqual([]);
  expect(after.invalid).toEqual([]);
  expect(after.astray).toBe(0);
  if (tool !== 'new-box') expect(after.covered - before.covered).toBeLessThan(isExact ? DUST : 0.002 * before.covered);
}

function expectFollowed(before, after) {
  const { byId } = boxesOf(after);
  const named = [...after.responses.flatMap((row) => row.box), ...after.guide.map((row) => row.box)];
  expect(named.filter((id) => id && id !== '*' && !byId.has(id))).toEqual([]);
  expect(numbersIn(after.guide)).toBe(numbersIn(before.guide));
  if (after.guide.length > 0) expect(guideForBoxes(after)).toEqual(after.guide);
  for (const role of ['boxes', 'guide']) {
    const same = new Map(before[role].map((row) => [JSON.stringify(row), row]));
    expect(after[role].filter((row) => (same.get(JSON.stringify(row)) ?? row) !== row)).toEqual([]);
  }
}

/** Makes random gestures and checks the plan after each, then undoes them all. Returns the tools that changed something. */
export async function randomRun(plan, seed, steps, { isExact = true } = {}) {
  const [engine, random, overlay] = [engineOn(plan), new Random(seed), await loadOverlay()];
  const done = [];
  const compared = [];
  let fabric = survey(plan, overlay);
  for (let step = 0; step < steps; step++) {
    const [before, stored] = [engine.plan, engine.stored];
    const copy = structuredClone(before);
    const gesture = randomGesture(before, random, step);
    const redrawn = await engine.perform('redraw.draw', gesture).catch((error) => {
      if (!isInputError(error)) throw error;
    });
    if (!redrawn?.revision) continue;
    done.push({ tool: gesture.tool, label: redrawn.label, stored, plan: copy });

    const after = survey(engine.plan, overlay);
    expectFabric(fabric, after, gesture.tool, isExact);
    expectFollowed(before, engine.plan);
    expect(engine.stored.boxes).toBe(plan.boxes);
    fabric = after;
    const live = comparePlans(plan, engine.plan);
    if (done.length % COMPARE_EVERY === 0) compared.push([live, engine.plan]);
  }

  // Copies share no object with anything that is cached. They come last, so that the run's own caches stay warm.
  for (const [live, edited] of compared) {
    expect(live).toEqual(comparePlans(structuredClone(plan), structuredClone(edited)));
  }
  expect(areaBoxesOf(engine.plan).origin).toBe('polygons');
  for (const { label, stored, plan: shown } of done.toReversed()) {
    expect(engine.state.undo).toBe(label);
    engine.undo();
    expect(engine.stored).toBe(stored);
    expect(JSON.stringify(engine.plan)).toBe(JSON.stringify(shown));
  }
  expect(engine.stored).toBe(plan);
  return done.map(({ tool }) => tool);
}
