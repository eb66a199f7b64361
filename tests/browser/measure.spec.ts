import { expect, expectAccessible, openView, panel, test } from './app';

const showCard = (page) => page.evaluate(() => (location.hash = '#/boxes?box=26-07'));

test('a misleading measure point is fixed by one click, or by ranking by mean miles', async ({ page }) => {
  await page.goto('/#/boxes?box=26-07');
  await expect(panel(page)).toContainText('Engine 30-1 is the nearest Engine unit to 26% of the box’s addresses.');

  await openView(page, 'Data', 'Checks');
  await page.getByRole('link', { name: /Measure point misleads/ }).click();
  await page.getByRole('button', { name: /^Box 26-07/ }).click();
  await page.getByRole('button', { name: /^Fix: measure box 26-07/ }).click();
  await expect(page.getByRole('button', { name: 'Mark all 24 as known' })).toBeVisible();
  await showCard(page);
  await expect(panel(page)).toContainText('Engine 26-1 is the nearest Engine unit to 72%');
  await page.keyboard.press('Control+z');
  await expect(panel(page)).toContainText('Engine 30-1 is first due');

  await openView(page, 'Data', 'Plan');
  await page.getByRole('radio', { name: /mean miles/ }).check();
  await expectAccessible(page);
  await showCard(page);
  await expect(panel(page)).toContainText(/Engine 26-1 is first due, [\d.]+ miles away on average/);
  await expect(page.getByRole('columnheader', { name: 'Mean miles' })).toBeVisible();
});
