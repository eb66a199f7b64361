import { readFileSync } from 'node:fs';
import { downloadFrom, expect, expectAccessible, openView, panel, settled, test } from './app';
import { pdfText } from '../support/pdf';

const numberIn = (text) => Number(/[\d,]+/.exec(text)[0].replaceAll(',', ''));

test('a chief finds the worst-covered area, sees who helps it, and makes its report', async ({ page }) => {
  test.slow();
  await page.goto('/#/coverage');
  const lead = panel(page).locator('.lead');
  const mapWidth = async () => {
    await settled(page);
    const [west, , east] = JSON.parse(
      await page.getByRole('region', { name: 'County map' }).getAttribute('data-bounds'),
    );
    return east - west;
  };
  await expect(lead).toHaveText(/addresses are over 1\.5 road miles from an engine/);
  await expect(page.getByRole('list', { name: 'Legend' })).toContainText('Over 2.25');
  const wholeCounty = await mapWidth();
  await expectAccessible(page);

  // Only the boxes in sight are drawn, and the keyboard reaches the last of them.
  await page.getByRole('radio', { name: 'Boxes' }).check();
  const boxes = page.getByRole('table', { name: 'Coverage by box' });
  const count = Number(await boxes.getAttribute('aria-rowcount'));
  const last = boxes.locator(`[aria-rowindex="${count}"]`);
  await boxes.getByRole('link').first().focus();
  await expect(last).toHaveCount(0);
  await expect(async () => {
    await page.keyboard.press('End');
    await expect(last).toBeInViewport({ timeout: 2000 });
  }).toPass();
  await expect(boxes.getByRole('link').first()).toBeFocused();
  expect(await boxes.getByRole('row').count()).toBeLessThan(count / 4);

  await page.getByRole('radio', { name: 'Municipalities' }).check();
  const worst = page.getByRole('table', { name: 'Coverage by municipality' }).locator('tbody th').first();
  const [name, uncovered] = [
    await worst.getByRole('link').innerText(),
    numberIn(await worst.locator('span').innerText()),
  ];
  await worst.getByRole('link').click();
  await expect(lead).toContainText(`${uncovered.toLocaleString('en-US')} addresses are over`);
  await settled(page);

  const largest = page.getByRole('list', { name: 'Uncovered pockets' }).getByRole('button').first();
  await expect(largest).toContainText(name);
  const addresses = numberIn(await largest.locator('.small').innerText());
  await largest.click();
  expect(await mapWidth()).toBeLessThan(wholeCounty / 2);
  const list = await downloadFrom(page, page.getByRole('button', { name: 'Export its addresses' }));
  const rows = readFileSync(await list.path(), 'utf8')
    .trim()
    .split('\n')
    .slice(1);
  expect(rows).toHaveLength(addresses);
  expect(rows.filter((row) => row.includes(name) && Number(row.split(',')[5]) >= 1.5)).toHaveLength(addresses);

  await page.getByText('Edit the standards').click();
  await page.getByLabel('Miles to an engine').fill('30');
  await page.keyboard.press('Enter');
  await expect(lead).toHaveText('All addresses are within 30 road miles of an engine.');
  await expect(panel(page)).toContainText('changed in this plan from 1.5 to 30');

  await openView(page, 'Coverage', 'Mutual aid');
  await expect(page.getByRole('region', { name: 'Aid matrix' })).toBeVisible();
  await settled(page);
  await expectAccessible(page);

  await openView(page, 'Coverage', 'Report');
  for (const box of (await panel(page).getByRole('checkbox').all()).slice(1)) await box.uncheck();
  const report = await downloadFrom(page, page.getByRole('button', { name: 'Make the report' }));
  expect(report.suggestedFilename()).toBe(`Fire coverage in ${name}.pdf`);
  expect(await pdfText(readFileSync(await report.path()))).toContain('within 30 road miles of an engine');
});
