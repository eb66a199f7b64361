import { axeOn, expect, panel, test } from './app';

const hrefsIn = (nav) => nav.getByRole('link').evaluateAll((links) => links.map((link) => link.getAttribute('href')));

async function seriousFindings(builder) {
  const { violations } = await builder.analyze();
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

// The views are read from the page, so a new one is checked without being named here.
test('with no WebGL, every view answers and has no serious axe finding in either theme', async ({ page }) => {
  test.slow();
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...more) {
      return kind.includes('webgl') ? null : getContext.call(this, kind, ...more);
    };
  });
  await page.goto('/');
  await expect(page.getByRole('region', { name: 'County map' })).toContainText('The map needs WebGL');
  await expect(page.getByRole('table', { name: 'Units due' })).toBeVisible();

  const open = async (href) => {
    await page.locator(`nav a[href="${href}"]`).click();
    await expect(page.locator('main .body')).not.toBeEmpty();
    await expect(page.locator('main [aria-busy=true], main .spinner')).toHaveCount(0);
  };
  const workspaces = await hrefsIn(page.getByRole('navigation', { name: 'Workspaces' }));
  expect(workspaces).toHaveLength(7);
  for (const workspace of workspaces) {
    await open(workspace);
    const views = await hrefsIn(panel(page).getByRole('navigation', { name: /views$/ }));
    expect(views.length).toBeGreaterThan(1);
    for (const view of views) {
      await open(view);
      await expect.soft(panel(page), view).not.toContainText('Boxcard could not');
      expect.soft(await seriousFindings(axeOn(page)), view).toEqual([]);
      // Only colours differ between the themes.
      await page.getByRole('button', { name: 'Use the dark theme' }).click();
      const inDark = await seriousFindings(axeOn(page).withRules(['color-contrast', 'link-in-text-block']));
      expect.soft(inDark, `${view}, dark`).toEqual([]);
      await page.getByRole('button', { name: 'Use the light theme' }).click();
    }
  }
});
