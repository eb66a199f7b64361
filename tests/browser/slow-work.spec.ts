import { expect, openView, panel, settled, test } from './app';

test('slow work shows its progress, and can be cancelled and tried again', async ({ page }) => {
  await page.goto('/');
  await expect(panel(page).getByRole('table').first()).toBeVisible();
  const engine = page.workers().find((worker) => worker.url().includes('engine'));
  // The demo is too small to be slow, so the worker's pauses between steps are held, all but the first.
  await engine.evaluate(() => {
    const [real, held] = [self.setTimeout, []];
    let passes = 1;
    self.setTimeout = (run, ms) => (ms === undefined && passes-- <= 0 ? held.push(run) : real(run, ms));
    self.release = () => {
      self.setTimeout = real;
      for (const run of held) run();
    };
  });

  await openView(page, 'Coverage');
  await expect(panel(page).getByRole('progressbar', { name: 'Placing the demand on the roads' })).toBeVisible();
  await panel(page).getByRole('button', { name: 'Cancel' }).click();
  await expect(panel(page).getByText('Cancelled. Nothing was changed.').first()).toBeVisible();
  await expect(panel(page).getByRole('progressbar')).toHaveCount(0);

  await engine.evaluate(() => self.release());
  await panel(page).getByRole('button', { name: 'Try again' }).first().click();
  await settled(page);
  await expect(panel(page).locator('.lead')).toContainText('addresses are over 1.5 road miles');
});
