import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** @param {string[]} names @returns {string | undefined} */
function find(names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return process.env.CHROMIUM ?? names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** The Chromium named by `CHROMIUM` or found on the PATH. Without one, Playwright uses its own. */
export const findChromium = () => find(NAMES);

/** The same engine without the browser's own windows, which cost each test a quarter of its work. */
export const findHeadlessShell = () => find(['chromium-headless-shell']);
