import type { Plan } from './types';

/** For a copy that leaves the building: a call's place and time can identify a patient. What was fitted to them stays. */
export function withoutCalls(plan: Plan): Plan {
  const isKept = ([role]: [string, unknown]): boolean => role !== 'calls' && role !== 'unit-runs';
  const others = <Value extends object>(byRole: Value): Value =>
    Object.fromEntries(Object.entries(byRole).filter(isKept)) as Value;
  const proposals = plan.proposals.map((one) => ({ ...one, tables: others(one.tables), sources: others(one.sources) }));
  return { ...plan, calls: [], 'unit-runs': [], sources: others(plan.sources), proposals };
}
