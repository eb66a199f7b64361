import type { DuckDBBindings } from '@duckdb/duckdb-wasm/blocking';

type Receive = (instance: WebAssembly.Instance, module: WebAssembly.Module) => void;

/** Emscripten's hook for loading a module, which DuckDB's bindings implement. */
export interface Loader {
  instantiateWasm(imports: WebAssembly.Imports, receive: Receive): unknown;
}

/** The start of a C++ symbol's name. */
const MANGLED = '_Z';

/**
 * DuckDB exports 61,000 C++ symbols for extensions to link against, and registering them takes most of its start.
 * No extension is ever loaded, so its linker is shown only the others.
 */
export function instantiate(bindings: DuckDBBindings): Promise<DuckDBBindings> {
  const loader = bindings as unknown as Loader;
  const load = loader.instantiateWasm.bind(loader);
  loader.instantiateWasm = (imports, receive) =>
    load(imports, (instance, module) => {
      const exports: WebAssembly.Exports = {};
      for (const name in instance.exports) if (!name.startsWith(MANGLED)) exports[name] = instance.exports[name];
      receive({ exports }, module);
    });
  return bindings.instantiate(() => undefined);
}
