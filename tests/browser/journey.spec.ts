import { readFileSync } from 'node:fs';
import { clickMap, downloadFrom, expect, expectAccessible, openView, panel, searchFor, settled, test } from './app';

const { example } = JSON.parse(readFileSync('data/demo/manifest.json', 'utf8'));
const [, firstStation] = readFileSync('data/demo/stations.csv', 'utf8').split('\n');
const [, stationName, , lon, lat] = firstStation.split(',');
const eastOfTown = [Number(lon) + 0.06, Number(lat) - 0.012];

const numbersIn = async (table, column) =>
  (await table.locator(`tbody td:nth-child(${column})`).allTextContents()).map(Number);

// This one visits most kinds of layer, in both themes.
test.use({ paintsMap: true });

test('the demo county, from the first screen to a gap in cover', async ({ page }) => {
  await page.goto('/');
  await expect(page.getByRole('heading', { name: example.split(',')[0] })).toBeVisible();
  await expect(page.getByRole('table', { name: 'Units due' })).toContainText('Engine');
  await expect(page.getByText('Fictional', { exact: true })).toBeVisible();
  await settled(page);
  await expectAccessible(page);

  await test.step('an address that exists twice asks which is meant', async () => {
    await page.keyboard.press('/');
    await page.keyboard.type('476 Ridge Rd');
    await expect(page.getByRole('option', { name: /476 Ridge Rd/ })).toHaveCount(3);
    await page.keyboard.press('Enter');
    await expect(page.getByRole('heading', { name: 'Which “476 Ridge Rd”?' })).toBeVisible();
    await expect(page.getByRole('table', { name: 'Units due' })).toHaveCount(0);
    await panel(page)
      .getByRole('button', { name: /476 Ridge Rd/ })
      .last()
      .click();
    await expect(page.getByRole('table', { name: 'Units due' })).toBeVisible();
  });

  await test.step('a click on the map is dispatched', async () => {
    await page.getByRole('button', { name: 'Show the whole county' }).click();
    await clickMap(page, eastOfTown);
    await expect(page.getByRole('heading', { name: '476 Ridge Rd' })).toHaveCount(0);
    await expect(page.getByRole('table', { name: 'Units due' })).toBeVisible();
  });

  await test.step('a click on a box shows its card', async () => {
    await openView(page, 'Boxes');
    await page.getByRole('button', { name: 'Show the whole county' }).click();
    await clickMap(page, eastOfTown);
    await expect(page.getByRole('heading', { name: /^Box \d/ })).toBeVisible();
    await expect(page.getByRole('table', { name: 'Engine run card' })).toContainText('Engine');
  });

  await test.step('dropped points get the miles from every station', async () => {
    await openView(page, 'Boxes', 'Miles');
    await page.getByRole('button', { name: 'Show the whole county' }).click();
    await clickMap(page, eastOfTown);
    await page.getByRole('combobox', { name: 'Add a point by address' }).fill(`${lat}, ${lon}`);
    await page.keyboard.press('Enter');
    await expect(panel(page)).toContainText(`${stationName} is nearest, 0.00 miles`);
    const drives = page.getByRole('table', { name: 'Miles from every station' });
    await expect(drives).toHaveAttribute('aria-rowcount', String(1 + 40));
    const miles = await numbersIn(drives, 2);
    expect(miles.length).toBeGreaterThan(5);
    expect(miles).toEqual(miles.toSorted((a, b) => a - b));
    const file = await downloadFrom(page, page.getByRole('button', { name: 'Export all' }));
    expect(
      readFileSync(await file.path(), 'utf8')
        .trim()
        .split('\n'),
    ).toHaveLength(1 + 2 * 40);
  });

  await openView(page, 'Talkgroups');
  await expect(page.getByRole('list', { name: 'Legend' })).toContainText(/Alpha.*Bravo.*Charlie/s);

  await test.step('a busy unit shows what loses cover', async () => {
    await openView(page, 'Transfers', 'Units');
    await page.getByRole('searchbox').fill('Engine 31');
    await page.getByRole('group', { name: 'Engine 31' }).getByRole('button', { name: 'Busy', exact: true }).click();
    await expect(panel(page)).toContainText(/[1-9][\d,]* addresses lost engine cover/);
  });

  await page.getByRole('button', { name: 'Use the dark theme' }).click();
  await searchFor(page, 'Engine 1');
  await expect(page.getByRole('heading', { name: stationName })).toBeVisible();
  await settled(page);
  await expectAccessible(page);
});
