import type { LonLat } from '../../geo/types';

// Decimal degrees, or degrees with minutes and perhaps seconds. Whole numbers alone are not coordinates.
const ANGLE = String.raw`([-+]?)(?:(\d{1,3}\.\d+)\s*°?|(\d{1,3})[°:\s]\s*(\d{1,2}(?:\.\d+)?)(?:['′:\s]\s*(\d{1,2}(?:\.\d+)?))?['′"″]{0,2})`;
const BETWEEN = String.raw`(?:\s*[,;/]\s*|\s+)`;
const LETTERS_AFTER = new RegExp(String.raw`^()${ANGLE}\s?([NSEW]?)${BETWEEN}()${ANGLE}\s?([NSEW]?)$`);
const LETTERS_BEFORE = new RegExp(String.raw`^([NSEW])\s?${ANGLE}()${BETWEEN}([NSEW])\s?${ANGLE}()$`);

function angleOf([before, sign, decimal, degrees, minutes, seconds, after]: string[]): [number, letter: string] {
  const size = decimal ? Number(decimal) : Number(degrees) + Number(minutes) / 60 + Number(seconds ?? 0) / 3600;
  const letter = before || after;
  const isAngle = !(Number(minutes) >= 60 || Number(seconds) >= 60);
  return [isAngle ? (sign === '-' || /[SW]/.test(letter) ? -size : size) : NaN, letter];
}

/** Reads `lat, lon`. The position may lie off the globe, since the two may have been swapped. */
export function parseCoordinates(text: string): LonLat | null {
  const plain = text.toUpperCase().replace(/[()]/g, '').replaceAll('−', '-').replace(/\s+/g, ' ').trim();
  const parts = LETTERS_AFTER.exec(plain) ?? LETTERS_BEFORE.exec(plain);
  if (!parts) return null;
  const [[first, letter], [second]] = [angleOf(parts.slice(1, 8)), angleOf(parts.slice(8))];
  if (Number.isNaN(first + second)) return null;
  return /[EW]/.test(letter) ? [first, second] : [second, first];
}

export const formatCoordinates = ([lon, lat]: LonLat): string => `${lat.toFixed(6)}, ${lon.toFixed(6)}`;

/** Parts "150 Main St near 40.1, -76.3", the form that picks one of several places with the same name. */
export function splitNear(text: string): [text: string, near: LonLat | null] {
  const at = text.toLowerCase().lastIndexOf(' near ');
  const near = at > 0 ? parseCoordinates(text.slice(at + ' near '.length)) : null;
  return near ? [text.slice(0, at), near] : [text, null];
}
