import { describe, expect, it } from 'vitest';
import type { SourceLayer } from '../../src/formats/source';
import { Conversion } from '../../src/intake/conversion';
import { sideRange, type SideRange } from '../../src/intake/rows/ranges';
import { parseHouseNumber, splitRange, splitStreetAddress } from '../../src/intake/values/numbers';
import { readHouseNumber } from '../../src/intake/values/house-numbers';
import { writtenNumber } from '../../src/plan/house-numbers';
import type { ColumnChoices } from '../../src/plan/types';
import { layerFile, load, loadTable, NORTH } from './county';

const pointsOf = async (...addresses: string[]) =>
  (await loadTable('addresses', 'number,street,lat,lon', ...addresses.map((text) => `${text},40.04,-76.3`))).rows.map(
    ({ prefix, number, suffix }) => [prefix, number, suffix],
  );

const guideOf = async (...ranges: string[]) =>
  (await loadTable('guide', 'street,low,high,esn', ...ranges.map((text) => `Oak St,${text},1`))).rows.map(
    ({ prefix, low, high }) => [prefix, low, high],
  );

describe('a cell', () => {
  it.each([
    ['S2500', 'S', 2500, 'S2500'],
    ['n 2500', 'N', 2500, 'N2500'],
    ['W148N9748', 'W148N', 9748, 'W148N9748'],
    ['W148 N9748', 'W148N', 9748, 'W148N9748'],
    ['0N050', '0N00', 50, '0N050'],
    ['107-05', '107-', 5, '107-05'],
    ['107-00', '107-', 0, '107-00'],
    ['94-050', '94-00', 50, '94-050'],
    ['94-1050', '94-', 1050, '94-1050'],
    ['1,204', '', 1204, '1204'],
    ['12.0', '', 12, '12'],
  ])('%s has the prefix "%s" and the number %i', (cell, prefix, number, written) => {
    expect(parseHouseNumber(cell)).toEqual({ prefix, number, suffix: '' });
    expect(writtenNumber(prefix, number)).toBe(written);
  });

  it.each(['208-210', '208-10', '100-02', '14-2'])('%s is one building', (cell) =>
    expect(parseHouseNumber(cell)).toMatchObject({ prefix: '', suffix: cell.slice(cell.indexOf('-')) }),
  );

  it.each(['W 5th', 'I-81', 'Oak', '-1'])('%s is no house', (cell) => expect(parseHouseNumber(cell)).toBeNull());

  it.each([
    ['194-0', '3', '194-03'],
    ['94-0', '50', '94-050'],
    ['94-00', '50', '94-050'],
    ['-00', '93050', '93-050'],
    ['-', '10751', '107-51'],
    ['107', '5', '107-05'],
    ['107-', '107-05', '107-05'],
    ['W148', 'N9748', 'W148N9748'],
    ['N', 'N2500', 'N2500'],
    ['a', '0019', 'A19'],
    ['0', '123', '0123'],
  ])('takes the prefix %s from its own column, before %s', (given, cell, written) => {
    const house = readHouseNumber(cell, {}, given);
    expect(house && writtenNumber(house.prefix, house.number)).toBe(written);
  });

  it('may hold the street too', () => {
    expect(splitStreetAddress('W148 N9748 Larch Dr')).toMatchObject({ prefix: 'W148N', street: 'Larch Dr' });
    expect(splitStreetAddress('N 2500 Larch Rd')).toMatchObject({ prefix: 'N', number: 2500 });
    expect(splitStreetAddress('107-05 71st Ave')).toMatchObject({ prefix: '107-', number: 5, street: '71st Ave' });
    expect(splitStreetAddress('100 N 200 E')).toMatchObject({ prefix: '', number: 100, street: 'N 200 E' });
    expect(['N 17 Aly', 'W 100 S', 'E 200 St'].map(splitStreetAddress)).toEqual([null, null, null]);
  });

  it('may hold both ends of a range', () => {
    expect(['100-198', 'N100 - N198', '107-01 to 107-99', '107-01-107-99', '107-05'].map(splitRange)).toEqual([
      ['100', '198'],
      ['N100', 'N198'],
      ['107-01', '107-99'],
      ['107-01', '107-99'],
      ['107-05', '107-05'],
    ]);
  });
});

describe('address points', () => {
  it('read a hyphen as the rest of their street does', async () => {
    const queens = ['12-05,30th Ave', '12-14,30th Ave', '13-02,30th Ave'];
    expect(await pointsOf(...queens, '12-14,Main St', '16,Main St', '18,Main St')).toEqual([
      ['12-', 5, ''],
      ['12-', 14, ''],
      ['13-', 2, ''],
      ['', 12, '-14'],
      ['', 16, ''],
      ['', 18, ''],
    ]);
    expect(await pointsOf('208-210,Main St')).toEqual([['', 208, '-210']]);
  });

  it('keep a leading zero, unless it pads the column', async () => {
    expect(await pointsOf('0123,Oak St', '123,Oak St')).toEqual([
      ['0', 123, ''],
      ['', 123, ''],
    ]);
    expect(await pointsOf('0123,Oak St', '4567,Oak St')).toEqual([
      ['', 123, ''],
      ['', 4567, ''],
    ]);
  });
});

describe('a range', () => {
  it('has one prefix for both its ends', async () => {
    const ranges = ['107-01,107-99', '94-001,94-199', '107-51,109-19', 'N100,198', 'N96W14800,N97W14898', '098,102'];
    expect(await guideOf(...ranges, '100-102,196-198', 'S198,S100')).toEqual([
      ['107-', 1, 99],
      ['94-00', 1, 199],
      ['-', 10751, 10919],
      ['N', 100, 198],
      ['W', 14800, 14898],
      ['', 98, 102],
      ['', 100, 196],
      ['S', 100, 198],
    ]);
  });

  it('is cut in two when its ends count in opposite directions', async () => {
    expect(await guideOf('N100,S300')).toEqual([
      ['N', 1, 100],
      ['S', 1, 300],
    ]);
  });

  it('cuts its road where the numbers pass zero', async () => {
    const ranges = { left_from: 'S101', left_to: 'N303', right_from: 'S100', right_to: 'N300' };
    const { rows } = await load('roads', layerFile('roads.geojson', 'LineString', [[ranges, NORTH]]));
    expect(rows).toMatchObject([
      { left_prefix: 'S', left_from: 101, left_to: 1, right_prefix: 'S', right_from: 100, right_to: 2 },
      { left_prefix: 'N', left_from: 1, left_to: 303, right_prefix: 'N', right_from: 2, right_to: 300 },
    ]);
    expect(rows[0].line.at(-1)).toEqual(rows[1].line[0]);
    expect(rows[1].line[0][1]).toBeCloseTo(40.0425, 5);
    expect([rows[0].line[0], rows[1].line.at(-1)]).toEqual(NORTH);
  });

  it('is refused when its ends count along different axes', async () => {
    expect(await guideOf('N100,W100', '1,99', '101,199')).toEqual([
      ['', 1, 99],
      ['', 101, 199],
    ]);
  });
});

describe('the sides of a road', () => {
  function sidesOf(cells: string[], choices: ColumnChoices) {
    const columns = ['a', 'b', 'c'];
    const layer = { columns, rows: [{ at: 1, cells, geometry: null }], rowNoun: 'row' } as SourceLayer;
    const row = new Conversion(layer, 'roads', choices);
    let sides: SideRange[] = [];
    row.each(() => (sides = [sideRange(row, 'left'), sideRange(row, 'right')]));
    return { sides: sides.map(({ prefix, from, to }) => [prefix, from, to]), notes: row.notes.list() };
  }
  const LEFT = { left_from: ['a'], left_to: ['b'] };
  const BOTH = { ...LEFT, right_from: ['a'], right_to: ['b'] };

  it('take a prefix from its column or from the numbers', () => {
    expect(sidesOf(['101', '199', 'S'], { ...LEFT, left_prefix: ['c'] }).sides[0]).toEqual(['S', 101, 199]);
    expect(sidesOf(['107-98', '107-00', ''], LEFT).sides[0]).toEqual(['107-', 98, 0]);
    expect(sidesOf(['0', '98', '107-'], { ...LEFT, left_prefix: ['c'] }).sides[0]).toEqual(['107-', 0, 98]);
    expect(sidesOf(['0', '0', 'S'], { ...LEFT, left_prefix: ['c'] }).sides[0]).toEqual(['', null, null]);
    expect(sidesOf(['101', '199', '0'], { ...LEFT, left_prefix: ['c'] }).sides[0]).toEqual(['', 101, 199]);
  });

  it('share one range by odd and even, and say so', () => {
    const { sides, notes } = sidesOf(['199', '100', ''], BOTH);
    expect(sides).toEqual([
      ['', 199, 101],
      ['', 198, 100],
    ]);
    expect(notes).toMatchObject([{ kind: 'assumed', message: expect.stringContaining('odd numbers were put') }]);
    expect(sidesOf(['8', '8', ''], BOTH).sides).toEqual([
      ['', null, null],
      ['', 8, 8],
    ]);
  });
});
