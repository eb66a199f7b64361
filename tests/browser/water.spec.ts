import { expect, expectAccessible, panel, test } from './app';

test('a chief finds where the cards haul too little water, and previews a fire there', async ({ page }) => {
  await page.goto('/#/coverage');
  await page.getByRole('combobox', { name: 'Standard' }).selectOption('hydrant');
  await expect(panel(page).locator('.lead')).toHaveText(/addresses are on hauled water/);
  await expect(page.getByRole('list', { name: 'Legend' })).toContainText('Hauled, under 250 gpm');
  await expect(page.getByRole('table', { name: 'Water by box' })).toContainText('No tanker is due');
  await expectAccessible(page);

  await page.goto(`/#/dispatch?address=${encodeURIComponent('1510 Ridge Rd, Brambleland Township')}`);
  await expect(page.getByText(/^Fill site: Hydrant \d+/)).toBeVisible();
  await expect(page.getByText(/^2 tankers can keep up \d+ gpm, short of 250 gpm/)).toBeVisible();
  await expect(page.getByRole('table', { name: 'Tanker shuttle' })).toContainText('2,000 assumed');
  await expectAccessible(page);
});
