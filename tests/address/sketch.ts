import type { Area, Line, LonLat } from '../../src/geo/types';
import { EMPTY_PLAN } from '../../src/plan/empty-plan';
import { newRow } from '../../src/plan/schema';
import type { AddressPoint, Box, GuideRow, Plan, Road, Station } from '../../src/plan/types';

/** A column of a sketch is about 280 ft, and a row about 364 ft. */
const CELL_DEGREES = 0.001;
const FEET_PER_DEGREE = { east: 280_170, north: 364_290 };

export const moved = ([lon, lat]: LonLat, eastFeet: number, northFeet: number): LonLat => [
  lon + eastFeet / FEET_PER_DEGREE.east,
  lat + northFeet / FEET_PER_DEGREE.north,
];

/** Odd numbers on the left and even on the right, from `low` up to `low + 99`. */
export const block = (low: number, community = ''): Partial<Road> => ({
  ...{ left_from: low + 1, left_to: low + 99, right_from: low, right_to: low + 98 },
  ...{ left_community: community, right_community: community },
});

export const guideRow = (street: string, low: number, high: number, values: Partial<GuideRow> = {}): GuideRow =>
  newRow('guide', { street, low, high, ...values });

export const point = (number: number, street: string, [lon, lat]: LonLat, values: Partial<AddressPoint> = {}) =>
  newRow('addresses', { number, street, lon, lat, ...values });

export const planOf = (tables: Partial<Plan>): Plan => ({ ...EMPTY_PLAN, ...tables });

/** Each letter of the drawing is a spot, with north at the top. All else is only for the reader. */
export function sketch(drawing: string) {
  const spots = new Map<string, LonLat>();
  drawing.split('\n').forEach((row, y) => {
    for (const { 0: letter, index: x } of row.matchAll(/[A-Za-z]/g)) {
      spots.set(letter, [-76 + x * CELL_DEGREES, 40 - y * CELL_DEGREES]);
    }
  });
  const at = (letter: string): LonLat => {
    const spot = spots.get(letter);
    if (!spot) throw new Error(`The sketch has no ${letter}.`);
    return spot;
  };
  const line = (letters: string): Line => [...letters].map(at);
  const area = (letters: string): Area => [[line(letters + letters[0])]];
  return {
    at,
    line,
    area,
    road: (letters: string, name = '', values: Partial<Road> = {}): Road =>
      newRow('roads', { name, line: line(letters), ...values }),
    box: (box: string, letters: string, values: Partial<Box> = {}): Box =>
      newRow('boxes', { box, area: area(letters), ...values }),
    station: (station: string, letter: string, values: Partial<Station> = {}): Station =>
      newRow('stations', { station, lon: at(letter)[0], lat: at(letter)[1], ...values }),
  };
}
