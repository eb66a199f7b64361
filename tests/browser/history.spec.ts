import { downloadFrom, expect, loadCounty, openView, panel, test } from './app';
import { TOWN_FILES } from './town-files';

test('the history answers under one filter, which the URL keeps, and follows its targets', async ({ page }) => {
  await page.goto('/#/history');
  const lead = panel(page).locator('.lead');
  await expect(lead).toContainText(/^Travel for the first unit was within 4 minutes on [\d.]+% of [\d,]+ calls/);
  await panel(page).getByRole('combobox', { name: 'Units' }).selectOption('Engine');
  await panel(page)
    .getByRole('radio', { name: /^Total/ })
    .check();
  await expect(lead).toContainText('Total time for the first engine was within 6 min 20 s');
  const [calls] = /of [\d,]+ calls/.exec(await lead.innerText());

  await panel(page).getByLabel('Cut by').selectOption('month');
  await expect(page.getByRole('table', { name: 'Total by month' })).toContainText('Jan 2025');
  const file = await downloadFrom(page, page.getByRole('button', { name: 'Export this table' }));
  expect(file.suggestedFilename()).toContain('Total by month');

  await openView(page, 'History', 'Late');
  await page.reload();
  await expect(lead).toContainText(`${calls} took over 6 min 20 s`);
  await page.getByText('Edit the targets and limits').click();
  await page.getByLabel('First unit’s travel, seconds').fill('460');
  await page.keyboard.press('Tab');
  await expect(lead).toContainText(`${calls} took over 10 minutes`);

  await loadCounty(page, TOWN_FILES);
  await openView(page, 'History');
  await expect(panel(page).getByRole('link', { name: 'Load your calls' })).toBeVisible();
});
