import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Command } from 'commander';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { registerExport } from '../../src/cli/commands/export';
import { registerImport } from '../../src/cli/commands/import';
import { unpackPlan } from '../../src/engine/files';
import { ROADS, STATIONS, textFile } from '../intake/county';

let folder: string;
const saved = () => unpackPlan(readFileSync(join(folder, 'out.boxcard')));

function put({ name, bytes }: typeof ROADS, under = ''): void {
  const path = join(folder, under, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, bytes);
}

/** A word that starts with @ is a path in the scratch folder. */
async function run(line: string): Promise<string> {
  const program = new Command().exitOverride();
  for (const register of [registerImport, registerExport]) register(program);
  const write = vi.spyOn(process.stdout, 'write').mockClear().mockReturnValue(true);
  vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  await program.parseAsync(
    line.split(' ').map((word) => (word.startsWith('@') ? join(folder, word.slice(1)) : word)),
    { from: 'user' },
  );
  return write.mock.calls.map(([text]) => text).join('');
}

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'boxcard-'));
  for (const file of [ROADS, STATIONS]) put(file, 'county');
});

afterEach(() => {
  vi.restoreAllMocks();
  rmSync(folder, { recursive: true });
});

it('imports a folder and reports as JSON', async () => {
  const { tables } = JSON.parse(await run('import @county -o @out.boxcard --json'));
  expect(tables).toMatchObject([
    { role: 'roads', rowCount: 2 },
    { role: 'stations', keptCount: 2 },
  ]);
  expect(saved().name).toBe('county');
});

it("lets a role flag replace the folder's file, even a broken one", async () => {
  put(textFile('stations.csv', ''), 'county');
  put(textFile('new.csv', 'Town,Hall,lat,lon', 'Elm,2,40.04,-76.3'));
  await run('import @county --stations @new.csv --field stations.station=town+HALL -o @out.boxcard');
  expect(saved().stations).toMatchObject([{ station: 'Elm 2' }]);
});

it('adds to a saved plan, with an encoding and column positions', async () => {
  await run('import @county -o @out.boxcard');
  put({
    name: 'msag.txt',
    bytes: Buffer.from('PE\xa5A RD   0010000198\nMILL RD   0000100099\nOAK LN    0020000298\n', 'latin1'),
  });
  await run(
    'import @out.boxcard --guide @msag.txt --column-starts guide=1,11,16 --encoding guide=iso-8859-2 -o @out.boxcard',
  );
  expect([saved().roads.length, saved().guide[0]]).toMatchObject([2, { street: 'PEĽA RD', low: 100, high: 198 }]);
});

it.each([
  ['--roads @county/roads.geojson', /needs stations.*--stations FILE/],
  ['@county --field stations.station=Nope', /no column “Nope”.*--field stations.station=COLUMN/],
  ['@county --field stations.colour=A', /After "stations." give one of station, name/],
  ['@county --crs boxes=EPSG:2272', /no file was taken as Boxes.*--boxes FILE/],
  ['@county --roads @county/stations.csv', /cannot be Roads.*--roads FILE/],
  ['@county --roads @county/roads.geojson --layer roads=Rails', /no layer “Rails”, only “roads”.*--layer/],
])('writes nothing for %s', async (flags, message) => {
  await expect(run(`import ${flags} -o @out.boxcard`)).rejects.toThrow(message);
  expect(existsSync(join(folder, 'out.boxcard'))).toBe(false);
});

it("exports in the format that the file's ending names", async () => {
  expect(await run('export @county --table stations -o @out.csv')).toMatch(/^Wrote 2 stations/);
  expect(readFileSync(join(folder, 'out.csv'), 'utf8')).toMatch(/\n05,.*,-76.3,40.05\n$/);
  await expect(run('export @county --table stations -o @out.doc')).rejects.toThrow(/--format/);
});
