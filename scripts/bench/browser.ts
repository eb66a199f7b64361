// Times the built app in Chromium: opening a plan, reopening it from the browser's storage, and the longest task on the
// page's thread in each view. Run `npm run build` first.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chromium, type Page } from '@playwright/test';
import { findChromium } from '../setup/chromium.mjs';
import { planPath } from './plans';

const [size = 'county', only] = process.argv.slice(2);
const PATIENCE_MS = 900_000;
const print = (label: string, figures: string): void => console.log(`${label.padEnd(52)}${figures}`);
const seconds = (since: number): string => `${((performance.now() - since) / 1000).toFixed(1).padStart(6)} s`;

async function settled(page: Page): Promise<void> {
  await page.waitForFunction(
    () =>
      !document.querySelector('main [aria-busy=true], main .spinner') && document.querySelector('[data-drawn=true]'),
    null,
    { polling: 100 },
  );
}

async function open(page: Page, label: string, load: () => Promise<unknown>): Promise<void> {
  const start = performance.now();
  const shown = async (what: string, selector: string): Promise<void> => {
    await page.waitForFunction((wanted) => document.querySelector(wanted), selector, { polling: 50 });
    print(`${label}, to ${what}`, seconds(start));
  };
  await load();
  await Promise.all([
    shown('the map’s roads', '[data-roads=true]'),
    shown('the first preview', 'main [aria-busy=false] table'),
  ]);
  await settled(page);
}

/** The longest task since the last call. The browser reports only those of 50 ms or more. */
async function longestTask(page: Page): Promise<string> {
  const ms = await page.evaluate(() => Math.max(0, ...Reflect.get(window, 'longTasks').splice(0)));
  return `longest task ${ms > 0 ? ms.toFixed(0).padStart(4) : '< 50'} ms`;
}

async function visitEveryView(page: Page): Promise<void> {
  for (const workspace of await page.getByRole('navigation', { name: 'Workspaces' }).getByRole('link').all()) {
    const name = await workspace.innerText();
    const views = page.getByRole('navigation', { name: `${name} views` }).getByRole('link');
    for (let view = 0; view === 0 || view < (await views.count()); view++) {
      await longestTask(page);
      const start = performance.now();
      await (view === 0 ? workspace : views.nth(view)).dispatchEvent('click');
      await settled(page);
      const time = seconds(start);
      await page.waitForTimeout(500);
      await settled(page);
      const task = await longestTask(page);
      print(`${name}${view > 0 ? `, ${await views.nth(view).innerText()}` : ''}`, `${time}  ${task}`);
    }
  }
}

const server = spawn(process.execPath, ['dist/cli/boxcard.js', planPath(size), '--port', '0']);
const url = String((await once(server.stdout, 'data'))[0]).trim();
const browser = await chromium.launch({
  executablePath: findChromium(),
  args: ['--disable-gpu-compositing', '--disable-gpu-rasterization'],
});
try {
  const page = await browser.newPage({
    viewport: { width: 1366, height: 800 },
    reducedMotion: 'reduce',
    serviceWorkers: 'block',
  });
  page.setDefaultTimeout(PATIENCE_MS);
  await page.addInitScript(() => {
    const longTasks: number[] = [];
    Object.assign(window, { longTasks });
    new PerformanceObserver((list) => longTasks.push(...list.getEntries().map((task) => task.duration))).observe({
      type: 'longtask',
    });
  });
  await open(page, 'Open the file in Chromium', () => page.goto(url));
  await page.getByText('Saved', { exact: true }).waitFor();
  await page.goto('about:blank');
  await open(page, 'Reopen the saved plan', () => page.goto(url));
  if (only !== 'open') await visitEveryView(page);
} finally {
  await browser.close();
  server.kill();
}
