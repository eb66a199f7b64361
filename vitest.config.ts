import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/**/*.test.ts'],
    // Files share their worker's modules, so the engine is loaded and DuckDB started once rather than in each.
    isolate: false,
    // The limits only catch hangs: DuckDB and GDAL take seconds to start on a busy machine.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
