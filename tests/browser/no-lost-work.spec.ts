import { expect, loadCounty, openView, panel, test } from './app';
import { TOWN_FILES } from './town-files';

const saved = (page) => expect(page.getByText('Saved', { exact: true })).toBeVisible();
const engineWorker = (page) => page.workers().findLast((worker) => worker.url().includes('engine.worker'));

async function rename(page, name) {
  await page.getByLabel('Plan name').fill(name);
  await page.keyboard.press('Enter');
  await expect(page).toHaveTitle(new RegExp(name));
}

async function newTab(context, name) {
  const tab = await context.newPage();
  await tab.goto('/#/data?view=plan');
  await expect(tab.getByLabel('Plan name')).toHaveValue(name);
  return tab;
}

test.beforeEach(async ({ page }) => {
  await page.goto('/#/data');
  await loadCounty(page, TOWN_FILES);
  await openView(page, 'Data', 'Plan');
  await saved(page);
});

test('a page killed in mid-save reopens at the last good plan, and an earlier version can be restored', async ({
  page,
  context,
}) => {
  await rename(page, 'Second');
  await saved(page);
  // The save's files are written, and then it never gets to its end.
  await engineWorker(page).evaluate(() => {
    IDBObjectStore.prototype.add = () => {
      console.info('mid-save');
      for (;;);
    };
  });
  const midSave = page.waitForEvent('console', (message) => message.text() === 'mid-save');
  await page.getByLabel('Plan name').fill('Never saved');
  await page.keyboard.press('Enter');
  await midSave;
  await page.close();

  const tab = await newTab(context, 'Second');
  await tab.getByRole('button', { name: 'Restore' }).click();
  await expect(tab.getByLabel('Plan name')).toHaveValue('Grid Town');
  await expect(tab.getByRole('button', { name: 'Restore' })).toHaveCount(2);
});

test('when storage is full or denied, the page says so and the last good plan stays', async ({ page, context }) => {
  for (const [name, cause] of [
    ['QuotaExceededError', 'storage is full'],
    ['SecurityError', 'does not let Boxcard store'],
  ]) {
    await engineWorker(page).evaluate((name) => {
      IDBObjectStore.prototype.add = () => {
        throw new DOMException('Refused', name);
      };
    }, name);
    await rename(page, name);
    await expect(page.getByRole('alert').filter({ hasText: cause })).toBeVisible();
    await expect(page.getByRole('button', { name: 'Not saved: save a file' })).toBeVisible();
  }
  await newTab(context, 'Grid Town');
});

test('a plan stays saved, and stays one plan, when old versions cannot be thinned', async ({ page }) => {
  // Thinning starts by listing every plan's versions, which a save never does.
  await engineWorker(page).evaluate(() => {
    const { getAll } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.getAll = function (...args) {
      if (this.name === 'versions') throw new DOMException('Disk error', 'UnknownError');
      return getAll.apply(this, args);
    };
  });
  for (const name of ['Second', 'Third']) {
    const warned = page.waitForEvent('console', (message) => message.text().includes('not thinned'));
    await rename(page, name);
    await warned;
    await saved(page);
  }
  await page.reload();
  await expect(page.getByLabel('Plan name')).toHaveValue('Third');
  await expect(page.getByRole('button', { name: 'Restore' })).toHaveCount(2);
  await expect(panel(page)).not.toContainText('other tab');
});

test('a second tab follows the first, and when both change the plan at once, both are kept', async ({
  page,
  context,
}) => {
  const other = await newTab(context, 'Grid Town');
  await rename(page, 'From the first');
  await expect(other.getByLabel('Plan name')).toHaveValue('From the first');

  await engineWorker(page).evaluate(() => (BroadcastChannel.prototype.postMessage = () => undefined));
  await rename(page, 'Unheard');
  await saved(page);
  await rename(other, 'From the second');
  await expect(other.getByRole('alert').filter({ hasText: 'saved as a separate plan' })).toBeVisible();
  await expect(panel(other)).toContainText(/Other plans in this browser.*Unheard/s);
});

test('a crashed engine starts again with the last saved plan', async ({ page, faults }) => {
  await rename(page, 'Before the crash');
  await saved(page);
  await engineWorker(page).evaluate(() => void setTimeout(() => new Array(-1)));
  await expect(page.getByRole('alert')).toContainText('started again with your last saved plan');
  await expect(page.getByLabel('Plan name')).toHaveValue('Before the crash');
  await rename(page, 'After the crash');
  await saved(page);
  // The crash itself is the one error that this test expects.
  faults.splice(0, faults.length, ...faults.filter((fault) => !fault.includes('Invalid array length')));
});

test('a damaged newest version gives way to the one before', async ({ page }) => {
  await rename(page, 'Damaged');
  await saved(page);
  await page.evaluate(async () => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const tx = (await done(indexedDB.open('boxcard'))).transaction(['versions', 'files'], 'readwrite');
    const { files } = (await done(tx.objectStore('versions').getAll())).at(-1);
    await done(tx.objectStore('files').put(new Uint8Array(3), files['manifest.json']));
  });
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('The last good version is open instead');
  await expect(page.getByLabel('Plan name')).toHaveValue('Grid Town');
});

test('a database that cannot be downloaded is told, and the plan can still be edited', async ({ page, faults }) => {
  await page.route('**/duckdb-eh*.wasm', (route) => route.fulfill({ status: 503 }));
  await page.reload();
  await expect(panel(page)).toContainText('The database could not be loaded');
  await rename(page, 'Without a database');
  await saved(page);
  faults.splice(0, faults.length, ...faults.filter((fault) => !/503|database could not be loaded/.test(fault)));
});
