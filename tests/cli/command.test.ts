import { execFile, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { packPlan, unpackPlan } from '../../src/engine/files';
import { gridTown, typed } from '../support/grid-town';
import { addressOf } from '../support/server';

// These run the built command, as a script would.
const COMMAND = resolve('dist/cli/boxcard.js');
const cwd = mkdtempSync(join(tmpdir(), 'boxcard-'));
writeFileSync(join(cwd, 'town.boxcard'), packPlan(gridTown()));
writeFileSync(join(cwd, 'points.csv'), `point,lat,lon\n=1+1,${typed(1.5, 1)}\n`);
afterAll(() => rmSync(cwd, { recursive: true }));

const boxcard = (...args) =>
  new Promise((done) =>
    execFile(process.execPath, [COMMAND, ...args], { cwd }, (error, out, err) =>
      done({ exit: error?.code ?? 0, out, err }),
    ),
  );

test('--json prints one value and nothing else, with ids as text', async () => {
  const { exit, out } = await boxcard('cards', 'town.boxcard', '--box', 'W', '--function', 'engine', '--json');
  expect(exit).toBe(0);
  expect(JSON.parse(out)).toMatchObject([
    { box: 'W', function: 'Engine', rank: 1, unit: 'Engine 1', station: '1', miles: 0.75, source: 'mileage' },
    { rank: 2, unit: 'Engine 3', miles: 2.25 },
    { rank: 3, unit: 'Engine 2', miles: 4.25 },
  ]);
});

test.each([
  [false, ['locate', 'town.boxcard', '151 Ash St']],
  [false, ['miles', 'town.boxcard', '--to', 'points.csv']],
  [false, ['diff', 'town.boxcard', 'town.boxcard']],
  [true, ['cards', 'town.boxcard']],
])('whether DuckDB is loaded is %s for %j', (loads, args) => {
  const hook = "process.on('exit', () => console.error(Object.keys(require.cache).join()))";
  writeFileSync(join(cwd, 'loaded.cjs'), hook);
  const { status, stderr } = spawnSync(process.execPath, ['-r', './loaded.cjs', COMMAND, ...args], { cwd });
  expect([status, String(stderr).includes('duckdb')]).toEqual([0, loads]);
});

test('--csv keeps a name that looks like a formula as text', async () => {
  const { out } = await boxcard('miles', 'town.boxcard', '--to', 'points.csv', '--csv');
  expect(out.split(/\r?\n/).slice(0, 2)).toEqual(['station,point,miles', "1,'=1+1,1.5"]);
});

test.each([
  [1, 'no such file', ['cards', 'absent.boxcard']],
  [1, 'was not found', ['locate', 'town.boxcard', '5 Nowhere Rd', '--json']],
  [2, 'Did you mean cards?', ['crads']],
  [2, 'either an address or --batch', ['locate', 'town.boxcard']],
  [2, 'too many arguments', ['locate', 'town.boxcard', '151', 'Ash', 'St']],
])('exits %i and says "%s"', async (exit, message, args) => {
  expect(await boxcard(...args)).toMatchObject({ exit, err: expect.stringContaining(message) });
});

test('the server gives the plan to this computer, and not to a page of another name', async () => {
  const server = spawn(process.execPath, [COMMAND, 'town.boxcard', '--port', '0'], { cwd });
  try {
    const url = new URL('served.boxcard', await addressOf(server));
    expect(url.hostname).toBe('127.0.0.1');
    expect(unpackPlan(new Uint8Array(await (await fetch(url)).arrayBuffer()))).toEqual(gridTown());
    const [response] = await once(get(url, { headers: { host: 'elsewhere.example' } }), 'response');
    expect(response.statusCode).toBe(403);
  } finally {
    server.kill();
  }
});

test('the server does not start on a plan that is not there, and says why', async () => {
  const server = spawn(process.execPath, [COMMAND, 'absent.boxcard', '--port', '0'], { cwd });
  await expect(addressOf(server).finally(() => server.kill())).rejects.toThrow(/ended with [12] .*absent\.boxcard/s);
});
