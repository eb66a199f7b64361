import { parseCoordinate, parseCoordinatePair } from '../values/degrees';
import { hasHeadings } from './headings';
import type { Picker } from './picker';
import { shareOf } from './profile';

const OWNER = '(point|pt|p|gps|geo|map|site|station|sta|addr|address|call|incident|inc|wgs84|wgs|dd|dec|decimal)?';
const FORM = '(dd|dms|deg|degrees|decimal|wgs84|wgs|84|coord|coordinate|coor|cord|sp|ft|feet|m)?';
const AXES = {
  lon: ['(lon|long|lng|longitude)[xw]?|x(lon|long)', 'x|easting|east'],
  lat: ['(lat|latitude)[yn]?|ylat', 'y|northing|north'],
};

const ANGLE_PARTS = ['d|deg|degrees?', 'm|min|minutes?', 's|sec|seconds?'];

const isCoordinate = (cell: string): boolean => parseCoordinate(cell) !== null;

/** Without headings, the two columns of fine decimals are the position. Converting settles which is which. */
function pickByContent(picker: Picker): void {
  const isFine = (cell: string): boolean => /[.,]\d{3}|°/.test(cell) && Math.abs(parseCoordinate(cell) ?? 999) <= 180;
  const columns = picker.free().filter((column) => shareOf(picker.layer, column, isFine) > 0.8);
  if (columns.length !== 2) return;
  if (shareOf(picker.layer, columns[0], (cell) => cell.startsWith('-')) > 0.5) columns.reverse();
  picker.set('lat', [columns[0]]);
  picker.set('lon', [columns[1]]);
}

/** Chooses `lon` and `lat`. Both get the same column when one cell holds the pair. */
export function pickPosition(picker: Picker): void {
  for (const [field, axes] of Object.entries(AXES)) {
    // Degrees, minutes and seconds in a column each read like one cell once they are joined.
    const [degrees, minutes, seconds] = ANGLE_PARTS.map((part) =>
      picker.named(`(${axes[0]})(${part})|(${part})(${axes[0]})`),
    );
    if (degrees.length && minutes.length) picker.set(field, [degrees[0], minutes[0], ...seconds.slice(0, 1)]);
    picker.pick(field, {
      names: axes.flatMap((axis) => [axis, `${OWNER}${FORM}(${axis})${FORM}`]),
      fits: isCoordinate,
      telling: parseCoordinate,
      insist: true,
      ...(picker.layer.shape ? {} : { decisive: true }),
    });
  }
  if (picker.has('lon') || picker.has('lat') || picker.layer.shape) return;
  const [pair] = picker.find({ names: ['.*'], fits: parseCoordinatePair }).filter((column) => picker.filled(column));
  if (pair) for (const field of Object.keys(AXES)) picker.set(field, [pair]);
  else if (!hasHeadings(picker.layer.columns)) pickByContent(picker);
}

/** A second position in a row, such as a box's measuring point. */
export function pickOtherPosition(picker: Picker, prefix: string): void {
  picker.pick(`${prefix}_lon`, { names: [`${prefix}(long|lng|longitude|x)`] });
  picker.pick(`${prefix}_lat`, { names: [`${prefix}(latitude|y)`] });
}
