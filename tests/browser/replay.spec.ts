import { expect, loadCounty, openView, panel, test } from './app';
import { TOWN_FILES } from './town-files';

test('a suggestion becomes a proposal, is judged on past calls, and reaches Submit', async ({ page }) => {
  test.slow();
  await page.goto('/#/history?view=improve&to=2025-03-31');
  await panel(page).getByRole('button', { name: 'Find improvements' }).click();
  await expect(panel(page).locator('.lead')).toContainText(/^Of \d+ changes tried/, { timeout: 120_000 });
  await expect(panel(page).getByRole('group', { name: 'Match with the record' })).toContainText('on record');
  const first = panel(page)
    .getByRole('article', { name: /^Put Engine/ })
    .first();
  await first.getByRole('button', { name: 'Make it a proposal' }).click();

  const verdict = panel(page).getByRole('status', { name: 'On past calls' });
  await expect(verdict).toContainText(/^The first engine would have come sooner to \d+ calls/);
  await panel(page).getByRole('radio', { name: 'One bad day' }).check();
  const minute = panel(page).getByRole('status', { name: 'This minute' });
  await expect(minute).toContainText(/\d+ engines are out/);
  const worst = await minute.innerText();
  await panel(page).getByRole('slider', { name: 'Time of day' }).fill('0');
  await expect(minute).not.toHaveText(worst);

  await panel(page).getByRole('link', { name: 'Submit…' }).click();
  await expect(verdict).toContainText(/^The first engine would have come sooner/, { timeout: 60_000 });
});

test('with no history, calls are drawn at the user’s rate, and it says so', async ({ page }) => {
  await page.goto('/');
  await loadCounty(page, TOWN_FILES);
  await openView(page, 'History', 'Replay');
  await panel(page).getByLabel('Calls a day').fill('20');
  await page.keyboard.press('Tab');
  await expect(panel(page).getByRole('group', { name: 'Match with the record' })).toContainText(
    'These calls are invented',
  );
  await panel(page).getByLabel('More calls, %').fill('50');
  await page.keyboard.press('Tab');
  await expect(panel(page).getByRole('status', { name: 'On past calls' })).toContainText(
    'With 50% more calls, the first engine',
  );
});
