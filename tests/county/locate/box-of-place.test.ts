import { expect, test } from 'vitest';
import { locate } from '../../../src/county/locate/locate';
import { newRow } from '../../../src/plan/schema';
import { gridTown, rectangle, typed } from '../../support/grid-town';

const find = (address, tables) => locate(gridTown(tables), address).location;
const guideRow = (street, values) => newRow('guide', { street, low: 100, high: 199, community: 'Grid', ...values });

test('where a border runs down a street, each side is in its own box', () => {
  expect(['151 Third Ave', '150 Third Ave'].map((address) => find(address).box)).toEqual(['W', 'E']);
});

test('the first house past a border is judged away from the corner', () => {
  expect(['299 Ash St', '301 Ash St'].map((address) => find(address).box)).toEqual(['W', 'E']);
});

test('a special box at the address or site comes before the polygon', () => {
  const school = newRow('special-boxes', { box: 'School', address: '151 Ash St' });
  const mall = newRow('special-boxes', { box: 'Mall', area: rectangle(3.2, 1.2, 3.8, 1.8) });
  const boxes = ['151 Ash St', '153 Ash St', typed(3.5, 1.5)].map(
    (text) => find(text, { 'special-boxes': [school, mall] }).box,
  );
  expect(boxes).toEqual(['School', 'W', 'Mall']);
});

test('where the guide and the polygon disagree, both are shown', () => {
  expect(find('151 Ash St', { guide: [guideRow('Ash St', { box: 'E' })] })).toMatchObject({ box: 'W', guideBox: 'E' });
});

test('an address that is on no map takes the box of its ESN, whatever its leading zeros', () => {
  const tables = { guide: [guideRow('New Rd', { esn: '007' })], 'esn-boxes': [{ esn: '7', box: 'E' }] };
  expect(find('120 New Rd', tables)).toMatchObject({ status: 'matched', method: 'guide', box: 'E', lon: null });
});

test('a place outside every box says so', () => {
  expect(find(typed(9, 9))).toMatchObject({ box: null, notes: expect.arrayContaining(['This place is in no box.']) });
});
