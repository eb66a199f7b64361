import type { LonLat } from '../../../geo/types';
import { parseStamp } from '../../../plan/stamps';

/** No name, code or address is longer, and a narrative would be. */
const LONGEST = 100;

export const shortText = (value: unknown): string =>
  typeof value === 'string' || typeof value === 'number'
    ? String(value)
        .replace(/[\s\p{Cc}]+/gu, ' ')
        .trim()
        .slice(0, LONGEST)
    : '';

/** A wall-clock stamp, as in plan/stamps.ts, on this computer's clock. */
export function localTime(seconds: number): number {
  return new Date(new Date(seconds * 1000).toISOString().slice(0, -1)).getTime();
}

/** A time with no zone is taken as this computer's. Null for a blank, and for the year 1 or 1900 that stands for one. */
export function timeOf(value: unknown): number | null {
  const text = shortText(value);
  const stamp = text.startsWith('0001-') ? null : parseStamp(text);
  if (!stamp?.day || stamp.day < 0) return null;
  const seconds = stamp.day + (stamp.clock ?? 0);
  const fraction = Math.round(Number(/:\d\d(\.\d+)/.exec(text)?.[1] ?? 0) * 1000);
  return (stamp.offset === null ? localTime(seconds) : (seconds - stamp.offset) * 1000) + fraction;
}

/** CADs write 0 or -361 for a place that they do not know. */
export function positionOf(lon = '', lat = ''): LonLat | null {
  const [x, y] = [Number(lon), Number(lat)];
  return lon && lat && (x || y) && Math.abs(x) <= 180 && Math.abs(y) <= 90 ? [x, y] : null;
}
