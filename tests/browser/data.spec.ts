import { readFileSync } from 'node:fs';
import { at, typed } from '../support/grid-town';
import {
  chooseFiles,
  clickMap,
  downloadFrom,
  expect,
  expectAccessible,
  loadCounty,
  openView,
  panel,
  searchFor,
  test,
} from './app';
import { TOWN_FILES } from './town-files';

const button = (page, name) => page.getByRole('button', { name });
const unitsDue = (page) => page.getByRole('table', { name: 'Units due' });

test("a county's files load, are corrected, are saved and survive a reload", async ({ page }) => {
  await page.goto('/');
  await loadCounty(page, TOWN_FILES);
  await expect(panel(page)).toContainText('22 road segments');
  await searchFor(page, '449 Ash St');
  await expect(unitsDue(page)).toContainText(/Engine 2.*0\.5\d.*Engine 3.*Engine 1/s);

  await test.step('a bad file names its row, and changes nothing', async () => {
    await openView(page, 'Data', 'Load');
    await button(page, 'Load more files').click();
    await chooseFiles(page, 'Choose files', { 'stations.csv': `station,lat,lon\n1,${typed(0, 1)}\n2,north,10` });
    await expect(page.getByRole('alert')).toContainText(/row 3.*north/);
    await expect(button(page, /^Load \d/)).toBeDisabled();
    await button(page, 'Cancel').click();
  });

  await test.step('the user says which column is which, and the choice is remembered', async () => {
    const roster = (unit) => ({ 'units.csv': `Wagon,House\n${unit},2\nEngine <b>9</b>,1` });
    await chooseFiles(page, 'Choose files', roster('Engine 20'));
    await page.getByRole('combobox', { name: 'Unit', exact: true }).selectOption('Wagon');
    await expect(page.getByRole('progressbar')).toHaveCount(0);
    await page.getByRole('combobox', { name: 'Station', exact: true }).selectOption('House');
    await expectAccessible(page);
    await button(page, 'Load 1 layer').click();
    await button(page, 'Load more files').click();
    await chooseFiles(page, 'Choose files', roster('Engine 21'));
    await expect(panel(page)).toContainText('Unit (as last time)');
    await button(page, 'Load 1 layer').click();
    await expect(page.getByText('Saved', { exact: true })).toBeVisible();
  });

  await searchFor(page, '449 Ash St');
  await expect(unitsDue(page)).toContainText(/Engine 21.*Engine <b>9<\/b>/s);
  await expect(page.getByText('Saved', { exact: true })).toBeVisible();
  await page.reload();
  await expect(unitsDue(page)).toContainText('Engine 21');

  await test.step('its .boxcard file opens whole, and a truncated one is refused', async () => {
    await openView(page, 'Data', 'Plan');
    const saved = await downloadFrom(page, panel(page).getByRole('button', { name: 'Save a .boxcard file' }));
    expect(saved.suggestedFilename()).toBe('Grid Town.boxcard');
    const bytes = readFileSync(await saved.path());
    await page.getByLabel('Plan name').fill('Changed');
    await page.keyboard.press('Enter');
    await openView(page, 'Data', 'Load');
    await chooseFiles(page, 'Choose files', { 'cut.boxcard': bytes.subarray(0, bytes.length / 2) });
    await expect(page.getByRole('alert')).toContainText('cut.boxcard');
    await expect(page).toHaveTitle(/Changed/);
    await chooseFiles(page, 'Choose files', { 'whole.boxcard': bytes });
    await expect(page).toHaveTitle(/Dispatch · Grid Town/);
  });
});

test('from roads alone, a chief places stations and gets boxes, a guide, checks and exports', async ({ page }) => {
  await page.goto('/');
  await loadCounty(page, { 'Centerlines.geojson': TOWN_FILES['Centerlines.geojson'] });
  await page.getByRole('link', { name: 'Place the stations' }).click();

  await button(page, 'Add a station').click();
  await clickMap(page, at(0.5, 1));
  await expect(panel(page)).toContainText('Its units start from Birch St');
  await page.getByRole('link', { name: 'All stations' }).click();
  await button(page, 'Add a station').click();
  await page.getByRole('combobox', { name: 'Address of the new station' }).fill('451 Ash St');
  await page.keyboard.press('Enter');
  await button(page, 'Add a unit').click();
  await button(page, 'Tanker').click();
  await expect(page.getByLabel('Unit of Tanker 2')).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press('Control+z');
  await expect(panel(page)).toContainText('One engine is assumed');

  await test.step('the guide is made, searched and edited, and a check finds the slip', async () => {
    await openView(page, 'Data', 'Guide');
    await button(page, 'Make it from the ranges').click();
    await expect(page.getByText('Meets the 98% target')).toHaveCount(2);
    await page.getByLabel('Search the table').fill('first ave odd');
    await expect(panel(page)).toContainText('1 row.');
    await page.getByRole('gridcell', { name: 'First Ave' }).click();
    await page.keyboard.press('Enter');
    await page.keyboard.type('Frist Ave');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('radio', { name: 'Not on the map (1)' })).toBeAttached();
    await expectAccessible(page);

    await openView(page, 'Data', 'Checks');
    await page.getByRole('link', { name: /Guide row not on the map/ }).click();
    await expect(panel(page)).toContainText('Frist Ave');
    await button(page, 'Mark as a known exception').click();
    await expect(page.getByRole('radio', { name: '1 known exception' })).toBeAttached();
    await expectAccessible(page);
  });

  await test.step('a pasted list is matched, with the reasons for its misses', async () => {
    await openView(page, 'Data', 'Match a list');
    await page.getByLabel('Paste addresses').fill('151 Ash Street\nBirch St & 2nd Ave\n151 Cedra St');
    await button(page, 'Match them').click();
    await expect(panel(page)).toContainText('2 of 3 addresses matched');
    await expect(panel(page)).toContainText('Did you mean “151 Cedar St');
  });

  await test.step('the first-due boxes are kept, exported as a shapefile, and read back', async () => {
    await openView(page, 'Data', 'Tables');
    await button(page, 'Keep these boxes').click();
    await panel(page).getByRole('link', { name: 'Boxes', exact: true }).click();
    await button(page, 'Export').click();
    const zip = await downloadFrom(page, button(page, 'Zipped shapefile'));
    await openView(page, 'Data', 'Load');
    await button(page, 'Load more files').click();
    await chooseFiles(page, 'Choose files', { 'boxes.zip': readFileSync(await zip.path()) });
    await expect(panel(page)).toContainText(/2 features · Shapefile/i);
  });
});
