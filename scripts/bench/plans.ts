import { existsSync, readFileSync } from 'node:fs';
import { zlib } from '../../src/cli/adapters/zlib';
import { unpackPlan } from '../../src/engine/files';
import type { Plan } from '../../src/plan/types';

export const planPath = (size: string): string => `.bench/${size}.boxcard`;

export function benchPlan(size = 'county'): Plan {
  if (!existsSync(planPath(size))) throw new Error(`Run "npm run bench -- ${size}" first, which generates the plan.`);
  return unpackPlan(readFileSync(planPath(size)), size, zlib);
}
