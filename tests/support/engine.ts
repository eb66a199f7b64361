import { readInputFiles } from '../../src/cli/adapters/files';
import { NODE } from '../../src/cli/adapters/platform';
import { Engine } from '../../src/engine/engine';
import { openPlan } from '../../src/engine/files';
import { EMPTY_PLAN } from '../../src/plan/empty-plan';

const engine = new Engine(NODE, EMPTY_PLAN);

/** One engine serves every test, because the real DuckDB takes seconds to start. */
export function engineOn(plan) {
  engine.open(plan);
  return engine;
}

export async function demoPlan() {
  return (await openPlan(readInputFiles('data/demo'))).plan;
}
