// Times the built app in Chromium: opening a plan, reopening it from the browser's storage, and the longest task on the
// page's thread in each view and while drawing. Run `npm run build` first.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chromium, type Page } from '@playwright/test';
import { findChromium } from '../setup/chromium.mjs';
import { drawInRedraw } from './browser-drawing';
import { planPath } from './plans';

const [size = 'county', only] = process.argv.slice(2);
const PATIENCE_MS = 900_000;
const print = (label: string, figures: string): void => console.log(`${label.padEnd(52)}${figures}`);
const seconds = (since: number): string => `${((performance.now() - since) / 1000).toFixed(1).padStart(6)} s`;

const isAnswered = (): boolean => !document.querySelector('main [aria-busy=true], main .spinner');

async function settled(page: Page): Promise<void> {
  await page.waitForFunction(isAnswered, null, { polling: 100 });
  await page.waitForFunction(() => document.querySelector('[data-drawn=true]'), null, { polling: 100 });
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

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  /** In microseconds: by the clock, and of the thread's own processor time. */
  dur?: number;
  tdur?: number;
  args: { name?: string };
}

/** With no graphics card a task also waits for the map to be drawn in software, so its own time is given too. */
async function longestTask(page: Page, work: () => Promise<void>): Promise<string> {
  await browser.startTracing(page, { categories: ['toplevel'] });
  await work();
  const events: TraceEvent[] = JSON.parse(String(await browser.stopTracing())).traceEvents;
  const threadOf = ({ pid, tid }: TraceEvent): string => `${pid} ${tid}`;
  const pages = new Set(events.filter(({ args }) => args?.name === 'CrRendererMain').map(threadOf));
  const tasks = events.filter((event) => event.name.endsWith('RunTask') && pages.has(threadOf(event)));
  if (tasks.length === 0) throw new Error('The trace has no task of the page.');
  const most = (key: 'dur' | 'tdur'): string =>
    (tasks.reduce((longest, task) => Math.max(longest, task[key] ?? 0), 0) / 1000).toFixed(0).padStart(5);
  return `longest task ${most('dur')} ms, ${most('tdur')} ms CPU`;
}

async function visitEveryView(page: Page): Promise<void> {
  for (const workspace of await page.getByRole('navigation', { name: 'Workspaces' }).getByRole('link').all()) {
    const name = await workspace.innerText();
    const views = page.getByRole('navigation', { name: `${name} views` }).getByRole('link');
    for (let view = 0; view === 0 || view < (await views.count()); view++) {
      let time = '';
      const task = await longestTask(page, async () => {
        const start = performance.now();
        await (view === 0 ? workspace : views.nth(view)).dispatchEvent('click');
        await page.waitForFunction(isAnswered, null, { polling: 100 });
        time = seconds(start);
        await page.waitForTimeout(500);
        await settled(page);
      });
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
    // A quarter of the pixels, since a benchmark machine seldom has a graphics card.
    deviceScaleFactor: 0.5,
    reducedMotion: 'reduce',
    serviceWorkers: 'block',
  });
  page.setDefaultTimeout(PATIENCE_MS);
  await open(page, 'Open the file in Chromium', () => page.goto(url));
  await page.getByText('Saved', { exact: true }).waitFor();
  await page.goto('about:blank');
  await open(page, 'Reopen the saved plan', () => page.goto(url));
  if (only !== 'open') {
    await visitEveryView(page);
    await drawInRedraw(page, async (label, work) => {
      const task = await longestTask(page, async () => {
        await work();
        await page.waitForTimeout(500);
        await settled(page);
      });
      print(label, task.padStart(task.length + 10));
    });
  }
} finally {
  await browser.close();
  server.kill();
}
