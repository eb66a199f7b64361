import { expect, expectAccessible, panel, test } from './app';

test('a table is edited, sorted and searched by keyboard, beyond the rows in sight', async ({ page }) => {
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await page.goto('/#/data?view=tables&table=units');
  const grid = page.getByRole('grid');
  const [first, cursor] = [grid.getByRole('gridcell').first(), grid.locator('td.active')];
  const remove = page.getByRole('button', { name: 'Remove' });
  await expect(first).not.toBeEmpty();
  await expect(remove).toBeDisabled();

  await test.step('only Enter opens a cell, and Escape keeps what it held', async () => {
    const name = (await first.innerText()).trim();
    await first.click();
    await press('Delete', 'x', 'Enter', 'z', 'Escape');
    await expect(cursor).toHaveText(name);
    await expect(grid).toBeFocused();
  });

  await test.step('an edit survives scrolling away from its row', async () => {
    await press('Enter');
    await page.keyboard.type('Zed 1');
    await grid.evaluate(({ parentElement: box }) => (box.scrollTop = box.scrollHeight));
    await expect(grid.getByRole('row').last().getByRole('gridcell').first()).not.toBeEmpty();
    await press('Enter');
    await expect(page.getByText(/Done: edit/)).toBeVisible();
    await press('End');
    await expect(cursor).toBeInViewport();
    await expect(cursor).not.toContainText('Zed');
    await press('Home');
    await expect(cursor).toHaveText('Zed 1');
  });

  await test.step('a sorted row takes a choice, and is the one removed', async () => {
    await grid.getByRole('button', { name: /^Unit/ }).first().click();
    await expect(grid.locator('[aria-sort=ascending]')).toHaveCount(1);
    await expect(first).not.toHaveText('Zed 1');
    await press('Enter');
    await expect(first).toHaveText('Zed 1');
    await grid.getByRole('gridcell', { name: 'In service' }).first().dblclick();
    await grid.getByRole('combobox').selectOption('reserve');
    await press('Enter');
    await expect(cursor).toHaveText('In reserve');
    await expectAccessible(page);
    await remove.click();
    await expect(grid).not.toContainText('Zed 1');
  });

  await page.getByLabel('Search the table').fill('Zed');
  await expect(panel(page)).toContainText('No row fits');
});
