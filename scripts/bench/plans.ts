import { existsSync, readFileSync } from 'node:fs';
import { zlib } from '../../src/cli/adapters/zlib';
import { unpackPlan } from '../../src/engine/files';
import { DAY, secondsOf, stampText } from '../../src/plan/stamps';
import type { Plan } from '../../src/plan/types';

export const planPath = (size: string): string => `.bench/${size}.boxcard`;

export function benchPlan(size = 'county'): Plan {
  if (!existsSync(planPath(size))) throw new Error(`Run "npm run bench -- ${size}" first, which generates the plan.`);
  return unpackPlan(readFileSync(planPath(size)), size, zlib);
}

/** The same history again and again, each time after the last has ended. */
export function repeatedHistory(plan: Plan, times: number): Plan {
  const dated = Float64Array.from(plan.calls, ({ time }) => secondsOf(time))
    .filter((time) => !Number.isNaN(time))
    .sort();
  const span = (Math.ceil((dated[dated.length - 1] - dated[0]) / DAY) + 1) * DAY;
  const copies = Array.from({ length: times }, (_, copy) => copy);
  const shifted = (time: string, copy: number): string => time && stampText(secondsOf(time) + copy * span);
  return {
    ...plan,
    calls: copies.flatMap((copy) =>
      plan.calls.map((row) => ({ ...row, call: `${copy} ${row.call}`, time: shifted(row.time, copy) })),
    ),
    'unit-runs': copies.flatMap((copy) => plan['unit-runs'].map((row) => ({ ...row, call: `${copy} ${row.call}` }))),
  };
}
