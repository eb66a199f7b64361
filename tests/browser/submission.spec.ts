import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { execFileSync } from 'node:child_process';
import { strFromU8, unzipSync } from 'fflate';
import { packPlan } from '../../src/formats/plan-file/pack';
import { applyChange, startHistory } from '../../src/plan/history';
import { boxesMeetingAt, townWithGuide } from '../analysis/submission/towns';
import { downloadFrom, expect, expectAccessible, openView, panel, serve, settled, test } from './app';
import { pdfText } from '../support/pdf';

const filesIn = async (download) => unzipSync(readFileSync(await download.path()));

test('a chief downloads a submission in one click, and the command makes the same', async ({ page }, info) => {
  const edits = [{ kind: 'replace-table', role: 'boxes', rows: boxesMeetingAt(1.5) }];
  const { plan } = applyChange(startHistory(townWithGuide()), { label: 'redraw', proposal: 'West end', edits });
  const path = info.outputPath('town.boxcard');
  mkdirSync(info.outputDir, { recursive: true });
  writeFileSync(path, packPlan(plan));
  const server = await serve(path);
  try {
    await page.goto(server.url);
    await openView(page, 'Boxes', 'Submit');
    await panel(page).getByLabel('Changes').selectOption('West end');
    // Half a block of three streets is 1.5 miles, and one side of Third Ave 1, to within a stretch of 200 ft.
    await expect(panel(page)).toContainText(
      /Agency B asks to change boxes E and W, which moves 2\.[456] miles of road/,
    );
    await expect(panel(page).getByRole('row', { name: /Third Ave 101–299 odd/ })).toContainText('West side');

    await panel(page).getByLabel('To take effect on').fill('2020-01-01');
    await expect(panel(page).getByRole('alert')).toContainText('Short notice');
    await settled(page);
    await expectAccessible(page);
    await page.getByRole('button', { name: 'Use the earliest date' }).click();
    await expect(panel(page).getByRole('alert')).toHaveCount(0);

    const download = await downloadFrom(page, page.getByRole('button', { name: 'Download the submission' }));
    expect(download.suggestedFilename()).toMatch(/^Box change submission - Agency B - \d{4}-\d\d-\d\d\.zip$/);
    const files = await filesIn(download);
    expect(await pdfText(files['Box change submission.pdf'])).toContain('Agency B asks to change boxes E and W');
    expect(Object.keys(unzipSync(files['Boxes shapefile.zip']))).toContain('boxes.shp');

    const zip = info.outputPath('command.zip');
    const command = [process.env.BOXCARD ?? 'dist/cli/boxcard.js', 'submit', path, '--proposal', 'West end'];
    const said = execFileSync(process.execPath, [...command, '--agency', 'B', '-o', zip, '--json'], { stdio: 'pipe' });
    expect(JSON.parse(String(said))).toMatchObject({
      ...{ boxesChanged: ['E', 'W'], noticeDays: 60, shortNotice: false, guideDeletions: 2, guideInsertions: 3 },
      files: Object.keys(files),
    });
    expect(strFromU8(unzipSync(readFileSync(zip))['Boxes.geojson'])).toBe(strFromU8(files['Boxes.geojson']));

    await panel(page).getByLabel('Changes').selectOption('None: the present boxes');
    const present = await downloadFrom(page, page.getByRole('button', { name: 'Download the present cards and maps' }));
    expect(Object.keys(await filesIn(present))).toContain('Present boxes.pdf');
  } finally {
    server.stop();
  }
});
