import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readFiles } from '../../../src/formats/read/read-files';
import { unzip } from '../../../src/formats/read/zip';
import { gridOf, inputs, refusalOf, SEEDED, zipOf } from './reading';

const CSV = 'id,name\n1,Alder\n2,Birch\n';

test('every file is read, refused or ignored, and progress only goes forward', async () => {
  const shares: number[] = [];
  const files = {
    'a.zip': zipOf({ 'in/b.zip': zipOf({ 'c.csv': CSV }), 'map.pdf': 'x' }),
    'bad.json': '{"a',
    'gis\\d.csv': CSV,
  };
  const { layers, failures, ignored } = await readFiles(inputs(files), {
    onProgress: (_, share) => shares.push(share),
  });
  expect([layers, failures, ignored].map((list) => list.map(({ file }) => file))).toEqual([
    ['a.zip/in/b.zip/c.csv', 'gis/d.csv'],
    ['bad.json'],
    ['a.zip/map.pdf'],
  ]);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.at(-1)).toBe(1);
});

test.each([
  ['roads.zip', '<!DOCTYPE html><html><body>Sign in</body></html>', 'web page'],
  ['roads.7z', 'x', 'Unpack it'],
  ['county.mdb', 'x', 'Access database'],
  ['roads.gml', '<?xml version="1.0"?><FeatureCollection/>', 'not KML or OpenStreetMap'],
  ['roads.bin', '\x01\x02\x03\x04', 'format that is not read'],
])('%s is refused with its cause', async (name, content, cause) => {
  expect(await refusalOf({ [name]: content })).toContain(cause);
});

test("a zip's entries cannot name a place outside it", () => {
  expect(unzip({ name: 'a.zip', bytes: zipOf({ '../../b.csv': CSV }) })[0].name).toBe('a.zip/b.csv');
});

test('a zip gives back its files', () => {
  fc.assert(
    fc.property(fc.array(fc.uint8Array({ maxLength: 300 })), (contents) => {
      const bytes = zipOf(Object.fromEntries(contents.map((content, index) => [`é${index}`, content])));
      expect(unzip({ name: 'z', bytes })).toEqual(
        contents.map((content, index) => ({ name: `z/é${index}`, bytes: content })),
      );
    }),
    SEEDED,
  );
});

test('a zip with one bit changed is refused or reads true, never wrongly', async () => {
  const whole = zipOf({ 'a.csv': CSV });
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 4, max: whole.length - 1 }), fc.nat(7), async (at, bit) => {
      const { layers, failures } = await readFiles([{ name: 'a.zip', bytes: whole.with(at, whole[at] ^ (1 << bit)) }]);
      expect(layers.length + failures.length).toBe(1);
      for (const layer of layers) expect(gridOf(layer).join('\n')).toBe(CSV.trim());
    }),
    { ...SEEDED, numRuns: 300 },
  );
});
