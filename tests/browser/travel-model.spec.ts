import { expect, expectAccessible, openView, panel, test } from './app';

test('one click fits the travel times, and every minute then names the fit', async ({ page }) => {
  await page.goto('/');
  await openView(page, 'History', 'Travel model');
  await page.getByRole('radio', { name: /^Road speeds/ }).check();
  await page.getByLabel('Speed on local roads').fill('20');
  await page.keyboard.press('Enter');
  await expect(panel(page)).toContainText(
    'Minutes are by road speeds along the quickest route, which is an uncalibrated',
  );

  await page.getByRole('button', { name: /^Fit to [\d,]+ runs/ }).click();
  await expect(panel(page)).toContainText(/A typical run takes \d+ s plus \d+ s a mile/);
  await expect(page.getByRole('img', { name: /^Fitted against recorded/ })).toBeVisible();
  await expect(panel(page)).toContainText('The fit is up to date');
  await expectAccessible(page);

  await openView(page, 'Dispatch');
  await expect(panel(page)).toContainText('Minutes are typical travel times by a fit to');
});
