// The gestures that browser.ts times in Redraw: dragging a border and painting blocks, each until its consequences show.
import type { Page } from '@playwright/test';

/** Does some work, waits for the page to settle, and prints the longest task meanwhile. */
type Timed = (label: string, work: () => Promise<void>) => Promise<void>;

const STEP_PIXELS = 6;

export async function drawInRedraw(page: Page, timed: Timed): Promise<void> {
  const { mouse, keyboard } = page;
  const canvas = page.getByRole('region', { name: 'County map' }).locator('canvas');
  const take = (tool: string): Promise<void> => page.getByRole('button', { name: tool, exact: true }).click();
  const undo = page.getByRole('banner').getByRole('button', { name: /^Undo/ });

  async function stroke([x, y]: number[], [across, down]: number[]): Promise<void> {
    const before = await undo.evaluate((button) => button.outerHTML);
    await mouse.move(x, y);
    await mouse.down();
    await mouse.move(x + across, y + down, { steps: 12 });
    await mouse.up();
    await page.locator('main [aria-busy=true]').first().waitFor({ state: 'detached' });
    await page.getByText('Nothing has changed yet.').waitFor({ state: 'detached' });
    if ((await undo.evaluate((button) => button.outerHTML)) === before) throw new Error('The stroke changed nothing.');
  }

  await timed('Redraw, open again', () => page.evaluate(() => void (location.hash = '#/boxes?view=redraw')));
  await timed('Redraw, choose a box', async () => {
    await page.getByRole('combobox', { name: 'Box', exact: true }).fill('50');
    await keyboard.press('Enter');
    await page.getByLabel('Home agency').waitFor();
  });

  await take('Drag');
  const frame = await canvas.boundingBox();
  if (!frame) throw new Error('There is no map.');
  const y = frame.y + frame.height / 2;
  let x = frame.x + frame.width / 2;
  await timed('Redraw, point at a border', async () => {
    do {
      if (x > frame.x + frame.width) throw new Error('No border is in sight.');
      await mouse.move((x += STEP_PIXELS), y);
    } while ((await canvas.evaluate(({ style }) => style.cursor)) !== 'move');
  });
  await timed('Redraw, drag the border', () => stroke([x, y], [-60, 20]));
  await take('Paint');
  await timed('Redraw, paint blocks', () => stroke([x - 80, y - 60], [160, 120]));
}
