import { at, grid, table } from '../intake/town';
import { chooseFiles, expect, expectAccessible, openView, panel, test } from './app';

const text = ({ bytes }) => Buffer.from(bytes);

test('a doubtful layer asks, and a bad figure leads back to the choice without reading again', async ({ page }) => {
  await page.goto('/');
  await openView(page, 'Data', 'Load');
  await chooseFiles(page, 'Choose files', {
    'streets.csv': text(grid({ ONEWAY: ({ flow }) => ({ B: 'FT', FT: 'EB', TF: 'WB' })[flow], LANES: () => 2 })),
    'stations.csv': text(
      table(
        '',
        ['station', 'X', 'Y'],
        [
          [1, ...at(0, 0)],
          [2, ...at(5, 5)],
        ],
      ),
    ),
  });
  const load = page.getByRole('button', { name: 'Load 2 layers' });
  await expect(page.getByRole('group', { name: /way that traffic heads/ })).toContainText(
    '20 streets would be one-way',
  );
  await expect(page.getByRole('radio', { name: /^One department/ })).toBeChecked();
  await expect(load).toBeDisabled();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Use this answer' }).click();
  await load.click();

  await expect(panel(page)).toContainText('One-way streets cut them off');
  await expect(panel(page)).toContainText('Columns not used: LANES.');
  await page.getByRole('button', { name: 'Go back to the one-way codes' }).click();
  await page.getByRole('radio', { name: /^Leave the column out/ }).click();
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  await load.click();
  await expect(panel(page)).toContainText('100% of the road miles can be reached');
  await expectAccessible(page);
});
