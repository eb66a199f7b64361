import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rowWindow } from '../../src/app/ui/row-window';

const sum = (numbers) => numbers.reduce((total, one) => total + one, 0);

test('a long list draws the rows in sight, eight more each way, and the one that is kept', () => {
  const { start, end, drawn, rest } = rowWindow(1000, () => 10, { top: 505, bottom: 535 }, [3, -1, 1000]);
  expect([start, end]).toEqual([50, 54]);
  expect(drawn.slice(0, 3)).toEqual([
    { index: 3, gap: 30 },
    { index: 42, gap: 380 },
    { index: 43, gap: 0 },
  ]);
  expect([drawn.at(-1).index, rest]).toEqual([61, 9380]);
});

test('a list that has shrunk under its scroll position still draws its last rows, and an empty one none', () => {
  const span = { top: 5000, bottom: 5300 };
  expect(rowWindow(3, () => 10, span, []).drawn.map(({ index }) => index)).toEqual([0, 1, 2]);
  expect(rowWindow(0, () => 10, span, [0])).toEqual({ start: 0, end: 0, drawn: [], rest: 0 });
});

test('every row in sight is drawn where it would be in the whole list', () => {
  const rows = fc.array(fc.integer({ min: 1, max: 90 }), { maxLength: 120, size: 'max' });
  const property = fc.property(rows, fc.nat(4000), fc.nat(600), fc.array(fc.nat(130)), (heights, top, tall, kept) => {
    const bottom = top + tall + 1;
    const { drawn, rest } = rowWindow(heights.length, (i) => heights[i], { top, bottom }, kept);
    const topOf = (index) => sum(heights.slice(0, index));
    let y = 0;
    for (const { index, gap } of drawn) {
      expect(y + gap).toBe(topOf(index));
      y += gap + heights[index];
    }
    expect(y + rest).toBe(sum(heights));
    const wanted = [...heights.keys()].filter((i) => kept.includes(i) || (topOf(i) < bottom && topOf(i + 1) > top));
    expect(drawn.map(({ index }) => index)).toEqual(expect.arrayContaining(wanted));
  });
  fc.assert(property, { seed: 1 });
});
