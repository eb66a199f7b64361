import wasmUrl from '@duckdb/duckdb-wasm/dist/duckdb-eh.wasm?url';

/** A compiled module passes between threads without a copy. */
export async function compileDuckDb(): Promise<WebAssembly.Module> {
  try {
    const response = await fetch(wasmUrl);
    if (!response.ok) throw new Error(`The server answered ${response.status}`);
    // Compiling as it arrives is refused where a host gives the file another type.
    return await (response.headers.get('Content-Type') === 'application/wasm'
      ? WebAssembly.compileStreaming(response)
      : WebAssembly.compile(await response.arrayBuffer()));
  } catch (cause) {
    throw new Error(`The database could not be loaded (${(cause as Error).message}). Please reload the page.`, {
      cause,
    });
  }
}
