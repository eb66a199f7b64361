import { mkdirSync, writeFileSync } from 'node:fs';
import { packPlan } from '../../src/formats/plan-file/pack';
import { at, gridTown } from '../support/grid-town';
import { clickMap, expect, expectAccessible, openView, panel, serve, test } from './app';

test.use({ paintsMap: true });

test('a proposed road has a legend, and is opened by a what-if or from the table', async ({ page }, info) => {
  const path = info.outputPath('town.boxcard');
  const roads = gridTown().roads.map((road, i) => (i === 5 ? { ...road, status: 'proposed' } : road));
  mkdirSync(info.outputDir, { recursive: true });
  writeFileSync(path, packPlan(gridTown({ roads })));
  const server = await serve(path);
  const press = (name) => panel(page).getByRole('button', { name, exact: true }).click();
  const legend = page.getByRole('region', { name: 'County map' }).getByText('Not driven', { exact: true });
  try {
    await page.goto(server.url);
    await openView(page, 'Coverage', 'What if');
    await page.getByRole('button', { name: 'Show the whole county' }).click();
    await expect(legend).toBeVisible();
    await press('Open a road');
    await clickMap(page, at(1.5, 1));
    await expect(panel(page)).toContainText('Proposed: Birch St, 1 segment, 1.00 miles');
    await expectAccessible(page);
    await press('Open the road');
    await expect(panel(page).getByRole('heading', { name: 'What if we open Birch St?' })).toBeVisible();
    await expect(legend).toBeHidden();
    await press('Discard');

    await openView(page, 'Data', 'Tables');
    await panel(page).getByRole('link', { name: 'Roads', exact: true }).click();
    await panel(page).getByRole('gridcell', { name: 'Birch St' }).nth(1).click();
    await expect(panel(page)).toContainText('This part of Birch St is not driven: proposed.');
    await press('Open it');
    await expect(panel(page)).not.toContainText('is not driven');
    await expect(legend).toBeHidden();
  } finally {
    server.stop();
  }
});
