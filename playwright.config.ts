import { defineConfig } from '@playwright/test';
import { findChromium, findHeadlessShell } from './scripts/setup/chromium.mjs';

export default defineConfig({
  testDir: 'tests/browser',
  testMatch: '*.spec.ts',
  // The limits only catch hangs: the map is drawn in software where there is no graphics card.
  timeout: 300_000,
  expect: { timeout: 60_000 },
  workers: 2,
  forbidOnly: true,
  reporter: 'list',
  use: {
    viewport: { width: 1366, height: 800 },
    // A quarter of the pixels to draw. The layout is the same.
    deviceScaleFactor: 0.5,
    actionTimeout: 60_000,
    // It copies the whole app into each new profile, so only the offline tests allow it.
    serviceWorkers: 'block',
    reducedMotion: 'reduce',
    // With no graphics card, only the map needs the emulated one. Drawing the whole page through it is far slower.
    launchOptions: {
      executablePath: findHeadlessShell() ?? findChromium(),
      args: [
        '--disable-gpu-compositing',
        '--disable-gpu-rasterization',
        // Each test starts DuckDB afresh and ends long before checking and optimising all of it would pay.
        '--js-flags=--liftoff-only --wasm-lazy-validation',
      ],
    },
  },
});
