// Makes sure that the browser tests have a Chromium: the system's where that can be installed, else Playwright's.
import { spawnSync } from 'node:child_process';
import { findChromium, findHeadlessShell } from './chromium.mjs';

/** @param {string} command */
const succeeds = (command) => spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0;

/** @param {string} name */
const installs = (name) =>
  process.getuid?.() === 0 &&
  succeeds(
    `apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends ${name}`,
  );

const isReady = findHeadlessShell() || installs('chromium-headless-shell') || findChromium() || installs('chromium');
if (!isReady && !succeeds('npx playwright install chromium')) {
  console.error('No Chromium could be installed. Install Chromium or Chrome, or name one in CHROMIUM.');
  process.exit(1);
}
