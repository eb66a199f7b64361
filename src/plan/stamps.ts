// A stamp is a wall-clock time, as seconds since 1970 counted as if the clocks never changed.

export const HOUR = 3600;
export const DAY = 24 * HOUR;

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
/** Days from a spreadsheet's day 0 to 1970. */
const SERIAL_1970 = 25_569;

/** What a cell says of a moment. Either part may be missing. */
export interface Stamp {
  /** The start of its day. */
  day: number | null;
  /** Seconds since midnight. */
  clock: number | null;
  /** The stated zone's seconds ahead of UTC. */
  offset: number | null;
}

function dayOf(year: number, month: number, day: number): number | null {
  const whole = year < 100 ? year + (year < 70 ? 2000 : 1900) : year;
  const time = Date.UTC(whole, month - 1, day);
  return month >= 1 && month <= 12 && day >= 1 && (day < 29 || new Date(time).getUTCDate() === day)
    ? time / 1000
    : null;
}

const split = (seconds: number, offset: number | null): Stamp => {
  const day = Math.floor(seconds / DAY) * DAY;
  return { day, clock: seconds - day, offset };
};

/** Epoch milliseconds and seconds, spreadsheet serials, and the run-together digits of NFIRS and of pagers. */
function parseDigits(text: string): Stamp | null {
  const [value, at] = [Number(text), (from: number, length = 2): number => Number(text.slice(from, from + length))];
  if (text.includes('.') || (text.length === 5 && value > 30_000 && value < 60_000)) {
    if (value < 1) return { day: null, clock: Math.round(value * DAY), offset: null };
    if (value > 1e8) return parseDigits(String(Math.round(value)));
    const stamp = value > 20_000 && value < 80_000 ? split(Math.round((value - SERIAL_1970) * DAY), null) : null;
    return stamp && !text.includes('.') ? { ...stamp, clock: null } : stamp;
  }
  if (text.length === 13) return split(Math.round(value / 1000), 0);
  if (text.length === 10) return split(value, 0);
  if (text.length === 7 || text.length === 11) return parseDigits(`0${text}`);
  if (text.length <= 6)
    return parseClock(text.padStart(text.length > 4 ? 6 : 4, '0').replace(/\d\d(?=\d)/g, '$&:'), null);
  const day = (/^(19|20)/.test(text) ? dayOf(at(0, 4), at(4), at(6)) : dayOf(at(4, 4), at(0), at(2))) ?? null;
  return day === null
    ? null
    : text.length === 8
      ? { day, clock: null, offset: null }
      : parseClock(text.slice(8).replace(/\d\d(?=\d)/g, '$&:'), day);
}

const CLOCK =
  /^(\d\d?):(\d\d)(?::(\d\d)(?:[.,:]\d+)?)? ?(?:([ap])\.?m?\.?)? ?(z|utc|gmt|[+-]\d\d(?::?\d\d)?|[ecmp][sd]t)?$/i;

function parseClock(text: string, day: number | null): Stamp | null {
  const [, hours, minutes, seconds = '0', half, zone] = CLOCK.exec(text) ?? [];
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hours);
  if (!hours || hour > 24 || Number(minutes) > 59 || Number(seconds) > 60) return null;
  const [, sign, zoneHours, zoneMinutes = '0'] = /^([+-])(\d\d):?(\d\d)?/.exec(zone ?? '') ?? [];
  const offset = sign
    ? Number(`${sign}1`) * (Number(zoneHours) * HOUR + Number(zoneMinutes) * 60)
    : /^[zug]/i.test(zone ?? '')
      ? 0
      : null;
  return { day, clock: hour * HOUR + Number(minutes) * 60 + Number(seconds), offset };
}

function parseDate(text: string, isDayFirst: boolean): number | null {
  const parts =
    text
      .toLowerCase()
      .replace(/^(mon|tue|wed|thu|fri|sat|sun)\w*\W+/, '')
      .match(/[a-z]+|\d+/g) ?? [];
  if (parts.length !== 3) return null;
  const named = parts.findIndex((part) => MONTHS.includes(part.slice(0, 3)));
  const [a, b, c] = parts.map((part, i) => (i === named ? MONTHS.indexOf(part.slice(0, 3)) + 1 : Number(part)));
  if (/^\d{4}$/.test(parts[0] ?? '')) return dayOf(a, b, c);
  return named === 1 || (named < 0 && isDayFirst) ? dayOf(c, b, a) : dayOf(c, a, b);
}

let lastDate = { text: '', isDayFirst: false, day: null as number | null };

/** Null for what is no date and no time. `1/2/2024` is in January unless `isDayFirst`. */
export function parseStamp(text: string, isDayFirst = false): Stamp | null {
  const colon = text.indexOf(':');
  if (colon < 0 && /^\d+(\.\d+)?$/.test(text)) return parseDigits(text);
  const start = colon < 0 ? text.length : colon - (/\d/.test(text[colon - 2] ?? '') ? 2 : 1);
  if (start <= 0) return parseClock(text, null);
  const date = text.slice(0, colon < 0 ? start : start - 1);
  // A row's stamps, and its neighbours', mostly share their day.
  if (date !== lastDate.text || isDayFirst !== lastDate.isDayFirst)
    lastDate = {
      text: date,
      isDayFirst,
      day: /^\d+$/.test(date) ? (parseDigits(date)?.day ?? null) : parseDate(date, isDayFirst),
    };
  const { day } = lastDate;
  return day === null ? null : colon < 0 ? { day, clock: null, offset: null } : parseClock(text.slice(start), day);
}

/** NaN for text that names no day. */
export function secondsOf(text: string): number {
  const stamp = parseStamp(text);
  return stamp && stamp.day !== null ? stamp.day + (stamp.clock ?? 0) : NaN;
}

/** `2026-03-01 23:57:00`. */
export const stampText = (seconds: number): string =>
  new Date(seconds * 1000).toISOString().slice(0, 19).replace('T', ' ');
