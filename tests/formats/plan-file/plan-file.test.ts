import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { zlib } from '../../../src/cli/adapters/zlib';
import { packPlan, planFromFiles, planToFiles, tableToOutput, unpackPlan } from '../../../src/formats/plan-file';
import { EMPTY_PLAN, NO_PROPOSALS } from '../../../src/plan/empty-plan';
import { newRow, ROLES, TABLES, type ColumnSpec, type TableSpec } from '../../../src/plan/schema';
import type { Plan, Role } from '../../../src/plan/types';

const text = fc.oneof(
  fc.string({ unit: 'grapheme', maxLength: 6 }),
  fc.string({ unit: fc.constantFrom(...' ,;"\'\\\n\r\t=-05a'), maxLength: 5 }),
);
const word = text.filter(Boolean);
// JSON and CSV have no minus zero.
const real = (most: number) => fc.double({ min: -most, max: most, noNaN: true }).map((value) => value + 0);
const position = fc.tuple(real(180), real(90));
const line = fc.array(position, { minLength: 2, maxLength: 3 });
const ring = fc.array(position, { minLength: 3, maxLength: 3 }).map((corners) => [...corners, corners[0]]);
const area = fc.array(fc.array(ring, { minLength: 1, maxLength: 2 }), { minLength: 1, maxLength: 2 });

function valueFor({ type, choices, required }: ColumnSpec): fc.Arbitrary<unknown> {
  if (type === 'text') return choices ? fc.constantFrom(...choices) : text;
  if (type === 'list') return fc.array(word, { maxLength: 3 });
  const number = type === 'integer' ? fc.integer() : real(1e9);
  return required ? number : fc.option(number);
}

function rowsFor(role: Role): fc.Arbitrary<unknown[]> {
  const { columns, shapes = [], counts }: TableSpec = TABLES[role];
  const keys: Record<string, fc.Arbitrary<unknown>> = Object.fromEntries(
    columns.map((one) => [one.name, valueFor(one)]),
  );
  const isNeeded = role === 'roads' || role === 'boxes';
  for (const shape of shapes)
    keys[shape] = isNeeded ? { line, area }[shape] : fc.option<unknown>({ line, area }[shape]);
  const name = fc.oneof(word, fc.constantFrom('Engine', 'box', '__proto__', 'constructor'));
  if (counts) keys.counts = fc.dictionary(name, fc.nat(9), { maxKeys: 3, noNullPrototype: true });
  return fc.array(fc.record(keys, { noNullPrototype: true }), { maxLength: 3 });
}

const anyPlan = fc.record(
  {
    name: text,
    fictional: fc.boolean(),
    example: fc.option(text, { nil: undefined }),
    settings: fc.boolean().map((ignoreOneWays) => ({ ...EMPTY_PLAN.settings, ignoreOneWays })),
    sources: text.map((file) => ({ roads: { file, layer: file, columns: { name: [file] }, crs: file } })),
    ...Object.fromEntries(Object.entries(NO_PROPOSALS).map(([key, none]) => [key, fc.constant(none)])),
    ...Object.fromEntries(ROLES.map((role) => [role, rowsFor(role)])),
  },
  { noNullPrototype: true },
) as unknown as fc.Arbitrary<Plan>;

const PLAN: Plan = {
  ...EMPTY_PLAN,
  stations: [newRow('stations', { station: '05', name: '=1+1', lon: -76.3, lat: 40 })],
  roads: [
    newRow('roads', {
      name: 'Main St',
      line: [
        [-76, 40],
        [-76, 41],
      ],
    }),
  ],
};

function edited(name: string, edit: (text: string) => string): Uint8Array {
  const files = unzipSync(packPlan(PLAN));
  return zipSync({ ...files, [name]: strToU8(edit(strFromU8(files[name]))) });
}

describe('the plan file', () => {
  it('gives back any plan exactly', () => {
    const property = fc.property(anyPlan, (plan) => void expect(unpackPlan(packPlan(plan))).toEqual(plan));
    fc.assert(property, { seed: 11, numRuns: 40 });
  });

  it('keeps the order of the functions, though the first rows lack some', () => {
    const counts: Record<string, number>[] = [{ Tanker: 1 }, { Engine: 1 }, { Engine: 2, Tanker: 1 }];
    const responses = counts.map((own) => newRow('responses', { box: ['*'], counts: own }));
    expect(Object.keys(planFromFiles(planToFiles({ ...PLAN, responses })).responses[2].counts)).toEqual([
      'Engine',
      'Tanker',
    ]);
  });

  it('is a zip of plain tables, with text that a spreadsheet will not run', () => {
    const files = unzipSync(packPlan(PLAN));
    expect(JSON.parse(strFromU8(files['manifest.json']))).toMatchObject({ format: 'boxcard', version: 2 });
    expect(strFromU8(files['stations.csv'])).toMatch(/^station,name,agency,lon,lat.*\n05,'=1\+1,,-76.3,40,/);
  });

  it('writes again only the tables that changed', () => {
    const before = planToFiles(PLAN);
    const changed = planToFiles({ ...PLAN, stations: [] }).filter((file) => !before.includes(file));
    expect(changed.map(({ name }) => name)).toEqual(['manifest.json', 'stations.csv']);
  });

  it('does not write again the tables that were read from its own storage', () => {
    const stored = planToFiles(PLAN).map(({ name, bytes }) => ({ name, bytes: bytes.slice() }));
    const fresh = (plan) => planToFiles(plan).filter(({ bytes }) => !stored.some((file) => file.bytes === bytes));
    const edited = { ...planFromFiles(stored, true), stations: [] };
    expect(fresh(edited).map(({ name }) => name)).toEqual(['manifest.json', 'stations.csv']);
    expect(fresh(planFromFiles(stored))).toHaveLength(stored.length);
    const older = { name: 'manifest.json', bytes: strToU8('{"format":"boxcard","version":1,"name":"Old"}') };
    expect(fresh(planFromFiles(stored.with(0, older), true))).toHaveLength(stored.length);
  });

  it("with Node's own zlib, reads the same, and refuses a damaged table", () => {
    const bytes = packPlan(PLAN);
    expect(unpackPlan(bytes, 'a.boxcard', zlib)).toEqual(PLAN);
    const at = Buffer.from(bytes).indexOf('stations.csv') + 'stations.csv'.length;
    for (let offset = 0; offset < 60; offset++) {
      const damaged = bytes.with(at + offset, bytes[at + offset] ^ 4);
      expect(() => unpackPlan(damaged, 'a.boxcard', zlib)).toThrow(/stations.csv does not match the size and checksum/);
    }
  });

  it('knows UTF-8 when a letter lies across two of the pieces that it is checked in', () => {
    const stations = [0, 1].map((i) =>
      newRow('stations', { station: `${i}`, name: `${'x'.repeat(i)}${'ñ'.repeat(2_200_000)}` }),
    );
    for (const rows of [stations, stations.toReversed()])
      expect(planFromFiles(planToFiles({ ...PLAN, stations: rows })).stations).toEqual(rows);
  });

  it('reads a file that lacks later tables, columns and settings', () => {
    const manifest = strToU8('{"format":"boxcard","version":1,"name":"New plan"}');
    const plan = unpackPlan(zipSync({ 'manifest.json': manifest, 'stations.csv': strToU8('station\r\n05\r\n') }));
    expect(plan).toEqual({ ...EMPTY_PLAN, stations: [newRow('stations', { station: '05' })] });
  });

  it('refuses a file cut short anywhere', () => {
    const bytes = packPlan(PLAN);
    for (let length = 0; length < bytes.length; length += 97) {
      expect(() => unpackPlan(bytes.slice(0, length), 'a.boxcard')).toThrow(/^a.boxcard cannot be opened.*cut short/);
    }
  });

  it('names the very feature that is damaged in a long table', () => {
    const roads = Array.from({ length: 450 }, (_, i) => ({ ...PLAN.roads[0], name: `Road ${i + 1}` }));
    const files = planToFiles({ ...PLAN, roads });
    expect(planFromFiles(files).roads).toEqual(roads);
    const damage = (bytes) => strToU8(strFromU8(bytes).replace('"Road 333"', 'Road'));
    const damaged = files.map(({ name, bytes }) => ({ name, bytes: damage(bytes) }));
    expect(() => planFromFiles(damaged)).toThrow(/roads.geojson, feature 333: it is not valid JSON/);
  });

  it.each([
    ['manifest.json', '"version": 2', '"version": 3', /newer Boxcard.*version 3/],
    ['manifest.json', '"ignoreOneWays": false', '"ignoreOneWays": "no"', /setting "ignoreOneWays"/],
    ['stations.csv', '-76.3', 'west', /stations.csv, row 2: its lon is "west"/],
    ['stations.csv', 'agency', 'colour', /stations.csv, row 1: .*"colour"/],
    ['roads.geojson', '"name"', '"oneway"', /roads.geojson, feature 1: its oneway is "Main St", and not B, FT or TF/],
    ['roads.geojson', '[-76,41]', '[2400000,260000]', /feature 1: its coordinates/],
    ['roads.geojson', ']}\n', '', /roads.geojson: .*cut short/],
  ])('names the fault in %s when %s becomes %s', (name, from, to, message) => {
    expect(() => unpackPlan(edited(name, (whole) => whole.replace(from, to)))).toThrow(message);
  });
});

it('gives a writer points as geometry', () => {
  const { columns, rows } = tableToOutput(PLAN, 'stations');
  expect(columns).not.toContain('lon');
  expect([rows[0].cells[0], rows[0].geometry]).toEqual(['05', { type: 'Point', coordinates: [-76.3, 40] }]);
});
