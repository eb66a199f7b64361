import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import { CALLER, callName, callXml } from '../support/cad-files';
import { addressOf } from '../support/server';
import { COMMAND, expect, expectAccessible, openView, panel, pick, test } from './app';

const ADDRESS = '27 N Broad St, Aspenbury';
const FIRST = ['E3', 'TK3'];

const button = (within, name) => within.getByRole('button', { name, exact: true });
const warning = (page) => page.getByRole('region', { name: 'CAD feed warning' });
const fire = (page) => page.getByRole('region', { name: /^27 N Broad St/ });
const storage = (page) => page.evaluate(() => JSON.stringify({ ...localStorage }));

let root;
let server;

async function serveFeed(port = '0') {
  server = spawn(process.execPath, [COMMAND, '--feed', join(root, 'cad'), '--port', port]);
  return new URL(await addressOf(server));
}

async function stopServer() {
  if (server?.kill()) await once(server, 'close');
  server = undefined;
}

test.beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), 'boxcard-'));
  mkdirSync(join(root, 'cad'));
});

test.afterEach(async () => {
  await stopServer();
  rmSync(root, { recursive: true });
});

test('the board follows a fire through a second alarm, a bad file and restarts', async ({ page, faults }) => {
  const written = {};
  const write = (name, text) => writeFileSync(join(root, 'cad', name), (written[name] = text));
  const version = (units, options) => callXml(7, units, { address: ADDRESS, ...options });
  const url = await serveFeed();
  await page.goto(`${url}#/transfers`);
  await expect(warning(page)).toContainText('no file that can be read');

  write(callName(7, 1), version([...FIRST, 'PD9']));
  await expect(fire(page)).toContainText('Engine 3 and Truck 3');
  await expect(panel(page)).toContainText('Live from CAD');
  await expect(panel(page)).toContainText('Not on the roster: PD9.');
  await expect(warning(page)).toBeHidden();

  const second = version([...FIRST, 'TK35', 'E35', 'E1'], { alarm: 2 });
  write(callName(7, 5), second.slice(0, -90));
  await expect(panel(page)).toContainText('Half written or damaged');
  await expect(button(fire(page), '2nd alarm')).toHaveAttribute('aria-pressed', 'false');
  write(callName(7, 5), second);
  await expect(button(fire(page), '2nd alarm')).toHaveAttribute('aria-pressed', 'true');
  await expect(page.getByRole('list', { name: 'Moves' })).toContainText('Station');
  await expect(panel(page)).not.toContainText('Half written');
  await expectAccessible(page);

  // An ambulance run elsewhere leaves the supervisor's length and moves as they were.
  const length = page.getByLabel('Minutes until the units are back');
  await length.fill('240');
  await length.blur();
  await pick(page, 'Unit to move', 'Engine 47');
  await pick(page, 'Station to move it to', '35');
  await button(page, 'Try').click();
  await expect(panel(page)).toContainText('Your moves');
  write(callName(8, 6), callXml(8, ['Engine 22-1'], { address: '100 Nowhere Rd' }));
  await expect(panel(page)).toContainText('100 Nowhere Rd');
  await expect(length).toHaveValue('240');
  await expect(page.getByRole('list', { name: 'Moves' })).toContainText('Engine 47 to Station 35');
  write(callName(8, 7), callXml(8, ['Engine 22-1'], { closed: true }));
  await expect(panel(page)).toContainText('Closed 100 Nowhere Rd');

  await fire(page).locator('summary').click();
  await button(fire(page).getByRole('group', { name: 'Truck 3', exact: true }), 'Release').click();
  const byHand = panel(page).getByText('Set by hand, until the CAD next changes them: Truck 3.');
  await expect(byHand).toBeVisible();

  await stopServer();
  await expect(warning(page)).toContainText('The CAD feed is lost');
  await expect(fire(page)).toBeVisible();
  write(callName(7, 9), version([...FIRST, 'TK35', 'E35'], { alarm: 2 }));
  await serveFeed(url.port);
  await expect(warning(page)).toBeHidden();
  await page.reload();
  await expect(fire(page)).toContainText('3 units');
  await expect(byHand).toBeVisible();
  // The browser itself reports each request that found no server.
  faults.splice(0, Infinity, ...faults.filter((text) => !/ERR_(CONNECTION_(REFUSED|RESET)|EMPTY_RESPONSE)/.test(text)));

  renameSync(join(root, 'cad'), join(root, 'away'));
  await expect(warning(page)).toContainText('folder is gone');
  renameSync(join(root, 'away'), join(root, 'cad'));
  write(callName(7, 40), version(FIRST, { closed: true }));
  await expect(panel(page)).toContainText('Every unit is at home.');

  await page.clock.setFixedTime(Date.now() + 45 * 60_000);
  await expect(warning(page)).toContainText('The CAD feed is stale');

  const served = await (await page.request.get(`${url.origin}/cad-feed`)).text();
  expect(served + (await page.content()) + (await storage(page))).not.toContain(CALLER);
  const left = readdirSync(join(root, 'cad')).map((name) => [name, readFileSync(join(root, 'cad', name), 'utf8')]);
  expect(Object.fromEntries(left)).toEqual(written);
});

test('the feed is given only to this computer’s own page, and is never cached', async () => {
  const url = await serveFeed();
  const ask = async (headers) => (await once(get(`${url.origin}/cad-feed`, { headers }), 'response'))[0].resume();
  const { headers } = await ask({});
  expect(headers['cache-control']).toBe('no-store');
  expect(headers['content-security-policy']).toContain("default-src 'self'");
  expect((await ask({ host: 'elsewhere.invalid' })).statusCode).toBe(403);
  expect((await ask({ 'sec-fetch-site': 'cross-site' })).statusCode).toBe(403);
});

test('the browser watches a folder itself, and another vendor’s table is mapped once', async ({ page }) => {
  // No test can click in the system's dialog, so it gives the browser's private folder, which has the same interface.
  await page.addInitScript(() => (window.showDirectoryPicker = () => navigator.storage.getDirectory()));
  const write = (text) =>
    page.evaluate(async (content) => {
      const file = await (await navigator.storage.getDirectory()).getFileHandle('rigs.csv', { create: true });
      const stream = await file.createWritable();
      await stream.write(content);
      await stream.close();
    }, text);
  await page.goto('/#/transfers?view=feed');
  await write(`Rig,Code,Caller\nPUMP-A,10-7,${CALLER}\n`);
  await button(page, 'Watch a folder').click();
  await page.getByRole('combobox', { name: 'Unit', exact: true }).selectOption('Rig');
  await page.getByRole('combobox', { name: 'Status', exact: true }).selectOption('Code');
  await pick(page, 'What PUMP-A means', 'Truck 3');
  await expect(panel(page)).toContainText('Unknown status, taken as busy: “10-7” (Truck 3)');
  await pick(page, 'What 10-7 means', 'Out of service');
  await expect(panel(page)).not.toContainText('Unknown status');
  await expectAccessible(page);
  await expect(page.getByRole('banner')).toContainText('Saved');

  await page.reload();
  await openView(page, 'Transfers', 'Units');
  await button(page, 'Marked only').click();
  const out = button(page.getByRole('group', { name: 'Truck 3', exact: true }), 'Out of service');
  await expect(out).toHaveAttribute('aria-pressed', 'true');
  await write('Rig,Code,Caller\nPUMP-A,Available,\n');
  await expect(panel(page)).toContainText('Every unit is at home.');
});

test('a practice plays the demo’s busiest day, and leaves the real board as it was', async ({ page }) => {
  await page.goto('/#/transfers?view=units');
  await button(page.getByRole('group', { name: 'Engine 1', exact: true }), 'Out of service').click();
  await openView(page, 'Transfers', 'CAD feed');
  const before = await storage(page);
  await button(page, 'Start practice').click();
  const bar = page.getByRole('region', { name: 'Practice' });
  await button(bar, 'Pause').click();
  await bar.getByRole('combobox', { name: 'Speed' }).selectOption('10 times');
  await button(bar, 'Largest call').click();
  await expect(panel(page)).toContainText('BUILDING-');
  await expectAccessible(page);
  await button(page, 'Clear the board').click();
  await button(bar, 'End practice').click();
  await expect(bar).toBeHidden();
  await expect(panel(page)).toContainText('Not a live feed');
  await expect(panel(page).getByRole('timer')).toHaveCount(0);
  expect(await storage(page)).toBe(before);
});
