import { spawn } from 'node:child_process';
import AxeBuilder from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';
import { addressOf } from '../support/server';

export { expect };

/** tests/install.sh names an installed copy instead. */
export const COMMAND = process.env.BOXCARD ?? 'dist/cli/boxcard.js';

/** Runs the built command on a free port. */
export async function serve(...args) {
  const child = spawn(process.execPath, [COMMAND, ...args, '--port', '0']);
  return { url: await addressOf(child), stop: () => child.kill() };
}

/** With no graphics card, filling in the map's triangles is a large part of a test's work, and no test reads them. */
function skipPainting() {
  for (const draw of ['drawElements', 'drawArrays', 'clear']) WebGL2RenderingContext.prototype[draw] = () => undefined;
}

/** Every test fails on a console error, an uncaught error, or a request to anywhere but the app's own server. */
export const test = base.extend({
  server: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const server = await serve();
      await use(server);
      server.stop();
    },
    { scope: 'worker' },
  ],
  baseURL: ({ server }, use) => use(server.url),
  // Without it, the map still loads its data, compiles its shaders, places its labels and answers the pointer.
  paintsMap: [false, { option: true }],
  context: async ({ context, paintsMap }, use) => {
    if (!paintsMap) await context.addInitScript(skipPainting);
    await use(context);
  },
  faults: [
    async ({ context }, use) => {
      const faults = [];
      context.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
      context.on('weberror', (failure) => faults.push(failure.error().message));
      context.on('request', (request) => {
        if (!/^(data:|(blob:)?http:\/\/127\.0\.0\.1:)/.test(request.url())) faults.push(`Requested ${request.url()}`);
      });
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});

export const panel = (page) => page.getByRole('main');

/** The panel has its answers, and the map has stopped moving and drawing. */
export async function settled(page) {
  await expect(page.locator('main [aria-busy=true], main .spinner')).toHaveCount(0);
  await expect(async () => {
    await expect(page.locator('[data-drawn=true]')).toBeVisible();
    await page.waitForTimeout(300);
    expect(await page.locator('[data-drawn=true]').count()).toBe(1);
  }).toPass();
}

export async function searchFor(page, text) {
  await page.getByRole('combobox', { name: 'Address, corner, box or unit' }).fill(text);
  await page.keyboard.press('Enter');
}

/** Chooses from a list that narrows as one types. */
export async function pick(within, name, text) {
  const field = within.getByRole('combobox', { name, exact: true });
  await field.fill(text);
  await expect(field).toHaveAttribute('aria-activedescendant');
  await field.press('Enter');
}

export async function openView(page, workspace, view) {
  await page.getByRole('navigation', { name: 'Workspaces' }).getByRole('link', { name: workspace }).click();
  if (view)
    await page
      .getByRole('navigation', { name: `${workspace} views` })
      .getByRole('link', { name: view })
      .click();
}

/** Where a longitude and latitude is on the screen, from the bounds that the map says it shows. */
export async function screenPoint(page, [lon, lat]) {
  await settled(page);
  const map = page.getByRole('region', { name: 'County map' });
  const [west, south, east, north] = JSON.parse(await map.getAttribute('data-bounds'));
  const { x, y, width, height } = await map.boundingBox();
  const mercator = (degrees) => Math.asinh(Math.tan((degrees * Math.PI) / 180));
  return {
    x: x + (width * (lon - west)) / (east - west),
    y: y + (height * (mercator(north) - mercator(lat))) / (mercator(north) - mercator(south)),
  };
}

export async function clickMap(page, position) {
  const { x, y } = await screenPoint(page, position);
  await page.mouse.click(x, y);
}

/** Gives files to whatever opens a file chooser. `files` are paths, or text by file name. */
export async function chooseFiles(page, button, files) {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: button }).click();
  const made = () => Object.entries(files).map(([name, text]) => ({ name, mimeType: '', buffer: Buffer.from(text) }));
  await (await chooser).setFiles(Array.isArray(files) ? files : made());
}

/** The file that a click downloads. */
export async function downloadFrom(page, locator) {
  const started = page.waitForEvent('download');
  await locator.click();
  return started;
}

/** The app has no frames, so axe needs no second page to join their results. Nor need it describe what passes. */
export const axeOn = (page) => new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });

export async function expectAccessible(page) {
  const { violations } = await axeOn(page).analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html).join(' ')}`)).toEqual([]);
}

/** Loads a county's files as a new plan, accepting every guess. */
export async function loadCounty(page, files, name = 'Grid Town') {
  await page.getByRole('link', { name: 'Load your county' }).click();
  await chooseFiles(page, 'Choose files', files);
  await page.getByLabel('Name of the new plan').fill(name);
  await page.getByRole('button', { name: /^Load \d/ }).click();
  await expect(panel(page)).toContainText(`into ${name}.`);
}
