import { defineConfig } from 'vitest/config';

export default defineConfig({
  // The limits only catch hangs: DuckDB and GDAL take seconds to start on a busy machine.
  test: { include: ['tests/**/*.test.ts'], testTimeout: 120_000, hookTimeout: 120_000 },
});
