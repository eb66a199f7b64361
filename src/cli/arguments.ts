import { InvalidArgumentError, Option } from 'commander';
import { WEIGHINGS } from '../county/demand/types';

// Parsers for commander. What they throw is wrong usage, which exits 2.

export function positiveNumber(text: string): number {
  const value = Number(text);
  if (!(value > 0 && value < Infinity)) throw new InvalidArgumentError('Give a number above 0, such as 2.5.');
  return value;
}

export function wholeNumber(least: number, most = Infinity): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least}${most < Infinity ? ` to ${most}` : ' up'}.`);
  };
}

/** Names between commas. The flag may also be repeated. */
export function nameList(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(',').map((name) => name.trim())].filter(Boolean);
}

export function minuteOfDay(text: string): number {
  const time = /^([01]?\d|2[0-3]):?([0-5]\d)$/.exec(text.trim());
  if (!time) throw new InvalidArgumentError('Give a 24-hour time, such as 14:00.');
  return Number(time[1]) * 60 + Number(time[2]);
}

export function weighOption(): Option {
  return new Option('--weigh <demand>', 'what to count (default: addresses, else road miles)').choices(WEIGHINGS);
}

/** Pairs such as `Engine 31=7-1`, between commas. The flag may also be repeated. */
export function assignments<Item>(
  example: string,
  read: (left: string, right: string) => Item,
): (text: string, earlier?: Item[]) => Item[] {
  return (text, earlier = []) => [
    ...earlier,
    ...nameList(text).map((item) => {
      const [, left, right] = /^([^=]+?)\s*=\s*([^=]+)$/.exec(item) ?? [];
      if (!right) throw new InvalidArgumentError(`Write it as "${example}".`);
      return read(left, right);
    }),
  ];
}
