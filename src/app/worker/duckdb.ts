import wasmUrl from '@duckdb/duckdb-wasm/dist/duckdb-eh.wasm?url';
import type { StartDuckDb } from '../../db/database';

/** The blocking build, as in Node: the engine already has a worker to itself. */
export const startDuckDb: StartDuckDb = async () => {
  const duckdb = await import('@duckdb/duckdb-wasm/blocking');
  const bundle = { mainModule: new URL(wasmUrl, self.location.href).href, mainWorker: '' };
  const { BROWSER_RUNTIME } = duckdb as unknown as { BROWSER_RUNTIME: typeof duckdb.DEFAULT_RUNTIME };
  return duckdb.createDuckDB({ mvp: bundle, eh: bundle }, new duckdb.VoidLogger(), BROWSER_RUNTIME);
};
