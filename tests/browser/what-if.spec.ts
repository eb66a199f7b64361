import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { packPlan } from '../../src/formats/plan-file/pack';
import { newRow } from '../../src/plan/schema';
import { at, gridTown, lonLat, typed } from '../support/grid-town';
import { pdfText } from '../support/pdf';
import {
  clickMap,
  COMMAND,
  downloadFrom,
  expect,
  expectAccessible,
  openView,
  panel,
  screenPoint,
  serve,
  test as base,
} from './app';

// Within a mile, station 1 has the first house and station 2 the second. Three more are near Birch St & Fourth Ave.
const HOUSES = [
  [0.7, 1],
  [3.5, 0],
  [2.5, 1],
  [3.5, 1],
  [3, 0.5],
  [0.5, 0],
];
const addresses = HOUSES.map(([x, y], i) => newRow('addresses', { number: i + 1, street: 'Any St', ...lonLat(x, y) }));

const test = base.extend({
  tables: [{}, { option: true }],
  town: async ({ page, tables }, use, info) => {
    const path = info.outputPath('town.boxcard');
    mkdirSync(info.outputDir, { recursive: true });
    writeFileSync(path, packPlan(gridTown({ addresses, ...tables })));
    const server = await serve(path);
    await page.goto(server.url);
    await use(path);
    server.stop();
  },
});

const press = (page, name) => panel(page).getByRole('button', { name, exact: true }).click();
const command = (...args) =>
  JSON.parse(execFileSync(process.execPath, [COMMAND, ...args, '--json'], { encoding: 'utf8' }));

test('a chief closes a bridge and prints its cards, plans a road, drags a station, and finds a site', async ({
  page,
  town,
}) => {
  await openView(page, 'Coverage', 'What if');
  const consequences = panel(page).getByRole('status', { name: 'Consequences' });

  await press(page, 'Close a road or bridge');
  await clickMap(page, at(0.4, 1));
  await expect(panel(page)).toContainText('On Birch St, between First Ave and Second Ave');
  await expectAccessible(page);
  await press(page, 'Close the road');
  await expect(panel(page).getByRole('heading', { name: 'What if we close Birch St to all traffic?' })).toBeVisible();
  // Engine 3 becomes first due in box W, and is 1.6 and 2 miles farther from its two houses.
  await expect(consequences).toContainText('2 addresses get a farther first-due engine, by 1.80 miles');
  await expect(panel(page).getByRole('region', { name: 'What if' })).toBeFocused();
  const cards = await downloadFrom(page, panel(page).getByRole('button', { name: 'Print the changed cards' }));
  expect(await pdfText(readFileSync(await cards.path()))).toMatch(/Box W.*Engine 3/s);
  await expectAccessible(page);
  await press(page, 'Discard');

  await page.getByRole('button', { name: 'Show the whole county' }).click();
  await press(page, 'Add a planned road');
  for (const [x, y] of [
    [3.7, 0.01],
    [3.7, 0.99],
  ])
    await clickMap(page, at(x, y));
  await expect(panel(page)).toContainText('1.00 miles, from Ash St to Birch St');
  await page.keyboard.press('Escape');

  await press(page, 'Move a station');
  const [from, to] = [await screenPoint(page, at(2, 2)), await screenPoint(page, at(3, 1))];
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 3 });
  await page.mouse.up();
  await expect(consequences).toContainText('3 addresses');
  await press(page, 'Discard');

  await openView(page, 'Coverage', 'Sites');
  await panel(page).getByLabel('Within road miles').fill('1');
  await press(page, 'Find sites');
  await expect(panel(page)).toContainText('Proved best');
  await expect(panel(page).getByRole('row', { name: /Birch St & Fourth Ave/ })).toContainText('3 addresses');
  await expectAccessible(page);
  expect(command('sites', town, '--add', '1', '--miles', '1')).toMatchObject({
    exact: true,
    covered: 5,
    sites: [{ site: 'Birch St & Fourth Ave' }],
  });

  await panel(page).getByLabel('Choose among').selectOption('My own sites');
  await panel(page).getByRole('combobox', { name: 'Add a candidate by address' }).fill(typed(3, 1));
  await page.keyboard.press('Enter');
  await expect(panel(page)).toContainText('1 candidate');
  await press(page, 'Find sites');
  await press(page, 'Try it as a what-if');
  await expect(panel(page).getByRole('heading', { name: /^What if we add a station at / })).toBeVisible();
  await expect(consequences).toContainText('3 addresses');
});

test('a chief learns why a pocket is uncovered, tries its fix, and sees the gain', async ({ page, town }) => {
  await openView(page, 'Coverage');
  await panel(page).getByLabel('Standard').selectOption('Your own measure');
  await panel(page).getByLabel('Measure to').selectOption('Truck');
  await panel(page).getByLabel('Limit', { exact: true }).fill('2.4');
  await page.keyboard.press('Enter');
  // Station 1's truck reaches two houses. Of the other four, one is 2.5 miles from station 2.
  await expect(panel(page)).toContainText('4 addresses are over 2.4 road miles from a truck.');
  await page.getByRole('list', { name: 'Uncovered pockets' }).getByRole('button').first().press('Enter');
  await expect(panel(page)).toContainText('No truck is stationed close enough.');
  await expectAccessible(page);
  await panel(page)
    .getByRole('button', { name: /^Try it: A truck at Station 2 would bring 3 more/ })
    .press('Enter');
  await expect(panel(page).getByRole('row', { name: /^Closest units/ })).toHaveText(/33\.3%\s*83\.3%\s*\+3/);
  expect(command('sites', town, '--add', '1', '--miles', '1', '--box', 'W')).toMatchObject({ total: 2, covered: 2 });
});

test('a box is put on a talkgroup by keyboard, and not while the list is only stepped through', async ({
  page,
  town,
}) => {
  await openView(page, 'Talkgroups');
  await press(page, 'Alpha');
  await panel(page).getByRole('radio', { name: 'A single box' }).check();
  await panel(page).getByLabel('Box to put on Alpha').press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('button', { name: /^Undo/ })).toBeDisabled();
  await panel(page).getByRole('button', { name: 'Put it on Alpha' }).press('Enter');
  await expect(panel(page)).toContainText('Box E is on Alpha');
  expect(command('zones', town).features).toHaveLength(2);
});

test.describe('with only roads and stations', () => {
  test.use({ tables: { units: [], boxes: [], addresses: [] } });

  test('assumptions fold away, and what cannot be known or done is not offered', async ({ page, town }) => {
    await openView(page, 'Coverage');
    // The ranges would give thousands of addresses, and the grid has 22 miles of road.
    await expect(panel(page).locator('.lead')).toContainText('miles of road are over 1.5 road miles');
    await expect(panel(page)).toContainText('This assumes one engine at each station.');
    await expect(panel(page).getByRole('option', { name: 'Addresses (not loaded)' })).toBeDisabled();
    await panel(page).getByLabel('Standard').selectOption('NFPA 1710: full alarm');
    await expect(panel(page)).toContainText('Short of 90% target, as assumed');
    await panel(page)
      .getByText(/This rests on \d assumptions/)
      .click();
    await expect(panel(page).getByText(command('coverage', town, '--standard', 'iso-engine').notes[0])).toBeVisible();
    await panel(page).getByLabel('Standard').selectOption('ISO: ladder');
    await expect(panel(page)).toContainText('this cannot be judged');
    await openView(page, 'Talkgroups');
    await expect(panel(page)).toContainText('Assign on the map');
    await expect(panel(page).getByRole('radio', { name: 'A single box' })).toHaveCount(0);
  });
});

test('an analyst queries, maps and exports, is refused a write, and stops a runaway query', async ({ page, town }) => {
  await openView(page, 'Coverage', 'SQL');
  const editor = panel(page).getByRole('textbox', { name: /^Query/ });
  const run = async (sql) => {
    await editor.fill(sql);
    await editor.press('Control+Enter');
  };
  const nearest = "SELECT box, min(miles) AS nearest, '<b>x</b>' AS note FROM miles GROUP BY box ORDER BY box";
  await run(nearest);
  await expect(panel(page).getByRole('table', { name: 'Result' }).getByRole('row')).toHaveText([
    /nearest/,
    /E\s*1\.75\s*<b>x<\/b>/,
    /W\s*0\.75/,
  ]);
  await expect(page.getByRole('list', { name: 'Legend' })).toContainText('1.75');
  await expectAccessible(page);
  await press(page, 'Export');
  const file = await downloadFrom(page, panel(page).getByRole('button', { name: 'GeoJSON' }));
  const { features } = JSON.parse(readFileSync(await file.path(), 'utf8'));
  expect(features.map(({ geometry }) => geometry.type)).toEqual(['MultiPolygon', 'MultiPolygon']);
  expect(command('sql', town, nearest)).toEqual(features.map(({ properties }) => properties));

  await run('DELETE FROM miles');
  await expect(panel(page).getByRole('alert')).toContainText('Give one SELECT');
  expect(spawnSync(process.execPath, [COMMAND, 'sql', town, 'DELETE FROM miles']).status).toBe(1);

  const runaway = 'SELECT sum(range % 7) FROM range(100000000000000)';
  await run(runaway);
  await openView(page, 'Coverage', 'What if');
  await expect(panel(page)).toContainText('Try a change');
  await openView(page, 'Coverage', 'SQL');
  await press(page, 'Cancel');
  await expect(editor).toHaveValue(runaway);
  await run('SELECT count(*) AS pairs FROM miles');
  await expect(panel(page).getByRole('cell', { name: '6', exact: true })).toBeVisible();
});
