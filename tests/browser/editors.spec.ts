import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { at } from '../support/grid-town';
import { clickMap, downloadFrom, expect, expectAccessible, openView, panel, serve, test } from './app';
import { TOWN_FILES } from './town-files';
import { pdfText } from '../support/pdf';

const HOUSE = 'BUILDING-DWELLING';
const FILES = {
  ...TOWN_FILES,
  'units.csv': 'unit,station,function\nEngine 1,1,Engine\nEngine 2,2,Engine\nEngine 3,3,Engine\nTruck 1,1,Truck\n',
  'responses.csv': `box,incident_type,alarm,Engine,Truck\n*,${HOUSE},1,2,1\n*,${HOUSE},2,3,\n`,
};

async function openTown(page, info, hash) {
  const path = info.outputPath('town');
  mkdirSync(path);
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(path, name), text);
  const server = await serve(path);
  page.on('close', server.stop);
  await page.goto(server.url + hash);
}

const button = (page, name) => page.getByRole('button', { name, exact: true });

test('a chief reorders a card, audits it, copies it and prints it', async ({ page }, info) => {
  await openTown(page, info, '#/boxes');
  await clickMap(page, at(1.5, 0.5));
  await expect(page.getByRole('heading', { name: 'Box W' })).toBeVisible();
  const units = page.getByRole('table', { name: 'Engine run card' }).locator('tbody th');
  await expect(units).toHaveText(['Engine 1', 'Engine 3', 'Engine 2']);

  await button(page, 'Move Engine 2').focus();
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('ArrowUp');
  await expect(units).toHaveText(['Engine 2 Chief’s list', 'Engine 1 Chief’s list', 'Engine 3']);
  await expect(panel(page)).toContainText('Engine 2 is due 1st, but Engine 1 is 3.50 miles closer');
  await expect(button(page, 'Move Engine 2')).toBeFocused();

  await button(page, 'Move Engine 3').dragTo(button(page, 'Move Engine 2'));
  await expect(units).toHaveText([/Engine 3 Chief/, /Engine 2 Chief/, /Engine 1 Chief/]);
  await button(page, 'Unlist Engine 2').click();
  await expect(units).toHaveText([/Engine 3 Chief/, /Engine 1 Chief/, 'Engine 2']);
  await expect(panel(page)).toContainText('It lists 2 Engine units');
  await expectAccessible(page);

  await button(page, 'More for this card').click();
  await button(page, 'Copy to other boxes…').click();
  await clickMap(page, at(3.5, 1.5));
  await button(page, 'Copy to 1 box').click();
  await button(page, 'Reset Engine to mileage order').click();
  await expect(units).toHaveText(['Engine 1', 'Engine 3', 'Engine 2']);

  await page.getByRole('link', { name: 'All boxes' }).click();
  await page.getByRole('radio', { name: 'Audit' }).check();
  await page.getByRole('link', { name: /Box E.*Engine 2 is 1\.50 miles closer/ }).click();
  await expect(units).toHaveText([/Engine 3 Chief/, /Engine 1 Chief/, 'Engine 2']);

  await button(page, 'Print or export').click();
  const pdf = await downloadFrom(page, page.getByRole('button', { name: '1 box card for a binder' }));
  expect(await pdfText(readFileSync(await pdf.path()))).toMatch(/Box E.*Engine 3.*Engine 1.*Engine 2/s);
  await button(page, 'Print or export').click();
  await page.getByRole('radio', { name: /Wide/ }).check();
  const csv = await downloadFrom(page, button(page, 'CAD table CSV'));
  expect(readFileSync(await csv.path(), 'utf8')).toContain('E,2,E,Engine 3,Engine 1,Engine 2,');
});

test('a setup is typed, pasted and filled down, and comes back from its forms', async ({ page, context }, info) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openTown(page, info, '#/boxes?view=setup&box=W');
  const grid = page.getByRole('grid', { name: 'Box setup' });
  const row = (name) => grid.getByRole('row', { name }).first();
  /** Engine by day and night, then Truck. */
  const expectCounts = async (name, ...counts) => {
    for (const [i, count] of counts.entries())
      await expect(
        row(name)
          .getByRole('gridcell')
          .nth(i + 1),
      ).toHaveText(count);
  };
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const paste = async (text) => {
    await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await press('ControlOrMeta+v');
  };

  await page.getByRole('searchbox', { name: 'Find an incident type' }).fill('dwelling');
  await expect(row(HOUSE)).toContainText('County');
  await row(HOUSE).getByRole('gridcell').first().click();
  await press('ArrowRight', '4', 'Tab', '3', 'Enter');
  await expect(row(HOUSE)).not.toContainText('County');
  await expectCounts(HOUSE, '4', '3', '1');
  await expect(panel(page)).toContainText('the second alarm has 3 Engine, fewer than the first alarm’s 4');
  await expectAccessible(page);
  await button(page, 'Add them up').click();
  await expectCounts('Second alarm', '7', '6');

  await row(HOUSE).getByRole('gridcell').nth(1).click();
  await paste('2\t\t2\r\n5\t4\t\r\n');
  await expectCounts('Second alarm', '5', '4', '');
  await press('ArrowRight', 'ArrowRight', 'Shift+ArrowDown', 'ControlOrMeta+d');
  await expectCounts('Second alarm', '5', '4', '2');
  await press('x', 'Enter');
  await expect(page.getByText('“x” is not a number of Truck units')).toBeVisible();
  await expectCounts(HOUSE, '2', '2', '2');
  await paste(`${HOUSE}-3A\t\t8\t\t3\r\n`);
  await expectCounts('Third alarm', '8', '8', '3');

  await page.getByRole('radio', { name: 'Task forces' }).check();
  const forces = page.getByRole('grid', { name: 'Task forces' });
  await forces.getByRole('gridcell', { name: 'Type a name to add one' }).click();
  await page.keyboard.type('Relay');
  await press('Tab', 'Tab', '2', 'Enter');
  await expect(forces.getByRole('row', { name: /Here Relay Mileage order 2/ })).toBeVisible();

  await page.getByRole('radio', { name: 'Special boxes' }).check();
  await button(page, 'Add one').click();
  await expect(page.getByRole('grid', { name: 'Special boxes' })).toBeFocused();
  await paste('S1\tAsh School\t450 Ash St\r\nS2\tMill\t9 Nowhere Rd\r\n');
  await expect(panel(page)).toContainText('1 could not be placed');
  await expectAccessible(page);

  await page.getByRole('radio', { name: 'Responses' }).check();
  await button(page, 'Print or export').click();
  const forms = await downloadFrom(page, page.getByRole('button', { name: 'The chief’s forms' }));
  await row(HOUSE).getByRole('rowheader').click();
  await button(page, 'Inherit').click();
  await expect(panel(page)).toContainText('It inherits every response');

  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], 'From the chief.xlsx'));
      return transfer;
    },
    [...readFileSync(await forms.path())],
  );
  await panel(page).dispatchEvent('drop', { dataTransfer });
  await expect(panel(page)).toContainText('Box Setup for box W: 4 rows');
  await button(page, 'Load the forms').click();
  await expect(panel(page)).toContainText('What was read');
  await openView(page, 'Boxes', 'Box setup');
  await expectCounts('Third alarm', '8', '8', '3');
});
