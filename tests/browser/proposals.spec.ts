import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { packPlan } from '../../src/formats/plan-file/pack';
import { applyEdits } from '../../src/plan/edits';
import { addressedTown, borderAt, update } from '../support/addressed-town';
import { at } from '../support/grid-town';
import { downloadFrom, expect, expectAccessible, openView, panel, screenPoint, searchFor, serve, test } from './app';

const button = (page, name) => page.getByRole('button', { name, exact: true });
const bar = (page) => page.getByRole('region', { name: 'Open proposal' });
const consequences = (page) => page.getByRole('status', { name: 'Consequences' });

async function drop(page, name, bytes) {
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    [name, [...bytes]],
  );
  await panel(page).dispatchEvent('drop', { dataTransfer });
}

/** Pulls the border between W and E a mile along Birch St. */
async function dragBorderEast(page) {
  await openView(page, 'Boxes', 'Redraw');
  await page.getByRole('group', { name: 'Drawing tools' }).getByRole('button', { name: 'Drag' }).click();
  await button(page, 'Show the whole county').click();
  const [from, to] = [await screenPoint(page, at(2, 1)), await screenPoint(page, at(3, 1))];
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 4 });
  await page.mouse.up();
}

test('a chief makes and sends a proposal, and the county settles a conflict and adopts it', async ({ page }, info) => {
  const town = addressedTown();
  mkdirSync(info.outputDir, { recursive: true });
  writeFileSync(info.outputPath('town.boxcard'), packPlan(town));
  const server = await serve(info.outputPath('town.boxcard'));
  let sent;
  try {
    await page.goto(server.url);

    await test.step('a border edit starts a proposal, which the chief names', async () => {
      await dragBorderEast(page);
      await expect(consequences(page)).toContainText('change box');
      await bar(page).getByRole('link', { name: 'Review' }).click();
      await page.getByLabel('Proposal’s name').fill('Birch St <b>east</b>');
      await page.keyboard.press('Enter');
      await expect(bar(page)).toContainText('Proposal: Birch St <b>east</b>.');
      await expect(page.getByRole('table', { name: 'Box, agency and talkgroup' })).toContainText(
        /E → W.*Bravo → Alpha/s,
      );
      await expect(page.getByRole('table', { name: 'First-due engine' })).toContainText('Engine 2 → Engine 1');
      await expectAccessible(page);
      const list = await downloadFrom(page, button(page, 'List the addresses'));
      expect(readFileSync(await list.path(), 'utf8')).toContain('325 Birch St');
      sent = await downloadFrom(page, button(page, 'Save as a file'));
      expect(sent.suggestedFilename()).toMatch(/^Birch St.*\.boxcard-proposal$/);
    });

    await test.step('every workspace says so, on paper too and after a reload, and offers the way back', async () => {
      await expect(page.getByText('Saved', { exact: true })).toBeVisible();
      await page.reload();
      await openView(page, 'Transfers');
      await expect(bar(page)).toContainText('This board is not running on the adopted plan.');
      await page.emulateMedia({ media: 'print' });
      await expect(bar(page)).toBeVisible();
      await page.emulateMedia({ media: 'screen' });
      await openView(page, 'Dispatch');
      await searchFor(page, '325 Birch St');
      await expect(panel(page).getByRole('link', { name: 'W', exact: true })).toBeVisible();
      await expectAccessible(page);
      await button(page, 'Back to the adopted plan').click();
      await expect(bar(page)).toHaveCount(0);
      await expect(panel(page).getByRole('link', { name: 'E', exact: true })).toBeVisible();
    });

    await test.step('two proposals are compared with each other', async () => {
      await openView(page, 'Boxes', 'Proposals');
      await button(page, 'New proposal').click();
      await expect(consequences(page)).toHaveText('Nothing differs.');
      await page.getByLabel('Compare from').selectOption('Birch St <b>east</b>');
      await expect(page.getByRole('table', { name: 'Box, agency and talkgroup' })).toContainText('W → E');
    });

    await test.step("the county's newer plan refuses a damaged file, and shows the conflict in the whole one", async () => {
      await drop(
        page,
        'newer.boxcard',
        packPlan(applyEdits(town, [...borderAt(1.5), update('boxes', 0, { name: 'West' })])),
      );
      await expect(bar(page)).toHaveCount(0);
      const bytes = readFileSync(await sent.path());
      await drop(page, 'cut.boxcard-proposal', bytes.subarray(0, 300));
      await expect(page.getByText(/cut\.boxcard-proposal cannot be read as a proposal/)).toBeVisible();
      await drop(page, 'attachment.txt', bytes);
      await expect(bar(page)).toContainText('1 conflict');
      await expect(page.getByRole('list', { name: 'Conflicts' })).toContainText(/Box W.*Name: blank → West/s);
      await expectAccessible(page);
      await button(page, 'Use the proposal’s').click();
      await expect(consequences(page)).toContainText('change box');
    });

    await test.step('it is adopted with a date, and that can be undone', async () => {
      await button(page, 'Adopt…').click();
      await page.getByLabel('Effective date').fill('2031-03-01');
      await button(page, 'Adopt the proposal').click();
      await expect(page.getByRole('table', { name: 'Adopted proposals' })).toContainText('Mar 1, 2031');
      await expect(bar(page)).toHaveCount(0);
      await searchFor(page, '325 Birch St');
      await expect(panel(page).getByRole('link', { name: 'W', exact: true })).toBeVisible();
      await page
        .getByRole('banner')
        .getByRole('button', { name: /^Undo adopt/ })
        .click();
      await expect(bar(page)).toContainText('Birch St');
    });
  } finally {
    server.stop();
  }
});
