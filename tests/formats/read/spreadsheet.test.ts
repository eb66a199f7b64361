import { utils, write, type BookType, type WorkSheet } from '@e965/xlsx';
import { expect, test } from 'vitest';
import { gridOf, layerOf, layersOf, notesOf, refusalOf } from './reading';

function workbook(sheets: Record<string, WorkSheet>, bookType: BookType = 'xlsx'): Uint8Array {
  const book = utils.book_new();
  for (const [name, sheet] of Object.entries(sheets)) utils.book_append_sheet(book, sheet, name);
  return new Uint8Array(write(book, { type: 'array', bookType }));
}

const shown = (v: number, z: string) => ({ t: 'n', v, z });

test.each<BookType>(['xlsx', 'xls'])('%s gives every sheet, ids as shown and numbers in full', async (bookType) => {
  const Boxes = utils.aoa_to_sheet([
    ['Alder County boxes'],
    [],
    ['Box', 'Lat', 'Homes'],
    [shown(5, '00'), shown(40.0346735, '0.00'), shown(1200, '#,##0')],
    [shown(37073, 'm/d/yy'), 0.1 + 0.2, 123456789012],
    [shown(36921, 'd-mmm'), shown(-76, '0;(0)'), '007'],
    [shown(3001, '00\\-00'), shown(30.1, '0.00'), true],
  ]);
  const Units = utils.aoa_to_sheet([['Unit'], ['Engine 5']]);
  const layers = await layersOf({ 'county.dat': workbook({ Boxes, Blank: utils.aoa_to_sheet([]), Units }, bookType) });
  expect(layers.map((layer) => layer.name)).toEqual(['Boxes', 'Units']);
  expect(gridOf(layers[0])).toEqual([
    ['Box', 'Lat', 'Homes'],
    ['05', '40.0346735', '1200'],
    ['7/1/2001', '0.3', '123456789012'],
    ['30-Jan', '-76', '007'],
    ['30-01', '30.10', 'true'],
  ]);
  expect(layers[0].rows[0].at).toBe(4);
});

test('a cell merged down a roster belongs to each row', async () => {
  const Roster = utils.aoa_to_sheet([
    ['Station', 'Unit'],
    ['7', 'Engine 7'],
    [null, 'Tanker 7'],
  ]);
  Roster['!merges'] = [utils.decode_range('A2:A3')];
  const layer = await layerOf({ 'a.xlsx': workbook({ Roster }) });
  expect(layer.rows[1].cells).toEqual(['7', 'Tanker 7']);
  expect(notesOf(layer)).toContain('assumed [3]');
});

test('HTML and tab-separated text saved as .xls keep their ids', async () => {
  const html = '<html><table><tr><th>Box</th><th>ESN</th></tr><tr><td>7-1-1</td><td>071</td></tr></table></html>';
  for (const content of [html, 'Box\tESN\n7-1-1\t071']) {
    expect(gridOf(await layerOf({ 'export.xls': content }))).toEqual([
      ['Box', 'ESN'],
      ['7-1-1', '071'],
    ]);
  }
});

test('an empty workbook and one cut short are refused', async () => {
  const bytes = workbook({ Blank: utils.aoa_to_sheet([]) });
  expect(await refusalOf({ 'a.xlsx': bytes })).toContain('no sheet');
  expect(await refusalOf({ 'a.xlsx': bytes.subarray(0, 900) })).toContain('cut short');
});
