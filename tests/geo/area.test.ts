import { booleanPointInPolygon, multiPolygon } from '@turf/turf';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { areaHolds, AreaIndex } from '../../src/geo/area';

/** A star around 0,0: its corners are these distances out, at even angles. */
function star(reaches) {
  const corners = reaches.map((reach, i) => {
    const angle = (2 * Math.PI * i) / reaches.length;
    return [Math.round(reach * Math.cos(angle)), Math.round(reach * Math.sin(angle))];
  });
  return [...corners, corners[0]];
}

const ring = (min, max) => fc.array(fc.integer({ min, max }), { minLength: 6, maxLength: 30, size: 'max' }).map(star);
const holed = fc.tuple(ring(40, 90), ring(10, 25)).map((rings) => [rings]);
const place = fc.integer({ min: -95, max: 95 });
const points = fc.array(fc.tuple(place, place), { minLength: 150, maxLength: 150 });

test('an index finds the areas that hold a point, however often it is asked', () => {
  fc.assert(
    fc.property(fc.tuple(holed, holed), points, (areas, asked) => {
      const index = new AreaIndex(areas);
      const where = (holds) => [0, 1].filter((i) => holds(areas[i]));
      for (const [x, y] of asked) {
        const clear = [x + 1 / Math.PI, y + 1 / Math.E];
        expect(index.holding(clear)).toEqual(where((area) => booleanPointInPolygon(clear, multiPolygon(area))));
      }
      // Turf has another rule for a point on a border.
      for (const corner of areas.flat(3))
        expect(index.holding(corner)).toEqual(where((area) => areaHolds(area, corner)));
    }),
    { seed: 1, numRuns: 20 },
  );
});
