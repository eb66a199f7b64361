import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { clickMap, downloadFrom, expect, expectAccessible, openView, panel, pick, settled, test } from './app';

const { example } = JSON.parse(readFileSync('data/demo/manifest.json', 'utf8'));
const button = (page, name) => page.getByRole('button', { name, exact: true });
const unitsDue = (page) => page.getByRole('table', { name: 'Units due' });
const pageCount = (pdf) => pdf.toString('latin1').match(/\/Type \/Page\b/g).length;

function boxcard(...args) {
  const command = process.env.BOXCARD ?? 'dist/cli/boxcard.js';
  return JSON.parse(
    execFileSync(process.execPath, [command, ...args, '--json'], { encoding: 'utf8', stdio: 'pipe', maxBuffer: 1e8 }),
  );
}

async function whatIf(page, unit) {
  await settled(page);
  await button(page, `What if ${unit}…`).click();
}

test('the app and the command give the same dispatch, which prints on one page', async ({ page }) => {
  await page.goto('/');
  await page.getByRole('radio', { name: 'Night' }).check();
  await settled(page);
  const [out, replaced, silent] = await unitsDue(page).locator('strong').allTextContents();
  const standIn = 'Engine 1';

  await whatIf(page, out);
  await button(page, 'Is out of service').click();
  await expect(unitsDue(page)).toContainText(`${out} is out of service`);
  await whatIf(page, replaced);
  await pick(page, 'Stand-in', standIn);
  await button(page, 'Replace').click();
  await whatIf(page, silent);
  await button(page, 'Fails to respond').click();
  await page.getByRole('radio', { name: '3rd' }).check();
  await button(page, 'Storm alert').click();
  await button(page, 'Task force').click();
  await page.getByRole('button', { name: /Foam Task Force/ }).click();

  const expected = boxcard(
    ...['dispatch', 'data/demo', example, '--type', 'BUILDING-DWELLING', '--alarm', '3', '--at', '22:00', '--storm'],
    ...[
      '--out-of-service',
      out,
      '--replace',
      `${replaced}=${standIn}`,
      '--fail-to-respond',
      silent,
      '--task-force',
      'Foam Task Force',
    ],
  );
  expect(expected.units.length).toBeGreaterThan(12);
  await expect(unitsDue(page).locator('strong')).toHaveText(expected.units.map(({ unit }) => unit));
  const rows = await unitsDue(page).locator('tr:has(strong)').allTextContents();
  expected.units.forEach(({ why, miles, switchTalkgroup }, i) => {
    expect(rows[i]).toContain(why);
    expect(rows[i]).toContain(miles.toFixed(2));
    expect(rows[i].includes('Switch to')).toBe(switchTalkgroup);
  });
  for (const text of [expected.announcement, expected.command, expected.talkgroup.ops])
    await expect(panel(page)).toContainText(text);
  await settled(page);
  await expectAccessible(page);
  expect(pageCount(await page.pdf({ format: 'Letter' }))).toBe(1);

  await test.step("the transfer board's units are busy, unless it is ignored", async () => {
    await button(page, 'Clear all').click();
    await page.getByRole('radio', { name: '1st' }).check();
    await openView(page, 'Transfers');
    await page.getByRole('combobox', { name: 'New incident' }).fill(example);
    await page.keyboard.press('Enter');
    await expect(page.getByRole('combobox', { name: 'Incident type' })).toBeFocused();
    await page.keyboard.press('Enter');
    await expect(page.getByRole('region', { name: example.split(',')[0] })).toBeVisible();
    await openView(page, 'Dispatch');
    await expect(unitsDue(page)).toContainText(new RegExp(`${out}, [^;]+ are busy at`));
    await page.getByRole('checkbox', { name: /Use the transfer board: 1 open incident/ }).uncheck();
    await expect(unitsDue(page).locator('strong').first()).toHaveText(out);
  });

  await test.step('the policy is chosen and changed, and the preview follows', async () => {
    await openView(page, 'Dispatch', 'County policy');
    await page.getByRole('button', { name: /Lycoming County/ }).click();
    await expect(panel(page)).toContainText('by the Lycoming policy.');
    await panel(page).getByText('Announcement', { exact: true }).click();
    const phrases = page.getByRole('textbox', { name: 'The announcement' });
    await phrases.fill('Attention {boks}');
    await phrases.blur();
    await expect(page.getByText('There is no field {boks}')).toBeVisible();
    await expect(phrases).toHaveValue(/^\{units\}/);
    await phrases.fill('Attention box {box}');
    await phrases.blur();
    await expect(panel(page)).toContainText('with your changes');
    await expectAccessible(page);
    await openView(page, 'Dispatch', 'Dispatch preview');
    await expect(panel(page)).toContainText(`“Attention box ${expected.box}.”`);
  });
});

test('an answer that is being replaced says so, and stays readable', async ({ page }) => {
  await page.goto('/');
  await expect(unitsDue(page)).toBeVisible();
  await settled(page);
  const engine = page.workers().find((worker) => worker.url().includes('engine.worker'));
  await engine.evaluate(() => (self.postMessage = () => undefined));
  await page.getByRole('radio', { name: '2nd' }).check();
  const stale = page.locator('main [aria-busy=true]', { has: unitsDue(page) });
  const mark = () =>
    stale.evaluate((element) => {
      const { content, visibility } = getComputedStyle(element, '::before');
      return `${content} ${visibility}`;
    });
  await expect.poll(mark).toBe('"Updating…" visible');
  await expectAccessible(page);
});

test('talkgroups are assigned on the map, suggested, adopted and printed', async ({ page }) => {
  const { lon, lat, box } = boxcard('locate', 'data/demo', example);
  await page.goto('/#/talkgroups');
  const zones = page.getByRole('table', { name: 'Zones' });
  await expect(zones).toContainText('Charlie');
  const before = await zones.textContent();

  await panel(page).getByText('Primary and ops talkgroups').click();
  await page.getByRole('textbox', { name: 'New primary talkgroup' }).fill('Delta');
  await page.keyboard.press('Enter');
  await button(page, 'Delta').click();
  await clickMap(page, [lon, lat]);
  await expect(zones.getByRole('row', { name: /Delta/ })).toBeVisible();
  await page.keyboard.press('Control+z');
  await expect(zones).toHaveText(before);
  await page.getByRole('radio', { name: 'A single box' }).check();
  await clickMap(page, [lon, lat]);
  await expect(panel(page)).toContainText(`Box ${box} is on Delta`);
  await expectAccessible(page);

  await page.getByRole('link', { name: 'Suggest zones' }).click();
  const suggested = page.getByRole('table', { name: 'Suggested zones' }).locator('tbody tr');
  await expect(suggested).toHaveCount(4, { timeout: 60_000 });
  const promised = await suggested.allTextContents();
  await expectAccessible(page);
  await button(page, 'Use these zones').click();
  await expect(page.getByRole('table', { name: 'Zones', exact: true }).locator('tbody tr')).toHaveText(promised);
  const pdf = await downloadFrom(page, button(page, 'Zone map (PDF)'));
  expect(pageCount(readFileSync(await pdf.path()))).toBe(2);
});
