import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import sirv from 'sirv';
import { downloadFrom, expect, openView, panel, searchFor, test } from './app';
import { pdfText } from '../support/pdf';

test.use({ serviceWorkers: 'allow' });

/** A plain static host that has the built folder under /fire/plans/, and can pretend to get a newer version. */
async function staticHost() {
  const files = sirv('dist/app');
  const host = { url: '', isNewer: false, stop: () => server.close().closeAllConnections() };
  const server = createServer((request, response) => {
    if (!request.url.startsWith('/fire/plans/')) return response.writeHead(404).end();
    request.url = request.url.slice('/fire/plans'.length);
    if (request.url !== '/sw.js' || !host.isNewer) return files(request, response);
    response.writeHead(200, { 'Content-Type': 'text/javascript' }).end(`${readFileSync('dist/app/sw.js')}// newer`);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  host.url = `http://127.0.0.1:${server.address().port}/fire/plans/`;
  return host;
}

test('under a sub-path, an update waits for the board, and the app then works with no network', async ({ page }) => {
  const host = await staticHost();
  const update = page.getByRole('button', { name: 'Update Boxcard' });
  await page.goto(`${host.url}#/data?view=plan`);
  await expect(panel(page)).toContainText('works with no network');

  await openView(page, 'Transfers');
  await searchFor(page, '27 N Broad St, Aspenbury');
  await expect(page.getByRole('form', { name: 'New incident' })).toContainText('27 N Broad St');
  await page.getByRole('button', { name: 'Commit units' }).click();
  await expect(page.getByRole('button', { name: 'Close', exact: true })).toBeVisible();
  await page.evaluate(() => (window.sameVisit = true));
  host.isNewer = true;
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect.poll(() => page.evaluate(async () => Boolean((await navigator.serviceWorker.ready).waiting))).toBe(true);
  await expect(update).toHaveCount(0);
  expect(await page.evaluate(() => window.sameVisit)).toBe(true);

  await page.getByRole('button', { name: 'Close', exact: true }).click();
  await Promise.all([page.waitForEvent('load'), update.click()]);

  host.stop();
  await page.goto('about:blank');
  await page.goto(host.url);
  await expect(page.getByRole('table', { name: 'Units due' })).toContainText('Engine');
  await openView(page, 'Talkgroups');
  await expect(page.getByRole('list', { name: 'Legend' })).toContainText('Charlie');
  const pdf = await downloadFrom(page, page.getByRole('button', { name: /zone map/i }));
  expect(await pdfText(readFileSync(await pdf.path()))).toMatch(/Talkgroup zones.*Charlie/s);
});
