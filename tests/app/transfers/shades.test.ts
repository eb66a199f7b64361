import { expect, test } from 'vitest';
import { bandTops } from '../../../src/app/transfers/before/shades';

test('gaps that are all large still fall in different bands', () => {
  expect(bandTops([15_000, 16_700, 19_000, 0], 4)).toEqual([16_000, 17_000, 18_000, 19_000]);
});

test('equal gaps make one band, and no gap makes none', () => {
  expect([bandTops([44, 44], 4), bandTops([0], 4)]).toEqual([[44], []]);
});
