import { expect, test } from 'vitest';
import { NODE } from '../../src/cli/adapters/platform';
import { Model, sumOf } from '../../src/solver/model';
import { Solver } from '../../src/solver/solver';

const solver = await Solver.open(NODE.loadHighs);
const AMPLE = { timeLimitSeconds: 30 };

/** Each side of a triangle needs one of its corners. Halves of all three would cost 4.5; the two cheapest cost 5. */
function triangle() {
  const model = new Model();
  const corners = [2, 3, 4].map((cost) => model.binary(cost));
  corners.forEach((corner, i) => model.atLeast(sumOf([corner, corners[(i + 1) % 3]]), 1));
  return { model, corners };
}

test('choices are whole even when fractions would be cheaper', () => {
  const { status, values, cost } = solver.minimise(triangle().model, AMPLE);
  expect([status, [...values], cost]).toEqual(['optimal', [1, 1, 0], 5]);
});

test('a continuous variable takes a fraction', () => {
  const model = new Model();
  model.exactly([[model.continuous(-1, 10), 4]], 10);
  expect(solver.minimise(model, AMPLE).cost).toBeCloseTo(-2.5);
});

test('a model that only fractions could satisfy is infeasible', () => {
  const { model, corners } = triangle();
  model.atMost(sumOf(corners), 1.5);
  expect(solver.minimise(model, AMPLE).status).toBe('infeasible');
});

test('with no time, nothing is called optimal', () => {
  expect(solver.minimise(triangle().model, { timeLimitSeconds: 0 }).status).toMatch(/no-answer|time-limit/);
});

test('a model with no variables is judged by its constraints', () => {
  const model = new Model();
  expect(solver.minimise(model, AMPLE).status).toBe('optimal');
  model.atLeast([], 1);
  expect(solver.minimise(model, AMPLE).status).toBe('infeasible');
});
