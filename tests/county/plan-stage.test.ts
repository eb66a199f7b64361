import { expect, test, vi } from 'vitest';
import { planStage } from '../../src/county/plan-stage';
import { gridTown, unit } from '../support/grid-town';

const town = gridTown();
const withSettings = (values) => ({ ...town, settings: { ...town.settings, ...values } });

test('a stage is worked out again for a table or a setting that it read, and for no other', () => {
  const compute = vi.fn((plan) => (plan.settings.joinCrossings ? plan.roads.length : plan.units.length));
  const count = planStage(compute, 1);
  const plans = [
    town,
    { ...town, roads: [] },
    withSettings({ preset: 'Lycoming' }),
    { ...town, units: [] },
    withSettings({ joinCrossings: true }),
  ];
  expect(plans.map((plan) => [count(plan), compute.mock.calls.length])).toEqual([
    [6, 1],
    [6, 1],
    [6, 1],
    [0, 2],
    [22, 3],
  ]);
});

test('it hangs on the result of a stage that it calls, and not on what that read', () => {
  const hasUnits = planStage((plan, fn) => plan.units.some((one) => one.function.includes(fn)));
  const compute = vi.fn((plan) => `engines: ${hasUnits(plan, 'Engine')}`);
  const said = planStage(compute);
  const rosters = [town.units, [unit('Engine 9')], [unit('Truck 9')]];
  expect(rosters.map((units) => said({ ...town, units }))).toEqual([
    'engines: true',
    'engines: true',
    'engines: false',
  ]);
  expect(compute).toHaveBeenCalledTimes(2);
});

test('what it returns cannot read a part of the plan that it did not', () => {
  const later = planStage((plan) => plan.units && ((role) => plan[role].length))(town);
  expect(later('units')).toBe(6);
  expect(() => later('roads')).toThrow('after it had finished');
});
