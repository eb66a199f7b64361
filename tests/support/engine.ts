import { startDuckDb } from '../../src/cli/adapters/duckdb';
import { readInputFiles } from '../../src/cli/adapters/files';
import { loadGdal } from '../../src/cli/adapters/gdal';
import { Engine } from '../../src/engine/engine';
import { openPlan } from '../../src/engine/intake';
import { EMPTY_PLAN } from '../../src/plan/schema';

const engine = new Engine({ startDuckDb, loadGdal }, EMPTY_PLAN);

/** One engine serves a whole test file, because the real DuckDB takes seconds to start. */
export function engineOn(plan) {
  engine.open(plan);
  return engine;
}

export async function demoPlan() {
  return (await openPlan(readInputFiles('data/demo'))).plan;
}
