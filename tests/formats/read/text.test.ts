import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { textChunks } from '../../../src/formats/read/encoding';
import { records } from '../../../src/formats/read/text/records';
import { awkwardText, gridOf, layerOf, notesOf, refusalOf, SEEDED } from './reading';

const TABLE = [
  ['Station', 'Name', 'Lat'],
  ['05', 'Peña’s Corner', '40.1'],
  ['7-1-1', 'Mill Creek', '40.2'],
  ['30-01', 'Alder', '40.3'],
];
const saved = (separator = ',', lineEnd = '\n') => TABLE.map((cells) => cells.join(separator)).join(lineEnd);

test('a long file is decoded whole, wherever its characters fall', () => {
  for (const padding of [0, 1, 2, 3]) {
    const text = `${'a'.repeat(2 ** 22 - 3 - padding)}\ufeff🚒ñ`;
    expect([...textChunks(Buffer.from(`\ufeff${text}`), 'utf-8')].join('') === text).toBe(true);
  }
});

describe('however it was saved, a table reads like the clean one', () => {
  test.each<[string, string | Uint8Array]>([
    ...[',', '\t', ';', '|', '~', '^', ' , '].map((mark): [string, string] => [`separator "${mark}"`, saved(mark)]),
    ['CRLF', saved(',', '\r\n')],
    ['CR', saved(',', '\r')],
    ['UTF-8 with a mark', `\ufeff${saved()}`],
    ['UTF-16 with a mark', Buffer.from(`\ufeff${saved('\t')}`, 'utf16le')],
    ['UTF-16 without one', Buffer.from(saved('\t'), 'utf16le')],
    ['big-endian UTF-16', Buffer.from(saved(), 'utf16le').swap16()],
    ['Windows-1252', Buffer.from(saved().replace('’', '\x92'), 'latin1')],
    ["Excel's sep= line", `sep=;\n${saved(';')}`],
    ['titles', `Alder County stations\nPrinted 3/4/2025\n\n${saved()}`],
    ['titles padded with commas', `Alder County stations,,\n,,\n${saved()}\n,,\n,,`],
    ['blank rows', saved(',', '\n\n')],
    ['a repeated header', saved().replace('\n30-01', '\nSTATION,NAME,LAT\n30-01')],
    ['a footer', `${saved()}\n\nTotal: 3`],
    ['trailing separators', `${saved(',', ',\n')},`],
    ['ids guarded for Excel', saved().replace('05', '="05"')],
    ['fixed widths', TABLE.map((cells) => cells.map((cell) => cell.padEnd(16)).join('')).join('\n')],
  ])('%s', async (_, content) => {
    expect(gridOf(await layerOf({ 'stations.txt': content }))).toEqual(TABLE);
  });
});

test('decimal commas stay in their cells', async () => {
  const layer = await layerOf({ 'a.csv': 'station;lat;lon\n1;40,1;-76,2\n2;40,3;-76,4' });
  expect(layer.rows[1].cells).toEqual(['2', '40,3', '-76,4']);
});

test('a single column of addresses is not split at its commas', async () => {
  const layer = await layerOf({ 'a.csv': 'address\n12 Oak St, Alder\n9 Mill Rd, Birch Twp\n4 Elm St' });
  expect(gridOf(layer).flat()).toEqual(['address', '12 Oak St, Alder', '9 Mill Rd, Birch Twp', '4 Elm St']);
});

test('a table with no header keeps its first row', async () => {
  const layer = await layerOf({ 'a.csv': '12,OAK,ST\n14,OAK,ST\n9,MILL,RD' });
  expect(gridOf(layer).slice(0, 2)).toEqual([
    ['Column 1', 'Column 2', 'Column 3'],
    ['12', 'OAK', 'ST'],
  ]);
});

test('a shifted row is skipped, and reported by its number in the file', async () => {
  const layer = await layerOf({ 'a.csv': 'Stations\nid,name\n1,Alder\n2,Birch, Inc\n3,Cedar' });
  expect(layer.rows.map((row) => row.at)).toEqual([3, 5]);
  expect(notesOf(layer)).toContain('skipped [4] A row with more cells');
});

test('an unclosed quote and an empty file are refused', async () => {
  expect(await refusalOf({ 'a.csv': 'id,name\n1,Alder\n2,"Birch\n3,Cedar' })).toContain('Row 3 opens a quote');
  expect(await refusalOf({ 'a.csv': '' })).toContain('empty');
});

test('the user can set the encoding', async () => {
  const layer = await layerOf(
    { 'a.csv': Buffer.from('id,name\n1,\xec', 'latin1') },
    { encodings: { 'a.csv': 'windows-1250' } },
  );
  expect(layer.rows[0].cells).toEqual(['1', 'ě']);
});

test('a column of well-known text becomes geometry', async () => {
  const layer = await layerOf({
    'a.csv': 'id,shape\n1,"SRID=2272;LINESTRING Z (1 2 9, 3 4 9)"\n2,"LINESTRING (1 2, 3"',
  });
  expect(layer).toMatchObject({ columns: ['id'], crs: 'EPSG:2272', shape: 'line' });
  expect(layer.rows.map((row) => row.geometry)).toEqual([
    {
      type: 'LineString',
      coordinates: [
        [1, 2],
        [3, 4],
      ],
    },
    null,
  ]);
  expect(notesOf(layer)).toContain('warning [3] The geometry is damaged');
});

test('quoted records come back whole, wherever the text is cut into pieces', () => {
  const rows = fc.array(fc.array(awkwardText, { minLength: 1, maxLength: 4 }), { minLength: 1 });
  fc.assert(
    fc.property(
      rows,
      fc.constantFrom(...',;\t'),
      fc.constantFrom('\n', '\r\n', '\r'),
      fc.integer({ min: 1, max: 9 }),
      (grid, mark, lineEnd, size) => {
        const text = grid
          .map((cells) => cells.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(mark))
          .join(lineEnd);
        const pieces = text.match(new RegExp(`[^]{1,${size}}`, 'g')) ?? [];
        expect([...records(pieces, mark)].map((record) => record.cells)).toEqual(grid);
      },
    ),
    SEEDED,
  );
});

test('fixed-width rows come back, with positions guessed or given', async () => {
  const row = fc.tuple(
    fc.constantFrom('OAK ST', 'WILLOW STREET PIKE', 'N 2ND AVE'),
    fc.nat(99999),
    fc.constantFrom('O', 'E'),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(row, { minLength: 3 }), fc.boolean(), async (rows, given) => {
      const grid = [['STREET', 'LOW', 'SIDE'], ...rows.map((cells) => cells.map(String))];
      const gap = given ? '' : '  ';
      const text = grid.map(([street, low, side]) => [street.padEnd(18), low.padStart(5), side].join(gap)).join('\n');
      expect(
        gridOf(await layerOf({ 'msag.txt': text }, given ? { columnStarts: { 'msag.txt': [18, 23] } } : {})),
      ).toEqual(grid);
    }),
    SEEDED,
  );
});
