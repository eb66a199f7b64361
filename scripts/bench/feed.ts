// Times the CAD feed in a folder of 100,000 old files: each look, and in Chromium from a file to its moves on the board.
// Run `npm run build` first. With the argument `map`, the map is drawn too.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, renameSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { feedFolder } from '../../src/cli/adapters/feed-folder';
import { openEngine } from '../../src/cli/open-plan';
import { Follower } from '../../src/intake/feed/follower';
import { findChromium, findHeadlessShell } from '../setup/chromium.mjs';
import { report, reportEach, reportRuns, timed, type Timing } from './timing';

const [OLD_FILES, FIRES] = [100_000, 20];
const folder = mkdtempSync(join(tmpdir(), 'boxcard-feed-'));

const callXml = (id: number, address: string, units: string[]): string =>
  `<CallExport><CallId>${id}</CallId><AlarmLevel>2</AlarmLevel><ClosedFlag>${units.length === 0}</ClosedFlag>` +
  '<AgencyContexts><AgencyContext><CallType>BUILDING-DWELLING</CallType></AgencyContext></AgencyContexts>' +
  `<Location><FullAddress>${address}</FullAddress></Location><AssignedUnits>` +
  `${units.map((unit) => `<Unit><UnitNumber>${unit}</UnitNumber></Unit>`).join('')}</AssignedUnits></CallExport>`;

let written = 0;
const write = (id: number, address = '', units: string[] = []): void =>
  writeFileSync(join(folder, `${id}_${++written}.xml`), callXml(id, address, units));

async function timeLooks(label: string): Promise<void> {
  const follower = new Follower(feedFolder(folder));
  const look = (): Promise<unknown> => follower.look({}, Date.now());
  const ten = [...Array(10).keys()];
  write(0);
  report(`First look, ${label}`, await timed(look));
  await reportEach('  A look with nothing new', ten, look);
  await reportEach('  A look with one new file', ten, () => (write(0), look()));
}

async function timeBoard(): Promise<void> {
  const engine = await openEngine('data/demo');
  const server = spawn(process.execPath, ['dist/cli/boxcard.js', '--feed', folder, '--port', '0']);
  const args = process.argv.includes('map') ? ['--enable-unsafe-swiftshader'] : ['--disable-webgl', '--disable-webgl2'];
  const browser = await chromium.launch({ executablePath: findHeadlessShell() ?? findChromium(), args });
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(120_000);
    const shows = (pattern: string): Promise<unknown> =>
      page.waitForFunction(
        (wanted) =>
          !document.querySelector('main [aria-busy=true], main .spinner') &&
          new RegExp(wanted).test(document.querySelector('main')?.textContent ?? ''),
        pattern,
        { polling: 20 },
      );
    await page.goto(`${String((await once(server.stdout, 'data'))[0]).trim()}#/transfers`);
    // Once the service worker stands between the page and the feed, and has finished copying the app.
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    const timings: Timing[] = [];
    for (const [index, { lat, lon }] of engine.plan.calls.slice(0, FIRES).entries()) {
      const address = `${lat}, ${lon}`;
      const { units } = await engine.ask('dispatch.preview', {
        address,
        type: 'BUILDING-DWELLING',
        alarm: '2',
        minuteOfDay: 720,
      });
      const names = units.map(({ unit }) => unit);
      await shows('Every unit is at home');
      await page.waitForTimeout(1000 + 37 * index);
      timings.push(
        await timed(() => (write(index + 1, address, names), shows('Restores|[Nn]o move|No \\w+ have lost'))),
      );
      write(index + 1);
    }
    reportRuns('From a second alarm’s file to its moves', timings);
  } finally {
    await browser.close();
    server.kill();
  }
}

try {
  const [stamped, plain] = [(id: number) => `${id}_2020010112000000.xml`, (id: number) => `old-${id}.xml`];
  const ids = Array.from({ length: OLD_FILES }, (_, index) => 1000 + index);
  for (const id of ids) {
    writeFileSync(join(folder, plain(id)), '');
    utimesSync(join(folder, plain(id)), 1.6e9, 1.6e9);
  }
  await timeLooks('no times in the names');
  for (const id of ids) renameSync(join(folder, plain(id)), join(folder, stamped(id)));
  await timeLooks('times in the names');
  await timeBoard();
} finally {
  rmSync(folder, { recursive: true });
}
