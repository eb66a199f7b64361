import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { zipSync } from 'fflate';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { buildProgram } from '../../src/cli/program';
import { packPlan, unpackPlan } from '../../src/engine/files';
import { ROADS, STATIONS } from '../intake/county';
import { engineOn } from '../support/engine';

let folder: string;
const at = (name: string) => join(folder, name);

/** A word that starts with @ is a path in the scratch folder, and with ~ the same as a relative path. */
async function run(line: string): Promise<void> {
  const pathOf = (word: string) => (word[0] === '@' ? at(word.slice(1)) : relative('.', at(word.slice(1))));
  const words = line.split(' ').map((word) => (/^[@~]/.test(word) ? pathOf(word) : word));
  await buildProgram().parseAsync(words, { from: 'user' });
}

function everyFile(under = folder) {
  return fs.readdirSync(under, { withFileTypes: true }).map((entry) => {
    const path = join(under, entry.name);
    if (entry.isSymbolicLink()) return [path, fs.readlinkSync(path)];
    return [path, entry.isDirectory() ? everyFile(path) : fs.readFileSync(path, 'base64')];
  });
}

beforeEach(async () => {
  for (const stream of [process.stdout, process.stderr]) vi.spyOn(stream, 'write').mockReturnValue(true);
  folder = fs.mkdtempSync(join(tmpdir(), 'boxcard-'));
  fs.mkdirSync(at('county'));
  for (const { name, bytes } of [ROADS, STATIONS]) fs.writeFileSync(at(`county/${name}`), bytes);
  fs.writeFileSync(at('county.zip'), zipSync({ [ROADS.name]: ROADS.bytes, [STATIONS.name]: STATIONS.bytes }));
  fs.writeFileSync(at('query.csv'), 'select 1 as one');
  await run('import @county -o @bare.boxcard');
  const engine = engineOn(unpackPlan(fs.readFileSync(at('bare.boxcard'))));
  const proposal = { name: 'Idea', note: '', madeOn: '', steps: [], tables: {}, sources: {} };
  const plan = { ...engine.stored, proposals: [{ ...proposal, settings: { before: {}, after: {} } }] };
  fs.writeFileSync(at('plan.boxcard'), packPlan(plan));
  await run('proposal export @plan.boxcard Idea -o @idea.boxcard-proposal');
  fs.symlinkSync('plan.boxcard', at('link.csv'));
  fs.linkSync(at('plan.boxcard'), at('hard.csv'));
  fs.symlinkSync('county', at('linked'));
});

afterEach(() => {
  vi.restoreAllMocks();
  fs.rmSync(folder, { recursive: true });
});

it.each([
  'export @plan.boxcard --table roads --format csv -o @plan.boxcard',
  'export @plan.boxcard --table roads --format xlsx -o ~plan.boxcard',
  'export @plan.boxcard --table roads -o @link.csv',
  'export @link.csv --table roads --format csv -o @plan.boxcard',
  'export @plan.boxcard --table roads -o @hard.csv',
  'export @county --table roads -o @county/stations.csv',
  'export @county --table stations -o @linked/stations.csv',
  'export @linked --table stations -o ~county/roads.geojson',
  'export @bare.boxcard --proposal @idea.boxcard-proposal --table roads --format csv -o @idea.boxcard-proposal',
  'import @county -o @county/roads.geojson',
  'import @county.zip -o @county.zip',
  'import @plan.boxcard --stations @county/stations.csv -o @county/stations.csv',
  'proposal export @plan.boxcard Idea -o @plan.boxcard',
  'proposal apply @bare.boxcard @idea.boxcard-proposal -o @idea.boxcard-proposal',
  'sql @plan.boxcard --file @query.csv -o @query.csv',
  'cards @county --cad wide -o @county/stations.csv',
])('refuses %s', async (line) => {
  const before = everyFile();
  await expect(run(line)).rejects.toThrow(/that this command reads.*Nothing was written/);
  expect(everyFile()).toEqual(before);
});

it("refuses to replace a link to the plan's folder", async () => {
  await expect(run('import @linked -o @linked')).rejects.toThrow('it is a folder');
  expect(fs.readlinkSync(at('linked'))).toBe('county');
});

it('writes a plan over itself, and through a link to it', async () => {
  const name = () => unpackPlan(fs.readFileSync(at('plan.boxcard'))).name;
  await run('import @plan.boxcard --name Second -o ~plan.boxcard');
  expect(name()).toBe('Second');
  await run('import @link.csv --name Third -o @link.csv');
  expect([name(), fs.readlinkSync(at('link.csv'))]).toEqual(['Third', 'plan.boxcard']);
});

it.each([
  'proposal export @bare.boxcard @idea.boxcard-proposal -o @idea.boxcard-proposal',
  'import @county -o @county/saved.boxcard',
  'zones @county --pdf @county/zones.pdf',
  'export @county --table stations -o @county/copy.csv',
  'export @plan.boxcard --table stations -o @query.csv',
])('can run %s again', async (line) => {
  const output = at(line.split('@').at(-1));
  await run(line);
  fs.utimesSync(output, 0, 0);
  await run(line);
  expect(fs.statSync(output).mtimeMs).toBeGreaterThan(0);
});
