import { NAMES } from '../support/names';
import { osmTown } from '../support/osm-town';
import { expect, expectAccessible, loadCounty, panel, settled, test } from './app';

test('a map from OpenStreetMap is credited on screen, in print and after a reload, and no other is', async ({
  page,
}) => {
  const map = page.getByRole('region', { name: 'County map' });
  const credit = map.getByRole('link', { name: '© OpenStreetMap contributors' });
  await page.goto('/#/data');
  await settled(page);
  await expect(credit).toHaveCount(0);

  await loadCounty(page, { map: osmTown(Object.values(NAMES)) });
  await expect(credit).toBeVisible();
  await expect(page.getByText('Saved', { exact: true })).toBeVisible();
  await page.reload();
  await expect(credit).toHaveAttribute('href', 'https://www.openstreetmap.org/copyright');
  await settled(page);
  await expectAccessible(page);
  await page.emulateMedia({ media: 'print' });
  await expect(map.getByText('https://www.openstreetmap.org/copyright')).toBeVisible();
});

test("Latin-script names and Boxcard's signs are drawn in its own fonts, whatever the computer has", async ({
  page,
  context,
}) => {
  await page.goto('/#/data?view=plan');
  await expect(panel(page)).toContainText('Plan name');
  const text = [...Object.values(NAMES), '→ ← ↑ ↓ − ≥ ✓'].join(' ');
  await page.evaluate(async (text) => {
    document.body.append(Object.assign(document.createElement('p'), { id: 'names', textContent: text }));
    await document.fonts.load(getComputedStyle(document.body).font, text);
    await new Promise(requestAnimationFrame);
  }, text);
  const tools = await context.newCDPSession(page);
  for (const domain of ['DOM', 'CSS']) await tools.send(`${domain}.enable`);
  const { root } = await tools.send('DOM.getDocument');
  const { nodeId } = await tools.send('DOM.querySelector', { nodeId: root.nodeId, selector: '#names' });
  const { fonts } = await tools.send('CSS.getPlatformFontsForNode', { nodeId });
  expect(fonts.map(({ isCustomFont }) => isCustomFont)).toEqual([true, true]);
});
