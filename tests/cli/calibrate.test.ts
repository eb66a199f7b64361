import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { buildProgram } from '../../src/cli/program';
import { packPlan, unpackPlan } from '../../src/engine/files';
import { townWithHistory } from '../analysis/calibration/history';
import { ROADS, STATIONS } from '../intake/county';

let folder: string;
const at = (name: string) => join(folder, name);
const settingsOf = (name: string) => unpackPlan(fs.readFileSync(at(name))).settings;

/** A word that starts with @ is a path in the scratch folder. */
async function run(line: string): Promise<string> {
  const written = vi.spyOn(process.stdout, 'write').mockReset().mockReturnValue(true);
  const words = line.split(' ').map((word) => (word[0] === '@' ? at(word.slice(1)) : word));
  await buildProgram().parseAsync(words, { from: 'user' });
  return written.mock.calls.map(([text]) => text).join('');
}

beforeEach(() => {
  vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  folder = fs.mkdtempSync(join(tmpdir(), 'boxcard-'));
  fs.writeFileSync(at('plan.boxcard'), packPlan(townWithHistory(300)));
});

afterEach(() => {
  vi.restoreAllMocks();
  fs.rmSync(folder, { recursive: true });
});

it('writes a fitted plan, whose coverage names the fit where it was a best case', async () => {
  const standard = '--standard nfpa1710-engine --weigh calls';
  expect(await run(`coverage @plan.boxcard ${standard}`)).toMatch(/met(, even)? in an uncalibrated best case/);
  expect(await run('calibrate @plan.boxcard --priority 1 -o @fit.boxcard')).toMatch(
    /median error was \d+ seconds, against \d+ by RAND’s/,
  );
  expect(settingsOf('fit.boxcard')).toMatchObject({ travel: { kind: 'fitted' }, emergencyPriorities: ['1'] });
  expect(await run(`coverage @fit.boxcard ${standard}`)).toMatch(/by a fit to 300 recorded runs[^]*records show/);
});

it('says when there are too few runs, and keeps the default', async () => {
  expect(await run('calibrate @plan.boxcard --to 2024-01-02 -o @fit.boxcard')).toContain('too few runs to fit: 16');
  expect(settingsOf('fit.boxcard').travel).toMatchObject({ kind: 'rand', fit: null });
});

it('keeps the plan’s emergencies when --priority names none', async () => {
  await run('calibrate @plan.boxcard --priority 1 -o @fit.boxcard');
  await run('calibrate @fit.boxcard --priority , -o @again.boxcard');
  expect(settingsOf('again.boxcard').emergencyPriorities).toEqual(['1']);
});

it('does not write over a table that it read', async () => {
  fs.mkdirSync(at('county'));
  for (const { name, bytes } of [ROADS, STATIONS]) fs.writeFileSync(at(`county/${name}`), bytes);
  await expect(run(`calibrate @county -o @county/${STATIONS.name}`)).rejects.toThrow(STATIONS.name);
  expect(fs.readFileSync(at(`county/${STATIONS.name}`))).toEqual(Buffer.from(STATIONS.bytes));
});
