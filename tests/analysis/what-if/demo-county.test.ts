import { expect, test } from 'vitest';
import { comparePlans } from '../../../src/analysis/compare/compare-plans';
import { demoPlan, engineOn } from '../../support/engine';

// Most of a county is far from any one edit, and is carried over. A copy shares no row, so nothing can be.
test('road what-ifs on the demo county equal a recomputation from a copy', async () => {
  const demo = await demoPlan();
  const engine = engineOn(demo);
  const mainRoads = demo.roads.filter((road) => road.class === 'major');
  const [a, b, c] = [0.2, 0.5, 0.7].map((share) => mainRoads[Math.floor(share * mainRoads.length)].line[0]);
  const whatIfs = [
    { kind: 'close-road', position: a, extent: 'spot', to: ['*'] },
    { kind: 'close-road', position: b, extent: 'block', to: ['Engine'] },
    { kind: 'add-road', name: '', points: [c, [c[0] + 0.02, c[1] + 0.01]], snapMiles: 0.5, joinsCrossed: true },
  ];
  const live = [];
  for (const whatIf of whatIfs) {
    await engine.perform('whatIf.make', whatIf);
    live.push([engine.plan, await engine.ask('proposals.consequences')]);
  }
  const copy = structuredClone(demo);
  for (const [plan, { firstDue, cards, moves }] of live) {
    const afresh = comparePlans(copy, {
      ...copy,
      roads: structuredClone(plan.roads),
      boxes: structuredClone(plan.boxes),
    });
    expect({ firstDue, cards, moves }).toEqual({ firstDue: afresh.firstDue, cards: afresh.cards, moves: afresh.moves });
  }
  const [, { firstDue }] = live.at(-1);
  expect([firstDue.closer.amount, firstDue.farther.amount]).not.toContain(0);
}, 120_000);
