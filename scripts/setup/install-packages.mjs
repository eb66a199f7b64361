// Installs the packages unless those of this very lock file are there. It runs before any exist, so it imports none.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';

/** @param {string} path */
const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

// As part of an install, the packages are the right ones if they are there at all.
const mayBeStale = !process.argv.includes('--if-missing');
const isStale = mayBeStale && changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json');

if (isStale || !changedAt('node_modules/vite')) {
  // Flags outrank what an outer `npm install --global` or NODE_ENV has put in the environment.
  const command = 'npm ci --include=dev --global=false --dry-run=false --ignore-scripts --no-audit --no-fund';
  process.exit(spawnSync(command, { shell: true, stdio: 'inherit' }).status ?? 1);
}
