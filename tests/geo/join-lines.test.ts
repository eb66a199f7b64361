import fc from 'fast-check';
import { expect, test } from 'vitest';
import { joinLines } from '../../src/geo/join-lines';

const line = (...lons) => lons.map((lon) => [lon, 0]);

test('blocks in any order become one street, and a block that runs the other way stays apart', () => {
  expect(joinLines([line(2, 3), line(5, 4), line(0, 1, 2), line(3, 4)])).toEqual([line(5, 4), line(0, 1, 2, 3, 4)]);
  expect(joinLines([line(1, 2), line(2, 1)])).toEqual([line(1, 2, 1)]);
});

test('every step of every line is kept once, in its own direction', () => {
  const point = fc.tuple(fc.nat(2), fc.nat(2));
  const steps = (lines) => lines.flatMap((one) => one.slice(1).map((to, i) => `${one[i]} ${to}`)).sort();
  fc.assert(
    fc.property(fc.array(fc.array(point, { minLength: 2, maxLength: 3 }), { maxLength: 12 }), (lines) => {
      expect(steps(joinLines(lines))).toEqual(steps(lines));
    }),
    { seed: 1 },
  );
});
