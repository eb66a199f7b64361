import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import { longRoad } from '../analysis/transfers/long-road';
import { at } from '../support/grid-town';
import {
  downloadFrom,
  expect,
  expectAccessible,
  openView,
  panel,
  pick,
  screenPoint,
  serve,
  settled,
  test,
} from './app';

function filesOf({ roads, boxes, stations, units, addresses, responses }) {
  const csv = (rows, ...columns) => [columns, ...rows.map((row) => columns.map((name) => row[name]))].join('\n');
  const layer = (type, shapes) =>
    JSON.stringify({
      type: 'FeatureCollection',
      features: shapes.map(([coordinates, properties]) => ({
        type: 'Feature',
        properties,
        geometry: { type, coordinates },
      })),
    });
  return {
    'roads.geojson': layer(
      'LineString',
      roads.map(({ line, name }) => [line, { name }]),
    ),
    'boxes.geojson': layer(
      'MultiPolygon',
      boxes.map(({ area, box, agency }) => [area, { box, agency }]),
    ),
    'stations.csv': csv(stations, 'station', 'agency', 'lat', 'lon'),
    'units.csv': csv(units, 'unit', 'station', 'function'),
    'addresses.csv': csv(addresses, 'number', 'street', 'community', 'lat', 'lon'),
    'task-forces.csv': 'box,name,Engine\n*,Relay,1',
    'transfers.csv': 'agency,box,alarm,station,function,rank,unit\nB,Mid,2,2,Engine,1,Engine 4-2',
    'responses.csv': csv(
      responses.map((row) => ({ ...row, ...row.counts })),
      'box',
      'incident_type',
      'alarm',
      'period',
      'Engine',
    ),
  };
}

let folder;
let server;

test.beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), 'boxcard-'));
  for (const [name, text] of Object.entries(filesOf(longRoad()))) writeFileSync(join(folder, name), text);
  server = await serve(folder);
});

test.afterAll(() => {
  server.stop();
  rmSync(folder, { recursive: true });
});

const button = (within, name) => within.getByRole('button', { name, exact: true });
const gap = (page) =>
  panel(page)
    .getByRole('status')
    .filter({ hasText: /lost|at home/ });
const moves = (page) => page.getByRole('list', { name: 'Moves' });
const fire = (page, name) => page.getByRole('region', { name });

/** Presses Tab until something has the focus. */
async function tabTo(page, locator, key = 'Tab') {
  await expect(locator).toBeVisible();
  for (let presses = 0; presses < 80; presses++) {
    if (await locator.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press(key);
  }
  throw new Error(`The keyboard cannot reach ${locator}.`);
}

async function press(page, locator, key) {
  await tabTo(page, locator, key);
  await page.keyboard.press('Enter');
}

test('two fires at once, by keyboard, through a reload', async ({ page }) => {
  const { keyboard } = page;
  const address = page.getByRole('combobox', { name: 'New incident' });
  await page.goto(`${server.url}#/transfers`);
  await expect(gap(page)).toHaveText('Every unit is at home.');

  // After the address: Enter, and Enter again on the type.
  await press(page, button(page, 'Skip to the panel'));
  await keyboard.press('Tab');
  await expect(address).toBeFocused();
  await keyboard.type('100 Long Rd');
  await keyboard.press('Enter');
  await expect(page.getByRole('combobox', { name: 'Incident type' })).toBeFocused();
  await keyboard.press('Enter');
  await expect(gap(page)).toHaveText('40 addresses lost engine cover.');
  await expect(moves(page)).toContainText(
    /Engine 4-\d to Station 1.*12.0 miles, 21 minutes. Restores engine cover to 40 addresses/s,
  );
  await expect(panel(page)).toContainText('Kept home for the next alarm: Engine 2.');

  // The second fire is next door, and its first-due engine is taken. The suggested limit is a quarter of a mile.
  await expect(address).toBeFocused();
  await keyboard.type('101 Long Rd');
  await keyboard.press('Tab');
  await keyboard.press('Enter');
  await expect(gap(page)).toHaveText('60 addresses lost engine cover.');
  await press(page, button(fire(page, '100 Long Rd'), '2nd alarm'));
  await expect(gap(page)).toHaveText('70 addresses lost engine cover.');

  const first = fire(page, '100 Long Rd');
  await press(page, first.locator('summary'));
  await tabTo(page, first.getByLabel('Started'));
  await keyboard.type(await page.evaluate(() => new Date(Date.now() - 21 * 60_000).toTimeString().slice(0, 5)));
  await keyboard.press('Enter');
  await expect(first.locator('summary')).toContainText('20 minutes: Arrange transfers');
  await expect(moves(page)).toContainText('Engine 4-2 to Station 1');
  await settled(page);
  await expectAccessible(page);
  await press(page, button(moves(page), 'Accept'));
  await expect(gap(page)).toHaveText('30 addresses lost engine cover.');

  await page.reload();
  await expect(gap(page)).toHaveText('30 addresses lost engine cover.');
  await expect(first.getByRole('timer')).toHaveText(/^2\d:\d\d$/);
  await expect(first.getByRole('group', { name: /^Engine/, includeHidden: true }).locator('strong')).toHaveText([
    'Engine 1',
    'Engine 3',
  ]);
  await expect(
    fire(page, '101 Long Rd')
      .getByRole('group', { name: /^Engine/, includeHidden: true })
      .locator('strong'),
  ).toHaveText(['Engine 2']);
  await expect(page.getByRole('list', { name: 'Transferred' })).toContainText('Engine 4-2 at Station 1');
  await expect(page.getByRole('banner').getByRole('button', { name: /^Undo/ })).toBeDisabled();
  await expect(button(panel(page), 'Undo')).toHaveAttribute('title', 'Undo: Transferred: Engine 4-2 to Station 1.');

  await press(page, button(first, 'Close'));
  await expect(page.getByRole('list', { name: 'Transferred' })).toContainText('Can go home');
  await press(page, button(page, 'Send home'));
  await expect(gap(page)).toHaveText('20 addresses lost engine cover.');
  const log = readFileSync(await (await downloadFrom(page, button(page, 'Export the log'))).path(), 'utf8');
  expect(log.match(/^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d,/gm)).toHaveLength(7);
  expect(log).toContain('Second alarm, BUILDING-DWELLING, 100 Long Rd: Engine 3.');
});

test('busy units with no incident, a dragged move, and a list saved before the fire', async ({ page }) => {
  await page.goto(`${server.url}#/transfers?view=units`);
  await button(page.getByRole('group', { name: 'Engine 2' }), 'Busy').click();
  await expect(gap(page)).toHaveText('20 addresses lost engine cover.');
  await page.getByText('Paste units from CAD').click();
  await page.getByLabel('Unit names').fill('E1, L99');
  await expect(panel(page).getByRole('alert')).toContainText('L99');
  await button(page, 'Set 1 unit').click();
  await expect(gap(page)).toHaveText('40 addresses lost engine cover.');
  await expectAccessible(page);

  await page.getByRole('link', { name: 'See moves' }).click();
  await page.getByText('0 moves').click();
  const [start, target] = [await screenPoint(page, at(8, 0)), await screenPoint(page, at(0, 0))];
  await page.mouse.move(start.x, start.y);
  await page.locator('[data-unit="Engine 3"]').hover();
  await page.mouse.down();
  await page.mouse.move(target.x, target.y, { steps: 4 });
  await page.mouse.up();
  await expect(moves(page)).toContainText(
    /Engine 3 to Station 1.*8.0 miles, 14 minutes. Restores engine cover to 40 addresses and leaves 10/s,
  );
  await expect(gap(page)).toHaveText('40 addresses lost engine cover.');
  await button(moves(page), 'Others').click();
  await page.getByRole('button', { name: /3\. Engine 2 to Station 1/ }).click();
  await expect(panel(page)).toContainText('These moves leave 20 addresses.');

  await openView(page, 'Transfers', 'Before the fire');
  await page.getByRole('radio', { name: '1st' }).check();
  await expect(panel(page)).toContainText(
    'A first alarm hurts most in box West, where it opens a gap of 40 addresses.',
  );
  const table = await downloadFrom(page, button(page, 'Export every box and alarm'));
  expect(
    readFileSync(await table.path(), 'utf8')
      .trim()
      .split('\n'),
  ).toHaveLength(1 + 3 * 3);
  await page.getByRole('link', { name: 'West' }).click();
  await button(page, 'Save to the agency’s list').click();
  await openView(page, 'Transfers', 'Lists');
  await page.getByRole('combobox', { name: 'Agency' }).selectOption('A');
  await pick(page, 'Unit to ask', 'e 3');
  await button(page, 'Add to the list').click();
  await button(page, 'Move Engine 3 up').click();
  await expect(page.getByRole('group', { name: 'Engine for Station 1' })).toContainText('1. Engine 3');
  await expectAccessible(page);

  await openView(page, 'Transfers', 'Board');
  await expect(panel(page)).toContainText('leaves 10 addresses. The best plan leaves 0, with 1 move.');
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  await button(moves(page), 'Accept').click();
  await expect(gap(page)).toHaveText('10 addresses lost engine cover.');
  await expect(panel(page).getByRole('alert')).toContainText('This browser is not storing the board');
});

test('a task force, a card’s transfer and a slip undone, by keyboard', async ({ page }) => {
  await page.clock.setFixedTime(new Date(2026, 2, 1, 23, 0));
  await page.goto(`${server.url}#/dispatch?address=300 Long Rd&alarm=2`);
  await expect(page.getByRole('list', { name: 'Transfers on the card' })).toHaveText('Engine 4-2 to Station 2');

  await page.goto(`${server.url}#/transfers?address=300 Long`);
  await expect(page.getByRole('combobox', { name: 'Incident type' })).toHaveValue('BUILDING-DWELLING');
  await press(page, button(page, 'Commit units'));
  const card = fire(page, '300 Long Rd');
  await expect(card.getByRole('note')).toContainText('Long Rd is assumed');
  const onIt = card.getByRole('group', { name: /^Engine/, includeHidden: true }).locator('strong');
  await press(page, button(card, 'Task force'));
  await press(page, page.getByRole('button', { name: /^Relay/ }));
  await expect(onIt).toHaveText(['Engine 2', 'Engine 3']);
  await press(page, button(card, '2nd alarm'), 'Shift+Tab');
  await expect(onIt).toHaveText(['Engine 2', 'Engine 3', 'Engine 1']);
  await expect(page.getByRole('list', { name: 'Transferred' })).toContainText('Engine 4-2 at Station 2');

  const undo = button(panel(page), 'Undo');
  await expect(panel(page)).toContainText('Kept home for the next alarm');
  await press(page, button(page, 'Let them move'));
  await expect(moves(page)).toContainText('Engine 4-1 to Station 1');
  await press(page, button(moves(page), 'Accept'), 'Shift+Tab');
  await expect(panel(page).locator('h3').first()).toHaveText('Transferred');
  await press(page, undo, 'Shift+Tab');
  await expect(moves(page)).toContainText('Engine 4-1 to Station 1');
  await page.keyboard.press('Enter');
  await expect(onIt).toHaveText(['Engine 2', 'Engine 3']);
  await page.keyboard.press('Enter');
  await expect(onIt).toHaveText(['Engine 2']);
  await expect(page.getByRole('list', { name: 'Transferred' })).toHaveCount(0);
  await expect(page.getByLabel('Keep units due on the next alarm at home')).not.toBeChecked();

  await openView(page, 'Dispatch');
  await expect(page.getByRole('radio', { name: 'Night' })).toBeChecked();
});
