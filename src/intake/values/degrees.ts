import { parseNumber, type Comma } from './numbers';

const PART = String.raw`(\d{1,3}(?:[.,]\d+)?)`;
const MARKS = String.raw`[\s°º˚d:'′’m"″”-]`;
const ANGLE = new RegExp(`^${PART}(?:${MARKS}+${PART})?(?:${MARKS}+${PART})?${MARKS}*$`);

/** Degrees from `40° 2' 4.8" N`, `W76 20.298`, `-76:20:17.9` or `40.03N`. */
function parseAngle(cell: string): number | null {
  const parts = /^([NSEW])?\s*([+\-−–])?\s*(\d.*?)\s*([NSEW])?$/i.exec(cell.replace(/(?<=m\s*[\d.,]+)s/, '"'));
  const angle = parts && ANGLE.exec(parts[3]);
  if (!parts || !angle || (parts[1] && parts[4])) return null;
  const numbers = angle.slice(1).flatMap((part) => (part ? [Number(part.replace(',', '.'))] : []));
  const [degrees, minutes = 0, seconds = 0] = numbers;
  if (degrees > 180 || minutes >= 60 || seconds > 60 || !numbers.slice(0, -1).every(Number.isInteger)) return null;
  const hemisphere = parts[1] ?? parts[4] ?? '';
  const minus = parts[2] !== undefined && parts[2] !== '+';
  if (minus && /[NE]/i.test(hemisphere)) return null;
  return (minus || /[SW]/i.test(hemisphere) ? -1 : 1) * (degrees + minutes / 60 + seconds / 3600);
}

/** A coordinate in any system. Degrees are never in the thousands, so a doubtful comma is a decimal one. */
export function parseCoordinate(cell: string, comma: Comma = 'decimal'): number | null {
  if (cell.length > 40) return null;
  // A spreadsheet's accounting format puts a negative number in brackets.
  return parseNumber(cell.replace(/^\((\d.*)\)$/, '-$1'), comma) ?? parseAngle(cell);
}

/** X and Y from one cell: `40.03, -76.34`, latitude first as people write it, or `POINT (-76.34 40.03)`. */
export function parseCoordinatePair(cell: string): [x: number, y: number] | null {
  if (cell.length > 300) return null;
  // An open-data portal writes the address, and then the position in brackets.
  const [, bracketed] = /\S\s+(\([^()]+,[^()]+\))$/.exec(cell) ?? [];
  if (bracketed) return parseCoordinatePair(bracketed);
  const wkt = /^POINT\s*\((\S+)\s+(\S+)\)$/i.exec(cell);
  const text = cell.replace(/^[([]\s*|\s*[)\]]$/g, '');
  const halves = wkt
    ? [wkt[2], wkt[1]]
    : [/\s*;\s*/, /,\s+/, /,/, /(?<=[NS])\s+/, /\s+/].map((gap) => text.split(gap)).find(({ length }) => length === 2);
  if (!halves?.every((half) => /[.,°]/.test(half))) return null;
  const [y, x] = halves.map((half) => parseCoordinate(half));
  return x === null || y === null ? null : [x, y];
}
