import { parseCoordinate, parseCoordinatePair } from '../values/degrees';
import { hasHeadings } from './headings';
import type { Picker } from './picker';
import { shareOf } from './profile';
import { LIKELY, type Candidate, type Sign } from './signs';

const FILLER =
  'point p gps geo map site station address call incident wgs dd dms decimal degrees coordinate coor sp ft feet m location';
const AXES = { lon: ['longitude', 'x|easting|east'], lat: ['latitude', 'y|northing|north'] };
const ANGLE_PARTS = ['d|degrees|degree', 'm|minutes|minute|min', 's|seconds|second'];

const isCoordinate = (cell: string): boolean => parseCoordinate(cell) !== null;

/** Where no heading tells, two columns of fine decimals are the position. Converting settles which is which. */
function pickByContent(picker: Picker): void {
  const isFine = (cell: string): boolean => /[.,]\d{3}|°/.test(cell) && Math.abs(parseCoordinate(cell) ?? 999) <= 180;
  const columns = picker.free().filter((column) => shareOf(picker.layer, column, isFine) > 0.8);
  const missing = ['lat', 'lon'].filter((field) => !picker.has(field));
  if (columns.length !== missing.length) return;
  if (shareOf(picker.layer, columns[0], (cell) => cell.startsWith('-')) > 0.5) columns.reverse();
  else if (
    hasHeadings(picker.layer.columns) &&
    !columns.some((one) => shareOf(picker.layer, one, (cell) => cell.startsWith('-')) > 0.5) &&
    missing.length > 1
  )
    return;
  missing.forEach((field, i) => picker.set(field, [columns[i]]));
}

/** Chooses `lon` and `lat`. Both get the same column when one cell holds the pair. */
export function pickPosition(picker: Picker): void {
  const signs: Record<string, Sign> = {};
  for (const [field, [angle, axis]] of Object.entries(AXES)) {
    // Degrees, minutes and seconds in a column each read like one cell once they are joined.
    const [degrees, minutes, seconds] = ANGLE_PARTS.map((part) => picker.named(`${angle} ${part}`));
    if (degrees.length && minutes.length) picker.set(field, [degrees[0], minutes[0], ...seconds.slice(0, 1)]);
    signs[field] = {
      headings: [angle, `${angle} + ${FILLER} ${field === 'lon' ? 'x w' : 'y n'}`, axis, `${axis} + ${FILLER}`],
      fits: isCoordinate,
      telling: parseCoordinate,
      insist: true,
      ...(picker.layer.shape ? { exact: true } : { decisive: true }),
    };
  }
  // Degrees need no coordinate system, so they come before X and Y that are no fuller.
  const isDegrees = (cell: string): boolean => Math.abs(parseCoordinate(cell) ?? 999) <= 180;
  const best = (fits: Sign['fits']): Candidate[] =>
    Object.values(signs).flatMap((sign) =>
      picker
        .weigh({ ...sign, fits, insist: undefined })
        .filter(({ score }) => score >= LIKELY)
        .slice(0, 1),
    );
  const [degrees, any] = [best(isDegrees), best(isCoordinate)];
  if (degrees.length === 2 && degrees.every(({ data }, axis) => data >= any[axis].data * 0.9))
    for (const sign of Object.values(signs)) sign.fits = isDegrees;
  picker.pickAll(signs);
  if ((picker.has('lon') && picker.has('lat')) || picker.layer.shape) return;
  const pair = picker.free().find((column) => shareOf(picker.layer, column, parseCoordinatePair) >= 0.7);
  if (pair && !picker.has('lon') && !picker.has('lat'))
    for (const field of Object.keys(AXES)) picker.set(field, [pair]);
  else pickByContent(picker);
}

/** A second position in a row, such as a box's measuring point. */
export function pickOtherPosition(picker: Picker, prefix: string): void {
  picker.pick(`${prefix}_lon`, { headings: [`${prefix} longitude|x`], exact: true });
  picker.pick(`${prefix}_lat`, { headings: [`${prefix} latitude|y`], exact: true });
}
