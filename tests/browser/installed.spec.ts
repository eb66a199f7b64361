import { execFileSync } from 'node:child_process';
import { readFileSync, realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { COMMAND, expect, test } from './app';
import { pdfText } from '../support/pdf';

test('the command serves the app, and previews the same dispatch as the app does', async ({ page }) => {
  const command = realpathSync(COMMAND);
  const demo = join(command, '../../../data/demo');
  const args = [
    command,
    'dispatch',
    demo,
    '27 N Broad St, Aspenbury',
    '--type',
    'BUILDING-DWELLING',
    '--at',
    '12:00',
    '--json',
  ];
  const { units } = JSON.parse(
    execFileSync(process.execPath, args, { cwd: tmpdir(), encoding: 'utf8', stdio: 'pipe' }),
  );
  expect(units[0].unit).toBe('Engine 1');

  await page.goto('/#/dispatch?address=27 N Broad St, Aspenbury&at=12:00');
  for (const { unit } of units) await expect(page.getByRole('table', { name: 'Units due' })).toContainText(unit);
});

// eslint-disable-next-line no-empty-pattern -- Playwright reads a test's needs from this pattern.
test('the command has its own fonts for a PDF', async ({}, info) => {
  const [command, pdf] = [realpathSync(COMMAND), info.outputPath('card.pdf')];
  const args = [command, 'cards', join(command, '../../../data/demo'), '--box', '26-07', '--pdf', pdf];
  execFileSync(process.execPath, args, { cwd: tmpdir(), stdio: 'pipe' });
  expect(await pdfText(readFileSync(pdf))).toContain('Box 26-07');
});
