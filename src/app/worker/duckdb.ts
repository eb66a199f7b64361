import type { StartDuckDb } from '../../db/database';
import type { Loader } from '../../db/instantiate';

/** The blocking build, as in Node: the engine already has a worker to itself. */
export function duckDbFrom(compiled: () => Promise<WebAssembly.Module>): StartDuckDb {
  return async () => {
    const [duckdb, module] = await Promise.all([import('@duckdb/duckdb-wasm/blocking'), compiled()]);
    const { BROWSER_RUNTIME } = duckdb as unknown as { BROWSER_RUNTIME: typeof duckdb.DEFAULT_RUNTIME };
    const bundle = { mainModule: '', mainWorker: '' };
    const bindings = await duckdb.createDuckDB({ mvp: bundle, eh: bundle }, new duckdb.VoidLogger(), BROWSER_RUNTIME);
    // Its own loader would download the module again, and would wait for ever if that failed.
    (bindings as unknown as Loader).instantiateWasm = (imports, receive) => {
      Object.assign(globalThis, { DUCKDB_RUNTIME: BROWSER_RUNTIME });
      void WebAssembly.instantiate(module, imports).then((instance) => receive(instance, module));
      return [];
    };
    return bindings;
  };
}
