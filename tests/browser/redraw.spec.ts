import { mkdirSync, writeFileSync } from 'node:fs';
import { packPlan } from '../../src/formats/plan-file/pack';
import { blockTown } from '../analysis/redraw/block-town';
import { at } from '../support/grid-town';
import { expect, expectAccessible, openView, panel, screenPoint, serve, settled, test as base } from './app';

/** Opens Redraw on a plan, and gives a planner's hands. Places are in miles, as in the town. */
const test = base.extend({
  open: async ({ page }, use, info) => {
    let server;
    await use(async (plan) => {
      mkdirSync(info.outputDir, { recursive: true });
      writeFileSync(info.outputPath('town.boxcard'), packPlan(plan));
      server = await serve(info.outputPath('town.boxcard'));
      await page.goto(server.url);
      await openView(page, 'Boxes', 'Redraw');
      await settled(page);
      await page.getByRole('button', { name: 'Show the whole county' }).click();
      const pixelsOf = async (places) => {
        const points = await Promise.all(places.map((place) => screenPoint(page, at(...place))));
        return points.map(({ x, y }) => [x, y]);
      };
      return {
        take: (name) => page.getByRole('group', { name: 'Drawing tools' }).getByRole('button', { name }).click(),
        async click(...places) {
          for (const pixel of await pixelsOf(places)) await page.mouse.click(...pixel);
        },
        doubleClick: async (place) => page.mouse.dblclick(...(await pixelsOf([place]))[0]),
        async press(...places) {
          const [first, ...others] = await pixelsOf(places);
          await page.mouse.move(...first);
          await page.mouse.down();
          for (const pixel of others) await page.mouse.move(...pixel, { steps: 3 });
        },
      };
    });
    server?.stop();
  },
});

const hint = (page) => page.getByRole('status', { name: 'Hint' });
const undoButton = (page, label) =>
  page.getByRole('banner').getByRole('button', { name: `Undo ${label}`.trim(), exact: true });

/** The gesture is one step of that name, with this consequence. Undoing it leaves nothing behind. */
async function expectStep(page, label, consequence) {
  const consequences = page.getByRole('status', { name: 'Consequences' });
  await expect(undoButton(page, label)).toBeEnabled();
  await expect(consequences).toContainText(consequence);
  await undoButton(page, label).click();
  await expect(undoButton(page, '')).toBeDisabled();
  await expect(consequences).not.toContainText(consequence);
}

test('borders are dragged, traced, painted and lassoed, and a street is moved', async ({ page, open }) => {
  const { take, click, doubleClick, press } = await open(blockTown());

  await expect(panel(page)).toContainText('Nothing has changed yet');
  await take('Drag');
  await press([0.3, 0.3], [0.2, 0.3]);
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await expect(hint(page)).toContainText('Drag a border');
  await press([0.3, 0.3], [0.203, 0.303]);
  await page.mouse.up();
  await expectStep(page, 'move the corner of boxes 1-01, 2-01 and 3-01', 'change box');

  await take('Trace');
  await click([0.3, 0.1], [0.2, 0.1], [0.2, 0.2]);
  await doubleClick([0.3, 0.2]);
  await expectStep(page, 'trace the border of boxes 1-01 and 2-01', '12 addresses change box');

  await take('Paint');
  await expect(hint(page)).toContainText('First click the box');
  await click([0.45, 0.15]);
  await expect(hint(page)).toContainText('in box 2-01');
  await press([0.25, 0.15], [0.15, 0.15]);
  await expect(hint(page)).toContainText('Let go to put 2 blocks in box 2-01');
  await page.mouse.up();
  await expectStep(page, 'paint 2 blocks into box 2-01', '24 addresses change talkgroup');

  await take('Lasso');
  await press([0.22, 0.02], [0.28, 0.02], [0.28, 0.28], [0.22, 0.28]);
  await page.mouse.up();
  await expectStep(page, 'lasso 3 blocks into box 2-01', '36 addresses change box');

  await take('Street');
  await click([0.25, 0.11]);
  await expect(hint(page)).toContainText('Move 301 to 399 odd B St to box 2-01?');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Move', exact: true }).click();
  await expectStep(page, 'move 301 to 399 odd B St to box 2-01', '3 addresses change box');
  await click([0.25, 0.11]);
  await expect(page.getByLabel('From number')).toHaveValue('301');
  await page.getByLabel('From number').fill('341');
  await page.getByRole('button', { name: 'Move to box 2-01' }).click();
  await expectStep(page, 'move 341 to 399 odd B St to box 2-01', '2 addresses change box');

  await page.keyboard.press('Escape');
  await expect(page.getByRole('button', { name: 'Select' })).toHaveAttribute('aria-pressed', 'true');
});

test('boxes are split, drawn, merged, renumbered and given away, and a special box is added', async ({
  page,
  open,
}) => {
  const { take, click, press } = await open(blockTown());

  await take('Split');
  await click([0.2, 0.1], [0.2, 0.4]);
  await expect(page.getByRole('button', { name: 'Finish' })).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(hint(page)).toContainText('Click a line across a box');
  await click([0.1, 0], [0.1, 0.6]);
  await page.getByRole('button', { name: 'Finish' }).click();
  await expect(panel(page)).toContainText('Box 1-02 starts with the agency, setup and cards of box 1-01');
  await expectStep(page, 'split box 1-02 from box 1-01', '96 addresses change box');

  await take('New box');
  await page.getByLabel('Number of the new box').fill('Mill');
  await click([0.2, 0.2], [0.4, 0.2], [0.4, 0.4], [0.2, 0.4], [0.2, 0.2]);
  await expectStep(page, 'draw box Mill', '48 addresses change box');

  await take('Merge');
  await click([0.45, 0.15]);
  await expect(hint(page)).toContainText('to merge into box 2-01');
  await click([0.45, 0.45]);
  await expectStep(page, 'merge box 3-01 into box 2-01', '126 addresses change first-due agency');

  await take('Measure');
  await click([0.39, 0.1]);
  await expect(undoButton(page, 'move the measure point of box 2-01')).toBeEnabled();
  await expect(page.getByRole('button', { name: 'Back to the centre' })).toBeVisible();
  await press([0.39, 0.1], [0.32, 0.29]);
  await page.mouse.up();
  await expect(page.getByRole('status', { name: 'Consequences' })).toContainText('a farther first-due engine');
  await page.keyboard.press('Control+z');
  await expectStep(page, 'move the measure point of box 2-01', 'card');

  await take('Special');
  await click([0.15, 0.112]);
  await page.getByLabel('Name of the site').fill('Mill School');
  await expect(panel(page).getByLabel('Address', { exact: true })).toHaveValue('251 B St, Block');
  await page.getByRole('button', { name: 'Add special box' }).click();
  await expectStep(page, 'add special box 1-02', '1 address changes box');

  await take('Select');
  await click([0.45, 0.45]);
  await page.getByLabel('Home agency').selectOption('A');
  await expectStep(page, 'give box 3-01 to agency A', '126 addresses change talkgroup');
  await panel(page).getByLabel('Number', { exact: true }).fill('1-01');
  await page.getByRole('button', { name: 'Renumber' }).click();
  await expect(panel(page).getByRole('alert')).toContainText('The number 1-01 is already in use');
  await page.getByRole('button', { name: '3-02' }).click();
  await page.getByRole('button', { name: 'Renumber' }).click();
  await expect(undoButton(page, 'renumber box 3-01 as 3-02')).toBeEnabled();
  await expectAccessible(page);
});

test('the advice shades roads, fixes a number, merges duplicates and suggests borders', async ({ page, open }) => {
  const town = blockTown();
  const { take, click } = await open({ ...town, settings: { ...town.settings, preset: 'Cumberland' } });
  const task = (name) => page.getByRole('radio', { name }).check();

  await task('First due');
  await expect(page.getByRole('list', { name: 'Streets nearer another station' })).toContainText(
    'nearer than Station 1',
  );
  await expectAccessible(page);
  await page.getByRole('link', { name: 'Draw with these roads shaded' }).click();
  await expect(page.getByLabel('Shade roads')).toBeChecked();

  await take('Split');
  await page.getByLabel('Number of the new box').fill('1-35');
  await click([0.1, 0], [0.1, 0.6]);
  await page.keyboard.press('Enter');
  await expect(undoButton(page, 'split box 1-35 from box 1-01')).toBeEnabled();
  await expect(panel(page)).toContainText('Box 1-35 starts with');
  await task('Numbers');
  await expect(panel(page)).toContainText('its number is in the class “Schools”');
  await expect(panel(page)).not.toContainText('Box 1-35 starts with');
  await page.getByRole('button', { name: 'Make it 1-02' }).click();
  await expect(panel(page)).toContainText('Every box number fits the Cumberland scheme');

  await task('Duplicates');
  await expect(page.getByRole('list', { name: 'Duplicate boxes' })).toContainText('1-01 and 1-02');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Merge into 1-01' }).click();
  await expect(panel(page)).toContainText('No two boxes have the same responses');

  await task('Suggest');
  await click([0.45, 0.15]);
  // By keyboard, an arrow only looks at the next box.
  await page.getByLabel('Box to add to the area').press('ArrowDown');
  await expect(page.getByRole('list', { name: 'Boxes to redraw' }).getByRole('listitem')).toHaveCount(2);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await page.getByLabel('One order for the').selectOption('first station');
  await expect(panel(page)).toContainText('3 boxes in place of 3');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Use these borders' }).click();
  await expect(undoButton(page, 'redraw boxes 1-01, 2-01 and 3-01 by station order')).toBeEnabled();
  await expect(page.getByRole('status', { name: 'Consequences' })).toContainText('a closer first-due engine');
  await page.getByRole('link', { name: 'Submit…' }).click();
  await expect(page.getByRole('button', { name: 'Download the submission' })).toBeVisible();
});
