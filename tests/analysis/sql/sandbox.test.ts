import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { SQL_EXAMPLES } from '../../../src/analysis/sql/examples';
import { SQL_VIEWS } from '../../../src/analysis/sql/views';
import { NODE } from '../../../src/cli/adapters/platform';
import { exportResult, Sandbox } from '../../../src/engine/long-jobs';
import { newRow } from '../../../src/plan/schema';
import { engineOn } from '../../support/engine';
import { at, gridTown, lonLat, planOf, road, station } from '../../support/grid-town';
import { TWO_DAYS } from '../history/records';

const town = gridTown({
  addresses: [
    newRow('addresses', { number: 151, street: 'Birch St', community: 'Grid', ...lonLat(0.5, 1.01) }),
    newRow('addresses', { number: 450, street: 'Cedar St', community: 'Grid', ...lonLat(3.5, 1.99) }),
  ],
  guide: [newRow('guide', { street: "O'HARA ST", low: 1, high: 99, parity: 'O', esn: '007' })],
  'esn-boxes': [{ esn: '7', box: 'W' }],
  calls: [newRow('calls', { type: 'BARN', weight: 3, ...lonLat(4, 0.25) })],
  population: [newRow('population', { population: 40, ...lonLat(0.25, 1) })],
  responses: [newRow('responses', { box: ['W', 'E'], incident_type: 'DEFAULT', counts: { Engine: 2 } })],
});
const folder = mkdtempSync(join(tmpdir(), 'boxcard-sql-'));
let sandbox;
let engine;

function open(plan) {
  engine = engineOn(plan);
  sandbox.forget();
}
const run = (text) => sandbox.run(text, (view) => engine.ask('sql.rows', view));
const rows = async (text) => (await run(text)).rows;

beforeAll(async () => {
  sandbox = await Sandbox.open(NODE.startDuckDb);
  open(town);
});
afterAll(() => rmSync(folder, { recursive: true }));

describe('the views, worked by hand', () => {
  test('miles', async () => {
    expect(await rows("SELECT station, miles, minutes FROM miles WHERE box = 'E' ORDER BY miles")).toEqual([
      ['2', 1.75, 3.6],
      ['3', 2.25, 4.5],
      ['1', 3.25, 6.2],
    ]);
  });

  test('cards, joined to boxes', async () => {
    const sql = `SELECT rank, unit, cards.agency, boxes.talkgroup, card FROM cards JOIN boxes USING (box)
      WHERE box = 'W' AND function = 'Engine' ORDER BY rank;`;
    expect(await rows(sql)).toEqual([
      [1, 'Engine 1', 'A', 'Alpha', null],
      [2, 'Engine 3', 'A', 'Alpha', null],
      [3, 'Engine 2', 'B', 'Alpha', null],
    ]);
  });

  test('demand, calls and population', async () => {
    expect(await rows('SELECT basis, weight, number, box, station, miles FROM demand')).toEqual([
      ['addresses', 1, 151, 'W', '1', 0.5],
      ['addresses', 1, 450, 'E', '3', 1.5],
    ]);
    expect(await rows('SELECT type, weight, street, station, miles FROM calls')).toEqual([
      ['BARN', 3, 'Fifth Ave', '2', 0.25],
    ]);
    expect(await rows('SELECT box, sum(people) FROM population GROUP BY box')).toEqual([['W', 40]]);
  });

  test("house numbers' prefixes", async () => {
    onTestFinished(() => open(town));
    const roads = town.roads.with(0, { ...town.roads[0], left_prefix: 'N', right_prefix: 'S' });
    open({ ...town, roads, addresses: town.addresses.with(0, { ...town.addresses[0], prefix: 'W148N' }) });
    expect(await rows('SELECT prefix, number FROM demand')).toEqual([
      ['W148N', 151],
      [null, 450],
    ]);
    expect(await rows('SELECT left_prefix, right_prefix FROM roads WHERE road = 1')).toEqual([['N', 'S']]);
  });

  test('the guide and the responses', async () => {
    expect(await rows('SELECT street, esn, community, box FROM guide')).toEqual([["O'HARA ST", '007', null, 'W']]);
    expect(await rows('SELECT box, function, units FROM responses')).toEqual([
      ['W', 'Engine', 2],
      ['E', 'Engine', 2],
    ]);
  });

  test('every view has the columns that the manual gives it', async () => {
    const manual = readFileSync('docs/sql.md', 'utf8').split('\n');
    for (const [view, { columns }] of Object.entries(SQL_VIEWS)) {
      expect((await run(`FROM ${view}`)).columns).toEqual(Object.keys(columns));
      const line = manual.find((text) => text.startsWith(`| \`${view}\``));
      for (const column of Object.keys(columns)) expect(line).toContain(`\`${column}\``);
    }
  });

  test('dates, lists, big sums and repeated names come back as plain values', async () => {
    expect(await run("SELECT DATE '2026-01-02' AS a, [1, 2] AS a, sum(2::HUGEINT) AS __proto__, true AS yes")).toEqual({
      columns: ['a', 'a_1', '__proto__', 'yes'],
      rows: [['2026-01-02', '[1, 2]', 2, true]],
    });
  });

  test('a result is exported with its shapes, and its text stays text', async () => {
    const result = await run("SELECT station, '=1+1' AS note FROM units WHERE unit = 'Tanker 2'");
    const text = async (format) =>
      new TextDecoder().decode(
        (await exportResult(NODE, result, format, (kind, ids) => engine.ask('sql.shapes', kind, ids))).bytes,
      );
    expect(await text('csv')).toBe("station,note\n2,'=1+1\n");
    expect(JSON.parse(await text('geojson')).features[0].geometry.coordinates).toEqual(at(4, 0));
  });
});

describe('it only reads', () => {
  test.each([
    'DROP VIEW miles',
    'DELETE FROM main.rows_of_miles',
    'SELECT 1; DELETE FROM main.rows_of_miles',
    'WITH one AS (SELECT 1) DELETE FROM main.rows_of_miles',
    'CREATE TABLE mine AS SELECT 1',
    "SET search_path = 'main'",
    'PRAGMA disable_optimizer',
    "ATTACH ':memory:' AS other",
    'COMMIT',
    '',
  ])('refuses %j', async (text) => {
    await expect(run(text)).rejects.toMatchObject({
      name: 'InputError',
      message: expect.stringContaining('one SELECT'),
    });
    expect(await rows('SELECT count(*) FROM miles')).toEqual([[6]]);
  });

  test('refuses the functions that change a setting', async () => {
    for (const text of ['FROM enable_logging()', "FROM query('FROM enable_' || 'logging()')"]) {
      await expect(run(text)).rejects.toThrow('cannot be used here');
    }
    expect(
      await rows("SELECT value::BOOLEAN, 'Query Rd' FROM duckdb_settings() WHERE name LIKE 'enable_logg%'"),
    ).toEqual([[false, 'Query Rd']]);
  });

  test('reaches no file and no server', async () => {
    let connections = 0;
    const server = createServer((_, response) => response.end('a\n1\n')).on('connection', () => connections++);
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const [file, copy] = [join(folder, 'mine.csv'), join(folder, 'copy.csv')];
    writeFileSync(file, 'a\n1\n');
    const url = `http://127.0.0.1:${server.address().port}/mine.csv`;
    try {
      for (const text of [
        `FROM read_csv('${file}')`,
        `FROM read_text('${file}')`,
        `FROM glob('${folder}/*')`,
        `FROM read_csv('${url}')`,
      ]) {
        await expect(run(text)).rejects.toThrow('Files, the network');
      }
      await expect(run(`FROM '${file}'`)).rejects.toMatchObject({ name: 'InputError' });
      await expect(run(`COPY miles TO '${copy}'`)).rejects.toThrow('one SELECT');
      await new Promise((resolve) => setTimeout(resolve, 50));
    } finally {
      server.close();
    }
    expect([connections, existsSync(copy)]).toEqual([0, false]);
  });

  test('says what is wrong with a query, and goes on working', async () => {
    await expect(run('SELECT * FROM mile')).rejects.toThrow('There is no view "mile". The views are miles, cards');
    await expect(run('SELECT mils FROM miles')).rejects.toThrow(/"mils" not found[^$]*$/);
    await expect(run('FROM range(1000000000000)')).rejects.toThrow('over 1,000,000 rows');
    expect(await rows('SELECT count(*) FROM stations')).toEqual([[3]]);
  });
});

test('no route is NULL, once the plan has changed', async () => {
  open({
    ...town,
    roads: [
      ...town.roads,
      road('Island Rd', [
        [9, 0],
        [9, 1],
      ]),
    ],
    stations: [station('9', 9, 0.5)],
  });
  expect(await rows('SELECT DISTINCT station, miles, minutes FROM miles')).toEqual([['9', null, null]]);
});

test('calls and runs, with a call that has no place', async () => {
  open(gridTown({ ...TWO_DAYS, calls: TWO_DAYS.calls.toReversed() }));
  expect(
    await rows('SELECT call, box, agency, miles, weight, hour, weekday, runs, handling, total FROM calls LIMIT 2'),
  ).toEqual([
    ['nowhere', null, null, null, 1, 20, 2, 1, 30, 700],
    ['slow', 'W', 'A', 0.5, 1, 10, 2, 4, 30, 590],
  ]);
  expect(
    await rows("SELECT unit, agency, arrived, travel, first_unit, first_of_function FROM runs WHERE call = 'slow'"),
  ).toEqual([
    ['Engine 1', 'A', 590, 500, 1, 1],
    ['Truck 1', 'A', 610, 510, 0, 1],
    ['Engine 2', 'B', 840, 700, 0, 0],
    ['Rescue 3', 'A', null, null, 0, 0],
  ]);
});

test.each([
  ['a full plan', town],
  ['roads and stations alone', planOf({ roads: town.roads, stations: town.stations })],
  ['roads alone', planOf({ roads: town.roads })],
])('every example and view runs on %s', async (_, plan) => {
  open(plan);
  for (const sql of [
    ...SQL_EXAMPLES.map((example) => example.sql),
    ...Object.keys(SQL_VIEWS).map((view) => `FROM ${view}`),
  ]) {
    expect((await run(sql)).columns.length).toBeGreaterThan(1);
  }
});
